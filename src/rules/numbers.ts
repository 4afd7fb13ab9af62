import type { Rule } from "../compose/rule.js";
import type { JsonSchema } from "../core/json-schema.js";
import { counted } from "../core/message.js";
import { refuser } from "../core/refusal.js";
import { tighterBounds } from "./bounds.js";
import { numberRule, requireCount, type RuleInput } from "./subject.js";
import type { RuleOptions } from "./wording.js";

/** The English messages of the rules on numbers. */
export const numberRuleMessages = {
  "number.not_integer": "Enter a whole number",
  "number.not_latitude": "Enter a latitude from -90 to 90",
  "number.not_longitude": "Enter a longitude from -180 to 180",
  "number.too_many_decimals": ({ scale }: { precision: number; scale: number }): string =>
    scale === 0 ? "Enter a whole number" : `Use at most ${counted(scale, "digit")} after the decimal point`,
  "number.too_many_digits": ({ max }: { precision: number; scale: number; max: number }): string =>
    `Use at most ${counted(max, "digit")} before the decimal point`,
};

const refuse = /* @__PURE__ */ refuser(numberRuleMessages);

/** A whole number. */
export function integer(options?: RuleOptions): Rule<RuleInput<number>> {
  return numberRule((number) => (Number.isInteger(number) ? undefined : refuse("number.not_integer")), options, {
    needsExactDigits: true,
    keywords: ({ type }) => ({ type: Array.isArray(type) ? ["integer", "null"] : type && "integer" }),
  });
}

// validator's `isLatLong` judges only a pair, written as text.
function degrees(
  limit: number,
  code: "number.not_latitude" | "number.not_longitude",
  options: RuleOptions | undefined,
): Rule<RuleInput<number>> {
  const keywords = (schema: JsonSchema): JsonSchema => tighterBounds(schema, { minimum: -limit, maximum: limit });
  return numberRule((number) => (Math.abs(number) <= limit ? undefined : refuse(code)), options, { keywords });
}

/** Degrees from -90 to 90. */
export function latitude(options?: RuleOptions): Rule<RuleInput<number>> {
  return degrees(90, "number.not_latitude", options);
}

/** Degrees from -180 to 180. */
export function longitude(options?: RuleOptions): Rule<RuleInput<number>> {
  return degrees(180, "number.not_longitude", options);
}

/** A number that SQL's `DECIMAL(precision, scale)` holds without rounding: `precisionScale(5, 2)` goes up to 999.99. */
export function precisionScale(precision: number, scale: number, options?: RuleOptions): Rule<RuleInput<number>> {
  requireCount("precision", precision);
  requireCount("scale", scale);
  if (precision === 0) throw new RangeError("precision must be 1 or more");
  if (scale > precision) throw new RangeError("scale must not be more than precision");
  const max = precision - scale;
  return numberRule(
    (number) => {
      // The shortest digits that mean this number, so 19.99 has four, whatever its binary form.
      const [digits = "", exponent] = Math.abs(number).toExponential().replace(".", "").split("e");
      const whole = Number(exponent) + 1;
      if (number !== 0 && !(whole <= max)) return refuse("number.too_many_digits", { precision, scale, max });
      return digits.length - whole > scale ? refuse("number.too_many_decimals", { precision, scale }) : undefined;
    },
    options,
    { needsExactDigits: true },
  );
}
