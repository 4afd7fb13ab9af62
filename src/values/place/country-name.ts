import { COUNTRIES, type Country } from "./countries.js";

/** A country's name in English, which is the same in every runtime. */
export function englishName(country: Country): string {
  const names = COUNTRIES[country];
  const start = names.indexOf("|") + 1;
  const end = names.indexOf("|", start);
  return names.slice(start, end < 0 ? undefined : end);
}

/** A country's name in a locale. */
export function localName(country: Country, locale: Intl.LocalesArgument): string {
  return new Intl.DisplayNames(locale, { type: "region" }).of(country) ?? country;
}
