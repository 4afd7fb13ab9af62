import {
  Metadata,
  ParseError,
  parsePhoneNumberWithError,
  PhoneNumber as LibraryNumber,
  type CountryCode as Region,
  type PhoneNumberType,
} from "libphonenumber-js/core";
import metadata from "libphonenumber-js/max/metadata";

export type { PhoneNumberType, Region };

/** What the numbering plans make of some digits. Whether that is good enough is for the options to say. */
export interface Reading {
  readonly callingCode: string;
  readonly nationalNumber: string;
  /** Missing for a global service (+800), and where countries share a calling code and none claims the number. */
  readonly country: Region | undefined;
  readonly isAssigned: boolean;
}

/** Why some digits could not be read as a number at all. */
export type Unreadable = "unknown_calling_code" | "too_short" | "too_long" | "invalid_start";

/** The library writes 0 for a field that a plan leaves out. */
export type Pattern = string | 0 | undefined;

/** The library's view of a plan. Its typings leave out the methods marked optional, so they may go. */
export interface NumberingPlan {
  possibleLengths(): number[];
  IDDPrefix(): Pattern;
  leadingDigits(): Pattern;
  callingCode?(): string;
  nationalNumberPattern?(): string;
  nationalPrefix?(): Pattern;
  nationalPrefixForParsing?(): Pattern;
  type?(name: PhoneNumberType): { pattern(): string; possibleLengths(): number[] } | undefined;
}

/** The format of the metadata, which the library numbers anew when its meaning changes. */
export const metadataVersion = (): number => metadata.version;

/** Whether this is the code of a country that has a numbering plan. */
export const hasPlan = (code: string): code is Region => Object.hasOwn(metadata.countries, code);

/** The countries that share a calling code, the main one first. A global service has none. */
export const countriesOf = (callingCode: string): readonly Region[] =>
  metadata.country_calling_codes[callingCode] ?? [];

/** The plan of a country, or the main plan of a calling code. Throws if there is none. */
export function planOf(countryOrCallingCode: string): NumberingPlan {
  const plans = new Metadata(metadata);
  plans.selectNumberingPlan(countryOrCallingCode as Region);
  return plans.numberingPlan as NumberingPlan;
}

/** The number exactly as it stands, taken to be that country's. */
function literally(e164: string, country: Region | undefined): LibraryNumber {
  return Object.assign(new LibraryNumber(e164, metadata), { country });
}

/** Whether the plan of this country has the number in an assigned range. */
export function isAssignedIn(country: Region, { callingCode, nationalNumber }: Reading): boolean {
  return literally(`+${callingCode}${nationalNumber}`, country).isValid();
}

function parse(dialled: string, home?: Region): LibraryNumber | Unreadable {
  try {
    return parsePhoneNumberWithError(dialled, home ? { defaultCountry: home } : {}, metadata);
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    if (error.message === "INVALID_COUNTRY") return "unknown_calling_code";
    return error.message === "TOO_LONG" ? "too_long" : "too_short";
  }
}

/** The library's view of a number in E.164 form, unless it does not know the calling code or would change a digit. */
export function lookUp(e164: string): LibraryNumber | undefined {
  const parsed = parse(e164);
  if (typeof parsed === "string") return undefined;
  if (parsed.number === e164) return parsed;

  // The parser takes the 8 of a Belarusian +375 810 number for a trunk prefix, and leaves a number that is not valid.
  const literal = literally(e164, parsed.country);
  return literal.isValid() && !parsed.isValid() ? literal : undefined;
}

/** Its mobile numbers are dialled with a 15 at home and a 9 from abroad, so their digits change with no guess. */
const ARGENTINA = "54";

/** Whether the last group of the text is a single digit, as when someone stopped typing. */
export const breaksOff = (text: string): boolean => /\d[ .-]\d$/.test(text);

/**
 * Where a territory has one area code, the library adds it to any local number, and so completes a half-typed
 * (340) 555-0 to +1 340 340 5550. We trust that only if it gives an assigned number, does not double the area code,
 * and the text does not break off one digit into a group.
 */
function isHalfTyped(text: string, dialled: string, { callingCode, nationalNumber, isAssigned }: Reading): boolean {
  if (dialled.endsWith(nationalNumber) || callingCode === ARGENTINA) return false;
  const local = dialled.startsWith("+") ? dialled.slice(1 + callingCode.length) : dialled;
  const areaCode = nationalNumber.slice(0, -local.length);
  return !isAssigned || local.startsWith(areaCode) || breaksOff(text);
}

/** The full path: has libphonenumber-js read `dialled`, which is `text` as ASCII digits after an optional plus. */
export function readWithLibrary(text: string, dialled: string, home: Region | undefined): Reading | Unreadable {
  const parsed = parse(dialled, home);
  if (typeof parsed === "string") return parsed;

  // The verdict rests on the form that is stored, so that it is the same when that form comes back.
  const number =
    parsed.number === dialled ? parsed : (dialled.startsWith("+") && lookUp(dialled)) || lookUp(parsed.number);
  // Else it still starts with a trunk prefix: one left on a number too short to lose it, or a second one.
  if (!number) return parsed.nationalNumber === dialled ? "too_short" : "too_long";

  const { countryCallingCode: callingCode, nationalNumber, country } = number;
  const reading = { callingCode, nationalNumber, country, isAssigned: number.isValid() };
  // Digits are dropped as a carrier's code only if what remains is surely a number.
  if (parsed.carrierCode && !reading.isAssigned) return "invalid_start";
  return isHalfTyped(text, dialled, reading) ? "too_short" : reading;
}
