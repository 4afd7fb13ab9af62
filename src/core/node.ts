import type { Form } from "./form.js";
import type { JsonSchema, SchemaRequest } from "./json-schema.js";
import type { Fields } from "./kind.js";
import type { Scope } from "./scope.js";
import type { Dependency } from "./sibling.js";

/** Where a parser keeps its node. Registered, so that parsers of the ESM and CJS builds compose. */
export const NODE = Symbol.for("domain-primitives.node");

/** A parser is a tree of these. `compose/tree.ts` lists the kinds. */
export interface Node {
  readonly kind: string;
  /** The nodes below it. A `lazy` node has none until it is asked. */
  readonly children: readonly Node[];
  /** The same node over other children. */
  readonly rebuild?: (children: readonly Node[]) => Node;
  /**
   * Reads input, or loads stored data, and notes what is wrong in the scope's ledger. It gives the value, even one
   * that broke a rule, or else something unread; and a promise of that only if the scope can wait.
   */
  readonly run: (input: unknown, scope: Scope) => unknown;
  readonly schema: (request: SchemaRequest) => JsonSchema;
  /** What a lone value's `field` starts with. */
  readonly field: string;
  /** It holds a check that must be awaited. */
  readonly isAsync: boolean;
  /** The fields outside it that it reads. */
  readonly siblings: readonly Dependency[];
  /** Whether its key may be missing from an object: in input, or in what `toJSON()` writes. */
  readonly mayBeAbsent: (side: SchemaRequest["side"]) => boolean;
  /** Picks its input out of what a form sent. `depth` is the number of `lazy` nodes above. */
  readonly gather?: ((form: Form, depth: number) => unknown) | undefined;
  /** The same node under the options of one call, if it takes any. */
  readonly with?: (options: Fields) => Node;
  /** Whether the programmer, and not just the input, chose that it can give this text. */
  readonly offers?: ((text: string) => boolean) | undefined;
  /** The nodes of its fields, if it is an entity's. */
  readonly fields?: Readonly<Record<string, Node>>;
}

/** A node that adds something to one other. */
export interface Wrapper extends Node {
  /** The node whose value it gives, or is made from. */
  readonly inner: Node;
  /** The same wrapper around another node. */
  readonly around: (inner: Node) => Node;
}

/** Whether a node adds something to one other. */
export const isWrapper = (node: Node): node is Wrapper => "inner" in node;

/** What a node with no children starts from. */
export const LEAF = {
  children: [],
  field: "",
  isAsync: false,
  siblings: [],
  mayBeAbsent: (): boolean => false,
} as const;

/** What a node with several children starts from. */
export function holding(children: readonly Node[]): Omit<Node, "kind" | "run" | "schema"> {
  return {
    ...LEAF,
    children,
    isAsync: children.some(({ isAsync }) => isAsync),
    siblings: children.flatMap(({ siblings }) => siblings),
  };
}

/** What a wrapper starts from: in all that it does not state, it is like the node inside. */
export function wrapping(inner: Node, around: Wrapper["around"]): Omit<Wrapper, "kind"> {
  const { run, schema, field, isAsync, siblings, mayBeAbsent, gather, offers } = inner;
  const rebuild = ([other = inner]: readonly Node[]): Node => around(other);
  return {
    inner,
    around,
    children: [inner],
    rebuild,
    run,
    schema,
    field,
    isAsync,
    siblings,
    mayBeAbsent,
    gather,
    offers,
  };
}

/** A node and those inside its wrappers, from the outside in. */
export function layersOf(node: Node): Node[] {
  return isWrapper(node) ? [node, ...layersOf(node.inner)] : [node];
}

/** The node inside all wrappers. */
export function coreOf(node: Node): Node {
  return isWrapper(node) ? coreOf(node.inner) : node;
}

/** The same wrapper around what `change` makes of the node inside it. */
export function changeInner(wrapper: Wrapper, change: (inner: Node) => Node): Node {
  const inner = change(wrapper.inner);
  return inner === wrapper.inner ? wrapper : wrapper.around(inner);
}

/** A node under the options of one call. They pass through wrappers, and stop at an entity. */
export function configured(node: Node, options: Fields): Node {
  if (node.with) return node.with(options);
  return isWrapper(node) ? changeInner(node, (inner) => configured(inner, options)) : node;
}
