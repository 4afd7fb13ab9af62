import type { JsonSchema, SchemaRequest } from "../../../core/json-schema.js";
import { isRefusal } from "../../../core/refusal.js";
import { MAX_VALUE_LENGTH } from "../../../core/text.js";
import { findCurrency } from "../currencies.js";
import { MAX_DIGITS } from "./amount.js";
import type { MoneyPolicy } from "./read.js";

/** The digits, a minus and a dot. */
export const MAX_AMOUNT_LENGTH = MAX_DIGITS + 2;

const EXAMPLE = 12.5;

/** The JSON Schema of `Money`. */
export function moneySchema(policy: MoneyPolicy, side: SchemaRequest["side"]): JsonSchema {
  const codes = policy.currency && !isRefusal(policy.currency) ? [policy.currency.code] : policy.allowed;
  const code = codes?.[0] ?? "EUR";
  const example = { amount: EXAMPLE.toFixed(findCurrency(code)?.decimals), currency: code };
  if (side === "output") {
    const amount = { type: "string", pattern: "^-?\\d+(\\.\\d+)?$", maxLength: MAX_AMOUNT_LENGTH };
    const currency = { type: "string", ...(codes ? { enum: codes } : { pattern: "^[A-Z]{3}$" }), maxLength: 3 };
    return { type: "object", properties: { amount, currency }, required: ["amount", "currency"], examples: [example] };
  }

  const text = { type: "string", maxLength: MAX_VALUE_LENGTH };
  const currency = { type: "string", pattern: "^[A-Za-z]{3}$", maxLength: 3 };
  const pair = (key: string, type: string): JsonSchema => ({
    type: "object",
    properties: { [key]: { anyOf: [text, { type }] }, currency },
    required: [key],
  });
  return {
    anyOf: [pair("amount", "number"), pair("minorUnits", "integer"), text, { type: "number" }],
    examples: [example],
  };
}
