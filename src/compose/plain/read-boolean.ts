import { isBlank } from "../../core/blank.js";
import { refuser, type Outcome } from "../../core/refusal.js";
import { refuseKind } from "../../core/shared-issues.js";
import { spelledBoolean } from "../../core/text.js";
import { localBoolean } from "./boolean-words.js";

/** The English messages of `boolean`. */
export const booleanMessages = { "boolean.invalid": "Answer yes or no" };

const refuse = /* @__PURE__ */ refuser(booleanMessages);

/** Reads a stored boolean. */
export const loadBoolean = (json: unknown): Outcome<boolean> =>
  typeof json === "boolean" ? json : refuseKind(json, "boolean");

/**
 * Reads a boolean, or a word or number that spells one. The locale's own words come before the English ones: in
 * Indonesian, `T` stands for tidak, which is no.
 */
export function readBoolean(input: unknown, locale: string | undefined): Outcome<boolean> {
  if (typeof input === "boolean") return input;
  return (
    (locale === undefined ? undefined : localBoolean(input, locale)) ??
    spelledBoolean(input) ??
    (typeof input === "string" && !isBlank(input) ? refuse("boolean.invalid") : loadBoolean(input))
  );
}
