import type { StandardSchemaV1 } from "@standard-schema/spec";
import { andThen } from "../core/eventually.js";
import { isFields, isPlainObject, storedForm } from "../core/kind.js";
import { wrapping, type Node, type Wrapper } from "../core/node.js";
import { createParser, type Infer, type InferInput } from "../core/parser.js";
import { awaitable } from "../core/scope.js";
import { UNREAD } from "../core/unread.js";
import { isValue } from "../core/value.js";
import { nodeOf } from "./node-of.js";
import type { ParserFor, WaitsOf } from "./waiting.js";

/** The node of `mapOutput`. */
export interface MapOutputNode extends Wrapper {
  readonly kind: "mapOutput";
}

/** The JSON of an instance of a user's class, whose fields may be private. Anything else stays as it is. */
function jsonOfInstance(input: unknown): unknown {
  return isFields(input) && !isPlainObject(input) && !isValue(input) ? storedForm(input) : input;
}

function mapOutputNode(inner: Node, map: (value: unknown) => unknown): MapOutputNode {
  return {
    ...wrapping(inner, (other) => mapOutputNode(other, map)),
    kind: "mapOutput",
    run(input, scope) {
      const mark = scope.ledger.size;
      // Another library's schema may ask for the instance itself.
      const outcome = inner.run(inner.kind === "foreign" ? input : jsonOfInstance(input), scope);
      return andThen(outcome, (value) =>
        scope.ledger.failedSince(mark, value) ? UNREAD : awaitable(map(value), scope),
      );
    },
    offers: () => true,
  };
}

/**
 * Turns what a parser gives into something of your own, such as an entity class. `fromJSON` does the same, so the
 * result should write the JSON that the parser's own value would. To change a unit or a format, use `convert`.
 *
 * @example
 * mapOutput(CustomerFields, (fields) => new Customer(fields));
 */
export function mapOutput<P extends StandardSchemaV1, T>(
  parser: P,
  map: (value: Infer<P>) => T,
): ParserFor<T, InferInput<P>, WaitsOf<P>>;
export function mapOutput(parser: StandardSchemaV1, map: (value: unknown) => unknown): unknown {
  return createParser(mapOutputNode(nodeOf(parser), map));
}
