import { isDate } from "../core/kind.js";
import type { Dialect } from "./dialect.js";
import type { CellKind } from "./shape.js";

const ISO_INSTANT = /^(.{10})T(.{12})Z$/;

/** Whether cells of this kind are JSON text. In a text column, only JSON's quotes tell "5" from 5. */
export const isJsonText = (kind: CellKind): boolean => kind === "json" || kind === "mixed";

/** Stored data as a parameter that the dialect's drivers bind. */
export function writeCell(kind: CellKind, json: unknown, dialect: Dialect): unknown {
  if (json === undefined || json === null) return null;
  // As text, since pg would send a list as an SQL array, and the other drivers bind no objects.
  if (isJsonText(kind) || Array.isArray(json)) return JSON.stringify(json);
  // DATETIME takes no zone. It holds the time in UTC.
  if (typeof json === "string")
    return kind === "instant" && dialect === "mysql" ? json.replace(ISO_INSTANT, "$1 $2") : json;
  if (dialect !== "sqlite") return json;
  if (typeof json === "boolean") return Number(json);
  return isDate(json) ? json.toISOString() : json;
}
