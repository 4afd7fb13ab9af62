import type { Definition } from "../compose/definition-of.js";
import type { JsonSchema } from "../core/json-schema.js";
import { isDate } from "../core/kind.js";
import { requireOneOf } from "../core/options.js";

/** The family of a database. MariaDB is `mysql`. */
export type Dialect = "postgres" | "mysql" | "sqlite";

/** What a column holds. It is `unknown` where another library's schema does not say, or allows several kinds. */
export type CellKind = "text" | "day" | "instant" | "ip" | "number" | "integer" | "boolean" | "json" | "unknown";

/** Throws unless the dialect is one that there is. */
export function checkDialect(dialect: Dialect): void {
  requireOneOf("dialect", dialect, ["postgres", "mysql", "sqlite"]);
}

/** The schema of what a parser's values store. Columns follow from it, so that no adapter knows a value type. */
export function storedSchema(definition: Definition): JsonSchema {
  return definition.schema({ side: "output", target: "draft-2020-12" });
}

/** The schemas of which the data fits one, without that of null. */
export function alternatives(schema: JsonSchema): JsonSchema[] {
  const { type, anyOf = schema.oneOf } = schema;
  if (type === undefined && Array.isArray(anyOf)) return (anyOf as JsonSchema[]).flatMap(alternatives);
  return [type].flat().flatMap((name) => (name === "null" ? [] : [{ ...schema, type: name }]));
}

function kindOfText({ format, anyOf, pattern, maxLength }: JsonSchema): CellKind {
  if (format === "date") return "day";
  // A database respells instants and addresses. Ours have one spelling to return to; other libraries' are as typed.
  if (format === "date-time" && pattern === undefined) return "instant";
  const formats = Array.isArray(anyOf) ? (anyOf as JsonSchema[]).map((it) => it.format) : [format];
  return maxLength === 45 && formats.every((it) => it === "ipv4" || it === "ipv6") ? "ip" : "text";
}

function kindOfAlternative(schema: JsonSchema): CellKind {
  const { type } = schema;
  if (type === "string") return kindOfText(schema);
  if (type === "object" || type === "array") return "json";
  return type === "number" || type === "integer" || type === "boolean" ? type : "unknown";
}

/** The kind of the one column that holds data of this schema. */
export function cellKind(schema: JsonSchema): CellKind {
  const [kind = "unknown", other] = new Set(alternatives(schema).map(kindOfAlternative));
  return other ? "unknown" : kind;
}

/** Stored data as a parameter that the dialect's drivers bind. */
export function writeCell(kind: CellKind, json: unknown, dialect: Dialect): unknown {
  if (json === undefined || json === null) return null;
  // As text, since pg would send a list as an SQL array, and the other drivers bind no objects.
  if (kind === "json" || Array.isArray(json)) return JSON.stringify(json);
  if (dialect === "sqlite" && typeof json === "boolean") return Number(json);
  if (dialect === "sqlite" && isDate(json)) return json.toISOString();
  // DATETIME takes no zone. It holds the time in UTC.
  if (dialect === "mysql" && kind === "instant") return (json as string).replace(/^(.{10})T(.{12})Z$/, "$1 $2");
  return json;
}
