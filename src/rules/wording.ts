import { createRule, type Rule, type RuleDefinition } from "../compose/rule.js";
import { andThen } from "../core/eventually.js";
import type { PathKey } from "../core/issue.js";
import { isDate, isFields } from "../core/kind.js";
import { isRefusal, refusal, type Refusal } from "../core/refusal.js";
import { isValue } from "../core/value.js";

/** What every rule takes. */
export interface RuleOptions {
  /** A code of your own, in place of the rule's. */
  readonly code?: string | undefined;
  /**
   * A message of your own. It may hold `{field}`, `{path}`, the rule's params (such as `{min}`), `{other}` for the field
   * compared with, and `{value}`, which is the only way that input gets into a report.
   */
  readonly message?: string | undefined;
}

function partAt(whole: unknown, path: readonly PathKey[]): unknown {
  return path.reduce((part, key) => {
    const data = isValue(part) ? part.toJSON() : part;
    return (data as Readonly<Record<PathKey, unknown>> | null | undefined)?.[key];
  }, whole);
}

function print(value: unknown): string {
  if (typeof value === "string" || typeof value === "number" || typeof value === "boolean") return String(value);
  if (isValue(value) || typeof value === "bigint") return value.toString();
  if (isDate(value) && !Number.isNaN(value.getTime())) return value.toISOString();
  // A whole entity would take every field into the logs, a password among them.
  return value === undefined || value === null ? "" : "…";
}

function reword({ findings }: Refusal, value: unknown, { code, message }: RuleOptions, keepsAll = false): Refusal {
  // Several findings in the same custom words would only repeat one another.
  const kept = message === undefined || keepsAll ? findings : findings.slice(0, 1);
  return refusal(
    kept.map((finding) => ({
      ...finding,
      ...(code !== undefined && { code, defaultCode: finding.defaultCode ?? finding.code }),
      ...(message !== undefined && { template: message }),
      ...(message?.includes("{value}") && {
        params: { ...finding.params, value: [partAt(value, finding.path)].flat().map(print).join(", ") },
      }),
    })),
  );
}

const isWording = (options: unknown): boolean =>
  isFields(options) && [options.code, options.message].every((it) => it === undefined || typeof it === "string");

/** The same rule, with the user's code and message. */
export function worded(rule: RuleDefinition, options: RuleOptions = {}): RuleDefinition {
  if (!isWording(options)) throw new TypeError('A rule takes its wording as { code: "…", message: "…" }');
  const wording = { code: options.code, message: options.message };
  if (wording.code === undefined && wording.message === undefined) return rule;
  if (rule.field) return { ...rule, field: [rule.field[0], rule.field[1].map((inner) => worded(inner, wording))] };
  const { regroup } = rule;
  return {
    ...rule,
    ...(regroup && { regroup: (change) => worded(regroup(change), wording) }),
    whenMissing: rule.whenMissing && reword(rule.whenMissing, undefined, wording),
    apply: (value, scope) =>
      andThen(rule.apply(value, scope), (outcome) =>
        isRefusal(outcome) ? reword(outcome, value, wording, rule.namesEachItem) : outcome,
      ),
  };
}

/** Makes a rule of the catalogue, with the user's code and message. The caller states what it can judge. */
export function wordedRule(rule: RuleDefinition, options: RuleOptions | undefined): Rule<unknown> {
  return createRule(worded(rule, options));
}
