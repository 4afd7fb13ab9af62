import { isBlank } from "../../../core/blank.js";
import { isRefusal, needsOption, refuser, type Outcome } from "../../../core/refusal.js";
import { readText } from "../../../core/text.js";
import { refuseCheckDigits } from "../../check-digits.js";
import { isCountry } from "../../place/countries.js";
import { readCountryCode, type CountryCode } from "../../place/country-code.js";
import { spellCountry } from "../../place/country-spelling.js";
import { dropSeparators, refuseCharacter } from "../compact.js";
import { findVatFormat } from "./formats.js";

/** The English messages of `VatNumber`. */
export const vatMessages = {
  "vat.country_required": "Start the VAT number with its country's two letters, such as DE or FR",
  "vat.unsupported_country": "Enter a VAT number from the EU, the United Kingdom, Switzerland or Norway",
  "vat.wrong_country": ({ prefix }: { country: CountryCode; prefix: string }): string =>
    `Enter a VAT number that starts with ${prefix}`,
  "vat.invalid_format": ({ example }: { example: string }): string => `Enter a VAT number like ${example}`,
};

const refuse = /* @__PURE__ */ refuser(vatMessages);

/** A prefix and up to 12 characters, of which an old Irish number has one that may be `+` or `*`. */
export const STORED_FORM = /^[A-Z]{2}[A-Z\d+*]{2,12}$/;
export const MAX_LENGTH = 14;
export const EXAMPLE = "DE136695976";

/** Greece and Northern Ireland have prefixes that are no country's code. */
const COUNTRIES_BY_PREFIX: Readonly<Record<string, CountryCode>> = { EL: "GR", XI: "GB" };

/** The country of a stored number, or of a prefix. */
export function countryOf(number: string): CountryCode {
  const prefix = number.slice(0, 2);
  return COUNTRIES_BY_PREFIX[prefix] ?? (prefix as CountryCode);
}

/** What people write in place of a prefix. */
const USUAL_SLIPS: Readonly<Record<string, string>> = { GR: "EL", UK: "GB" };

const prefixOf = (letters: string): string => USUAL_SLIPS[letters] ?? letters;

/** What an invoice prints before the number. The Vatican has no VAT, so these letters start none. */
const LABEL = /^VAT(?:[ -](?:ID|no\.?|number))? ?:?/i;

/** The prefix that the option `country` stands for. It may come straight from a form, so a bad one is an issue. */
export function readCountryOption(given: unknown, locale: string | undefined): Outcome<string> | undefined {
  if (isBlank(given)) return undefined;
  const letters = spellCountry(given);
  const country = letters in COUNTRIES_BY_PREFIX ? letters : readCountryCode(given, locale);
  if (isRefusal(country)) return country;
  return findVatFormat(prefixOf(country)) ? prefixOf(country) : refuse("vat.unsupported_country");
}

function readCharacters(input: unknown): Outcome<string> {
  const text = readText(input);
  if (isRefusal(text)) return text;
  const compact = dropSeparators(text.replace(LABEL, "").trimStart()).replaceAll("/", "");
  // Tested before `toUpperCase`, which would turn "ß" into "SS".
  return /^[a-z\d]*$|^(?:IE)?\d[+*]\d{5}[a-z]$/i.test(compact) ? compact.toUpperCase() : refuseCharacter();
}

function checkNumber(prefix: string, typed: string): Outcome<string> {
  const format = findVatFormat(prefix);
  if (!format) return refuse("vat.unsupported_country");
  const number = format.respell?.(typed) ?? typed;
  // Zeros pass most checks, and are what people type into a field that they cannot skip.
  if (!format.form.test(number) || /^\D?0{8,}(?:B?01)?$/.test(number)) {
    return refuse("vat.invalid_format", { example: prefix + format.example });
  }
  return format.check(number) ? prefix + number : refuseCheckDigits();
}

/** Reads a VAT number, which may lack its prefix if the option gave one. */
export function readVatNumber(input: unknown, option: Outcome<string> | undefined): Outcome<string> {
  const text = readCharacters(input);
  if (isRefusal(text)) return text;
  if (isRefusal(option)) return option;
  const prefix = prefixOf(text.slice(0, 2));
  if (option === undefined) {
    return /^[A-Z]{2}/.test(text) ? checkNumber(prefix, text.slice(2)) : needsOption(refuse("vat.country_required"));
  }

  const country = countryOf(option);
  // A number may itself start with two letters, as Britain's GD001 does, and GD is also Grenada.
  const isBare = !findVatFormat(prefix) && (findVatFormat(option)?.form.test(text) === true || !isCountry(prefix));
  if (isBare) return checkNumber(option, text);
  const isWanted = prefix === option || (option === "GB" && prefix === "XI");
  return isWanted ? checkNumber(prefix, text.slice(2)) : refuse("vat.wrong_country", { country, prefix: option });
}

/** Checks the form that every country shares, so that no change to one's rules can lock a number out. */
export function loadVatNumber(json: unknown): Outcome<string> {
  const text = readCharacters(json);
  return isRefusal(text) || STORED_FORM.test(text) ? text : refuse("vat.invalid_format", { example: EXAMPLE });
}
