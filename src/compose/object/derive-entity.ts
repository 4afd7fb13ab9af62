import type { Node } from "../../core/node.js";
import { entityOf } from "../parser-of.js";
import { refinedNode } from "../refined-node.js";
import { mapRules, type RuleDefinition } from "../rule.js";
import { isKind } from "../tree.js";
import type { ObjectNode } from "./object-node.js";

/** The entity of a node that `object` must have made. */
export function requireEntity(node: Node): ObjectNode {
  const entity = entityOf(node);
  if (!entity) throw new TypeError("Expected a parser made by object()");
  return entity;
}

/** A check on the whole entity can be neither run on a part of it nor dropped unnoticed. */
export function fieldsRead({ reads }: RuleDefinition): readonly string[] {
  if (reads) return reads;
  throw new TypeError("A check on the whole entity cannot be split: name the fields it reads, as in check([…], …)");
}

/** The same rules and locale around another entity. Each check is replaced by none or more. */
export function deriveEntity(
  node: Node,
  entity: ObjectNode,
  changeCheck: (check: RuleDefinition) => RuleDefinition[] = (check) => [check],
): Node {
  if (isKind(node, "locale")) return node.around(deriveEntity(node.inner, entity, changeCheck));
  if (!isKind(node, "refined")) return entity;
  return refinedNode(deriveEntity(node.inner, entity, changeCheck), mapRules(node.rules, changeCheck));
}
