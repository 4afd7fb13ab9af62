export { CurrencyCode } from "./currency-code.js";
export type { RoundingMode } from "./money/arithmetic.js";
export { Money } from "./money/money.js";
export type { MoneyOptions } from "./money/options.js";
export type { MoneyJson } from "./money/read.js";
