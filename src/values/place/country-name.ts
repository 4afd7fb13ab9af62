import { COUNTRIES, type Country } from "./countries.js";

/** A country's name in English, which is the same in every runtime. */
export function englishName(country: Country): string {
  const [, name = country] = COUNTRIES[country].split("|");
  return name;
}

/** A country's name in a locale. */
export function localName(country: Country, locale: Intl.LocalesArgument): string {
  return new Intl.DisplayNames(locale, { type: "region" }).of(country) ?? country;
}
