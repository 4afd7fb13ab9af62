/** The longest text that any parser reads. */
export const MAX_TEXT_LENGTH = 1_000_000;

// White space, the BOM, zero-width spaces and direction marks. Joiners stay: a Malayalam word may end in one.
const PASTED = /[\s\x85\p{Bidi_C}\u180e\u200b\u2060]/u;

const SPACE = 0x20;
const TILDE = 0x7e;

const isVisibleAscii = (code: number): boolean => code > SPACE && code <= TILDE;

function isPasted(text: string, index: number): boolean {
  return !isVisibleAscii(text.charCodeAt(index)) && PASTED.test(text.charAt(index));
}

/** Drops what a paste leaves at the ends of text. A loop, since `/\s+$/` takes quadratic time. */
export function trimPasted(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && isPasted(text, start)) start++;
  while (start < end && isPasted(text, end - 1)) end--;
  return end - start === text.length ? text : text.slice(start, end);
}

/** Whether nothing was entered: null, undefined or text with nothing to see. */
export function isBlank(input: unknown): boolean {
  if (typeof input !== "string") return input === undefined || input === null;
  // The first character settles most text, and a table asks this of every cell.
  if (input !== "" && isVisibleAscii(input.charCodeAt(0))) return false;
  return input.length <= MAX_TEXT_LENGTH && trimPasted(input) === "";
}
