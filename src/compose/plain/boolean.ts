import { isBlank } from "../../core/blank.js";
import { LEAF, type Node } from "../../core/node.js";
import { createParser, type Parser } from "../../core/parser.js";
import { isRefusal, type Outcome } from "../../core/refusal.js";
import type { Scope } from "../../core/scope.js";
import { refinedNode } from "../refined-node.js";
import { synchronousRules, type Rule } from "../rule.js";
import { loadBoolean, readBoolean } from "./read-boolean.js";

/** The node of `boolean`. */
export interface BooleanNode extends Node {
  readonly kind: "boolean";
}

function read(input: unknown, { isStored, source, locale }: Scope): Outcome<boolean> {
  if (isStored) return loadBoolean(input);
  if (source !== "form") return readBoolean(input, locale);
  // An unticked box sends nothing, and some frameworks put a hidden "false" beside the box.
  const answers = [input].flat().flatMap((entry) => (isBlank(entry) ? [] : [readBoolean(entry, locale)]));
  return answers.find(isRefusal) ?? answers.includes(true);
}

function booleanNode(): BooleanNode {
  return {
    ...LEAF,
    kind: "boolean",
    run(input, scope) {
      const outcome = read(input, scope);
      return typeof outcome === "boolean" ? outcome : scope.ledger.add(outcome);
    },
    schema: () => ({ type: "boolean" }),
  };
}

/**
 * Parses true or false, also spelled `"true"`, `"on"`, `"yes"` or `1` and their opposites. In `FormData` and
 * `URLSearchParams`, a box that is absent is unticked.
 */
export function boolean(...rules: readonly Rule<boolean>[]): Parser<boolean, boolean | string> {
  return createParser(refinedNode(booleanNode(), synchronousRules(rules)));
}
