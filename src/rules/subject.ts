import { isAbsent, type Rule, type RuleDefinition } from "../compose/rule.js";
import type { Scope } from "../core/scope.js";
import type { JsonSchema } from "../core/json-schema.js";
import type { Refusal } from "../core/refusal.js";
import { refuseKind } from "../core/shared-issues.js";
import { unwrap } from "../core/value.js";
import { wordedRule, type RuleOptions } from "./wording.js";

/** A value that holds a `T`, as an `EmailAddress` holds a string. `equals` tells it from an entity with such a field. */
interface Holder<T> {
  readonly value: T | Holder<T>;
  equals(other: unknown): boolean;
}

/** What a rule on a `T` can judge: a `T`, a value that holds one, or nothing, which passes. */
export type RuleInput<T> = T | Holder<T> | null | undefined;

/** Makes a rule that gives a refusal or nothing. An absent value passes: whether it may be absent is another rule. */
export function judgingRule(
  judge: (value: unknown, scope: Scope) => Refusal | undefined,
  options: RuleOptions | undefined,
  traits?: Omit<RuleDefinition, "apply">,
): Rule<unknown> {
  const apply = (value: unknown, scope: Scope): unknown => (isAbsent(value) ? value : (judge(value, scope) ?? value));
  return wordedRule({ ...traits, apply }, options);
}

/** Whether keywords on text belong in a schema. A `PostalCode` holds text, but its JSON is an object. */
export const describesText = ({ type }: JsonSchema): boolean => [type].flat().includes("string");

/** Makes a rule on text. */
export function textRule(
  judge: (text: string) => Refusal | undefined,
  options: RuleOptions | undefined,
  keywords: RuleDefinition["keywords"] = () => ({}),
): Rule<RuleInput<string>> {
  const judgeAny = (subject: unknown): Refusal | undefined => {
    const text = unwrap(subject);
    return typeof text === "string" ? judge(text) : refuseKind(text, "text");
  };
  return judgingRule(judgeAny, options, {
    keywords: (schema, request) => (describesText(schema) ? keywords(schema, request) : {}),
  });
}

/** Makes a rule on numbers. */
export function numberRule(
  judge: (number: number) => Refusal | undefined,
  options: RuleOptions | undefined,
  traits: Pick<RuleDefinition, "keywords" | "needsExactDigits">,
): Rule<RuleInput<number>> {
  const apply = (value: unknown): unknown => {
    const number = typeof value === "number" ? value : unwrap(value);
    if (typeof number === "number") return judge(number) ?? value;
    return isAbsent(value) ? value : refuseKind(number, "number");
  };
  return wordedRule({ ...traits, apply }, options);
}

/** Throws unless a rule's argument is a whole number, 0 or more. */
export function requireCount(name: string, count: number): void {
  if (!Number.isInteger(count) || count < 0) throw new RangeError(`${name} must be a whole number, 0 or more`);
}
