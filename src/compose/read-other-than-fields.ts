import { countDeepKeys, formOf } from "../core/form.js";
import type { Node } from "../core/node.js";
import type { Scope } from "../core/scope.js";
import { refuseKind } from "../core/shared-issues.js";
import { refuseItems } from "./item-limit.js";
import { isKind, someNode } from "./tree.js";

/** Where no shape ends the nesting, each key of a name becomes an object, a hundred times the size of its two bytes. */
const MAX_DEEP_KEYS = 500_000;

/** What a node that reads a group of fields does with input that is no object: it reads a form, and refuses the rest. */
export function readOtherThanFields(node: Node, input: unknown, scope: Scope): unknown {
  // A form has no way to send a group with nothing in it.
  if (input === undefined && scope.source !== "data") return node.run({}, scope);
  const form = scope.isStored ? undefined : formOf(input);
  if (!form || !node.gather) return scope.ledger.add(refuseKind(input, "object"));
  const nestsFreely = (): boolean => someNode(node, (it) => isKind(it, "lazy", "foreign", "mapInput"));
  if (countDeepKeys(form) > MAX_DEEP_KEYS && nestsFreely()) return scope.ledger.add(refuseItems(MAX_DEEP_KEYS));
  return node.run(node.gather(form, scope.depth), { ...scope, source: "form" });
}
