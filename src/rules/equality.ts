import { isAbsent, type Rule } from "../compose/rule.js";
import type { Scope } from "../core/scope.js";
import { isDate } from "../core/kind.js";
import { refuser } from "../core/refusal.js";
import type { Sibling } from "../core/sibling.js";
import { isUnread } from "../core/unread.js";
import { isValue, typeNameOf, unwrap } from "../core/value.js";
import { operandOf } from "./operand.js";
import { compare, isQuantity, positionOf, type Amount } from "./position.js";
import { caseBlind } from "./spelling.js";
import { type RuleInput } from "./subject.js";
import { wordedRule, type RuleOptions } from "./wording.js";
import { ruleFlag } from "./rule-flag.js";

type Equatable = string | number | boolean | Date | { equals(other: unknown): boolean };

/** What can be equal to an `Other`. */
type Like<Other, Quantity = number | Amount> = Other extends Sibling
  ? RuleInput<Equatable>
  : RuleInput<
      Other extends string ? string : Other extends number ? Quantity : Other extends boolean ? boolean : Other
    >;

/** Where no parser tells what it judges, a rule with a number is one on numbers, and mixes with others such. */
type Usual<Other> = Extract<Like<Other, number>, Like<Other>>;

type EqualityOptions = RuleOptions & {
  /** Compare text without regard to case, alike in every locale. */
  readonly ignoreCase?: boolean | undefined;
};

/** `operand` is the constant, or the name of the field compared with, which is then also `other`. */
interface EqualityParams {
  operand: string | number | boolean;
  other?: string;
}

/** The English messages of `equal` and `notEqual`. */
export const equalityMessages = {
  "comparison.not_equal": ({ operand, other }: EqualityParams): string =>
    other === undefined ? `Enter ${String(operand)}` : `Enter the same as in ${other}`,
  "comparison.equal": ({ operand }: EqualityParams): string => `Enter something other than ${String(operand)}`,
};

const refuse = /* @__PURE__ */ refuser(equalityMessages);

function instantOf(subject: unknown): number {
  const position = positionOf(subject);
  return position?.line === "date" ? position.at : NaN;
}

/** Two values of one type compare by their keys, as `equals` does. All else compares by what it holds. */
function comparables(pair: readonly unknown[]): unknown[] {
  const areOfOneType = typeNameOf(pair[0]) === typeNameOf(pair[1]);
  if (areOfOneType && pair.every(isValue)) return pair.map((value) => value.key);
  const held = pair.map(unwrap);
  if (held.some(isDate)) return held.map(instantOf);
  return held.map((it) => (isValue(it) ? it.toString() : it));
}

function areEqual(first: unknown, second: unknown, ignoreCase: boolean | undefined): boolean {
  if ([first, second].some(isValue) && [first, second].some((it) => typeof it === "number")) {
    const [one, other] = [positionOf(first), positionOf(second)];
    if (one && other && isQuantity(one) && isQuantity(other)) return compare(one, other) === 0;
  }
  const [a, b] = comparables([first, second]).map((it) => (ignoreCase && typeof it === "string" ? caseBlind(it) : it));
  return a === b;
}

function equalityRule(given: unknown, mustEqual: boolean, options: EqualityOptions | undefined): Rule<unknown> {
  const { label, params, siblings, outcomeIn } = operandOf(given);
  const ignoreCase = ruleFlag(options, "ignoreCase");
  const passes = (value: unknown, other: unknown): boolean => {
    if (isUnread(other)) return true;
    // A new password whose confirmation was left out has not been confirmed.
    if (isAbsent(value)) return !mustEqual || siblings.length === 0 || isAbsent(other);
    return areEqual(value, other, ignoreCase) === mustEqual;
  };
  const code = mustEqual ? "comparison.not_equal" : "comparison.equal";
  const apply = (value: unknown, scope: Scope): unknown =>
    passes(value, outcomeIn(scope)) ? value : refuse(code, { operand: label, ...params });
  return wordedRule({ apply, siblings }, options);
}

/**
 * Equal to a constant or to another field. Two values of one type compare by `equals`. Of two optional fields,
 * both must be filled in, or neither.
 *
 * @example
 * object({ password: text(), repeated: text(equal(sibling("password"))) });
 */
export function equal<Other extends Equatable | Sibling, T extends Like<Other> = Usual<Other>>(
  other: Other,
  options?: EqualityOptions,
): Rule<T> {
  return equalityRule(other, true, options);
}

/** Not equal to a constant or to another field. */
export function notEqual<Other extends Equatable | Sibling, T extends Like<Other> = Usual<Other>>(
  other: Other,
  options?: EqualityOptions,
): Rule<T> {
  return equalityRule(other, false, options);
}
