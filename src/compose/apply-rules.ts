import { andThen } from "../core/eventually.js";
import { isRefusal } from "../core/refusal.js";
import { awaitable, type Scope } from "../core/scope.js";
import { UNREAD } from "../core/unread.js";
import type { RuleDefinition } from "./rule.js";

/** Makes sure that what a rule rewrote a value into is still a value of its parser. */
export type Recheck = (rewritten: unknown, scope: Scope, rule: RuleDefinition) => unknown;

/** Applies rules in order, and notes every one that fails. It gives the value, which they may have rewritten. */
export function applyRules(rules: readonly RuleDefinition[], value: unknown, scope: Scope, recheck?: Recheck): unknown {
  for (let index = 0; index < rules.length; index++) {
    const rule = rules[index] as RuleDefinition;
    const outcome = rule.apply(value, scope);
    if (outcome !== value) return goOn(rule, outcome, rules.slice(index + 1), value, scope, recheck);
  }
  return value;
}

/** Takes in the outcome of a rule that did more than pass, and applies the rest. */
function goOn(
  rule: RuleDefinition,
  pending: unknown,
  rest: readonly RuleDefinition[],
  value: unknown,
  scope: Scope,
  recheck?: Recheck,
): unknown {
  return andThen(awaitable(pending, scope), (outcome) => {
    let next = value;
    if (isRefusal(outcome)) scope.ledger.add(outcome);
    else if (outcome !== value) next = recheck ? recheck(outcome, scope, rule) : outcome;
    return next === UNREAD || scope.ledger.isFull ? next : applyRules(rest, next, scope, recheck);
  });
}
