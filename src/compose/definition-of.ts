import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { JsonSchema, SchemaRequest } from "../core/json-schema.js";
import { coreOf, layersOf, type Node } from "../core/node.js";
import type { Outcome } from "../core/refusal.js";
import { storedScope } from "../core/scope.js";
import { nodeOf } from "./node-of.js";
import { hasLayer, isKind } from "./tree.js";

/** What storage needs of a parser. */
export interface Definition {
  readonly load: (json: unknown) => Outcome<unknown>;
  readonly schema: (request: SchemaRequest) => JsonSchema;
  readonly optional: "patch" | undefined;
  readonly typeName: string | undefined;
  readonly fields: Readonly<Record<string, Definition>>;
}

function define(node: Node): Definition {
  const typed = layersOf(node).find((layer) => isKind(layer, "value", "own", "mapOutput"));
  return {
    load(json) {
      const scope = storedScope();
      const outcome = node.run(json, scope);
      return scope.ledger.size === 0 ? outcome : scope.ledger.takeSince(0);
    },
    schema: node.schema,
    optional: hasLayer(node, "patch") ? "patch" : undefined,
    typeName: typed?.kind === "value" ? typed.spec.name : typed?.kind === "own" ? typed.typeName : undefined,
    fields: Object.fromEntries(Object.entries(coreOf(node).fields ?? {}).map(([key, field]) => [key, define(field)])),
  };
}

/** What storage needs of a parser. */
export const definitionOf = (parser: StandardSchemaV1): Definition => define(nodeOf(parser));
