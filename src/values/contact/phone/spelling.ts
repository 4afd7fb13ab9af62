// The spelling is read by hand: libphonenumber-js picks a number out of any text, and takes ", 12" for an extension.
import type { Outcome, Refusal } from "../../../core/refusal.js";
import { exportedWholeNumber, isScientificNotation } from "../../../core/spreadsheet-number.js";
import { toAsciiDigits } from "../../../core/typed-digits.js";
import { refuse } from "./messages.js";

/** A number, with its punctuation and without. */
export interface Spelling {
  /** The number as it was grouped, in ASCII and without its extension. */
  readonly written: string;
  /** ASCII digits, after a plus if one was typed. */
  readonly dialled: string;
  readonly extension: string | undefined;
}

/** The limit of libphonenumber. */
export const MAX_EXTENSION_DIGITS = 20;

/** Soft hyphens, zero-width spaces and direction marks, which pages put between the groups. Overrides are not here. */
const LAYOUT_MARKS = /[\u00ad\u061c\u200b\u200e\u200f\u202a-\u202c\u2060\u2066-\u2069]/g;

const SCHEME = /^tel:/i;
const NOT_IN_NUMBER = /[^\d +()./[\]-]/;

/** RFC 3966's `;ext=`, and the words that libphonenumber knows. */
const EXTENSION_MARKER = /^(?:[,;] *)?(?:extensi[oó]n|extn?|e?x|#|anexo|int|доб)(?!\p{L})[ .:=#-]*/iu;
const EXTENSION = /^(\d+)[#).]?$/;

/** What a program puts before an exported number: a plus, or a calling code that it kept in another column. */
const BEFORE_EXPORT = /^(?:(?:\+|00)\d{1,3}[ -](?=\d{7})|\+)/;

const ZERO_DECIMALS = /[.,]0{1,20}$/;

const DIGIT_ZERO = 0x30;
const DIGIT_NINE = 0x39;

const isEverydayPunctuation = (sign: string): boolean =>
  sign === " " || sign === "-" || sign === "(" || sign === ")" || sign === "." || sign === "/";

/** The fast path: the digits of a number that holds only everyday punctuation. */
function readPlain(text: string): string | undefined {
  let dialled = "";
  let groupStart = 0;
  for (let index = text[0] === "+" ? 1 : 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code >= DIGIT_ZERO && code <= DIGIT_NINE) continue;
    if (!isEverydayPunctuation(text.charAt(index))) return undefined;
    dialled += text.slice(groupStart, index);
    groupStart = index + 1;
  }
  return dialled + text.slice(groupStart);
}

function refuseCharacters(text: string): Refusal {
  return refuse(/\p{L}/u.test(text) ? "phone.letters" : "phone.invalid_character");
}

function readExtension(text: string): Outcome<string> {
  const marker = EXTENSION_MARKER.exec(text)?.[0];
  if (marker === undefined) return refuseCharacters(text);
  const digits = EXTENSION.exec(text.slice(marker.length))?.[1];
  return digits && digits.length <= MAX_EXTENSION_DIGITS ? digits : refuse("phone.invalid_extension");
}

/** Whether text is only what announces an extension, such as "ext. ". */
export function isExtensionMarker(text: string): boolean {
  return EXTENSION_MARKER.exec(text)?.[0] === text;
}

/** The digits of a number, and any plus. */
export function digitsOf(written: string): string {
  return written.replace(/[^\d+]/g, "");
}

/** Text with its digits and punctuation in ASCII, and without what only a page or a link needs. */
export function toPlainText(typed: string): string {
  return toAsciiDigits(typed).replace(LAYOUT_MARKS, "").replace(SCHEME, "").normalize();
}

/** Drops the decimals of a number that a spreadsheet exported, which would else be read as further digits. */
function withoutDecimals(text: string): string {
  if (text.charCodeAt(text.length - 1) !== DIGIT_ZERO || !ZERO_DECIMALS.test(text)) return text;
  const [before = ""] = BEFORE_EXPORT.exec(text) ?? [];
  const digits = exportedWholeNumber(text.slice(before.length));
  return digits === undefined ? text : before + digits;
}

function readAnySpelling(text: string): Outcome<Spelling> {
  if (isScientificNotation(text)) return refuse("phone.scientific_notation");
  const end = text.search(NOT_IN_NUMBER);
  const written = end < 0 ? text : text.slice(0, end).trimEnd();
  const dialled = digitsOf(written);
  if (dialled.includes("+", 1)) return refuse("phone.misplaced_plus");
  if (end < 0) return { written, dialled, extension: undefined };
  if (dialled === "") return refuseCharacters(text);

  const extension = readExtension(text.slice(end));
  return typeof extension === "string" ? { written, dialled, extension } : extension;
}

/** Splits text into the digits to dial and an extension. All of it must be one or the other, or punctuation. */
export function readSpelling(typed: string): Outcome<Spelling> {
  const written = withoutDecimals(typed);
  const dialled = readPlain(written);
  if (dialled !== undefined) return { written, dialled, extension: undefined };
  return readAnySpelling(withoutDecimals(toPlainText(typed)));
}
