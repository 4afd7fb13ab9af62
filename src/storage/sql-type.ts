import type { JsonSchema } from "../core/json-schema.js";
import { alternatives, type CellKind, type Dialect } from "./cell.js";

type TypeName =
  | "text"
  | "mediumtext"
  | "varchar"
  | "date"
  | "inet"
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
}

/** Part of stored format 1. The kinds that a dialect leaves out are text. */
const NATIVE_TYPES: Readonly<Record<Dialect, { readonly [Kind in CellKind]?: TypeName }>> = {
  postgres: {
    day: "date",
    ip: "inet",
    number: "double precision",
    integer: "bigint",
    boolean: "boolean",
    json: "jsonb",
  },
  mysql: { day: "date", number: "double", integer: "bigint", boolean: "boolean", json: "json" },
  sqlite: { number: "real", integer: "integer", boolean: "integer" },
};

/** InnoDB indexes up to 3,072 bytes, which is this many characters of utf8mb4. */
const MAX_INDEXED_LENGTH = 768;

/** An IPv6 address with a zone. */
const MAX_IP_LENGTH = 110;

function maxLengthOf(schema: JsonSchema): number {
  const [only, other] = alternatives(schema);
  if (!only || other) return Infinity;
  if (typeof only.maxLength === "number") return only.maxLength;
  // Room for choices to come, so that adding one needs no migration.
  return Array.isArray(only.enum) ? Math.max(255, ...only.enum.map((choice) => String(choice).length)) : Infinity;
}

/** The type of the one column that holds data of a schema. */
export function sqlTypeOf(kind: CellKind, schema: JsonSchema, dialect: Dialect): SqlType {
  const native = NATIVE_TYPES[dialect][kind];
  if (native || dialect !== "mysql") return { type: native ?? "text" };
  const length = kind === "ip" ? MAX_IP_LENGTH : maxLengthOf(schema);
  // MySQL's `text` ends at 64 kB, short of what text() accepts.
  return length <= MAX_INDEXED_LENGTH ? { type: "varchar", length } : { type: "mediumtext" };
}

/** The type as DDL spells it. */
export const printSqlType = ({ type, length }: SqlType): string => (length ? `${type}(${length})` : type);
