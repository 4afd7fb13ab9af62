import { isRefusal, refuser, type Outcome, type Refusal } from "../../core/refusal.js";
import { exportedWholeNumber } from "../../core/spreadsheet-number.js";
import { readText } from "../../core/text.js";
import { toAsciiDigits } from "../../core/typed-digits.js";

/** The English message of the codes that are made of letters and digits. */
export const compactMessages = { "code.invalid_character": "Use only the letters A to Z and digits" };

/** Refuses a code for a character that is no letter, digit or separator. */
export function refuseCharacter(): Refusal {
  return refuser(compactMessages)("code.invalid_character");
}

/** What people put between groups, and the invisible marks that a paste from a bank's page leaves there. */
const SEPARATORS = /[\s.\u00ad\u200b\u200e\u200f\u2060-]/g;

/** Text in ASCII where it can be, with nothing between its groups, and without the `.0` of an exported number. */
export function dropSeparators(text: string): string {
  const ascii = toAsciiDigits(text);
  return exportedWholeNumber(ascii) ?? ascii.replace(SEPARATORS, "");
}

/** Reads a code as capitals and digits alone. `label` matches the word that stands before it on paper. */
export function readCompact(input: unknown, label: RegExp): Outcome<string> {
  const text = readText(input);
  if (isRefusal(text)) return text;
  const compact = dropSeparators(toAsciiDigits(text).replace(label, ""));
  // Tested before `toUpperCase`, which would turn "ß" into "SS".
  return /^[a-z\d]*$/i.test(compact) ? compact.toUpperCase() : refuseCharacter();
}
