import importedIsBase64 from "validator/lib/isBase64.js";
import type { Rule } from "../../compose/rule.js";
import { unwrapDefault } from "../../core/interop.js";
import { textRule, type RuleInput } from "../subject.js";
import type { RuleOptions } from "../wording.js";
import { refuseFormat } from "./messages.js";
import { ruleFlag } from "../rule-flag.js";

type Base64Options = RuleOptions & {
  /** Ask for `-` and `_` in place of `+` and `/` (RFC 4648, section 5). The padding may then be left out. */
  readonly urlSafe?: boolean | undefined;
};

/** Base64 with its padding, on one line (RFC 4648, section 4). */
export function base64(options?: Base64Options): Rule<RuleInput<string>> {
  const isBase64 = unwrapDefault(importedIsBase64);
  const urlSafe = ruleFlag(options, "urlSafe");
  const passes = (text: string): boolean => {
    const form = { urlSafe, padding: !urlSafe || text.endsWith("=") };
    // validator lets unpadded text end in a lone character, which holds less than a byte.
    return text.length % 4 !== 1 && isBase64(text, form);
  };
  return textRule((text) => (passes(text) ? undefined : refuseFormat("text.not_base64", { urlSafe })), options);
}
