import type { StandardSchemaV1 } from "@standard-schema/spec";
import { nullable as nullableSchema } from "../../core/json-schema.js";
import type { Node } from "../../core/node.js";
import { createParser, type Infer, type InferInput } from "../../core/parser.js";
import { nodeOf } from "../node-of.js";
import type { ParserFor, WaitsOf } from "../waiting.js";
import { absenceNode, type Absence } from "./absence-node.js";

const asNull = (inner: Node): Absence => ({
  kind: "nullable",
  whenBlank: () => null,
  whenNotStored: () => null,
  mayBeAbsent: (side) => side === "input",
  schema: (request) => nullableSchema(inner.schema(request)),
});

/** Like `optional`, but what is absent or blank reads as `null`, and its key stays in the entity. */
export function nullable<P extends StandardSchemaV1>(
  parser: P,
): ParserFor<Exclude<Infer<P>, undefined> | null, InferInput<P> | null | undefined, WaitsOf<P>>;
export function nullable(parser: StandardSchemaV1): unknown {
  return createParser(absenceNode(nodeOf(parser), asNull));
}
