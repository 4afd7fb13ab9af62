import { refuser, type Refusal } from "../core/refusal.js";

/** The English message of every number that carries check digits. */
export const checkDigitMessages = {
  "check_digits.mismatch": "Check the number for a typing mistake: its check digits do not match",
};

const refuse = /* @__PURE__ */ refuser(checkDigitMessages);

/** Refuses a number of the right form whose check digits are wrong. */
export function refuseCheckDigits(): Refusal {
  return refuse("check_digits.mismatch");
}
