import { trimPasted } from "../../core/blank.js";
import { perLocale } from "../../core/locale.js";
import { MAX_VALUE_LENGTH } from "../../core/text.js";
import { COUNTRIES, isCountry, listCountries, type Country } from "./countries.js";
import { spellCountry } from "./country-spelling.js";
import { everydayNames } from "./everyday-country-names.js";
import { nameKey } from "./name-key.js";

/** The countries that each name can mean, by the name's key. */
type Index = ReadonlyMap<string, readonly Country[]>;

function indexBy(keysOf: (country: Country) => readonly string[]): Index {
  const index = new Map<string, readonly Country[]>();
  for (const country of listCountries()) {
    for (const key of new Set(keysOf(country))) index.set(key, Object.freeze([...(index.get(key) ?? []), country]));
  }
  return index;
}

let english: Index | undefined;

const englishIndex = (): Index => (english ??= indexBy((country) => COUNTRIES[country].split("|").map(nameKey)));

const localIndex = /* @__PURE__ */ perLocale((locale): Index => {
  const styles = (["long", "short"] as const).map(
    (style) => new Intl.DisplayNames(locale, { type: "region", style, fallback: "none" }),
  );
  return indexBy((country) =>
    styles
      .flatMap((names) => names.of(country) ?? [])
      .concat(everydayNames(country, locale))
      // Without its umlaut, Österreich is written Oesterreich.
      .flatMap((name) => [nameKey(name), nameKey(name.replace(/[äöü]/gi, "$&e"))]),
  );
});

/** Lists put the main word first: `Korea, Republic of` and `Virgin Islands (British)`. */
const INVERTED = /^([^,(]+)[,(](.+)$/;

/** The start of a formal name's key, as in `Federal Republic of Germany`. A mere `State of` could be that of Georgia. */
const FORM_OF_STATE =
  /^(?:ARAB|BOLIVARIAN|COOPERATIVE|DEMOCRATIC|FEDERAL|FEDERATIVE|HASHEMITE|ISLAMIC|ORIENTAL|PEOPLES|SOCIALIST){0,2}(?:REPUBLIC|KINGDOM|COMMONWEALTH|PRINCIPALITY|SULTANATE|GRANDDUCHY)/;

function countriesNamed(name: string, locale: string | undefined): readonly Country[] | undefined {
  const key = nameKey(name);
  const named = (locale ? localIndex(locale).get(key) : undefined) ?? englishIndex().get(key);
  if (named) return named;
  const upright = nameKey(name.replace(INVERTED, "$2 $1"));
  return englishIndex().get(upright) ?? englishIndex().get(upright.replace(FORM_OF_STATE, ""));
}

/** The countries that a code or a name can mean. Only two bare letters are a code, so `N/A` is not Namibia. */
function countriesCalled(text: string, locale: string | undefined): readonly Country[] | undefined {
  const code = spellCountry(text);
  return isCountry(code) ? [code] : countriesNamed(text, locale);
}

/** Shops and lists write a country twice, as in `United States (US)` and `DE - Germany`. */
const GLOSSED = /^([^()]+)\(([^()]+)\)$/;
const AFTER_CODE = /^([a-z]{2,3}) [-–] (.+)$/i;

/** The countries that input can mean: none, one, or several for a name such as `Korea`. */
export function countriesMeant(input: unknown, locale?: string): readonly Country[] {
  if (typeof input !== "string" || input.length > MAX_VALUE_LENGTH) return [];
  const text = trimPasted(input).normalize("NFKC");
  const meant = countriesCalled(text, locale);
  if (meant) return meant;
  const [, name, gloss] = GLOSSED.exec(text) ?? AFTER_CODE.exec(text) ?? [];
  if (!name || !gloss) return [];
  const byGloss = countriesCalled(gloss, locale);
  return countriesCalled(name.trim(), locale)?.filter((country) => byGloss?.includes(country)) ?? [];
}

/**
 * The one country that input names: by its code of two or three letters, its English name, or its name in a locale
 * (a canonical tag). Every type reads its countries through this.
 */
export function findCountry(input: unknown, locale?: string): Country | undefined {
  if (typeof input === "string" && input.length === 2 && isCountry(input)) return input;
  const meant = countriesMeant(input, locale);
  return meant.length === 1 ? meant[0] : undefined;
}

/** The country that stored data names, which is always by two letters. */
export function findStoredCountry(json: unknown): Country | undefined {
  const code = spellCountry(json);
  return isCountry(code) ? code : undefined;
}
