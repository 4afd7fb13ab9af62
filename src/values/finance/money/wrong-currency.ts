import { refuser, type Refusal } from "../../../core/refusal.js";

/** The English message of an amount in another currency, which `Money` and the comparison rules share. */
export const wrongCurrencyMessages = {
  "money.wrong_currency": ({ currency }: { currency: string }): string => `Enter an amount in ${currency}`,
};

/** Refuses an amount that is not in this currency. */
export function refuseWrongCurrency(currency: string): Refusal {
  return refuser(wrongCurrencyMessages)("money.wrong_currency", { currency });
}
