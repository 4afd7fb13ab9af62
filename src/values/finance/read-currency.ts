import { isRefusal, refuser, type Outcome } from "../../core/refusal.js";
import { readText } from "../../core/text.js";
import { toAsciiDigits } from "../../core/typed-digits.js";
import { findCurrency, type Currency } from "./currencies.js";

/** The English messages of `CurrencyCode`. */
export const currencyMessages = { "currency.unknown": "Enter a currency's three-letter code, such as USD or EUR" };

/** Refuses with a code of `CurrencyCode`. */
export const refuseCurrency = /* @__PURE__ */ refuser(currencyMessages);

/** Reads a currency's code, in any case and in full-width letters too. */
export function readCurrency(input: unknown): Outcome<Currency> {
  const text = readText(input);
  if (isRefusal(text)) return text;
  return findCurrency(text) ?? findCurrency(toAsciiDigits(text)) ?? refuseCurrency("currency.unknown");
}
