import type { StandardSchemaV1 } from "@standard-schema/spec";
import { nullable } from "../../core/json-schema.js";
import { coreOf, type Node } from "../../core/node.js";
import { createParser, type Infer, type InferInput } from "../../core/parser.js";
import { storedScope } from "../../core/scope.js";
import { freezeDeeply } from "../freeze-deeply.js";
import { nodeOf } from "../node-of.js";
import { toPlain, type JsonOf } from "../to-plain.js";
import { hasLayer, isKind, loadsItsValues } from "../tree.js";
import type { ParserFor, WaitsOf } from "../waiting.js";
import { absenceNode, takesBlank, type Absence } from "./absence-node.js";

/** Makes a value of a default. Only its form is checked, as that of stored data is, so no rule can refuse it. */
function defaultReader(inner: Node): (given: unknown) => unknown {
  if (!loadsItsValues(inner)) return (given) => (freezeDeeply(given), given);
  return (given) => {
    const scope = storedScope();
    const value = inner.run(given, scope);
    if (scope.ledger.size === 0) return value;
    const cause = scope.ledger.toReport("").toSingleMessage();
    throw new TypeError(`A default must be a value of its parser, as createOrThrow gives one. ${cause}`);
  };
}

function asDefault(inner: Node, given: unknown): Absence {
  const read = defaultReader(inner);
  const isConstant = typeof given !== "function";
  const constant = isConstant ? read(given) : undefined;
  // A form sends nothing for a box that was unticked, or a list that was emptied.
  const isEmptiedInForms =
    isKind(coreOf(inner), "boolean", "array") && !hasLayer(inner, "convert") && !takesBlank(inner);
  const isDescribed = isConstant && loadsItsValues(inner) && !hasLayer(inner, "convert", "mapInput");

  return {
    kind: "default",
    whenBlank(input, scope) {
      if (isEmptiedInForms && scope.source === "form") return inner.run(input, scope);
      return isConstant ? constant : read((given as () => unknown)());
    },
    whenNotStored(json, scope) {
      const isStoredNull = json === null && takesBlank(inner) && !inner.mayBeAbsent("output");
      return isConstant && !isStoredNull ? constant : inner.run(json, scope);
    },
    mayBeAbsent: (side) => side === "input",
    offers: (text) => text === constant || inner.offers?.(text) === true,
    schema(request) {
      if (request.side === "output") return inner.schema(request);
      return { ...nullable(inner.schema(request)), ...(isDescribed && { default: toPlain(constant) }) };
    },
  };
}

/**
 * Gives a value where `optional` would give nothing. A function is called each time, as for a new id.
 *
 * `fromJSON` fills in a constant too, so that a field can be added to stored entities. It never calls a function.
 *
 * @param value A value as the parser gives it, or its JSON. The parser's rules do not judge it.
 *
 * @example
 * object({ quantity: withDefault(number(), 1), createdAt: withDefault(Instant, () => Instant.now()) });
 */
export function withDefault<P extends StandardSchemaV1>(
  parser: P,
  value: NoInfer<Default<Infer<P>> | (() => Default<Infer<P>>)>,
): ParserFor<Exclude<Infer<P>, undefined>, InferInput<P> | null | undefined, WaitsOf<P>>;
export function withDefault(parser: StandardSchemaV1, value: unknown): unknown {
  if (value === undefined) throw new TypeError("withDefault needs a value: use optional() to let a field be absent");
  return createParser(absenceNode(nodeOf(parser), (inner) => asDefault(inner, value)));
}

type Default<T> = Exclude<T | JsonOf<T>, undefined>;
