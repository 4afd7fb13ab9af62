import { isBlank } from "../../core/blank.js";
import type { Scope } from "../../core/definition.js";
import { createParser, type Parser } from "../../core/parser.js";
import { isRefusal, type Outcome } from "../../core/refusal.js";
import { synchronousRules, withRules, type Rule } from "../rule.js";
import { loadBoolean, readBoolean } from "./read-boolean.js";

function read(input: unknown, { form }: Scope): Outcome<boolean> {
  if (!form) return readBoolean(input, undefined);
  // An unticked box sends nothing, and some frameworks put a hidden "false" beside the box.
  const answers = [input].flat().flatMap((entry) => (isBlank(entry) ? [] : [readBoolean(entry, undefined)]));
  return answers.find(isRefusal) ?? answers.includes(true);
}

/**
 * Parses true or false, also spelled `"true"`, `"on"`, `"yes"` or `1` and their opposites. In `FormData` and
 * `URLSearchParams`, a box that is absent is unticked.
 */
export function boolean(...rules: readonly Rule<boolean>[]): Parser<boolean, boolean | string> {
  const definition = { field: "", read, load: loadBoolean, schema: () => ({ type: "boolean" }) };
  return createParser(withRules(definition, synchronousRules(rules))) as Parser<boolean, boolean | string>;
}
