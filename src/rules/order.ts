import { isAbsent, type Rule } from "../compose/rule.js";
import type { Position } from "../core/facts.js";
import type { Scope } from "../core/scope.js";
import type { JsonSchema, SchemaRequest } from "../core/json-schema.js";
import { refuser, type Refusal } from "../core/refusal.js";
import { refuseSibling, dependencyOf, type Sibling } from "../core/sibling.js";
import { isUnread } from "../core/unread.js";
import { describesNumbers, numericBound } from "./bounds.js";
import { operandOf, type Operand } from "./operand.js";
import { areComparable, compare, isQuantity, positionOf, refusePosition, type Amount } from "./position.js";
import type { RuleInput } from "./subject.js";
import { wordedRule, type RuleOptions } from "./wording.js";
import { ruleFlag } from "./rule-flag.js";

/** A number or an amount; a date or a time as a `Date`, as `"2031-05-15"`, as `"17:30"` or as a value; or another field. */
type Limit = NonNullable<RuleInput<number | Amount | string | Date>> | Sibling;

/** What can be compared with limits: nothing, if one is a number and one a date. A sibling may be either. */
type Like<L, Quantity = number | Amount, Constant = Exclude<L, Sibling>> = [Constant] extends [never]
  ? RuleInput<Quantity | string | Date>
  : [Constant] extends [RuleInput<number>]
    ? RuleInput<Quantity>
    : [Constant] extends [RuleInput<number | Amount>]
      ? RuleInput<number | Amount>
      : [Constant] extends [RuleInput<string | Date>]
        ? RuleInput<string | Date>
        : never;

/** Where no parser tells what it judges, a rule with a number is one on numbers, and mixes with others such. */
type Usual<L> = Extract<Like<L, number>, Like<L>>;

/** `limit` is the constant, or the name of the field compared with, which is then also `other`. */
interface LimitParams {
  limit: Operand["label"];
  inclusive: boolean;
  other?: string;
}

/** `isTime` is there for a time of day. */
type MomentParams = LimitParams & { isTime?: boolean };

/** The English messages of the rules on order. */
export const orderMessages = {
  "comparison.too_small": ({ limit, inclusive }: LimitParams): string =>
    `Enter a number ${inclusive ? "of at least" : "greater than"} ${String(limit)}`,
  "comparison.too_large": ({ limit, inclusive }: LimitParams): string =>
    `Enter a number ${inclusive ? "of at most" : "less than"} ${String(limit)}`,
  "comparison.too_early": ({ limit, inclusive, isTime }: MomentParams): string =>
    `Enter a ${isTime ? "time" : "date"} ${inclusive ? `${isTime ? "at" : "on"} or after` : "after"} ${String(limit)}`,
  "comparison.too_late": ({ limit, inclusive, isTime }: MomentParams): string =>
    `Enter a ${isTime ? "time" : "date"} ${inclusive ? `${isTime ? "at" : "on"} or before` : "before"} ${String(limit)}`,
};

const refuse = /* @__PURE__ */ refuser(orderMessages);

const CODES = {
  min: { quantity: "comparison.too_small", moment: "comparison.too_early" },
  max: { quantity: "comparison.too_large", moment: "comparison.too_late" },
} as const;

type Side = "min" | "max";

function constantPosition(limit: unknown): Position | undefined {
  const position = positionOf(limit);
  if (position !== undefined || dependencyOf(limit) !== undefined) return position;
  throw new TypeError('A limit must be a number, a date such as "2031-05-15", or a sibling');
}

function orderRule(limits: { min?: Limit; max?: Limit }, inclusive: boolean, options?: RuleOptions): Rule<unknown> {
  const bounds = Object.entries(limits).map(([side, limit]) => ({
    side: side as Side,
    fixed: constantPosition(limit),
    ...operandOf(limit),
  }));
  const labels = Object.fromEntries(bounds.map(({ side, label }) => [side, label]));

  const judge = (value: unknown, scope: Scope): Refusal | undefined => {
    const position = positionOf(value);
    for (const { side, fixed, outcomeIn, label, params } of bounds) {
      const other = outcomeIn(scope);
      // A field that was left out sets no limit, and one that failed has its own issue.
      if (isAbsent(other) || isUnread(other)) continue;
      const limit = fixed ?? positionOf(other);
      if (!limit) return refuseSibling(String(label));
      if (!position || !areComparable(position, limit)) return refusePosition(value, limit);
      const margin = side === "min" ? compare(position, limit) : compare(limit, position);
      if (inclusive ? margin >= 0 : margin > 0) continue;
      const code = CODES[side][isQuantity(limit) ? "quantity" : "moment"];
      return refuse(code, {
        ...labels,
        limit: label,
        inclusive,
        ...params,
        ...(limit.line === "time" && { isTime: true }),
      });
    }
    return undefined;
  };

  const keywords = (schema: JsonSchema, { target }: SchemaRequest): JsonSchema =>
    bounds.reduce<JsonSchema>(
      (added, { side, fixed }) =>
        fixed?.line === "number" && describesNumbers(schema)
          ? { ...added, ...numericBound(schema, side, fixed.at, inclusive, target) }
          : added,
      {},
    );
  // The fast path: a plain number that lies between constant limits.
  const [min = -Infinity, max = Infinity] = [limits.min, limits.max].map((limit) =>
    limit === undefined || typeof limit === "number" ? limit : NaN,
  );
  const apply = (value: unknown, scope: Scope): unknown => {
    if (
      typeof value === "number" &&
      Number.isFinite(value) &&
      (inclusive ? value >= min && value <= max : value > min && value < max)
    )
      return value;
    return isAbsent(value) ? value : (judge(value, scope) ?? value);
  };
  return wordedRule({ apply, keywords, siblings: bounds.flatMap(({ siblings }) => siblings) }, options);
}

/** A number less than the limit, or a date before it. */
export function lessThan<L extends Limit, T extends Like<L> = Usual<L>>(limit: L, options?: RuleOptions): Rule<T> {
  return orderRule({ max: limit }, false, options);
}

/** A number of at most the limit, or a date on or before it. */
export function lessThanOrEqual<L extends Limit, T extends Like<L> = Usual<L>>(
  limit: L,
  options?: RuleOptions,
): Rule<T> {
  return orderRule({ max: limit }, true, options);
}

/** A number greater than the limit, or a date after it. */
export function greaterThan<L extends Limit, T extends Like<L> = Usual<L>>(limit: L, options?: RuleOptions): Rule<T> {
  return orderRule({ min: limit }, false, options);
}

/** A number of at least the limit, or a date on or after it. */
export function greaterThanOrEqual<L extends Limit, T extends Like<L> = Usual<L>>(
  limit: L,
  options?: RuleOptions,
): Rule<T> {
  return orderRule({ min: limit }, true, options);
}

/** A number or a date from `min` to `max`. With `exclusive`, the limits themselves are refused. */
export function between<Min extends Limit, Max extends Limit, T extends Like<Min | Max> = Usual<Min | Max>>(
  min: Min,
  max: Max,
  options?: RuleOptions & { readonly exclusive?: boolean | undefined },
): Rule<T> {
  const [from, to] = [min, max].map(constantPosition);
  const inclusive = !ruleFlag(options, "exclusive");
  if (from && to) {
    if (!areComparable(from, to)) throw new TypeError("min and max must be two numbers or two dates");
    const width = compare(to, from);
    if (inclusive ? width < 0 : width <= 0) throw new RangeError("Nothing lies between min and max: lower min");
  }
  return orderRule({ min, max }, inclusive, options);
}
