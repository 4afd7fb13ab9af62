import type { StandardSchemaV1 } from "@standard-schema/spec";
import { andThen } from "../core/eventually.js";
import { configured, holding, type Node, type Wrapper } from "../core/node.js";
import { createParser, type Infer, type InferInput } from "../core/parser.js";
import { awaitable, plainScope } from "../core/scope.js";
import { UNREAD } from "../core/unread.js";
import { nodeOf } from "./node-of.js";
import type { ParserFor, WaitsOf } from "./waiting.js";
import { prepare, readsExactly } from "./prepare.js";

/** The node of `convert`. Its `inner` is the parser `to`, which alone knows what is stored. */
export interface ConvertNode extends Wrapper {
  readonly kind: "convert";
  readonly from: Node;
}

function convertNode(source: Node, change: (value: unknown) => unknown, to: Node): ConvertNode {
  // Digits that the first parser had rounded away would look exact to the second.
  const from = prepare(source, { exactDigits: readsExactly(to), longest: Infinity });
  return {
    ...holding([from, to]),
    kind: "convert",
    from,
    inner: to,
    field: from.field,
    around: (other) => convertNode(from, change, other),
    rebuild: ([otherFrom = from, otherTo = to]) => convertNode(otherFrom, change, otherTo),
    with: (options) => convertNode(configured(from, options), change, to),
    run(input, scope) {
      if (scope.isStored) return to.run(input, scope);
      const mark = scope.ledger.size;
      return andThen(from.run(input, scope), (value) =>
        scope.ledger.failedSince(mark, value)
          ? UNREAD
          : andThen(awaitable(change(value), scope), (changed) => to.run(changed, plainScope(scope))),
      );
    },
    schema: (request) => (request.side === "input" ? from : to).schema(request),
    mayBeAbsent: (side) => (side === "input" ? from : to).mayBeAbsent(side),
    gather: from.gather,
    offers: to.offers,
  };
}

/**
 * Reads with `from`, applies `change`, and checks the result with `to`. Input is always converted. Loading, storage
 * and the unsent fields of a patch use `to` alone, so nothing is converted twice.
 *
 * @example
 * convert(number(precisionScale(9, 2)), (euros) => Math.round(euros * 100), number(integer()));
 */
export function convert<From extends StandardSchemaV1, To extends StandardSchemaV1>(
  from: From,
  change: (value: Infer<From>) => NoInfer<InferInput<To> | Infer<To>>,
  to: To,
): ParserFor<Infer<To>, InferInput<From>, WaitsOf<From> | WaitsOf<To>>;
export function convert(from: StandardSchemaV1, change: (value: unknown) => unknown, to: StandardSchemaV1): unknown {
  if (typeof change !== "function" || "~standard" in change) {
    throw new TypeError("convert needs a function between its two parsers, such as (euros) => euros * 100");
  }
  return createParser(convertNode(nodeOf(from), change, nodeOf(to)));
}
