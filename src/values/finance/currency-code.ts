import { codeParser } from "../../core/code-parser.js";
import type { Parser } from "../../core/parser.js";
import { isRefusal, type Outcome } from "../../core/refusal.js";
import { currencies, type CurrencyCode as Code } from "./currencies.js";
import { readCurrency } from "./read-currency.js";

/** A currency's three-letter code, as ISO 4217 lists it. */
export type CurrencyCode = Code;

function read(input: unknown): Outcome<CurrencyCode> {
  const currency = readCurrency(input);
  return isRefusal(currency) ? currency : currency.code;
}

/**
 * Reads a currency's three-letter code, in any case. The codes of metals and units of account, such as `XAU`, are read
 * too, though `Money` does not take them.
 *
 * @example
 * CurrencyCode.tryCreate(" eur "); // ok("EUR")
 */
export const CurrencyCode: Parser<CurrencyCode, string> = /* @__PURE__ */ codeParser({
  name: "CurrencyCode",
  field: "currency",
  cell: { kind: "text", maxLength: 3 },
  headers: ["Currency", "Currency code"],
  read,
  load: read,
  schema: (side) => ({
    type: "string",
    ...(side === "output" ? { enum: [...currencies().keys()].sort() } : { pattern: "^[A-Za-z]{3}$" }),
    maxLength: 3,
    examples: ["EUR"],
  }),
});
