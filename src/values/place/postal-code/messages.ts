import { refuser } from "../../../core/refusal.js";
import type { CountryCode } from "../country-code.js";
import { englishName } from "../country-name.js";

/** A country, and a code that shows its format. */
interface Sample {
  country: CountryCode;
  example: string;
}

// A name stands in brackets, where it needs no article: "in the Netherlands", but "in France".
const show = ({ country, example }: Sample): string => `${example} (${englishName(country)})`;

/** The English messages of `PostalCode`. */
export const postalCodeMessages = {
  "postal_code.country_required": "Choose the country of the postal code",
  "postal_code.unknown_country": "Choose a known country for the postal code",
  "postal_code.wrong_country": ({ country }: { country: CountryCode }): string =>
    `Enter a postal code of this country: ${englishName(country)}`,
  "postal_code.invalid_format": (sample: Sample): string => `Enter a postal code like ${show(sample)}`,
  "postal_code.never_used": (sample: Sample): string =>
    `Check for a letter or number that is never used in a postal code like ${show(sample)}`,
  "postal_code.leading_zeros": (sample: Sample): string =>
    `Keep any leading zeros, and enter a postal code like ${show(sample)}`,
  "postal_code.invalid_character": "Use only English letters, digits, hyphens and spaces in the postal code",
  "postal_code.wrong_length": ({ min, max }: { min: number; max: number }): string =>
    `Enter a postal code of ${min} to ${max} characters`,
};

/** Refuses with a code of `PostalCode`. */
export const refuse = refuser(postalCodeMessages);
