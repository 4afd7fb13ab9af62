import { isBlank } from "../../../core/blank.js";
import type { ParseOptions } from "../../../core/parser.js";
import { isRefusal } from "../../../core/refusal.js";
import type { Settled } from "../../../core/value-class.js";
import type { CurrencyCode } from "../currencies.js";
import { readCurrency } from "../read-currency.js";
import type { MoneyPolicy } from "./read.js";

/** Which currencies `Money` accepts. */
export interface MoneyOptions extends ParseOptions {
  /**
   * The currency of an amount that names none, and the only one accepted. It may come straight from a form: an unknown
   * code is an issue, not a throw.
   */
  readonly currency?: CurrencyCode | (string & {}) | null | undefined;
  /** Accept only these currencies. An amount must still name its own. */
  readonly allowedCurrencies?: readonly CurrencyCode[] | undefined;
}

const ALLOWED_CURE = 'allowedCurrencies must list currencies by their codes, such as ["EUR", "USD"]';

function requireCodes(given: unknown): readonly CurrencyCode[] {
  if (!Array.isArray(given) || given.length === 0) throw new RangeError(ALLOWED_CURE);
  const codes = given.map((code) => {
    const currency = readCurrency(code);
    if (isRefusal(currency)) throw new RangeError(ALLOWED_CURE);
    return currency.code;
  });
  return Object.freeze(codes);
}

/** Reads the options, and throws if `allowedCurrencies` is a programmer's mistake. */
export function policyOf({ currency, allowedCurrencies, locale }: Settled<MoneyOptions>): MoneyPolicy {
  return {
    currency: isBlank(currency) ? undefined : readCurrency(currency),
    allowed: allowedCurrencies === undefined ? undefined : requireCodes(allowedCurrencies),
    locale,
  };
}
