import type { Rule } from "../../compose/rule.js";
import { findCardFault } from "../../values/finance/card/fault.js";
import { textRule, type RuleInput } from "../subject.js";
import type { RuleOptions } from "../wording.js";
import { refuseFormat } from "./messages.js";

/** Digits, with at most one space or hyphen between two of them. */
const GROUPED_DIGITS = /^\d(?:[ -]?\d){0,18}$/;

function isCardNumber(text: string): boolean {
  return GROUPED_DIGITS.test(text) && findCardFault(text.replace(/[ -]/g, "")) === undefined;
}

/**
 * 12 to 19 digits with a right check digit (ISO/IEC 7812). Spaces and hyphens are fine, and are kept. The text is not
 * hidden from logs: `CardNumber` does that.
 */
export function creditCard(options?: RuleOptions): Rule<RuleInput<string>> {
  return textRule((text) => (isCardNumber(text) ? undefined : refuseFormat("text.not_credit_card")), options);
}
