import { isAbsent, type Rule } from "../compose/rule.js";
import type { JsonSchema, SchemaRequest } from "../core/json-schema.js";
import { counted } from "../core/message.js";
import { refuser, type Refusal } from "../core/refusal.js";
import { refuseKind } from "../core/shared-issues.js";
import { unwrap } from "../core/value.js";
import { tighterBounds } from "./bounds.js";
import { countCharacters } from "./characters.js";
import { describesText, requireCount, type RuleInput } from "./subject.js";
import { wordedRule, type RuleOptions } from "./wording.js";

type Unit = "characters" | "items";

/** The English messages of the length rules. */
export const lengthMessages = {
  "length.too_short": ({ min, unit }: { min: number; unit: Unit }): string =>
    `Use at least ${counted(min, unit.slice(0, -1))}`,
  "length.too_long": ({ max, unit }: { max: number; unit: Unit }): string =>
    `Use at most ${counted(max, unit.slice(0, -1))}`,
  "length.not_exact": ({ min, unit }: { min: number; unit: Unit }): string =>
    `Use exactly ${counted(min, unit.slice(0, -1))}`,
};

const refuse = /* @__PURE__ */ refuser(lengthMessages);

function lengthRule(
  bounds: { min?: number; max?: number },
  options: RuleOptions | undefined,
): Rule<RuleInput<string | readonly unknown[]>> {
  for (const [name, count] of Object.entries(bounds)) requireCount(name, count);
  const { min = 0, max } = bounds;
  if (max !== undefined && max < min) throw new RangeError("min must not be more than max");

  const judge = (subject: unknown): Refusal | undefined => {
    const value = unwrap(subject);
    if (typeof value !== "string" && !Array.isArray(value)) return refuseKind(value, "text");
    // Text never has more characters than code units, so most needs counting only as far as `min`.
    const enough = max !== undefined && value.length > max ? max + 1 : min;
    const count = typeof value === "string" ? countCharacters(value, enough) : value.length;
    if (count >= min && count <= (max ?? count)) return undefined;
    const params = { ...bounds, unit: typeof value === "string" ? "characters" : "items" } as const;
    if (min === max) return refuse("length.not_exact", { ...params, min });
    return max !== undefined && count > max
      ? refuse("length.too_long", { ...params, max })
      : refuse("length.too_short", { ...params, min });
  };

  const keywords = (schema: JsonSchema, { side }: SchemaRequest): JsonSchema => {
    if (!schema.items && !describesText(schema)) return {};
    const noun = schema.items ? "Items" : "Length";
    // JSON Schema counts code points, so text that passes here can be longer there.
    const hasMax = max !== undefined && (noun === "Items" || side === "input");
    return tighterBounds(schema, { [`min${noun}`]: min || undefined, [`max${noun}`]: hasMax ? max : undefined });
  };
  const apply = (value: unknown): unknown => {
    // The fast path: text that is short enough in code units, and has no lower limit.
    if (typeof value === "string" && min === 0 && value.length <= (max ?? Infinity)) return value;
    return isAbsent(value) ? value : (judge(value) ?? value);
  };
  return wordedRule({ apply, keywords, longest: max, skipsUnreadItems: true }, options);
}

/** From `min` to `max` characters, or items of a list. An emoji, or a letter with its accents, counts as one. */
export function length(min: number, max: number, options?: RuleOptions): Rule<RuleInput<string | readonly unknown[]>> {
  return lengthRule({ min, max }, options);
}

/** At least `min` characters, or items of a list. */
export function minLength(min: number, options?: RuleOptions): Rule<RuleInput<string | readonly unknown[]>> {
  return lengthRule({ min }, options);
}

/** At most `max` characters, or items of a list. */
export function maxLength(max: number, options?: RuleOptions): Rule<RuleInput<string | readonly unknown[]>> {
  return lengthRule({ max }, options);
}
