import { counted } from "../../../core/message.js";
import { refuser } from "../../../core/refusal.js";

/** The English messages of `Money`. */
export const moneyMessages = {
  "money.invalid": "Enter one amount, such as 12.50 or -12.50",
  "money.currency_required": "Name the currency by its three-letter code, such as USD or EUR",
  "money.currency_not_allowed": ({ allowed }: { allowed: readonly string[] }): string =>
    `Use ${allowed.length === 1 ? "this currency" : "one of these currencies"}: ${allowed.join(", ")}`,
  "money.no_minor_unit": "Use a currency that prices are given in, not a metal or a unit of account",
  "money.too_many_decimals": ({ max }: { max: number }): string =>
    max === 0 ? "Enter a whole amount, with no decimals" : `Use at most ${counted(max, "decimal place")}`,
  "money.too_large": ({ max }: { max: number }): string =>
    `Enter an amount of at most ${max} digits before any decimals`,
  "money.two_amounts": "Send the amount or its minor units, not two that differ",
};

/** Refuses with a code of `Money`. */
export const refuse = /* @__PURE__ */ refuser(moneyMessages);
