// Directories put two numbers in one cell, or one number with two endings, as in 030 231254/55.
import { NORTH_AMERICA } from "./countries.js";
import type { Reading, Region } from "./library.js";
import { findMisfit } from "./misfit.js";
import { readByPlans } from "./read-digits.js";
import { digitsOf, isExtensionMarker, toPlainText, type Spelling } from "./spelling.js";
import { MAX_DIGITS } from "./stored-form.js";

/** What matters here of the number that all the digits make together. */
type Whole = Pick<Reading, "callingCode">;

/** With this many digits, a number is more than an area code and an exchange. */
const MIN_WHOLE_DIGITS = 7;

/** The digits of a typical second ending. One so short may follow a number that has a digit fewer. */
const SHORT_ENDING_DIGITS = 2;

/** Digits with the punctuation of a number between them. Any other sign or word ends it, and a plus starts the next. */
const RUN = /\d[\d ()./[\]-]{0,60}/g;

/** What lists put between numbers, and the words for "or" and "and". */
const LIST_SEPARATOR = /^(?:[,;&|\\、،\r\n]|(?:or|and|oder|od?|und|u|bzw|bis|ou|et|y|e|of|en|или|и)[. ]) {0,3}[-\d]/i;

/** What comes before a second ending: a slash, the space of "24 -25", the bracket of "67 (68)" or the dots of "54...56". */
const BEFORE_ENDING = /\/|(?<=\d-\d{1,4}) -(?=\d)|\((?=(?:\d\d|-\d{1,4})\)$)|\.\./g;

/** A rough test that spares most numbers that search: such a sign, with room for six digits before it. */
const MAY_HAVE_ENDING = /(?:\/| -|\.\.|\)$)(?<=.{7})/;

/** Slashes may also just group the digits, as in 02234/123/456. */
const SHORT_GROUP_AFTER_SLASH = /\/ ?\d{1,3} ?$/;

/** No second ending is a lone 0, which is the extension of a switchboard. */
const SWITCHBOARD = "0";

/** An area code that comes again after a number, as in 030 23125 030 23126. */
const REPEATED_AREA_CODE = /^\(?(0\d{1,4})[ )/-][\d ()/-]{4,20} \(?\1[ )/-]/;

const ANY_DIGIT = /\p{Nd}/u;
const BETWEEN_GROUPS = /[ /-]+/g;

const countDigits = (text: string): number => text.replace(/\D/g, "").length;

/** The reading of text that could be a number by itself. */
function readWhole(written: string, home: Region | undefined): Reading | undefined {
  const dialled = digitsOf(written);
  if (dialled.length > MAX_DIGITS || (!home && !dialled.startsWith("+"))) return undefined;
  const reading = readByPlans(written, dialled, home);
  return typeof reading !== "string" && (reading.isAssigned || !findMisfit(reading)) ? reading : undefined;
}

/**
 * Whether a whole number is followed by another ending. Where lengths vary, all the digits together may be a number
 * too, but someone else's.
 *
 * @param all The reading of all the digits, if they could be a number.
 */
function hasSecondEnding(written: string, home: Region | undefined, all: Whole | undefined): boolean {
  // There, only Canada's few numbers of seven digits can be the start of another.
  if (all?.callingCode === NORTH_AMERICA || !MAY_HAVE_ENDING.test(written)) return false;
  return [...written.matchAll(BEFORE_ENDING)].slice(0, MAX_DIGITS).some(({ index }) => {
    const head = written.slice(0, index);
    const ending = digitsOf(written.slice(index));
    const minDigits = ending.length > SHORT_ENDING_DIGITS ? MIN_WHOLE_DIGITS : MIN_WHOLE_DIGITS - 1;
    if (ending === "" || ending === SWITCHBOARD || countDigits(head) < minDigits) return false;
    if (all && SHORT_GROUP_AFTER_SLASH.test(head)) return false;
    const reading = readWhole(head, home);
    if (!reading || reading.nationalNumber.length < minDigits) return false;
    return reading.isAssigned || !all;
  });
}

/** Whether the text lists numbers with signs or words between them, which takes no numbering plan to see. */
export function listsNumbers(typed: string): boolean {
  if (!ANY_DIGIT.test(typed)) return false;
  const text = toPlainText(typed);
  const [first, second] = [...text.matchAll(RUN)].filter(([run]) => countDigits(run) >= MIN_WHOLE_DIGITS);
  if (!first) return false;
  const end = first.index + first[0].length;
  const hasSecond = second !== undefined && !isExtensionMarker(text.slice(end, second.index));
  return hasSecond || LIST_SEPARATOR.test(text.slice(end));
}

/** Whether a whole number is followed by as many digits as another has, after only a space, slash or hyphen. */
function runsNumbersTogether(written: string, home: Region | undefined): boolean {
  const cuts = [...written.matchAll(BETWEEN_GROUPS)].slice(0, MAX_DIGITS).map(({ index }) => index);
  const isLongEnough = (text: string): boolean => countDigits(text) >= MIN_WHOLE_DIGITS;
  return cuts.some((cut) => {
    const [head, rest] = [written.slice(0, cut), written.slice(cut)];
    if (!isLongEnough(head) || !isLongEnough(rest)) return false;
    return readWhole(head, home) !== undefined;
  });
}

/**
 * Whether text with nothing but digits and their punctuation holds more than one number.
 *
 * @param all The reading of all the digits, if they could be a number.
 */
export function holdsSeveralNumbers(
  { written, dialled }: Spelling,
  home: Region | undefined,
  all: Whole | undefined,
): boolean {
  if (written.length > dialled.length && hasSecondEnding(written, home, all)) return true;
  const mayBeTwo = dialled.length >= 2 * MIN_WHOLE_DIGITS && (!all || REPEATED_AREA_CODE.test(written));
  return mayBeTwo && runsNumbersTogether(written, home);
}
