import type { CountryCode } from "../country-code.js";
import { nameKey } from "../name-key.js";
import { REGIONS } from "./region-table.js";

/** A state, province or territory that is stored as its code. */
export interface Region {
  readonly code: string;
  readonly name: string;
}

/** The regions of a country, if it has a list of them. */
export function regionsOf(country: CountryCode): Region[] | undefined {
  const regions = REGIONS[country];
  return regions && Object.entries(regions).map(([code, names]) => ({ code, name: names.split("|")[0] ?? code }));
}

const indexes = new Map<CountryCode, ReadonlyMap<string, string>>();

function indexOf(country: CountryCode, regions: Readonly<Record<string, string>>): ReadonlyMap<string, string> {
  let index = indexes.get(country);
  if (!index) {
    const entries = Object.entries(regions).flatMap(([code, names]) =>
      // ISO 3166-2 puts the country before the code, as in US-CA.
      [code, `${country}-${code}`, ...names.split("|")].map((name) => [nameKey(name), code] as const),
    );
    indexes.set(country, (index = new Map(entries)));
  }
  return index;
}

/** A region as it is stored: its code where the country has a list, and else the text. `undefined` if it is not listed. */
export function spellRegion(text: string, country: CountryCode): string | undefined {
  const regions = REGIONS[country];
  return !regions || Object.hasOwn(regions, text) ? text : indexOf(country, regions).get(nameKey(text));
}
