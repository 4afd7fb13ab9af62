import type { StandardSchemaV1 } from "@standard-schema/spec";
import { gather } from "../core/form.js";
import { definitionsKeyword, nullable, type JsonSchema, type SchemaRequest } from "../core/json-schema.js";
import { configured, LEAF, type Node } from "../core/node.js";
import { createParser, type Infer, type InferInput } from "../core/parser.js";
import { refuseShared } from "../core/shared-issues.js";
import { refuseItems } from "./item-limit.js";
import { nodeOf } from "./node-of.js";
import type { ParserFor, WaitsOf } from "./waiting.js";

/** How often input may pass through `lazy` on one path. The stack has room for several times as many. */
const MAX_DEPTH = 200;

/** How often in one parse. An object that is held twice at each level would otherwise be read for ever. */
const MAX_PASSES = 500_000;

/** A function that makes a new `lazy` at each level never repeats, so its schema is left open past this many. */
const MAX_DEFINITIONS = 100;

/** The node of `lazy`. What it stands for may hold this very node, so it is no child. */
export interface LazyNode extends Node {
  readonly kind: "lazy";
  readonly resolve: () => Node;
  /** Nodes that have the same share a definition in a JSON Schema. */
  readonly identity: unknown;
  /** A lazy node for what `change` will make of the one that this stands for. */
  readonly map: (change: (resolved: Node) => Node, identity?: unknown) => LazyNode;
}

function describe(identity: unknown, resolve: () => Node, request: SchemaRequest): JsonSchema {
  const { definitions, target, side } = request;
  if (!definitions || (request.isRewritten && side === "output")) return {};
  let definition = definitions.get(identity);
  if (!definition) {
    if (definitions.size >= MAX_DEFINITIONS) return {};
    definition = { name: `schema${definitions.size + 1}`, schema: {} };
    definitions.set(identity, definition);
    definition.schema = resolve().schema({ target, side, definitions, isProperty: true });
  }
  // Before draft 2019, a keyword beside `$ref` is ignored.
  const reference = { $ref: `#/${definitionsKeyword(target)}/${definition.name}` };
  const schema = target === "draft-2020-12" ? reference : { allOf: [reference] };
  return !request.isProperty && resolve().mayBeAbsent(side) ? nullable(schema) : schema;
}

function lazyNode(make: () => Node, identity: unknown = make): LazyNode {
  let resolved: Node | undefined;
  const resolve = (): Node => (resolved ??= make());
  return {
    ...LEAF,
    kind: "lazy",
    resolve,
    identity,
    map: (change, other) => lazyNode(() => change(resolve()), other),
    offers: (text) => resolve().offers?.(text) === true,
    run(input, scope) {
      const { ledger, depth } = scope;
      if (depth >= MAX_DEPTH) return ledger.halt(refuseShared("too_deep", { max: MAX_DEPTH }));
      if (++ledger.lazyPasses > MAX_PASSES) return ledger.halt(refuseItems(MAX_PASSES));
      return resolve().run(input, { ...scope, depth: depth + 1 });
    },
    schema: (request) => describe(identity, resolve, request),
    mayBeAbsent: (side) => resolve().mayBeAbsent(side),
    // What lies too deep stays as it was sent, and `run` refuses it.
    gather: (form, depth) => (depth < MAX_DEPTH ? gather(resolve(), form, depth + 1) : form),
    with: (options) => lazyNode(() => configured(resolve(), options)),
  };
}

/**
 * A parser that is looked up at its first use, so that an entity can hold itself. Input that passes through it more
 * than 200 times on one path, and so cyclic input, is `too_deep`.
 *
 * @example
 * interface Employee { readonly name: string; readonly reports: readonly Employee[] }
 * const Employee: Parser<Employee> = object({ name: text(), reports: array(lazy(() => Employee)) });
 */
export function lazy<P extends StandardSchemaV1>(getParser: () => P): ParserFor<Infer<P>, InferInput<P>, WaitsOf<P>>;
export function lazy(getParser: () => StandardSchemaV1): unknown {
  if (typeof getParser !== "function" || "~standard" in getParser) {
    throw new TypeError("lazy needs a function that gives a parser, as in lazy(() => Employee)");
  }
  const make = (): Node => {
    const node = nodeOf(getParser());
    // The entity around it has settled the order of its fields by now.
    if (node.siblings.length > 0) throw new TypeError("A sibling cannot be read through lazy: use check()");
    return node;
  };
  return createParser(lazyNode(make, getParser));
}
