import { isBlank } from "../../../core/blank.js";
import { isFields } from "../../../core/kind.js";
import { isRefusal, needsOption, type Outcome } from "../../../core/refusal.js";
import { refuseKind } from "../../../core/shared-issues.js";
import { readText } from "../../../core/text.js";
import type { Reading } from "../../../core/value-class.js";
import type { CountryCode } from "../country-code.js";
import { findCountry, findStoredCountry } from "../find-country.js";
import { readAnyCode, readCodeText } from "./code-text.js";
import { formatOf } from "./format.js";
import { refuse } from "./messages.js";

/** The stored form of a postal code. */
export interface PostalCodeJson {
  readonly country: CountryCode | null;
  readonly value: string;
}

/** The options that a reader follows. */
interface Settings {
  readonly country?: unknown;
  readonly padZeros?: boolean | undefined;
  readonly locale?: string | undefined;
}

/** The country that an option or a field names, or `null` if it was left blank. */
function readCountry(input: unknown, locale: string | undefined): Outcome<CountryCode | null> {
  return isBlank(input) ? null : (findCountry(input, locale) ?? refuse("postal_code.unknown_country"));
}

/** Settles the country between the option and the input. Only the option can be `"any"`: input cannot skip a check. */
function settleCountry(
  option: Outcome<CountryCode | null> | "any",
  named: Outcome<CountryCode | null>,
): Outcome<CountryCode | null> {
  if (isRefusal(named) || option === "any") return named;
  const wanted = option ?? named ?? needsOption(refuse("postal_code.country_required"));
  return !named || named === wanted || isRefusal(wanted)
    ? wanted
    : refuse("postal_code.wrong_country", { country: wanted });
}

/** Makes a reader of text, a whole number or `{ country, value }`. */
export function postalCodeReader(settings: Settings): (input: unknown, reading: Reading) => Outcome<PostalCodeJson> {
  const { locale, padZeros = false } = settings;
  const option = settings.country === "any" ? "any" : readCountry(settings.country, locale);
  const home = typeof option === "string" && option !== "any" ? option : undefined;
  const spelled = home && formatOf(home)?.spelled;
  return (input, { source }) => {
    // The fast path: a code of the option's country, spelled as the post office spells it.
    if (home && typeof input === "string" && spelled?.test(input)) return { country: home, value: input };
    const fields = isFields(input) ? input : undefined;
    const typed = fields ? fields.value : input;
    // Other numbers are of the wrong type: their sign or point would be forgiven as a separator.
    const wasNumber = typeof typed === "number" && Number.isSafeInteger(typed) && typed >= 0;
    const text = readText(wasNumber ? String(typed) : typed);
    if (typeof text !== "string") return text;
    const country = settleCountry(option, fields ? readCountry(fields.country, locale) : null);
    if (isRefusal(country)) return country;
    const value = readCodeText(text, country, { wasNumber, wasCell: source === "table", padZeros });
    return typeof value === "string" ? { country, value } : value;
  };
}

function loadCountry(json: unknown): Outcome<CountryCode | null> {
  if (json === null) return null;
  return (
    findStoredCountry(json) ?? refuse(isBlank(json) ? "postal_code.country_required" : "postal_code.unknown_country")
  );
}

/** Reads the stored form by the basic check alone, so that no change to a format can lock a code out. */
export function loadPostalCode(json: unknown): Outcome<PostalCodeJson> {
  if (!isFields(json)) return refuseKind(json, "object");
  const text = readText(json.value);
  if (typeof text !== "string") return text;
  const country = loadCountry(json.country);
  if (isRefusal(country)) return country;
  const value = readAnyCode(text);
  return typeof value === "string" ? { country, value } : value;
}
