import { perLocale } from "../../../core/locale.js";
import { decimalsOf } from "./amount.js";

// Making a formatter takes far longer than using one.
const formattersIn = /* @__PURE__ */ perLocale(() => new Map<string, Intl.NumberFormat>());

/** An amount as a locale writes it, with all its decimals. */
export function formatAmount(amount: string, currency: string, locale: string): string {
  const formatters = formattersIn(locale);
  let formatter = formatters.get(currency);
  if (!formatter) {
    const decimals = decimalsOf(amount);
    const digits = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
    formatter = new Intl.NumberFormat(locale, { style: "currency", currency, ...digits });
    formatters.set(currency, formatter);
  }
  // `Intl` formats decimal text exactly, where a number would lose digits.
  return formatter.format(amount as Intl.StringNumericLiteral);
}
