import { enumEntries, refuseChoice, type Enum } from "../../compose/plain/one-of.js";
import type { Rule } from "../../compose/rule.js";
import type { JsonSchema } from "../../core/json-schema.js";
import { isFields } from "../../core/kind.js";
import { caseBlind } from "../spelling.js";
import { textRule, type RuleInput } from "../subject.js";
import type { RuleOptions } from "../wording.js";
import { ruleFlag } from "../rule-flag.js";

function namesOf(members: unknown): string[] {
  if (Array.isArray(members)) return members.map(String);
  return isFields(members) ? enumEntries(members as Enum).map(([name]) => name) : [];
}

/** Text that is the name of one of an enum's members, or one of a list of names. `oneOf` reads an enum's values. */
export function enumName(
  members: Enum | readonly string[],
  options?: RuleOptions & { readonly ignoreCase?: boolean | undefined },
): Rule<RuleInput<string>> {
  const names = Object.freeze(namesOf(members));
  if (names.length === 0) throw new TypeError("enumName needs an enum, or a list of one or more names");
  const ignoreCase = ruleFlag(options, "ignoreCase");
  const fold = ignoreCase ? caseBlind : String;
  const known = new Set(names.map((name) => fold(name)));
  const keywords = ({ type }: JsonSchema): JsonSchema =>
    ignoreCase || ![type].flat().includes("string") ? {} : { enum: Array.isArray(type) ? [...names, null] : names };
  return textRule((text) => (known.has(fold(text)) ? undefined : refuseChoice(names)), options, keywords);
}
