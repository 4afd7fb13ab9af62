import {
  createRule,
  describeRules,
  forbidFieldRules,
  onField,
  ruleDefinition,
  whenMissingOf,
  type AsyncRule,
  type Rule,
  type RuleDefinition,
} from "../compose/rule.js";
import { andThen } from "../core/eventually.js";
import { isRefusal } from "../core/refusal.js";
import type { Scope } from "../core/scope.js";
import type { FieldOf } from "./check.js";

/** The type of a field, in those cases of a variant that have it. */
type FieldValue<T, Key> = T extends object ? T[Key & keyof T] : never;

/**
 * Adds rules to one field of an entity, as for a rule set that builds on a shared one.
 *
 * @example
 * refine(Customer, field("phone", required()));
 */
export function field<T, Key extends FieldOf<T>>(name: Key, ...rules: readonly Rule<FieldValue<T, Key>>[]): Rule<T>;
/** Adds rules, some of which must be awaited, to one field of an entity. */
export function field<T, Key extends FieldOf<T>, Context = unknown>(
  name: Key,
  ...rules: readonly (Rule<FieldValue<T, Key>> | AsyncRule<FieldValue<T, Key>, Context>)[]
): AsyncRule<T, Context>;
export function field(name: string, ...given: readonly unknown[]): Rule<unknown> | AsyncRule<unknown> {
  return createRule(onField(name, given.map(ruleDefinition)));
}

function applyUntilFailure([rule, ...rest]: readonly RuleDefinition[], value: unknown, scope: Scope): unknown {
  if (!rule) return value;
  return andThen(rule.apply(value, scope), (outcome) =>
    isRefusal(outcome) ? outcome : applyUntilFailure(rest, outcome, scope),
  );
}

function untilFailure(rules: readonly RuleDefinition[]): RuleDefinition {
  return {
    apply: (value, scope) => applyUntilFailure(rules, value, scope),
    async: rules.some((rule) => rule.async),
    siblings: rules.flatMap(({ siblings }) => siblings ?? []),
    reads: rules.every(({ reads }) => reads) ? rules.flatMap(({ reads }) => reads ?? []) : undefined,
    at: rules.find((rule) => rule.at)?.at,
    whenMissing: whenMissingOf(rules),
    normalizes: rules.some((rule) => rule.normalizes),
    needsExactDigits: rules.some((rule) => rule.needsExactDigits),
    longest: Math.min(...rules.map(({ longest }) => longest ?? Infinity)),
    keywords: (schema, request) => describeRules(rules, schema, request),
    regroup: (change) => untilFailure(change(rules)),
  };
}

/** Runs rules in order and stops at the first that fails. Outside it, every failing rule is reported. */
export function stopAtFirst<T>(...rules: readonly Rule<NoInfer<T>>[]): Rule<T>;
// Above, the parser decides `T`, so that a `check` beside `minLength` still sees a string. Here there is no parser yet.
/** Runs rules in order and stops at the first that fails, as a group that several fields can share. */
export function stopAtFirst<T>(...rules: readonly Rule<T>[]): Rule<T>;
/** Runs rules in order and stops at the first that fails, so that a query is made only for input worth asking about. */
export function stopAtFirst<T, Context = unknown>(
  ...rules: readonly (Rule<T> | AsyncRule<T, Context>)[]
): AsyncRule<T, Context>;
export function stopAtFirst(...given: readonly unknown[]): Rule<unknown> | AsyncRule<unknown> {
  const rules = given.map(ruleDefinition);
  forbidFieldRules(rules);
  return createRule(untilFailure(rules));
}
