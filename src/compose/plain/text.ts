import { MAX_TEXT_LENGTH } from "../../core/blank.js";
import { readFlag, warn } from "../../core/declared-options.js";
import { isFields } from "../../core/kind.js";
import { LEAF, type Node } from "../../core/node.js";
import { createParser, type Parser } from "../../core/parser.js";
import { refuser, type Outcome } from "../../core/refusal.js";
import { refuseKind } from "../../core/shared-issues.js";
import { readText } from "../../core/text.js";
import { refinedNode } from "../refined-node.js";
import { synchronousRules, type Rule } from "../rule.js";

/** The node of `text`. */
export interface TextNode extends Node {
  readonly kind: "text";
}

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
  if (typeof trimmed !== "string") return trimmed;
  if (UNSTORABLE.test(trimmed)) return refuse("text.invalid_character");
  return trim ? trimmed : (input as string);
}

const load = (json: unknown): Outcome<string> => (typeof json === "string" ? json : refuseKind(json, "text"));

function textNode(trim: boolean): TextNode {
  return {
    ...LEAF,
    kind: "text",
    run(input, scope) {
      const outcome = scope.isStored ? load(input) : read(input, trim);
      return typeof outcome === "string" ? outcome : scope.ledger.add(outcome);
    },
    schema: () => ({ type: "string", minLength: 1 }),
  };
}

/**
 * Parses text that is not blank, and trims it.
 *
 * @example
 * text(length(9, 11));
 * text({ trim: false }, minLength(12));
 */
export function text(first?: Rule<string> | TextOptions, ...rules: readonly Rule<string>[]): Parser<string, string>;
export function text(...given: readonly unknown[]): Parser<string, string> {
  const [first] = given;
  const options = isFields(first) && "trim" in first ? first : undefined;
  const trim = readFlag("trim", "flag", options?.trim, warn) ?? true;
  return createParser(refinedNode(textNode(Boolean(trim)), synchronousRules(given.slice(options ? 1 : 0))));
}
