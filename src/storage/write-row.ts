import { isFields, isPlainObject, storedForm, type Fields } from "../core/kind.js";
import { isValue, type Value } from "../core/value.js";
import type { Dialect } from "./dialect.js";
import { JsonParameter } from "./json-parameter.js";
import { columnsOf, type Constant, type Group, type Layout, type Leaf, type Part } from "./layout.js";
import { isJsonType } from "./sql-type.js";
import { isJsonText, writeCell } from "./write-cell.js";

type Row = Record<string, unknown>;

/** Writes the cells of a part into a row whose cells start as null. */
type Writer = (value: unknown, row: Row) => void;

/** How cells are bound. */
interface Binding {
  readonly dialect: Dialect;
  readonly jsonParameters: boolean;
}

/** Makes the getter of a field. Every object seems to have a `constructor`, so such a key must be its own. */
export function fieldGetter(key: string): (fields: Fields) => unknown {
  return key in Object.prototype ? (it) => (Object.hasOwn(it, key) ? it[key] : undefined) : (it) => it[key];
}

const dotted = ({ path }: Part): string => path.join(".");

/** The stored form of what a part holds. Where that is a value, it need not be told from a `Date`, which takes long. */
function jsonOf({ typeName }: Part, held: unknown): unknown {
  if (typeof held !== "object" || held === null) return held;
  const { toJSON } = held as Partial<Value>;
  if (typeof toJSON !== "function") return held;
  return typeName === undefined ? storedForm(held) : toJSON.call(held);
}

/** JSON text that does not depend on the order of keys. */
const canonical = (json: unknown): string =>
  JSON.stringify(json ?? null, (_key, part: unknown) =>
    isPlainObject(part) ? Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1))) : part,
  );

function constantWriter(part: Constant): Writer {
  const expected = canonical(part.json);
  return (value) => {
    if (value === part.json || canonical(value) === expected) return;
    const always = part.json === undefined ? "absent" : expected;
    throw new RangeError(`"${dotted(part)}" would be lost: it has no column, so it must be ${always}`);
  };
}

function jsonWriter(leaf: Leaf, { dialect, jsonParameters }: Binding): Writer {
  const { name, sqlType } = leaf.column;
  const isParameter = jsonParameters && sqlType !== undefined && isJsonType(sqlType);
  return (value, row) => {
    const json = jsonOf(leaf, value) ?? null;
    if (json === null) return;
    // Once a driver has parsed it, the text "123" would look like the JSON of a number.
    if (leaf.isChosenJson && typeof json === "string" && dialect !== "sqlite") {
      throw new TypeError(
        `"${dotted(leaf)}" holds bare text, which a JSON column would not give back: wrap it in an object`,
      );
    }
    row[name] = isParameter ? new JsonParameter(JSON.stringify(json)) : JSON.stringify(json);
  };
}

function scalarWriter(leaf: Leaf, { dialect }: Binding): Writer {
  const { name, kind } = leaf.column;
  return (value, row) => {
    const json = jsonOf(leaf, value);
    if (typeof json === "object" && (isFields(json) || Array.isArray(json))) {
      throw new TypeError(
        kind === "unknown"
          ? `The schema of "${dotted(leaf)}" does not tell what it holds: list it in the option json`
          : `"${dotted(leaf)}" holds an object: give its class a toJSON() that returns what its parser stores`,
      );
    }
    row[name] = writeCell(kind, json, dialect);
  };
}

function fieldsWriter(parts: readonly Part[], binding: Binding): (fields: Fields, row: Row) => void {
  const writers = parts.map((part) => ({ get: fieldGetter(part.key), write: partWriter(part, binding) }));
  return (fields, row) => {
    for (const { get, write } of writers) write(get(fields), row);
  };
}

function variantWriter(
  cases: NonNullable<Group["cases"]>,
  tag: Part,
  binding: Binding,
): (fields: Fields, row: Row) => void {
  const writers = new Map([...cases].map(([name, parts]) => [name, fieldsWriter(parts, binding)]));
  return (fields, row) => {
    const write = writers.get(fields[tag.key]);
    if (!write) throw new TypeError(`"${dotted(tag)}" must be one of: ${[...cases.keys()].join(", ")}`);
    write(fields, row);
  };
}

function groupWriter(group: Group, binding: Binding): Writer {
  const { parts, cases } = group;
  const write = cases && parts[0] ? variantWriter(cases, parts[0], binding) : fieldsWriter(parts, binding);
  return (value, row) => {
    const json = jsonOf(group, value);
    if (json !== null && json !== undefined) write(json as Fields, row);
  };
}

function cellsWriter(part: Part, binding: Binding): Writer {
  if (part.form === "group") return groupWriter(part, binding);
  if (part.form === "constant") return constantWriter(part);
  return isJsonText(part.column.kind) ? jsonWriter(part, binding) : scalarWriter(part, binding);
}

function keyOf(part: Part, value: unknown): string | null {
  if (value === null || value === undefined) return null;
  if (isValue(value)) return value.key;
  throw new TypeError(`"${dotted(part)}" has no key: the option keys is for fields that hold a value type`);
}

function partWriter(part: Part, binding: Binding): Writer {
  const { isOptional, fallback, keyColumn } = part;
  const write = cellsWriter(part, binding);
  return (given, row) => {
    const value = given === undefined ? fallback : given;
    if (value === undefined && !isOptional) {
      throw new TypeError(`The entity lacks "${dotted(part)}": use toPartialRow for changes, or toJSON() in a class`);
    }
    write(value, row);
    if (keyColumn) row[keyColumn.name] = keyOf(part, value);
  };
}

const emptyCells = (parts: readonly Part[]): Row =>
  Object.fromEntries(parts.flatMap(columnsOf).map(({ name }) => [name, null]));

/** Makes `toRow`. */
export function rowWriter({ entity, dialect }: Layout, jsonParameters: boolean): (entity: unknown) => Row {
  const write = partWriter(entity, { dialect, jsonParameters });
  const empty = emptyCells(entity.parts);
  return (value) => {
    const row = { ...empty };
    write(value, row);
    return row;
  };
}

/** Makes `toPartialRow`. */
export function changesWriter({ entity, dialect }: Layout, jsonParameters: boolean): (changes: unknown) => Row {
  const fields = entity.parts.map((part) => ({
    part,
    get: fieldGetter(part.key),
    write: partWriter(part, { dialect, jsonParameters }),
  }));
  return (changes) => {
    const json = storedForm(changes) as Fields;
    const changed = fields.filter(({ get }) => get(json) !== undefined);
    // A variant's new tag empties the columns that only other cases have.
    const kept = entity.cases?.get(fields[0]?.get(json)) ?? entity.parts;
    const dropped = entity.parts.filter(({ key }) => !kept.some((part) => part.key === key));
    const row = emptyCells([...changed.map(({ part }) => part), ...dropped]);
    for (const { get, write } of changed) write(get(json), row);
    return row;
  };
}
