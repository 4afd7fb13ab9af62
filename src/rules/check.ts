import { isAbsent, type AsyncRule, type Rule, type RuleDefinition } from "../compose/rule.js";
import { abandon } from "../core/eventually.js";
import type { PathKey } from "../core/issue.js";
import { refusal, refuser } from "../core/refusal.js";
import { wordedRule, type RuleOptions } from "./wording.js";

/** The English message of a check that has none of its own. */
export const checkMessages = { "check.failed": "Correct this value" };

const refuse = /* @__PURE__ */ refuser(checkMessages);

/** The names of a `T`'s fields. As a conditional type, it shows in a compiler error as the list of those names. */
export type FieldOf<T> = T extends object ? keyof T & keyof NonNullable<T> & string : never;

type CheckOptions<Field = string> = RuleOptions & {
  /** The field, or the path, that the issue goes to. By default it is about the whole value. */
  readonly at?: Field | readonly [Field, ...PathKey[]] | undefined;
};

type Predicate = (value: unknown, context: unknown) => unknown;

type Arguments = [Predicate, CheckOptions?] | [readonly string[], Predicate, CheckOptions?];

/** A promise is truthy, so a synchronous check that got one would always pass. */
function requireVerdict(verdict: unknown): unknown {
  if (typeof (verdict as PromiseLike<unknown> | null | undefined)?.then !== "function") return verdict;
  abandon(verdict as PromiseLike<unknown>);
  throw new TypeError("This predicate returns a promise: use checkAsync");
}

function checkRule(given: Arguments, async: boolean): Rule<unknown> {
  const [reads, predicate, options] = (Array.isArray(given[0]) ? given : [undefined, ...given]) as [
    (readonly string[])?,
    Predicate?,
    CheckOptions?,
  ];
  if (typeof predicate !== "function") throw new TypeError("A check needs a predicate, such as (value) => value > 0");
  const path = [options?.at ?? []].flat();
  const failure = refusal(refuse("check.failed").findings.map((finding) => ({ ...finding, path })));

  const apply: RuleDefinition["apply"] = (value, { context }) => {
    // An optional entity that is absent has no fields to read.
    if (reads && isAbsent(value)) return value;
    // Only `true` passes, since some libraries have a predicate return its message or its error.
    const conclude = (verdict: unknown): unknown => (verdict === true ? value : failure);
    if (async) return Promise.resolve(predicate(value, context)).then(conclude);
    return conclude(requireVerdict(predicate(value, undefined)));
  };
  return wordedRule({ apply, async, reads: reads && [...reads], at: path[0] as string | undefined }, options);
}

/** Any predicate on a value. On an entity, it runs once every field is valid. */
export function check<T>(predicate: (value: T) => boolean, options?: CheckOptions<NoInfer<FieldOf<T>>>): Rule<T>;
/**
 * A check across some fields of an entity. It runs whenever those are valid, even if others have failed.
 *
 * @example
 * check(["password", "repeated"], (it) => it.password === it.repeated, { at: "repeated", message: "Passwords differ" });
 */
export function check<T, Key extends FieldOf<T>>(
  fields: readonly Key[],
  predicate: (fields: Pick<NonNullable<T>, Key>) => boolean,
  options?: CheckOptions<NoInfer<FieldOf<T>>>,
): Rule<T>;
export function check(...given: unknown[]): Rule<unknown> {
  return checkRule(given as Arguments, false);
}

/**
 * A predicate that must be awaited, for `refineAsync`. The type of its second parameter is the context that callers
 * must pass.
 *
 * @example
 * checkAsync(async (email, { users }: Services) => !(await users.has(email)), { code: "email.taken" });
 */
export function checkAsync<T, Context = unknown>(
  predicate: (value: T, context: Context) => PromiseLike<boolean> | boolean,
  options?: CheckOptions<NoInfer<FieldOf<T>>>,
): AsyncRule<T, Context>;
/** A check across some fields of an entity that must be awaited. It runs whenever those fields are valid. */
export function checkAsync<T, Key extends FieldOf<T>, Context = unknown>(
  fields: readonly Key[],
  predicate: (fields: Pick<NonNullable<T>, Key>, context: Context) => PromiseLike<boolean> | boolean,
  options?: CheckOptions<NoInfer<FieldOf<T>>>,
): AsyncRule<T, Context>;
export function checkAsync(...given: unknown[]): Rule<unknown> | AsyncRule<unknown> {
  return checkRule(given as Arguments, true);
}
