// The spelling is read by hand: libphonenumber-js picks a number out of any text, and takes ", 12" for an extension.
import type { Outcome, Refusal } from "../../../core/refusal.js";
import { toAsciiDigits } from "../../../core/typed-digits.js";
import { refuse } from "./messages.js";

/** A number without its punctuation. */
export interface Spelling {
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

/** A space, a round bracket, a hyphen or a dot. */
const isEverydayPunctuation = (code: number): boolean =>
  code === 32 || code === 40 || code === 41 || code === 45 || code === 46;

/** The fast path: the digits of a number that holds only everyday punctuation. */
function readPlain(text: string): string | undefined {
  let dialled = "";
  let groupStart = 0;
  for (let index = text[0] === "+" ? 1 : 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code >= 48 && code <= 57) continue;
    if (!isEverydayPunctuation(code)) return undefined;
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

/** Splits text into the digits to dial and an extension. All of it must be one or the other, or punctuation. */
export function readSpelling(typed: string): Outcome<Spelling> {
  const plain = readPlain(typed);
  if (plain !== undefined) return { dialled: plain, extension: undefined };

  const text = toAsciiDigits(typed).replace(LAYOUT_MARKS, "").replace(SCHEME, "");
  const end = text.search(NOT_IN_NUMBER);
  const dialled = (end < 0 ? text : text.slice(0, end)).replace(/[^\d+]/g, "");
  if (dialled.includes("+", 1)) return refuse("phone.misplaced_plus");
  if (end < 0) return { dialled, extension: undefined };
  if (dialled === "") return refuseCharacters(text);

  const extension = readExtension(text.slice(end));
  return typeof extension === "string" ? { dialled, extension } : extension;
}
