import type { Node } from "../core/node.js";
import { AS_GIVEN } from "./as-given.js";
import { changeChildren, isKind } from "./tree.js";

/**
 * The tree that loads its own values, and gives them as they are. A user's mapping or another library's schema might
 * change them again, so those are passed over, as are the rules, which stored data never meets.
 */
export function withoutMappings(node: Node): Node {
  if (isKind(node, "foreign", "mapOutput")) return AS_GIVEN;
  if (isKind(node, "lazy")) return node.map(withoutMappings);
  return isKind(node, "refined", "convert") ? withoutMappings(node.inner) : changeChildren(node, withoutMappings);
}
