import { passesLuhn } from "../luhn.js";

/** The lengths of card numbers in use (ISO/IEC 7812). */
export const CARD_LENGTHS = { min: 12, max: 19 };

/**
 * What is wrong with the digits of a card's number, if anything is. validator's `isCreditCard` accepts "5108" and
 * refuses whole networks, such as Mir, so only its check digit is used.
 */
export function findCardFault(digits: string): "length" | "leading zero" | "check digit" | undefined {
  if (digits.length < CARD_LENGTHS.min || digits.length > CARD_LENGTHS.max) return "length";
  if (digits.startsWith("0")) return "leading zero";
  return passesLuhn(digits) ? undefined : "check digit";
}
