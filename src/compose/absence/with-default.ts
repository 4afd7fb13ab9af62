import type { StandardSchemaV1 } from "@standard-schema/spec";
import { nullable } from "../../core/json-schema.js";
import type { Node } from "../../core/node.js";
import { createParser, parse, type Infer, type InferInput } from "../../core/parser.js";
import { storedScope } from "../../core/scope.js";
import { freezeDeeply } from "../freeze-deeply.js";
import { nodeOf } from "../node-of.js";
import { toPlain, type JsonOf } from "../to-plain.js";
import { hasLayer, isKind, readerOf, someNode } from "../tree.js";
import type { ParserFor, WaitsOf } from "../waiting.js";
import { withoutConversions } from "../without-conversions.js";
import { withoutMappings } from "../without-mappings.js";
import { absenceNode, takesBlank, type Absence } from "./absence-node.js";

/** Makes a value of a default. Only its form is checked, as that of stored data is, so no rule can refuse it. */
function defaultReader(inner: Node): (given: unknown) => unknown {
  const loader = withoutMappings(inner);
  return (given) => {
    const scope = storedScope();
    const value = loader.run(given, scope);
    freezeDeeply(value);
    if (scope.ledger.size === 0) return value;
    const cause = scope.ledger.toReport("").toSingleMessage();
    throw new TypeError(`A default must be a value of its parser, as createOrThrow gives one. ${cause}`);
  };
}

/** Whether a constant passes as input too, and so fits the schema. If that cannot be tried, it is taken to. */
function passesAsInput(inner: Node, constant: unknown): boolean {
  if (
    inner.isAsync ||
    inner.siblings.length > 0 ||
    someNode(inner, (node) => isKind(node, "foreign", "lazy", "mapOutput"))
  )
    return true;
  return parse(withoutConversions(inner), constant).isOk();
}

/** A form sends nothing for a box that was unticked or a list that was emptied, nor for a group that needs no more. */
function isAnsweredBySilence(node: Node): boolean {
  if (takesBlank(node)) return false;
  const reader = readerOf(node);
  if (!isKind(reader, "object")) return isKind(reader, "boolean", "array", "record");
  const fields = Object.values(reader.fields);
  return fields.some(isAnsweredBySilence) && fields.every((it) => isAnsweredBySilence(it) || it.mayBeAbsent("input"));
}

function asDefault(inner: Node, given: unknown): Absence {
  const read = defaultReader(inner);
  const isConstant = typeof given !== "function";
  let known: unknown;
  const constant = (): unknown => (known ??= read(given));
  // A mistake throws where it was written, unless a lazy parser is not there yet.
  if (isConstant && !someNode(inner, ({ kind }) => kind === "lazy")) constant();

  return {
    kind: "default",
    whenBlank(input, scope) {
      if (scope.source === "form" && isAnsweredBySilence(inner)) return inner.run(input, scope);
      return isConstant ? constant() : read((given as () => unknown)());
    },
    whenNotStored(json, scope) {
      const isStoredNull = json === null && takesBlank(inner) && !inner.mayBeAbsent("output");
      return isConstant && !isStoredNull ? constant() : inner.run(json, scope);
    },
    mayBeAbsent: (side) => side === "input",
    offers: (text) => text === given || inner.offers?.(text) === true,
    schema(request) {
      const schema = inner.schema(request);
      if (!isConstant || hasLayer(inner, "mapOutput")) return request.side === "input" ? nullable(schema) : schema;
      const json = toPlain(constant());
      const fits = passesAsInput(inner, constant());
      if (request.side === "output") return fits ? schema : { anyOf: [schema, { enum: [json] }] };
      const isInput = fits && !someNode(inner, (node) => isKind(node, "convert", "mapInput"));
      return { ...nullable(schema), ...(isInput && { default: json }) };
    },
  };
}

/**
 * Gives a value where `optional` would give nothing. A function is called each time, as for a new id.
 *
 * `fromJSON` fills in a constant too, so that a field can be added to stored entities. It never calls a function.
 *
 * @param value A value as the parser gives it. A value type also takes its JSON. The parser's rules do not judge it.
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
