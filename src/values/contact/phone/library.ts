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

/** Calling codes have one to three digits, and none is the start of another (ITU-T E.164). */
export const MAX_CALLING_CODE_DIGITS = 3;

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

/** The library's own reading of ASCII digits after an optional plus. */
export function parse(dialled: string, home?: Region): LibraryNumber | Unreadable {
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

/** Whether its country writes this number at home with no trunk prefix. */
export function isWrittenBare({ callingCode, nationalNumber, country }: Reading): boolean {
  const number = literally(`+${callingCode}${nationalNumber}`, country);
  const written = number.formatNational();
  if (written !== nationalNumber) return written.replace(/\D/g, "") === nationalNumber;
  // The plan has no format for it. Of such numbers, those of services take no prefix, as Australia's 13 numbers show.
  return ![undefined, "FIXED_LINE"].includes(number.getType());
}

/** The calling code that a number in E.164 form starts with, unless no plan has it. */
export function callingCodeOf(e164: string): string | undefined {
  for (let length = 1; length <= MAX_CALLING_CODE_DIGITS; length++) {
    const digits = e164.slice(1, 1 + length);
    if (countriesOf(digits).length > 0 || Object.hasOwn(metadata.nonGeographic, digits)) return digits;
  }
  return undefined;
}
