import { isPlainObject } from "../../core/kind.js";

/** What people, databases, pandas and spreadsheets in several languages write for "no value", and for nothing else. */
const NO_VALUE = /^\s{0,20}(?:NULL|null|\(null\)|\\N|N\/A|n\/a|#N\/[ABD]|#NV|<NA>|NaN|NaT|[-–—]{1,3})\s{0,20}$/;

/** These, and other letter cases of those, may also be a name or a code. */
const PLACEHOLDER = /^\s{0,20}(?:null|\(null\)|none|nil|#?n\/a|n\.a\.|na|nan|nat)\s{0,20}$/i;

/** JSON in a cell can nest without end. */
const MAX_DEPTH = 8;

/** Whether a cell surely stands for no value, as `NULL` does and the name Null does not. */
export const isNoValue = (cell: unknown): boolean => typeof cell === "string" && NO_VALUE.test(cell);

/** Whether a cell may stand for no value. */
export const isPlaceholder = (cell: unknown): boolean =>
  typeof cell === "string" && (NO_VALUE.test(cell) || PLACEHOLDER.test(cell));

/** Whether the input of a field, which may be a group or a list, holds nothing but placeholders. */
export function holdsOnlyPlaceholders(input: unknown, depth = MAX_DEPTH): boolean {
  if (!Array.isArray(input) && !isPlainObject(input)) return isPlaceholder(input);
  return depth > 0 && Object.values(input).every((it) => it === undefined || holdsOnlyPlaceholders(it, depth - 1));
}
