/** A noun by CLDR plural category. A category that is left out takes `other`. */
export type Plural = Readonly<Partial<Record<Intl.LDMLPluralRule, string>> & { other: string }>;

/** Writes params in one language. Each method takes anything, since a report may have come from JSON. */
export interface Writer {
  /** A count, with its digits grouped. */
  number(count: unknown): string;
  /** A count and its noun. */
  counted(count: unknown, noun: Plural): string;
  /** What a person may type back. Digits are not grouped, since `number()` reads the German 1.000 as 1. */
  value(value: unknown): string;
  /** The name of a country, in the nominative and with no article. */
  country(code: unknown): string;
  /** The name of the language of one of validator's alphabets, such as `de-DE` or `sr-RS@latin`. */
  language(alphabet: unknown): string;
  /** "A, B or C", or nothing where the list would bury the message. */
  choices(choices: unknown): string | undefined;
  /** The same, of the names of countries. */
  countries(codes: unknown): string | undefined;
  /** "A, B and C", however many there are. */
  all(items: unknown): string;
  /** "A, B or C", however many there are. */
  any(items: unknown): string;
}

// As in the English messages.
const MAX_CHOICES_NAMED = 10;
const MAX_COUNTRIES_NAMED = 5;

const print = (param: unknown): string =>
  ["string", "number", "boolean"].includes(typeof param) ? String(param) : "…";

function lazy<T>(create: () => T): () => T {
  let created: T | undefined;
  return () => (created ??= create());
}

/** The wording that a param selects, if the table knows it. A newer release may have sent the report. */
export function select(table: Readonly<Record<string, string>>, param: unknown): string | undefined {
  return typeof param === "string" && Object.hasOwn(table, param) ? table[param] : undefined;
}

/**
 * The writer of a locale. Its `Intl` objects are slow to make, so each is made once, on first use.
 *
 * @param isolate Wraps each number, value and choice, for a script that runs from right to left.
 */
export function writerFor(locale: string, isolate = (text: string): string => text): Writer {
  const grouped = lazy(() => new Intl.NumberFormat(locale));
  // By default, Intl would round a limit to three decimals.
  const exact = lazy(() => new Intl.NumberFormat(locale, { useGrouping: false, maximumSignificantDigits: 21 }));
  const plurals = lazy(() => new Intl.PluralRules(locale));
  const regions = lazy(() => new Intl.DisplayNames(locale, { type: "region" }));
  const languages = lazy(() => new Intl.DisplayNames(locale, { type: "language" }));
  const alternatives = lazy(() => new Intl.ListFormat(locale, { type: "disjunction" }));
  const together = lazy(() => new Intl.ListFormat(locale, { type: "conjunction" }));

  const number = (count: unknown): string =>
    isolate(typeof count === "number" ? grouped().format(count) : print(count));

  // `DisplayNames` throws on a malformed code.
  const country = (code: unknown): string =>
    typeof code === "string" && /^[A-Z]{2}$/.test(code) ? (regions().of(code) ?? code) : print(code);

  const anyOf = (list: unknown, max: number, name: (item: unknown) => string): string | undefined =>
    Array.isArray(list) && list.length > 0 && list.length <= max
      ? alternatives().format(Array.from(list, name))
      : undefined;

  const joined = (items: unknown, format: Intl.ListFormat): string =>
    format.format(Array.from(Array.isArray(items) ? items : [items], (item) => isolate(print(item))));

  return {
    number,
    country,
    counted(count, noun) {
      const category = typeof count === "number" ? plurals().select(count) : "other";
      return `${number(count)} ${noun[category] ?? noun.other}`;
    },
    value: (value) => isolate(typeof value === "number" ? exact().format(value) : print(value)),
    language(alphabet) {
      const tag = print(alphabet);
      const language = /^[a-z]{2,3}\b/.exec(tag)?.[0];
      return (language && languages().of(tag.endsWith("@latin") ? `${language}-Latn` : language)) ?? tag;
    },
    choices: (choices) => anyOf(choices, MAX_CHOICES_NAMED, (choice) => isolate(print(choice))),
    countries: (codes) => anyOf(codes, MAX_COUNTRIES_NAMED, country),
    all: (items) => joined(items, together()),
    any: (items) => joined(items, alternatives()),
  };
}
