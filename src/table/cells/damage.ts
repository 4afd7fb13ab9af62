import type { Refusal } from "../../core/refusal.js";
import { refuseLength } from "../../core/shared-issues.js";
import { refuseScientificNotation } from "../../core/spreadsheet-number.js";
import { MAX_CELL_LENGTH } from "../limits.js";
import { refuseTable } from "../messages.js";

/** What a decoder puts for a byte that it cannot read, and what UTF-8 becomes if it is read as Windows-1252. */
const MISREAD_BYTES = /\ufffd|Ã[¡-ª¬\xad¯-º¼-¾ŸœŒ‰–„‡]|â€|â‚¬/;

/** What a spreadsheet saves for a formula that failed, or for a column too narrow to show its number. */
const SHEET_ERROR = /^#(?:(?:REF|VALUE|NUM|NULL|DIV\/0|SPILL|CALC|ERROR)!|NAME\?|#{4,255})$/;

/** A whole number of twelve digits or more, as a spreadsheet shortens it. */
const SHORTENED_DIGITS = /^[1-9][.,]\d{1,14}E\+[12]\d$/;

/** Refuses a cell that lost its content on the way. Free text would accept each of these without a word. */
export function refuseDamage(text: string, isProse: boolean): Refusal | undefined {
  if (text.length > MAX_CELL_LENGTH) return refuseLength(MAX_CELL_LENGTH);
  if (MISREAD_BYTES.test(text)) return refuseTable("table.wrong_encoding");
  if (text.startsWith("#") && SHEET_ERROR.test(text)) return refuseTable("table.sheet_error");
  return isProse && SHORTENED_DIGITS.test(text) ? refuseScientificNotation(text) : undefined;
}
