import type { JsonSchema, SchemaRequest } from "../core/json-schema.js";
import type { Finding, Refusal } from "../core/refusal.js";
import type { Scope } from "../core/scope.js";
import type { Dependency } from "../core/sibling.js";

/** A condition on a `T` that was read. `domain-primitives/rules` has the catalogue. */
export interface Rule<T> {
  readonly "~rule": "synchronous";
  /** For type inference only. */
  readonly "~value"?: (value: T) => void;
}

/** A rule that must be awaited. Only `refineAsync` takes it. */
export interface AsyncRule<T, Context = unknown> {
  readonly "~rule": "asynchronous";
  /** For type inference only. */
  readonly "~value"?: (value: T) => void;
  /** For type inference only. */
  readonly "~context"?: (context: Context) => void;
}

/** What a rule does. Users see only the opaque `Rule`. */
export interface RuleDefinition {
  /** Gives the value, which it may have normalised, or a refusal. An asynchronous rule gives a promise of that. */
  readonly apply: (value: unknown, scope: Scope) => unknown;
  readonly async?: boolean;
  /** The sibling fields that it compares with. */
  readonly siblings?: readonly Dependency[];
  /** The only fields of an entity that it reads, so that it can run when others have failed. */
  readonly reads?: readonly string[] | undefined;
  /** The field of an entity that its issue goes to. */
  readonly at?: string | undefined;
  /** What it says in place of the parser's own `required`. */
  readonly whenMissing?: Refusal | undefined;
  /** What it adds to a JSON Schema. */
  readonly keywords?: (schema: JsonSchema, request: SchemaRequest) => JsonSchema;
  /** It changes the value: the rules before it describe the input, and those after it the output. */
  readonly normalizes?: boolean;
  /** It judges the digits of a number, so none may be rounded away before it sees them. */
  readonly needsExactDigits?: boolean;
  /** It refuses every list with more items than this. */
  readonly longest?: number | undefined;
  /** It can judge a list of which some items failed. */
  readonly skipsUnreadItems?: boolean;
  /** Each of its findings is about another item, so a custom message goes to them all. */
  readonly namesEachItem?: boolean;
  /** It is a group of rules, and can be made again from others. */
  readonly regroup?: (change: (members: readonly RuleDefinition[]) => RuleDefinition[]) => RuleDefinition;
  /** The field whose rules it applies, and with which it goes. */
  readonly belongsTo?: string;
  /** It stands for rules on one field of an entity. */
  readonly field?: readonly [name: string, rules: readonly RuleDefinition[]];
}

/** Wraps a definition for users. The function that hands it to them states whether it must be awaited. */
export function createRule(definition: RuleDefinition): Rule<unknown> {
  return Object.freeze({ ...definition, "~rule": definition.async ? "asynchronous" : "synchronous" }) as Rule<unknown>;
}

/** The definition of a rule. */
export function ruleDefinition(rule: unknown): RuleDefinition {
  if (typeof (rule as Partial<RuleDefinition> | null | undefined)?.apply === "function" && typeof rule === "object") {
    return rule as RuleDefinition;
  }
  throw new TypeError("Expected a rule, such as uuid() or check(predicate), from domain-primitives/rules");
}

/** Whether there is no value at all. Blank text is one. */
export function isAbsent(subject: unknown): subject is null | undefined {
  return subject === undefined || subject === null;
}

/** Stands for rules on one field, which `refine` moves to that field. */
export function onField(name: string, rules: readonly RuleDefinition[]): RuleDefinition {
  return { field: [name, rules], async: rules.some((rule) => rule.async), apply: (entity) => entity };
}

/** Replaces each rule with none or more. Those in a group are taken one by one, since each reads its own fields. */
export function mapRules(
  rules: readonly RuleDefinition[],
  replace: (rule: RuleDefinition) => RuleDefinition[],
): RuleDefinition[] {
  return rules.flatMap((rule) => rule.regroup?.((members) => mapRules(members, replace)) ?? replace(rule));
}

/** The rules before the first that rewrites the value. Only they judge it as it was read. */
export function beforeRewrite(rules: readonly RuleDefinition[]): readonly RuleDefinition[] {
  const first = rules.findIndex((rule) => rule.normalizes);
  return first < 0 ? rules : rules.slice(0, first);
}

/** A schema holds one `pattern` and one `format`, so further ones go under `allOf`. */
function withKeywords(schema: JsonSchema, keywords: JsonSchema): JsonSchema {
  const added = { ...keywords };
  for (const name of ["pattern", "format"]) {
    if (schema[name] === undefined || added[name] === undefined || schema[name] === added[name]) continue;
    added.allOf = [...((added.allOf ?? schema.allOf ?? []) as JsonSchema[]), { [name]: added[name] }];
    added[name] = schema[name];
  }
  return { ...schema, ...added };
}

/** Adds to a schema what the rules say of the side that is asked for. */
export function describeRules(rules: readonly RuleDefinition[], base: JsonSchema, request: SchemaRequest): JsonSchema {
  const isInput = request.side === "input";
  if (request.isRewritten && !isInput) return base;
  const telling = isInput ? beforeRewrite(rules) : rules.slice(rules.findLastIndex((rule) => rule.normalizes) + 1);
  return telling.reduce((schema, rule) => withKeywords(schema, rule.keywords?.(schema, request) ?? {}), base);
}

/** Throws if one of the rules belongs on an entity alone. */
export function forbidFieldRules(rules: readonly RuleDefinition[]): void {
  const [name] = rules.find((rule) => rule.field)?.field ?? [];
  if (name !== undefined) throw new TypeError(`Put field("${name}") directly in refine(object(…), …)`);
}

/** What the first of these rules that words a missing value says of it. */
export const whenMissingOf = (rules: readonly RuleDefinition[]): Refusal | undefined =>
  rules.find((rule) => rule.whenMissing)?.whenMissing;

/** Whether all that is wrong is that nothing was entered. */
export const isMissing = (findings: readonly Finding[]): boolean =>
  findings.length === 1 && findings.every((it) => (it.defaultCode ?? it.code) === "required" && it.path.length === 0);

/** The definitions of rules that a synchronous parser is to run. */
export function synchronousRules(rules: readonly unknown[]): RuleDefinition[] {
  const definitions = rules.map(ruleDefinition);
  if (definitions.some((rule) => rule.async)) throw new TypeError("An asynchronous rule belongs in refineAsync");
  return definitions;
}
