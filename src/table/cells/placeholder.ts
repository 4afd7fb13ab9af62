import { isPlainObject } from "../../core/kind.js";

/** What people, spreadsheets, databases, R and pandas write for "no value". */
const PLACEHOLDER = /^\s{0,20}(?:null|\(null\)|\\n|none|nil|#?n\/a|n\.a\.|na|<na>|nan|nat|[-–—]{1,3})\s{0,20}$/i;

/** JSON in a cell can nest without end. */
const MAX_DEPTH = 8;

/** Whether a cell may stand for no value. */
export const isPlaceholder = (cell: unknown): boolean => typeof cell === "string" && PLACEHOLDER.test(cell);

/** Whether the input of a field, which may be a group or a list, holds nothing but placeholders. */
export function holdsOnlyPlaceholders(input: unknown, depth = MAX_DEPTH): boolean {
  if (!Array.isArray(input) && !isPlainObject(input)) return isPlaceholder(input);
  return depth > 0 && Object.values(input).every((it) => it === undefined || holdsOnlyPlaceholders(it, depth - 1));
}
