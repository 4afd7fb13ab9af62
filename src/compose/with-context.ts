import { wrapping, type Node, type Wrapper } from "../core/node.js";
import { createParser, type AsyncParser } from "../core/parser.js";
import { nodeOf } from "./node-of.js";

/** The node of `withContext`. */
export interface ContextNode extends Wrapper {
  readonly kind: "context";
}

function contextNode(inner: Node, context: unknown): ContextNode {
  return {
    ...wrapping(inner, (other) => contextNode(other, context)),
    kind: "context",
    run: (input, scope) => inner.run(input, { ...scope, context }),
  };
}

/** Binds the context of a parser's asynchronous checks, for a framework that has no way to pass one. */
export function withContext<T, Input, Context>(
  parser: AsyncParser<T, Input, Context>,
  context: NoInfer<Context>,
): AsyncParser<T, Input> {
  return createParser<T, Input>(contextNode(nodeOf(parser), context));
}
