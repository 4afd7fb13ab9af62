import { isAbsent, type Rule, type RuleDefinition } from "../compose/rule.js";
import { isBlank } from "../core/blank.js";
import type { JsonSchema } from "../core/json-schema.js";
import { refuser, type Refusal } from "../core/refusal.js";
import { refuseShared } from "../core/shared-issues.js";
import { unwrap } from "../core/value.js";
import { tighterBounds } from "./bounds.js";
import { judgingRule } from "./subject.js";
import { wordedRule, type RuleOptions } from "./wording.js";

/** The English messages of the presence rules. */
export const presenceMessages = {
  "presence.no_items": "Add at least one item",
  "presence.unticked": "Tick this box",
  "presence.not_empty": "Leave this field empty",
};

const refuse = /* @__PURE__ */ refuser(presenceMessages);

function demand(
  judge: (value: unknown) => Refusal | undefined,
  options: RuleOptions | undefined,
  traits?: Pick<RuleDefinition, "keywords">,
): Rule<unknown> {
  const apply = (value: unknown): unknown => judge(value) ?? value;
  return wordedRule({ ...traits, apply, whenMissing: refuseShared("required") }, options);
}

function describeNotEmpty(schema: JsonSchema): JsonSchema {
  if (schema.items) return tighterBounds(schema, { minItems: 1 });
  return [schema.type].flat().includes("boolean") ? { enum: [true] } : {};
}

function refuseEmpty(subject: unknown): Refusal | undefined {
  const value = unwrap(subject);
  if (value === false) return refuse("presence.unticked");
  if (Array.isArray(value) && value.length === 0) return refuse("presence.no_items");
  return isBlank(value) ? refuseShared("required") : undefined;
}

/** Refuses null, undefined and blank text. On a field that is required anyway, it sets that code and message. */
export function required(options?: RuleOptions): Rule<unknown> {
  return demand((value) => (isBlank(value) ? refuseShared("required") : undefined), options);
}

/** Refuses null and undefined. On a field of `partial`, the field may then be left out but not cleared. */
export function notNull(options?: RuleOptions): Rule<unknown> {
  return demand((value) => (isAbsent(value) ? refuseShared("required") : undefined), options);
}

/** Refuses all but null and undefined, as for the id of a row that is yet to be created. */
export function isNull(options?: RuleOptions): Rule<unknown> {
  return judgingRule(() => refuse("presence.not_empty"), options);
}

/** Refuses what `required` does, and also a list with no items and a box that is not ticked. The number 0 passes. */
export function notEmpty(options?: RuleOptions): Rule<unknown> {
  return demand(refuseEmpty, options, { keywords: describeNotEmpty });
}

/** Accepts only what `notEmpty` refuses. */
export function isEmpty(options?: RuleOptions): Rule<unknown> {
  return judgingRule((value) => (refuseEmpty(value) ? undefined : refuse("presence.not_empty")), options);
}
