import { LEAF, type Node } from "../../core/node.js";
import { createParser, type Parser } from "../../core/parser.js";
import { refinedNode } from "../refined-node.js";
import { synchronousRules, type Rule } from "../rule.js";
import { loadNumber, readNumber } from "./read-number.js";

/** The node of `number`. */
export interface NumberNode extends Node {
  readonly kind: "number";
  /** It refuses text whose digits a number cannot hold. */
  readonly isExact: boolean;
  /** The same node, made exact. */
  readonly exact: () => Node;
}

function numberNode(isExact: boolean): NumberNode {
  const node: NumberNode = {
    ...LEAF,
    kind: "number",
    isExact,
    exact: () => (isExact ? node : numberNode(true)),
    run(input, { isStored, locale, ledger }) {
      const outcome =
        isStored || typeof input === "number" ? loadNumber(input) : readNumber(input, { locale, isExact });
      return typeof outcome === "number" ? outcome : ledger.add(outcome);
    },
    schema: () => ({ type: "number" }),
  };
  return node;
}

/** Parses a finite number, or text that spells one, as a form sends it. A blank is `required`, and never 0. */
export function number(...rules: readonly Rule<number>[]): Parser<number, number | string> {
  return createParser(refinedNode(numberNode(false), synchronousRules(rules)));
}
