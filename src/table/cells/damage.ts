import type { Refusal } from "../../core/refusal.js";
import { refuseLength } from "../../core/shared-issues.js";
import { refuseScientificNotation } from "../../core/spreadsheet-number.js";
import { MAX_CELL_LENGTH } from "../limits.js";
import { refuseTable } from "../messages.js";
import type { Content } from "../outline.js";

/** What a decoder puts for a byte that it cannot read, and what UTF-8 becomes if it is read as Windows-1252. */
const MISREAD_BYTES = /\ufffd|Ã[¡-ª¬\xad¯-º¼-¾ŸœŒ‰–„‡]|â€|â‚¬/;

/**
 * What a spreadsheet saves for a formula that failed, or for a column too narrow to show its number. Errors are saved in
 * the program's language: these are English, German, French, Spanish, Italian, Dutch and Portuguese.
 */
const SHEET_ERROR =
  /^(?:#¡?(?:REF|BEZUG|RIF|VERW|VALUE|WERT|VALEUR|VALORE?|WAARDE|N[UÚ]M|ZAHL|NOMBRE|GETAL|NUL[LO]?|LEEG|DIV\/0|DEEL\/0|SPILL|CALC|ERROR)!|#¿?(?:NAME|NOME?|NOMBRE|NAAM)\?|#{5,255}|Err:5\d\d)$/;

/** A whole number of twelve digits or more, as a spreadsheet shortens it. */
const SHORTENED_DIGITS = /^[1-9][.,]\d{1,14}E\+[12]\d$/;

/** The first character rules out most cells, sooner than the pattern does. */
function isSheetError(text: string): boolean {
  const first = text[0];
  return (first === "#" || first === "E") && SHEET_ERROR.test(text);
}

/** Refuses a cell that lost its content on the way. Free text would accept it without a word. */
export function refuseDamage(text: string, kind: Content["kind"]): Refusal | undefined {
  if (text.length > MAX_CELL_LENGTH) return refuseLength(MAX_CELL_LENGTH);
  if (MISREAD_BYTES.test(text)) return refuseTable("table.wrong_encoding");
  if (isSheetError(text)) return refuseTable("table.sheet_error");
  // An amount is exact, and its last digits may have been rounded away.
  if (kind === "decimal") return refuseScientificNotation(text.startsWith("-") ? text.slice(1) : text);
  return kind === "prose" && SHORTENED_DIGITS.test(text) ? refuseScientificNotation(text) : undefined;
}
