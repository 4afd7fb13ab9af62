import type { CountryCode } from "../../place/country-code.js";
import { findCountry } from "../../place/find-country.js";
import { countriesOf, isAssignedIn, type Reading, type Region } from "./library.js";

/** The calling code of the United States, Canada and 23 others, of which no one can stand for the rest. */
export const NORTH_AMERICA = "1";

/** Reads the `allowedCountries` option, which a programmer writes: a mistake in it throws. */
export function readAllowedCountries(option: unknown): readonly CountryCode[] | undefined {
  if (option === undefined) return undefined;
  const cure = 'allowedCountries must list one or more ISO 3166-1 codes, as in ["US", "CA"]';
  if (!Array.isArray(option)) throw new TypeError(cure);
  const countries = Array.from(option, (country) => findCountry(country));
  if (countries.length === 0 || countries.includes(undefined)) throw new RangeError(cure);
  return Object.freeze(countries as CountryCode[]);
}

/**
 * Whether a number may be one of the allowed countries'. Its calling code decides where no country claims it. A range
 * that several share belongs to each, though the library names only the first: +1 800 is Canadian too.
 */
export function isAllowed(reading: Reading, allowed: readonly CountryCode[]): boolean {
  const { country, callingCode } = reading;
  if (country && allowed.includes(country)) return true;
  return countriesOf(callingCode).some(
    (other) => allowed.includes(other) && (!country || isAssignedIn(other, reading)),
  );
}

/** The country to name in a refusal. A mistyped number is often one that no country claims. */
export function likelyCountry({ country, callingCode }: Reading, home: Region | undefined): Region | undefined {
  if (country) return country;
  const sharing = countriesOf(callingCode);
  if (home && sharing.includes(home)) return home;
  return callingCode === NORTH_AMERICA ? undefined : sharing[0];
}
