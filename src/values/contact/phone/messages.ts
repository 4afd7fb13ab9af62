import { refuser } from "../../../core/refusal.js";
import type { CountryCode } from "../../place/country-code.js";

/** The country that a number was measured against, or `null` where none can be told. */
interface Place {
  readonly country: CountryCode | null;
}

interface NotAllowed {
  readonly allowedCountries: readonly CountryCode[];
  /** The number's own country, or `null` where none can be told. A report that 1.0 wrote lacks it. */
  readonly country?: CountryCode | null;
}

/** A longer list would bury the message. */
const MAX_COUNTRIES_NAMED = 5;

// A look-up in `Intl` costs more than all the rest of a refusal.
const names = new Map<CountryCode, string>();

function nameOf(country: CountryCode): string {
  let name = names.get(country);
  if (!name) names.set(country, (name = new Intl.DisplayNames("en", { type: "region" }).of(country) ?? country));
  return name;
}

const forPlace = ({ country }: Place): string => (country ? ` for its country (${nameOf(country)})` : "");

/** The English messages of `PhoneNumber`. */
export const phoneMessages = {
  "phone.letters": "Enter the number alone, without letters or words",
  "phone.invalid_character": "Use only the digits 0 to 9, spaces, hyphens, dots, slashes and brackets",
  "phone.misplaced_plus": "Use one + only, at the start of the number",
  "phone.invalid_extension": "Write the extension after the number, as in ext. 12",
  "phone.country_required": "Start the number with + and its country code",
  "phone.unknown_country": "Choose a valid country for this number",
  "phone.unknown_calling_code": "Check the country code at the start of the number",
  "phone.too_short": (place: Place): string => `Add the missing digits, as the number is too short${forPlace(place)}`,
  "phone.too_long": (place: Place): string => `Remove the extra digits, as the number is too long${forPlace(place)}`,
  "phone.wrong_length": (place: Place): string =>
    `Check for a missing or extra digit, as the number has the wrong length${forPlace(place)}`,
  "phone.invalid_start": (place: Place): string => `Check the first digits, as they are not possible${forPlace(place)}`,
  "phone.unassigned": (place: Place): string => `Check the digits, as no such number is assigned${forPlace(place)}`,
  "phone.country_not_allowed": ({ allowedCountries, country }: NotAllowed): string =>
    "Enter a number from an accepted country" +
    (allowedCountries.length > MAX_COUNTRIES_NAMED ? "" : ` (${allowedCountries.map(nameOf).join(", ")})`) +
    (country ? `, as this one belongs to another (${nameOf(country)})` : ""),
  "phone.multiple": "Enter one number only, without a second number or ending",
  "phone.ambiguous": "Start the number with + if its first digits are the country code, or else add + and that code",
  "phone.trunk_prefix_required": ({ prefix }: { prefix: string }): string =>
    `Enter the whole number, starting with ${prefix} and any area code`,
  "phone.scientific_notation": "Enter every digit, as a spreadsheet has rewritten this number with an exponent (E+)",
  "phone.not_e164": "Store the number as + and its digits, with any extension after ;ext=",
};

/** Refuses with a code of `PhoneNumber`. */
export const refuse = /* @__PURE__ */ refuser(phoneMessages);
