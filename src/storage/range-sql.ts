import { typeNameOf, type Value } from "../core/value.js";
import type { RangeJson } from "../values/time/range.js";
import { printLiteral, quoteName } from "./dialect.js";
import type { Constant, Layout, Leaf } from "./layout.js";
import type { CellKind } from "./shape.js";
import { writeCell } from "./write-cell.js";

/** Which table's columns a condition is about. */
export interface RangeSqlOptions {
  /** The table's name or alias, for a query in which a column's name alone would be ambiguous. */
  readonly table?: string | undefined;
}

/** One end of a stretch of time. */
interface Bound {
  readonly at: string;
  readonly isInclusive: boolean;
}

/** A stretch of time that does not cross midnight. One with no `last` is open. */
interface Stretch {
  readonly first: Bound;
  readonly last: Bound | undefined;
}

/** A range that is spread over columns, with each part as SQL. A flag that has no column is known already. */
interface StoredRange {
  readonly typeName: string | undefined;
  readonly kind: CellKind;
  readonly start: string;
  readonly end: string;
  readonly inclusiveStart: string | boolean;
  readonly inclusiveEnd: string | boolean;
}

const MS_PER_DAY = 86_400_000;
const DAY_LENGTH = "YYYY-MM-DD".length;

function storedRange({ parts, dialect }: Layout, path: string, table: string | undefined): StoredRange {
  const [start, end, inclusiveStart, inclusiveEnd] = ["start", "end", "inclusiveStart", "inclusiveEnd"].map((key) => {
    const part = parts.get(path === "" ? key : `${path}.${key}`);
    return part?.form === "group" ? undefined : part;
  });
  if (start?.form !== "leaf" || !end || !inclusiveStart || !inclusiveEnd) {
    throw new RangeError(`"${path}" must be the path of a range that is spread over columns, and not listed in json`);
  }
  const { kind } = start.column;
  const prefix = table === undefined ? "" : `${quoteName(table, dialect)}.`;
  const sqlOf = (part: Leaf | Constant): string =>
    part.form === "leaf"
      ? prefix + quoteName(part.column.name, dialect)
      : printLiteral(writeCell(kind, part.json, dialect), dialect);
  const flagOf = (part: Leaf | Constant): string | boolean =>
    part.form === "leaf" ? sqlOf(part) : part.json !== false;
  return {
    typeName: parts.get(path)?.typeName,
    kind,
    start: sqlOf(start),
    end: sqlOf(end),
    inclusiveStart: flagOf(inclusiveStart),
    inclusiveEnd: flagOf(inclusiveEnd),
  };
}

/**
 * Days and instants come in steps, so two exclusive ends that are one step apart have nothing between them. The SQL need
 * not know that once the given range's ends are inclusive.
 */
function stepInwards(at: string, isInclusive: boolean, direction: 1 | -1, kind: CellKind): Bound {
  if (isInclusive || kind === "time") return { at, isInclusive };
  const stepped = new Date(Date.parse(at) + direction * (kind === "day" ? MS_PER_DAY : 1)).toISOString();
  return { at: kind === "day" ? stepped.slice(0, DAY_LENGTH) : stepped, isInclusive: true };
}

function stretchesOf({ start, end, inclusiveStart = true, inclusiveEnd = true }: RangeJson, kind: CellKind): Stretch[] {
  const first = stepInwards(start, inclusiveStart, 1, kind);
  if (end === null) return [{ first, last: undefined }];
  const last = stepInwards(end, inclusiveEnd, -1, kind);
  if (start <= end) return [{ first, last }];
  const midnight = { at: "00:00:00", isInclusive: true };
  const morning = end === midnight.at && !inclusiveEnd ? [] : [{ first: midnight, last }];
  return [{ first, last: undefined }, ...morning];
}

/** The condition that a row shares a point with a range, as that range's own `overlaps` judges it. */
export function overlapCondition(layout: Layout, path: string, range: Value, { table }: RangeSqlOptions = {}): string {
  const { typeName, kind, start, end, inclusiveStart, inclusiveEnd } = storedRange(layout, path, table);
  if (typeName !== undefined && typeNameOf(range) !== typeName) {
    throw new TypeError(`range must be a ${typeName}, as "${path}" is: make one with tryCreate`);
  }

  /** The plain comparison comes first and stands alone, so that an index on the column serves it. */
  function reaches(column: string, operator: "<" | ">", { at, isInclusive }: Bound, flag: string | boolean): string {
    const literal = printLiteral(writeCell(kind, at, layout.dialect), layout.dialect);
    const [passes, touches] = [`${column} ${operator} ${literal}`, `${column} ${operator}= ${literal}`];
    if (!isInclusive || flag === false) return passes;
    return flag === true ? touches : `(${touches} and (${flag} or ${passes}))`;
  }

  const conditions = stretchesOf(range.toJSON() as RangeJson, kind).map(({ first, last }) => {
    const startsInTime = last ? reaches(start, "<", last, inclusiveStart) : `${start} is not null`;
    const endsInTime = reaches(end, ">", first, inclusiveEnd);
    if (kind !== "time") return `${startsInTime} and (${end} is null or ${endsInTime})`;
    // A row that crosses midnight is an evening and a morning, either of which will do.
    return `${startsInTime} and ${endsInTime} or ${start} > ${end} and (${startsInTime} or ${endsInTime})`;
  });
  return `(${conditions.join(" or ")})`;
}

/** A range's columns as a `daterange` or `tstzrange`, in an expression that an index or a constraint can hold. */
export function postgresRange(layout: Layout, path: string, { table }: RangeSqlOptions = {}): string {
  if (layout.dialect !== "postgres") throw new RangeError("Only PostgreSQL has range types: use overlaps");
  const { kind, start, end, inclusiveStart, inclusiveEnd } = storedRange(layout, path, table);
  if (kind === "time") throw new RangeError("PostgreSQL has no range of times of day: use overlaps");
  const bracket = (flag: string | boolean, inclusive: string, exclusive: string): string =>
    typeof flag === "string"
      ? `case when ${flag} then '${inclusive}' else '${exclusive}' end`
      : `'${flag ? inclusive : exclusive}'`;
  const bounds = `${bracket(inclusiveStart, "[", "(")} || ${bracket(inclusiveEnd, "]", ")")}`;
  // With no start, the range would hold all time, and so overlap every other.
  return `(case when ${start} is not null then ${kind === "day" ? "daterange" : "tstzrange"}(${start}, ${end}, ${bounds}) end)`;
}
