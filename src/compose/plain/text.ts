import { MAX_TEXT_LENGTH, trimPasted } from "../../core/blank.js";
import type { Definition } from "../../core/definition.js";
import { createParser, type Parser } from "../../core/parser.js";
import { isRefusal, refuser, type Outcome } from "../../core/refusal.js";
import { refuseKind } from "../../core/shared-issues.js";
import { readText } from "../../core/text.js";
import { synchronousRules, withRules, type Rule } from "../rule.js";

/** How `text` treats its input. */
export interface TextOptions {
  /** `false` keeps the white space at the ends, as a password needs. */
  readonly trim: boolean;
}

/** The English messages of `text`. */
export const textMessages = { "text.invalid_character": "Type the text again, as it holds a damaged character" };

const refuse = /* @__PURE__ */ refuser(textMessages);

/** PostgreSQL refuses NUL, and UTF-8 has no lone surrogates: neither would survive being stored. */
const UNSTORABLE = /[\0\p{Cs}]/u;

function read(input: unknown, trim: boolean): Outcome<string> {
  const trimmed = readText(input, MAX_TEXT_LENGTH);
  if (isRefusal(trimmed)) return trimmed;
  if (UNSTORABLE.test(trimmed)) return refuse("text.invalid_character");
  return trim ? trimmed : (input as string);
}

/** A rewrite can leave white space at an end, as taking the hyphen from "- 1" does. Parsed again, that text would change. */
function trimmedAfterRewrites(definition: Definition): Definition {
  return {
    ...definition,
    read(input, scope) {
      const outcome = definition.read(input, scope);
      return typeof outcome === "string" && trimPasted(outcome) !== outcome ? definition.read(outcome, scope) : outcome;
    },
  };
}

/**
 * Parses text that is not blank, and trims it.
 *
 * @example
 * text(length(9, 11));
 * text({ trim: false }, minLength(12));
 */
export function text(...rules: readonly Rule<string>[]): Parser<string, string>;
export function text(options: TextOptions, ...rules: readonly Rule<string>[]): Parser<string, string>;
export function text(...given: readonly (TextOptions | Rule<string>)[]): Parser<string, string> {
  const [first] = given;
  const options = typeof first === "object" && "trim" in first ? first : undefined;
  const trim = options?.trim ?? true;
  const rules = synchronousRules(given.slice(options ? 1 : 0));
  const plain = {
    field: "",
    read: (input: unknown) => read(input, trim),
    load: (json: unknown) => (typeof json === "string" ? json : refuseKind(json, "text")),
    schema: () => ({ type: "string", minLength: 1 }),
  };
  const definition = withRules(plain, rules);
  const rewrites = trim && rules.some((rule) => rule.normalizes);
  return createParser(rewrites ? trimmedAfterRewrites(definition) : definition) as Parser<string, string>;
}
