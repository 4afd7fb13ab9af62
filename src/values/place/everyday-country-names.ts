import type { Country } from "./countries.js";

type Names = Readonly<Partial<Record<Country, string>>>;

/** For each language, the names that people use beside those of `Intl`, joined by bars. They are model-translated. */
const BY_LANGUAGE: Readonly<Record<string, Names>> = {
  de: {
    BY: "Weißrussland",
    CZ: "Tschechische Republik",
    DE: "Bundesrepublik Deutschland|BRD",
    GB: "Großbritannien|Schottland|Nordirland",
    HK: "Hongkong",
    MD: "Moldawien",
    RU: "Russische Föderation",
    US: "Vereinigte Staaten von Amerika",
  },
  es: { CZ: "República Checa", GB: "Gran Bretaña|Inglaterra", NL: "Holanda", US: "Estados Unidos de América|EUA" },
  fr: { CZ: "République tchèque", GB: "Grande-Bretagne|Angleterre", NL: "Hollande", US: "États-Unis d'Amérique" },
  it: { CZ: "Repubblica Ceca", GB: "Gran Bretagna|Inghilterra", NL: "Olanda", US: "Stati Uniti d'America" },
  nl: { BY: "Wit-Rusland", GB: "Groot-Brittannië|Engeland", US: "Verenigde Staten van Amerika" },
  pl: { GB: "Anglia", US: "Stany Zjednoczone Ameryki" },
  pt: { CZ: "República Tcheca|República Checa", GB: "Grã-Bretanha|Inglaterra", NL: "Holanda" },
  ru: { BY: "Белоруссия", GB: "Англия", KR: "Южная Корея", RU: "Российская Федерация|РФ" },
};

/** The everyday names of a country in a locale's language, which `Intl` lacks. */
export function everydayNames(country: Country, locale: string): readonly string[] {
  return BY_LANGUAGE[locale.split("-")[0] ?? ""]?.[country]?.split("|") ?? [];
}
