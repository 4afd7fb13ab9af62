import type { CodeNode } from "../core/code-parser.js";
import { coreOf, isWrapper, layersOf, type Node } from "../core/node.js";
import type { ValueNode } from "../core/value-node.js";
import type { AbsenceNode } from "./absence/absence-node.js";
import type { ArrayNode } from "./array.js";
import type { ConvertNode } from "./convert.js";
import type { ForeignNode } from "./foreign-node.js";
import type { LazyNode } from "./lazy.js";
import type { MapInputNode } from "./map-input.js";
import type { MapOutputNode } from "./map-output.js";
import type { ObjectNode } from "./object/object-node.js";
import type { PatchNode } from "./object/partial.js";
import type { BooleanNode } from "./plain/boolean.js";
import type { NumberNode } from "./plain/number.js";
import type { ChoiceNode } from "./plain/one-of.js";
import type { TextNode } from "./plain/text.js";
import type { RecordNode } from "./record.js";
import type { RefinedNode } from "./refined-node.js";
import type { OwnNode } from "./value-type.js";
import type { VariantNode } from "./variant.js";
import type { ContextNode } from "./with-context.js";
import type { LocaleNode } from "./with-locale.js";

/** Every kind of node. Only their types are imported here, so a bundle holds just the kinds that it uses. */
export type Tree =
  // Leaves
  | ValueNode
  | CodeNode
  | TextNode
  | NumberNode
  | BooleanNode
  | ChoiceNode
  | ForeignNode
  // Containers
  | ObjectNode
  | VariantNode
  | ArrayNode
  | RecordNode
  | LazyNode
  // Wrappers
  | AbsenceNode
  | PatchNode
  | RefinedNode
  | ConvertNode
  | MapInputNode
  | MapOutputNode
  | OwnNode
  | LocaleNode
  | ContextNode;

/** A node as one of its kinds, for a `switch`. */
export const asTree = (node: Node): Tree => node as Tree;

/** Whether a node is of one of these kinds. */
export function isKind<Kind extends Tree["kind"]>(node: Node, ...kinds: Kind[]): node is Tree & { kind: Kind } {
  return (kinds as string[]).includes(node.kind);
}

/** Whether a node, or one inside its wrappers, is of one of these kinds. */
export function hasLayer(node: Node, ...kinds: Tree["kind"][]): boolean {
  return layersOf(node).some((layer) => isKind(layer, ...kinds));
}

/** The node that first sees the input of another. */
export function readerOf(node: Node): Node {
  if (isKind(node, "convert")) return readerOf(node.from);
  if (isKind(node, "lazy")) return readerOf(node.resolve());
  return isWrapper(node) && node.kind !== "mapInput" ? readerOf(node.inner) : node;
}

/** Whether a node or any below it passes a test. It does not look inside `lazy`. */
export function someNode(node: Node, test: (node: Tree) => boolean, seen = new Set<Node>()): boolean {
  if (seen.has(node)) return false;
  seen.add(node);
  return test(asTree(node)) || node.children.some((child) => someNode(child, test, seen));
}

/** The same node over what `change` makes of each child. */
export function changeChildren(node: Node, change: (child: Node) => Node): Node {
  const children = node.children.map(change);
  const isSame = children.every((child, index) => child === node.children[index]);
  return isSame || !node.rebuild ? node : node.rebuild(children);
}

/** The fields of what a node gives, if the tree tells them: an entity's, or those of all cases of a variant. */
export function fieldsOf(node: Node): Readonly<Record<string, Node>> | undefined {
  if (hasLayer(node, "mapOutput", "own")) return undefined;
  const core = asTree(coreOf(node));
  if (core.kind !== "variant") return core.fields;
  return Object.fromEntries(core.children.flatMap((child) => Object.entries(fieldsOf(child) ?? {})));
}
