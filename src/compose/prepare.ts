import { changeInner, coreOf, isWrapper, type Node } from "../core/node.js";
import { isKind } from "./tree.js";

/** What rules need of the number or the list that they judge. */
export interface Needs {
  /** No digit may be rounded away. */
  readonly exactDigits: boolean;
  /** No query is to be made for the items of a longer list. */
  readonly longest: number;
}

/** Whether a node refuses text whose digits a number cannot hold. */
export function readsExactly(node: Node): boolean {
  const core = coreOf(node);
  return isKind(core, "number") && core.isExact;
}

/** Tells the number or the list inside a node what the rules around it need. */
export function prepare(node: Node, needs: Needs): Node {
  if (!needs.exactDigits && needs.longest === Infinity) return node;
  if (isKind(node, "number")) return needs.exactDigits ? node.exact() : node;
  if (isKind(node, "array")) return node.cappedAt(needs.longest);
  if (isKind(node, "lazy")) return node.map((resolved) => prepare(resolved, needs), node.identity);
  if (!isWrapper(node) || isKind(node, "mapOutput")) return node;
  // Past a rewrite, what was read is not what the rules see.
  if (isKind(node, "refined") && node.rules.some((rule) => rule.normalizes)) return node;
  const wrapsList = isKind(node, "own", "convert");
  return changeInner(node, (inner) => prepare(inner, wrapsList ? { ...needs, longest: Infinity } : needs));
}
