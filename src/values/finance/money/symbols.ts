import { perLocale } from "../../../core/locale.js";
import { tidyNumber } from "../../../core/notation.js";
import { currencies, findCurrency, type Currency } from "../currencies.js";

/** What a code or a symbol beside an amount says of its currency. */
export interface Mark {
  /** The currencies that are written so. */
  readonly fits: readonly Currency[];
  /** The currency that it names without doubt, if there is one. */
  readonly names: Currency | undefined;
}

/** International English tells the dollars apart, as in `US$` and `CA$`. Its symbols are read in every locale. */
const INTERNATIONAL = "en-001";

/** What people write and `Intl` does not, or not in English, for just one currency. */
const CUSTOMARY_NAMES: Readonly<Record<string, string>> = {
  AU$: "AUD",
  Euro: "EUR",
  Euros: "EUR",
  RMB: "CNY",
  TL: "TRY",
  грн: "UAH",
  円: "JPY",
};

/** The same, for what several currencies share. These never name a currency alone. */
const CUSTOMARY_SYMBOLS: Readonly<Record<string, string>> = {
  $: "CVE MOP TOP WST",
  C$: "CAD",
  S$: "SGD",
  "Fr.": "CHF",
  "kr.": "DKK ISK NOK SEK",
  Rs: "INR",
  "Rs.": "INR LKR MUR NPR PKR",
  руб: "BYN RUB",
  "руб.": "BYN RUB",
  元: "CNY TWD",
  원: "KRW",
};

/** One spelling for a symbol, whatever its width, spaces and case. A lone letter keeps its case: `5k` is no `K5`. */
function keyOf(symbol: string): string {
  const compact = tidyNumber(symbol).normalize("NFKC").replaceAll(" ", "");
  return compact.length > 1 ? compact.toUpperCase() : compact;
}

function symbolOf({ code }: Currency, locale: string, currencyDisplay: "symbol" | "narrowSymbol"): string {
  const parts = new Intl.NumberFormat(locale, { style: "currency", currency: code, currencyDisplay }).formatToParts(1);
  return parts.find(({ type }) => type === "currency")?.value ?? code;
}

/** One way to write one currency. */
interface Usage {
  readonly symbol: string;
  readonly currency: Currency;
  /** Whether it can be trusted to mean this currency, if no other is known to use it. */
  readonly isDistinct: boolean;
}

const usagesIn = /* @__PURE__ */ perLocale((locale): Usage[] =>
  [...currencies().values()].flatMap((currency) => {
    const narrow = symbolOf(currency, locale, "narrowSymbol");
    return [
      { symbol: symbolOf(currency, locale, "symbol"), currency, isDistinct: true },
      // Narrow symbols in ASCII have more users than `Intl` knows: to it, `L` is Honduras's alone.
      { symbol: narrow, currency, isDistinct: /[^ -~]/.test(narrow) },
    ].filter(({ symbol }) => symbol !== currency.code);
  }),
);

function customaryUsages(table: Readonly<Record<string, string>>, isDistinct: boolean): Usage[] {
  return Object.entries(table).flatMap(([symbol, codes]) =>
    codes
      .split(" ")
      .flatMap((code) => findCurrency(code) ?? [])
      .map((currency) => ({ symbol, currency, isDistinct })),
  );
}

const symbolsIn = /* @__PURE__ */ perLocale((locale): ReadonlyMap<string, Mark> => {
  const marks = new Map<string, Mark>();
  for (const { symbol, currency, isDistinct } of [
    ...usagesIn(locale),
    ...usagesIn(INTERNATIONAL),
    ...customaryUsages(CUSTOMARY_NAMES, true),
    ...customaryUsages(CUSTOMARY_SYMBOLS, false),
  ]) {
    const key = keyOf(symbol);
    const known = marks.get(key);
    const fits = [...new Set([...(known?.fits ?? []), currency])];
    const isClear = fits.length === 1 && (isDistinct || known?.names !== undefined);
    marks.set(key, { fits, names: isClear ? currency : undefined });
  }
  return marks;
});

function findMark(text: string, locale: string | undefined): Mark | undefined {
  const currency = findCurrency(text);
  return currency ? { fits: [currency], names: currency } : symbolsIn(locale ?? INTERNATIONAL).get(keyOf(text));
}

/** A code and a currency sign together, as in `USD $` and `$CAD`. */
const CODE_AND_SIGN = /^(?:([a-z]{3}) ?(\p{Sc})|(\p{Sc}) ?([a-z]{3}))$/iu;

/** The marks in what stands on one side of an amount, or `undefined` if that is no code or symbol. */
export function findMarks(text: string, locale: string | undefined): Mark[] | undefined {
  if (text === "") return [];
  const mark = findMark(text, locale);
  if (mark) return [mark];
  const pair = CODE_AND_SIGN.exec(text)?.slice(1).filter(Boolean);
  const marks = pair?.flatMap((half) => findMark(half, locale) ?? []);
  return marks?.length === 2 ? marks : undefined;
}
