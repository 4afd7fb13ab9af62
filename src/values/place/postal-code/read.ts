import { isBlank } from "../../../core/blank.js";
import { isFields } from "../../../core/kind.js";
import { isRefusal, needsOption, type Outcome } from "../../../core/refusal.js";
import { refuseKind } from "../../../core/shared-issues.js";
import { readText } from "../../../core/text.js";
import type { CountryCode } from "../country-code.js";
import { toAsciiDigits } from "../../../core/typed-digits.js";
import { findCountry, type Country } from "./format.js";
import { refuse } from "./messages.js";

/** The stored form of a postal code. */
export interface PostalCodeJson {
  readonly country: CountryCode | null;
  readonly value: string;
}

/** The limits of the basic check. Every code of the table lies within them, so every stored code loads. */
const MIN_LENGTH = 2;
export const MAX_LENGTH = 12;

/** Tested before `toUpperCase`, which would turn "ß" into "SS". */
const FOREIGN_CHARACTER = /[^a-z\d -]/i;

/** The basic check, for a code whose format is unknown. Its spaces and hyphens stay where they were typed. */
function readAnyCode(text: string): Outcome<string> {
  const code = toAsciiDigits(text).replace("〒", "").replace(/ +/g, " ");
  if (FOREIGN_CHARACTER.test(code)) return refuse("postal_code.invalid_character");
  const value = code.trim().toUpperCase();
  const fits = value.replace(/[ -]/g, "").length >= MIN_LENGTH && value.length <= MAX_LENGTH;
  return fits ? value : refuse("postal_code.wrong_length", { min: MIN_LENGTH, max: MAX_LENGTH });
}

function readCode(text: string, country: Country | null, wasNumber: boolean): Outcome<string> {
  if (!country?.format) return readAnyCode(text);
  const { valid, spell, example } = country.format;
  // The fast path: the code is already spaced as the post office spaces it.
  if (valid.test(text)) return text.toUpperCase();

  const characters = /\W/.test(text) ? toAsciiDigits(text).replace(/[ .〒-]/g, "") : text;
  const code = spell(characters);
  const sample = { country: country.code, example };
  if (code) return valid.test(code) ? code : refuse("postal_code.never_used", sample);
  // A number has lost zeros if it is too short for the usual format, or if a longer format takes it with them.
  const mended = (padded = ""): boolean => padded !== "" && (padded.length <= example.length || valid.test(padded));
  const lacksZeros = wasNumber && Array.from(example, (_, zeros) => spell("0".repeat(zeros) + text)).some(mended);
  return refuse(lacksZeros ? "postal_code.leading_zeros" : "postal_code.invalid_format", sample);
}

/** The country that an option or a field names, or `null` if it was left blank. */
function readCountry(input: unknown): Outcome<Country | null> {
  return findCountry(input) ?? (isBlank(input) ? null : refuse("postal_code.unknown_country"));
}

/** What the option `country` was read as. */
type CountryOption = Outcome<Country | null> | "any";

/** Settles the country between the option and the input. Only the option can be `"any"`: input cannot skip a check. */
function settleCountry(option: CountryOption, field: unknown): Outcome<Country | null> {
  const named = field === undefined ? null : readCountry(field);
  if (isRefusal(named) || option === "any") return named;
  const wanted = option ?? named ?? needsOption(refuse("postal_code.country_required"));
  return !named || named === wanted || isRefusal(wanted)
    ? wanted
    : refuse("postal_code.wrong_country", { country: wanted.code });
}

/** Makes a reader of text, a whole number or `{ country, value }`. */
export function postalCodeReader(given: unknown): (input: unknown) => Outcome<PostalCodeJson> {
  // Read at the first input: `with` then compiles no format, and later inputs look none up.
  let option: CountryOption = null;
  return (input) => {
    const fields = isFields(input) ? input : undefined;
    const typed = fields ? fields.value : input;
    // Other numbers are of the wrong type: their sign or point would be forgiven as a separator.
    const isWholeNumber = Number.isSafeInteger(typed) && (typed as number) >= 0;
    const text = readText(isWholeNumber ? String(typed) : typed);
    if (typeof text !== "string") return text;
    option ??= given === "any" ? given : readCountry(given);
    const country = settleCountry(option, fields?.country);
    if (isRefusal(country)) return country;
    const value = readCode(text, country, isWholeNumber);
    return typeof value === "string" ? { country: country?.code ?? null, value } : value;
  };
}

/** Reads the stored form by the basic check alone, so that no change to a format can lock a code out. */
export function loadPostalCode(json: unknown): Outcome<PostalCodeJson> {
  if (!isFields(json)) return refuseKind(json, "object");
  const text = readText(json.value);
  if (typeof text !== "string") return text;
  const country = json.country === null ? null : settleCountry(null, json.country);
  if (isRefusal(country)) return country;
  const value = readAnyCode(text);
  return typeof value === "string" ? { country: country?.code ?? null, value } : value;
}
