import { cellCodec, valueCodec, type Codec, type StoredParser } from "../storage/codec.js";
import type { Dialect } from "../storage/dialect.js";
import { JsonParameter } from "../storage/json-parameter.js";
import { layoutOf, type TableMapper } from "../storage/row-mapper.js";
import { isJsonType, needsDefaultExpression, printDefault, type SqlType } from "../storage/sql-type.js";

/** The part of TypeORM's `ColumnOptions` that `valueColumn` sets. */
export interface ValueColumn extends SqlType {
  readonly name: string;
  readonly transformer: { to: (value: unknown) => unknown; from: (cell: unknown) => unknown };
  readonly default?: unknown;
}

interface ValueColumnOptions<T> {
  /** By default `"postgres"`. It decides the column's type. */
  readonly dialect?: Dialect | undefined;
  /** The column's default. TypeORM's own `default` would store a value with JSON's quotes. */
  readonly default?: T | undefined;
}

/**
 * TypeORM passes a `datetime` through a `Date` in the process's zone, which moves some instants and hides that it did.
 * It leaves a `varchar` alone, and that holds the same text in the same order.
 */
const MYSQL_INSTANT: SqlType = { type: "varchar", length: 23 };

/** TypeORM would make a `Date` of text, which pg prints with the offset of an old local time cut to whole minutes. */
class InstantParameter {
  constructor(private readonly text: string) {}

  toJSON(): string {
    return this.text;
  }

  toPostgres(): string {
    return this.text;
  }

  toString(): string {
    return this.text;
  }
}

/** TypeORM's `FindOperator`, such as `Not(value)`. */
interface Operator {
  transformValue(transformer: ValueColumn["transformer"]): void;
}

const isOperator = (value: unknown): value is Operator =>
  (value as { "@instanceof"?: symbol } | null | undefined)?.["@instanceof"] === Symbol.for("FindOperator");

function columnOf(codec: Codec, name: string): ValueColumn {
  const sqlType = codec.sqlType.type === "datetime" ? MYSQL_INSTANT : codec.sqlType;
  let lastInstant: InstantParameter | undefined;

  function to(value: unknown): unknown {
    // In `update` and `delete`, TypeORM 0.3 hands over an operator in place of its operand.
    if (isOperator(value)) {
      value.transformValue(transformer);
      return value;
    }
    const cell = codec.write(value);
    if (typeof cell !== "string" || !codec.isWhole(value)) return cell;
    // TypeORM stringifies what is written to a JSON column, but hands a filter's parameter to the driver as it is.
    if (isJsonType(sqlType)) return new JsonParameter(cell);
    if (!sqlType.type.startsWith("timestamp")) return cell;
    // To see whether an instant changed, TypeORM 0.3 converts the old and the new one, and compares them with `===`.
    if (lastInstant?.toString() !== cell) lastInstant = new InstantParameter(cell);
    return lastInstant;
  }

  const transformer: ValueColumn["transformer"] = { to, from: (cell) => codec.read(cell, name) };
  return { name, ...sqlType, transformer };
}

/** A default in the form that TypeORM finds unchanged when it next reads the table. */
function defaultOf(cell: unknown, sqlType: SqlType, dialect: Dialect): unknown {
  // TypeORM never finds such a default unchanged, and on MariaDB it then drops the column with its data.
  if (dialect === "mysql" && needsDefaultExpression(sqlType)) {
    throw new TypeError(
      `TypeORM cannot keep a default on MySQL's ${sqlType.type}: set the value in the entity instead`,
    );
  }
  if (typeof cell !== "string") return dialect === "sqlite" || typeof cell === "boolean" ? cell : String(cell);
  // It compares data whatever the order of its keys, but version 0.3 does not escape an apostrophe in it.
  return sqlType.type === "jsonb" && !cell.includes("'")
    ? JSON.parse(cell)
    : () => printDefault(cell, sqlType, dialect);
}

/**
 * The options of a column that takes and gives a parser's values. A damaged cell throws a `ValidationError`.
 *
 * @example
 * const columns = { website: { ...valueColumn(WebsiteUrl, "website"), nullable: true } };
 */
export function valueColumn<T>(
  parser: StoredParser<T>,
  name: string,
  { dialect = "postgres", default: value }: ValueColumnOptions<NoInfer<T>> = {},
): ValueColumn {
  const codec = valueCodec(parser, dialect);
  const column = columnOf(codec, name);
  if (value === undefined || value === null) return column;
  return { ...column, default: defaultOf(codec.write(value), codec.sqlType, dialect) };
}

/**
 * The options of each column of a mapper's rows, under its own name.
 *
 * @example
 * new EntitySchema({ name: "bookings", columns: { id: { type: "integer", primary: true }, ...rowColumns(mapper) } });
 */
export function rowColumns<T, Row>(
  mapper: TableMapper<T, Row>,
): Record<keyof Row, ValueColumn & { nullable: boolean }> {
  const { columns, dialect } = layoutOf(mapper);
  const entries = columns.map((column) => [
    column.name,
    { ...columnOf(cellCodec(column, dialect), column.name), nullable: column.isNullable },
  ]);
  return Object.fromEntries(entries) as Record<keyof Row, ValueColumn & { nullable: boolean }>;
}
