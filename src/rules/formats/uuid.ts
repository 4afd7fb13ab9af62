import type { Rule } from "../../compose/rule.js";
import { isStandardUuid, uuidVersionOf, type UuidVersion } from "../../values/identifiers/uuid-layout.js";
import { textRule, type RuleInput } from "../subject.js";
import type { RuleOptions } from "../wording.js";
import { refuseFormat } from "./messages.js";

/** A UUID by RFC 9562, with its hyphens, in either case. */
export function uuid(options?: RuleOptions & { readonly version?: UuidVersion | undefined }): Rule<RuleInput<string>> {
  const version = options?.version;
  // A row for `loadRules` may hold the version as text.
  const digit = version === undefined ? undefined : String(version);
  if (digit !== undefined && !/^[1-8]$/.test(digit)) throw new RangeError("version must be from 1 to 8");
  const passes = (text: string): boolean => isStandardUuid(text) && (!digit || String(uuidVersionOf(text)) === digit);
  return textRule(
    (text) => (passes(text) ? undefined : refuseFormat("text.not_uuid", version ? { version } : {})),
    options,
    () => ({ format: "uuid" }),
  );
}
