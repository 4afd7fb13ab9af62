import type { StandardSchemaV1 } from "@standard-schema/spec";
import { andThen } from "../core/eventually.js";
import { nestForm, OPEN_DEPTH, splitForm, type Form } from "../core/form.js";
import type { PathKey } from "../core/issue.js";
import { isFields, type Fields } from "../core/kind.js";
import { wrapping, type Node, type Wrapper } from "../core/node.js";
import { createParser, type Infer, type InferInput } from "../core/parser.js";
import { isRefusal } from "../core/refusal.js";
import { refuseShared } from "../core/shared-issues.js";
import { nodeOf } from "./node-of.js";
import { readOtherThanFields } from "./read-other-than-fields.js";
import type { ParserFor, WaitsOf } from "./waiting.js";

/** The node of `mapInput`. */
export interface MapInputNode extends Wrapper {
  readonly kind: "mapInput";
  /** What the mapping makes of input, or a refusal if it trips over a part that is missing. */
  readonly mapped: (input: Fields) => unknown;
}

/** How `mapInput` reports. */
export interface MapInputOptions<Key extends PropertyKey> {
  /** Where each of the parser's fields comes from, so that its issues point at what was sent. */
  readonly paths?: { readonly [Field in Key]?: string | readonly PathKey[] } | undefined;
}

type Sources = ReadonlyMap<PathKey, string | readonly PathKey[] | undefined>;

/** The mapping gets an object, even if every key is a number. */
function gatherObject(form: Form): unknown {
  const { bare, below } = splitForm(form);
  if (bare.length > 0) return nestForm(form, OPEN_DEPTH);
  return Object.fromEntries(Array.from(below, ([key, part]) => [key, nestForm(part, OPEN_DEPTH)]));
}

function mapInputNode(inner: Node, map: (input: Fields) => unknown, sources: Sources): MapInputNode {
  const node: MapInputNode = {
    ...wrapping(inner, (other) => mapInputNode(other, map, sources)),
    kind: "mapInput",
    mapped(input) {
      try {
        return map(input);
      } catch (error) {
        if (error instanceof TypeError) return refuseShared("wrong_shape");
        throw error;
      }
    },
    run(input, scope) {
      const { ledger } = scope;
      if (scope.isStored) return inner.run(input, scope);
      if (!isFields(input)) return readOtherThanFields(node, input ?? null, scope);
      const mapped = node.mapped(input);
      if (isRefusal(mapped)) return ledger.add(mapped);
      const mark = ledger.size;
      return andThen(inner.run(mapped, scope), (outcome) => {
        ledger.renameSince(mark, (key) => sources.get(key));
        return outcome;
      });
    },
    schema: (request) => (request.side === "input" ? { type: "object" } : inner.schema(request)),
    mayBeAbsent: (side) => side === "output" && inner.mayBeAbsent(side),
    gather: gatherObject,
  };
  return node;
}

/**
 * Reuses a parser for input of another shape.
 *
 * The mapping gets an object whose contents are still unchecked. If it trips over a part that is missing, the
 * `TypeError` becomes the issue `wrong_shape`.
 *
 * @example
 * mapInput(Customer, (row: { mail: string }) => ({ email: row.mail }), { paths: { email: "mail" } });
 */
export function mapInput<P extends StandardSchemaV1, Input extends object = Record<string, unknown>>(
  parser: P,
  map: (input: Input) => { readonly [Key in keyof InferInput<P>]: unknown },
  options?: MapInputOptions<keyof InferInput<P>>,
): ParserFor<Infer<P>, Input, WaitsOf<P>>;
export function mapInput(
  parser: StandardSchemaV1,
  map: (input: Fields) => unknown,
  { paths = {} }: MapInputOptions<string> = {},
): unknown {
  return createParser(mapInputNode(nodeOf(parser), map, new Map(Object.entries(paths))));
}
