// ISO 4217 as of February 2026, from its maintenance agency SIX by way of datasets/currency-codes. `Intl` has other
// decimals for some of these. Stored money loads by this table, so no code leaves it and no code changes its list.
const NO_DECIMALS = "BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX UYI VND VUV XAF XOF XPF";
const TWO_DECIMALS = `\
AED AFN ALL AMD AOA ARS AUD AWG AZN BAM BBD BDT BMD BND BOB BOV BRL BSD BTN BWP BYN BZD CAD CDF CHE CHF CHW CNY \
COP COU CRC CUP CVE CZK DKK DOP DZD EGP ERN ETB EUR FJD FKP GBP GEL GHS GIP GMD GTQ GYD HKD HNL HTG HUF IDR ILS \
INR IRR JMD KES KGS KHR KPW KYD KZT LAK LBP LKR LRD LSL MAD MDL MGA MKD MMK MNT MOP MRU MUR MVR MWK MXN MXV MYR \
MZN NAD NGN NIO NOK NPR NZD PAB PEN PGK PHP PKR PLN QAR RON RSD RUB SAR SBD SCR SDG SEK SGD SHP SLE SOS SRD SSP \
STN SVC SYP SZL THB TJS TMT TOP TRY TTD TWD TZS UAH USD USN UYU UZS VED VES WST XAD XCD XCG YER ZAR ZMW ZWG`;
const THREE_DECIMALS = "BHD IQD JOD KWD LYD OMR TND";
const FOUR_DECIMALS = "CLF UYW";

/** Metals, units of account, and the codes for tests and for no currency. */
const NO_MINOR_UNIT = "XAG XAU XBA XBB XBC XBD XDR XPD XPT XSU XTS XUA XXX";

type Words<Text, Found = never> = Text extends `${infer Word} ${infer Rest}` ? Words<Rest, Found | Word> : Found | Text;

/** A three-letter code of ISO 4217. */
export type CurrencyCode = Words<
  typeof NO_DECIMALS | typeof TWO_DECIMALS | typeof THREE_DECIMALS | typeof FOUR_DECIMALS | typeof NO_MINOR_UNIT
>;

/** A currency, and the decimals of its amounts: `undefined` if it has no minor unit. */
export interface Currency {
  readonly code: CurrencyCode;
  readonly decimals: number | undefined;
}

function entries(codes: string, decimals: number | undefined): [string, Currency][] {
  return codes.split(" ").map((code) => [code, { code: code as CurrencyCode, decimals }]);
}

let table: ReadonlyMap<string, Currency> | undefined;

/** Every currency by its code. The table is built at its first use. */
export function currencies(): ReadonlyMap<string, Currency> {
  return (table ??= new Map([
    ...entries(NO_DECIMALS, 0),
    ...entries(TWO_DECIMALS, 2),
    ...entries(THREE_DECIMALS, 3),
    ...entries(FOUR_DECIMALS, 4),
    ...entries(NO_MINOR_UNIT, undefined),
  ]));
}

/** The currency whose code this is, in any case. */
export function findCurrency(letters: string): Currency | undefined {
  // The letters are checked before their case changes, which would turn "ßp" into South Sudan's pound.
  return (
    currencies().get(letters) ?? (/^[a-z]{3}$/i.test(letters) ? currencies().get(letters.toUpperCase()) : undefined)
  );
}
