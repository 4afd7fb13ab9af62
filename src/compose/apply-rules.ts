import { isRefusal } from "../core/refusal.js";
import type { Scope } from "../core/scope.js";
import { UNREAD } from "../core/unread.js";
import type { RuleDefinition } from "./rule.js";

/** Makes sure that what a rule rewrote a value into is still a value of its parser. */
export type Recheck = (rewritten: unknown, scope: Scope, rule: RuleDefinition) => unknown;

/** Applies rules in order, and notes every one that fails. It gives the value, which they may have rewritten. */
export function applyRules(rules: readonly RuleDefinition[], value: unknown, scope: Scope, recheck?: Recheck): unknown {
  for (let index = 0; index < rules.length && value !== UNREAD && !scope.ledger.isFull; index++) {
    const rule = rules[index] as RuleDefinition;
    const outcome = rule.apply(value, scope);
    if (outcome === value) continue;
    if (outcome instanceof Promise) return resume(outcome, value, scope, rules.slice(index), recheck);
    value = after(rule, outcome, value, scope, recheck);
  }
  return value;
}

/** The value after a rule's outcome, which is noted if it is a refusal. */
function after(rule: RuleDefinition, outcome: unknown, value: unknown, scope: Scope, recheck?: Recheck): unknown {
  if (!isRefusal(outcome)) return recheck && outcome !== value ? recheck(outcome, scope, rule) : outcome;
  scope.ledger.add(outcome);
  return value;
}

/** Waits for the first of the rules, and applies the rest. */
async function resume(
  pending: Promise<unknown>,
  value: unknown,
  scope: Scope,
  [rule, ...rest]: readonly RuleDefinition[],
  recheck?: Recheck,
): Promise<unknown> {
  return applyRules(rest, after(rule as RuleDefinition, await pending, value, scope, recheck), scope, recheck);
}
