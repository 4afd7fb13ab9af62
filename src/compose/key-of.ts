import { isPlainObject } from "../core/kind.js";
import { isValue } from "../core/value.js";

/** JSON with each value replaced by its key, and with sorted keys, so that reordering a shape changes no stored key. */
export function keyOf(data: unknown): string {
  if (isValue(data)) return data.key;
  if (typeof data === "string") return data;
  return JSON.stringify(data, function (this: Record<string, unknown>, name, json: unknown) {
    const part = this[name];
    if (isValue(part)) return part.key;
    if (typeof json === "bigint") return String(json);
    return isPlainObject(json) ? Object.fromEntries(Object.entries(json).sort(([a], [b]) => (a < b ? -1 : 1))) : json;
  });
}
