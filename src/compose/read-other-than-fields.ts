import { formOf } from "../core/form.js";
import type { Node } from "../core/node.js";
import type { Scope } from "../core/scope.js";
import { refuseKind } from "../core/shared-issues.js";

/** What a node that reads a group of fields does with input that is no object: it reads a form, and refuses the rest. */
export function readOtherThanFields(node: Node, input: unknown, scope: Scope): unknown {
  // A form has no way to send a group with nothing in it.
  if (input === undefined && scope.source !== "data") return node.run({}, scope);
  const form = scope.isStored ? undefined : formOf(input);
  if (!form || !node.gather) return scope.ledger.add(refuseKind(input, "object"));
  return node.run(node.gather(form, scope.depth), { ...scope, source: "form" });
}
