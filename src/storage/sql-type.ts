import { printLiteral, type Dialect } from "./dialect.js";
import type { CellKind, CellShape } from "./shape.js";

type TypeName =
  | "text"
  | "mediumtext"
  | "varchar"
  | "date"
  | "time"
  | "timestamptz"
  | "datetime"
  | "inet"
  | "cidr"
  | "macaddr"
  | "uuid"
  | "numeric"
  | "decimal"
  | "double precision"
  | "double"
  | "real"
  | "bigint"
  | "integer"
  | "boolean"
  | "jsonb"
  | "json";

/** An SQL type, in parts, as TypeORM wants it. */
export interface SqlType {
  readonly type: TypeName;
  readonly length?: number;
  readonly precision?: number;
  readonly scale?: number;
  readonly collation?: string;
}

/** Part of stored format 1. The kinds that a dialect leaves out are text. */
const NATIVE_TYPES: Readonly<Record<Dialect, { readonly [Kind in CellKind]?: SqlType }>> = {
  postgres: {
    day: { type: "date" },
    time: { type: "time" },
    instant: { type: "timestamptz" },
    ip: { type: "inet" },
    network: { type: "cidr" },
    mac: { type: "macaddr" },
    uuid: { type: "uuid" },
    decimal: { type: "numeric" },
    number: { type: "double precision" },
    integer: { type: "bigint" },
    boolean: { type: "boolean" },
    json: { type: "jsonb" },
  },
  mysql: {
    day: { type: "date" },
    time: { type: "time" },
    instant: { type: "datetime", precision: 3 },
    // An amount has at most 18 digits, and a currency at most 4 decimals.
    decimal: { type: "decimal", precision: 22, scale: 4 },
    number: { type: "double" },
    integer: { type: "bigint" },
    boolean: { type: "boolean" },
    json: { type: "json" },
  },
  sqlite: { number: { type: "real" }, integer: { type: "integer" }, boolean: { type: "integer" } },
};

/** InnoDB indexes up to 3,072 bytes, which is this many characters of utf8mb4. */
const MAX_INDEXED_LENGTH = 768;

/** A key column of this length leaves room for other columns in its index. */
const SHORT_KEY_LENGTH = 255;

/** The type of the column that holds such cells. */
export function sqlTypeOf({ kind, maxLength = Infinity, hasTextColumn }: CellShape, dialect: Dialect): SqlType {
  const native = hasTextColumn ? undefined : NATIVE_TYPES[dialect][kind];
  if (native || dialect !== "mysql") return native ?? { type: "text" };
  // MySQL's `text` ends at 64 kB, short of what text() accepts.
  return maxLength <= MAX_INDEXED_LENGTH ? { type: "varchar", length: maxLength } : { type: "mediumtext" };
}

/** The type of the column that holds the `key` of such a value. */
export function keyTypeOf({ maxLength = Infinity }: CellShape, dialect: Dialect): SqlType {
  if (dialect !== "mysql") return { type: "text" };
  const length = maxLength <= SHORT_KEY_LENGTH ? SHORT_KEY_LENGTH : MAX_INDEXED_LENGTH;
  // The default collations ignore accents, and would take two different keys for one.
  return { type: "varchar", length, collation: "utf8mb4_bin" };
}

/** A type that a programmer wrote, such as `varchar(80)`. What has other parts than these stays in one piece. */
export function parseSqlType(text: string): SqlType {
  const [, name = text, size, scale] = /^([a-z]{1,20})\((\d{1,9})(?:, ?(\d{1,9}))?\)$/i.exec(text) ?? [];
  const type = name as TypeName;
  if (size === undefined) return { type };
  if (scale !== undefined) return { type, precision: Number(size), scale: Number(scale) };
  return /char$/i.test(name) ? { type, length: Number(size) } : { type, precision: Number(size) };
}

/** The type as DDL spells it. */
export function printSqlType({ type, length, precision = length, scale, collation }: SqlType): string {
  const size = precision === undefined ? "" : `(${precision}${scale === undefined ? "" : `,${scale}`})`;
  return type + size + (collation === undefined ? "" : ` collate ${collation}`);
}

/** Whether the database parses what the column holds. */
export const isJsonType = ({ type }: SqlType): boolean => type === "json" || type === "jsonb";

/** Whether MySQL takes the column's default only as an expression. */
export const needsDefaultExpression = ({ type }: SqlType): boolean => type === "json" || type === "mediumtext";

/** A cell as what follows DEFAULT in a column's definition. */
export function printDefault(cell: unknown, sqlType: SqlType, dialect: Dialect): string {
  const literal = printLiteral(cell, dialect);
  return dialect === "mysql" && needsDefaultExpression(sqlType) ? `(${literal})` : literal;
}
