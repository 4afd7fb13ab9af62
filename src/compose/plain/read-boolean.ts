import { isBlank } from "../../core/blank.js";
import { refuser, type Outcome } from "../../core/refusal.js";
import { refuseKind } from "../../core/shared-issues.js";
import { spelledBoolean } from "../../core/text.js";

/** The English messages of `boolean`. */
export const booleanMessages = { "boolean.invalid": "Answer yes or no" };

const refuse = /* @__PURE__ */ refuser(booleanMessages);

/** Reads a stored boolean. */
export const loadBoolean = (json: unknown): Outcome<boolean> =>
  typeof json === "boolean" ? json : refuseKind(json, "boolean");

/** Reads a boolean, or a word or number that spells one. */
export function readBoolean(input: unknown, _locale: string | undefined): Outcome<boolean> {
  if (typeof input === "boolean") return input;
  return (
    spelledBoolean(input) ??
    (typeof input === "string" && !isBlank(input) ? refuse("boolean.invalid") : loadBoolean(input))
  );
}
