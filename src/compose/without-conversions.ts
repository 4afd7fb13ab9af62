import type { Node } from "../core/node.js";
import { changeChildren, isKind } from "./tree.js";

/** The tree that takes its own values as input, and converts nothing. */
export function withoutConversions(node: Node): Node {
  if (isKind(node, "convert", "mapInput")) return withoutConversions(node.inner);
  if (isKind(node, "lazy")) return node.map(withoutConversions);
  return changeChildren(node, withoutConversions);
}
