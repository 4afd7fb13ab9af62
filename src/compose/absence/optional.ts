import type { StandardSchemaV1 } from "@standard-schema/spec";
import { nullable } from "../../core/json-schema.js";
import type { Node } from "../../core/node.js";
import { createParser, type Infer, type InferInput } from "../../core/parser.js";
import { nodeOf } from "../node-of.js";
import type { ParserFor, WaitsOf } from "../waiting.js";
import { absenceNode, type Absence } from "./absence-node.js";

const asUndefined = (inner: Node): Absence => ({
  kind: "optional",
  whenBlank: () => undefined,
  whenNotStored: () => undefined,
  mayBeAbsent: () => true,
  schema: (request) =>
    request.side === "output" && request.isProperty ? inner.schema(request) : nullable(inner.schema(request)),
});

/** Lets a value be absent: null, undefined, blank text and a group of fields left blank all read as `undefined`. */
export function optional<P extends StandardSchemaV1>(
  parser: P,
): ParserFor<Infer<P> | undefined, InferInput<P> | null | undefined, WaitsOf<P>>;
export function optional(parser: StandardSchemaV1): unknown {
  return createParser(absenceNode(nodeOf(parser), asUndefined));
}
