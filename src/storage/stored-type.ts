import type { StandardSchemaV1 } from "@standard-schema/spec";
import { nodeOf } from "../compose/node-of.js";
import { hasLayer } from "../compose/tree.js";
import { coreOf, type Node } from "../core/node.js";
import type { Outcome } from "../core/refusal.js";
import { storedScope } from "../core/scope.js";
import { shapeOf } from "./shape-of.js";
import type { Shape } from "./shape.js";

/** All that storage needs to know of a parser. */
export interface StoredType {
  readonly node: Node;
  readonly shape: Shape;
  /** Reads stored JSON, checking its form alone. */
  readonly load: (json: unknown) => Outcome<unknown>;
}

/** Looks into a parser. Throws if it holds a secret. */
export function storedType(parser: StandardSchemaV1): StoredType {
  const node = nodeOf(parser);
  const shape = shapeOf(node, true);
  return {
    node,
    // An optional entity is absent where a whole row is NULL, as after an outer join.
    shape: node.mayBeAbsent("output") ? { ...shape, isNullable: true } : shape,
    load(json) {
      const scope = storedScope();
      const outcome = node.run(json, scope);
      return scope.ledger.size === 0 ? outcome : scope.ledger.takeSince(0);
    },
  };
}

/** Whether a parser gives changes, in which absent and null differ. */
export function givesChanges({ node }: StoredType): boolean {
  return Object.values(coreOf(node).fields ?? {}).some((field) => hasLayer(field, "patch"));
}
