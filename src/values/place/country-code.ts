import { codeParser } from "../../core/code-parser.js";
import type { Parser } from "../../core/parser.js";
import { refuser, type Outcome } from "../../core/refusal.js";
import { readText } from "../../core/text.js";
import { listCountries, type Country } from "./countries.js";
import { countriesMeant, findCountry, findStoredCountry } from "./find-country.js";

/** A country's two-letter code: one of ISO 3166-1, or `AC`, `TA` or `XK`. */
export type CountryCode = Country;

/** The English messages of `CountryCode`. */
export const countryMessages = {
  "country.unknown": "Enter a country's name or code, such as Germany or DE",
  "country.ambiguous": ({ countries }: { countries: readonly CountryCode[] }): string =>
    `Enter the country's full name or its code, since this name could mean ${countries.join(" or ")}`,
};

const refuse = refuser(countryMessages);

/** Reads a country's code or name. */
export function readCountryCode(input: unknown, locale: string | undefined): Outcome<CountryCode> {
  const text = readText(input);
  if (typeof text !== "string") return text;
  const country = findCountry(text, locale);
  if (country) return country;
  const countries = countriesMeant(text, locale);
  return countries.length > 0 ? refuse("country.ambiguous", { countries }) : refuse("country.unknown");
}

/** Reads a stored code. */
export function loadCountryCode(json: unknown): Outcome<CountryCode> {
  const text = readText(json);
  return typeof text === "string" ? (findStoredCountry(text) ?? refuse("country.unknown")) : text;
}

/**
 * Reads a country as its two-letter code: from that code, its alpha-3 code, its English name, or its name in the
 * `locale`. A name with two meanings, such as `Korea`, is refused.
 *
 * @example
 * CountryCode.tryCreate("United Kingdom"); // ok("GB")
 */
export const CountryCode: Parser<CountryCode, string> = /* @__PURE__ */ codeParser({
  name: "CountryCode",
  field: "country",
  cell: { kind: "text", maxLength: 2 },
  headers: ["Country", "Country code", "Country name", "Country/Region"],
  read: readCountryCode,
  load: loadCountryCode,
  schema: (side) => ({
    type: "string",
    ...(side === "output" ? { enum: listCountries() } : { pattern: "^[A-Za-z]{2}$" }),
    maxLength: 2,
    examples: ["US"],
  }),
});
