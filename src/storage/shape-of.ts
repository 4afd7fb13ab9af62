import { asTree, isKind } from "../compose/tree.js";
import type { Stored } from "../core/facts.js";
import { isWrapper, type Node } from "../core/node.js";
import { storedScope } from "../core/scope.js";
import { shapeOfSchema } from "./schema-shape.js";
import { canBeEmpty, choiceShape, type CellKind, type Shape } from "./shape.js";

/** A function that makes a new `lazy` at each level never repeats a node, so a search ends after this many. */
const MAX_LAZY_NODES = 1000;

/** A value of an own type holds something, whatever its parser allows. */
const ALWAYS_THERE = { isNullable: false, hasDefault: false, fallback: undefined } as const;

/** The nodes of what is stored below a node, and whether the search for them came to an end. */
function storedBelow(root: Node): { nodes: Set<Node>; isEndless: boolean } {
  const childrenOf = (node: Node): readonly Node[] => {
    if (isKind(node, "lazy")) return [node.resolve()];
    // A conversion stores only what its `to` gives.
    return isWrapper(node) ? [node.inner] : node.children;
  };
  const nodes = new Set(childrenOf(root));
  let lazyNodes = 0;
  for (const node of nodes) {
    if (node.kind === "lazy" && ++lazyNodes > MAX_LAZY_NODES) return { nodes, isEndless: true };
    for (const child of childrenOf(node)) nodes.add(child);
  }
  return { nodes, isEndless: false };
}

function isRecursive(node: Node): boolean {
  const { nodes, isEndless } = storedBelow(node);
  return isEndless || nodes.has(node);
}

function declaredShape(stored: Stored): Shape {
  if (stored.kind === "secret") throw new TypeError(stored.cure);
  if (stored.kind !== "parts") return { kind: stored.kind, maxLength: stored.maxLength };
  const fields = Object.entries(stored.parts).map(([key, { kind, maxLength, whenEmpty, fallback }]) => {
    const isOptional = whenEmpty === "absent" && fallback === undefined;
    return [key, { kind, maxLength, isOptional, isNullable: whenEmpty === "null", fallback }] as const;
  });
  return { kind: "group", fields: new Map(fields) };
}

/** The shape of a list, a record or recursive data, none of which has a fixed number of parts. */
function jsonShape(node: Node): Shape {
  for (const part of storedBelow(node).nodes) {
    // This throws if the part is a secret.
    if (isKind(part, "value")) declaredShape(part.stored());
  }
  return { kind: "json" };
}

function kindOfChoices(choices: readonly unknown[]): CellKind {
  if (choices.every((choice) => typeof choice === "string")) return "text";
  return choices.every((choice) => typeof choice === "number") ? "number" : "unknown";
}

const describedShape = (node: Node): Shape =>
  shapeOfSchema(node.schema({ side: "output", target: "draft-2020-12", isProperty: true }));

/** Rules narrow the column of text or a number, as `maxLength` and `integer` do. They say so in their JSON Schema. */
function refinedShape(node: Node, inner: Shape): Shape {
  if (inner.kind !== "text" && inner.kind !== "number") return inner;
  const described = describedShape(node);
  if (described.kind === "unknown" || described.kind === "group" || described.kind === "variant") return inner;
  const { kind, maxLength, hasTextColumn } = described;
  return { ...inner, kind, maxLength, hasTextColumn };
}

/** Whether data of this shape fills one of its columns at least. */
function fillsColumn(shape: Shape): boolean {
  if (canBeEmpty(shape)) return false;
  return shape.kind !== "group" || shape.typeName !== undefined || [...shape.fields.values()].some(fillsColumn);
}

function defaultedShape(node: Node, inner: Shape): Shape {
  const scope = storedScope();
  const constant = node.run(undefined, scope);
  const isConstant = scope.ledger.size === 0;
  return isConstant ? { ...inner, fallback: constant, hasDefault: fillsColumn(inner) } : inner;
}

function shapesOf(nodes: Iterable<readonly [string, Node]>, isWhole: boolean): Map<string, Shape> {
  const shapes = Array.from(nodes, ([key, node]) => {
    return [key, { ...shapeOf(node, isWhole), isOptional: node.mayBeAbsent("output") }] as const;
  });
  return new Map(shapes);
}

/**
 * What a node stores. Throws if that holds a secret at any depth.
 *
 * @param isWhole It is all of a row or a case, and so spreads even if it is recursive.
 */
export function shapeOf(given: Node, isWhole: boolean): Shape {
  const node = asTree(given);
  switch (node.kind) {
    case "value":
      return { ...declaredShape(node.stored()), typeName: node.spec.name };
    case "code":
      return { ...node.spec.cell };
    case "text":
    case "number":
    case "boolean":
      return { kind: node.kind };
    case "choice":
      return { ...choiceShape(node.choices), kind: kindOfChoices(node.choices) };
    case "foreign":
      return describedShape(node);
    case "array":
    case "record":
      return jsonShape(node);
    case "object":
      if (!isWhole && isRecursive(node)) return jsonShape(node);
      return { kind: "group", fields: shapesOf(Object.entries(node.fields), false) };
    case "variant":
      if (!isWhole && isRecursive(node)) return jsonShape(node);
      return { kind: "variant", tag: node.tag, cases: shapesOf(node.cases, true) };
    case "lazy":
      return shapeOf(node.resolve(), isWhole);
    case "own":
      return { ...shapeOf(node.inner, isWhole), ...ALWAYS_THERE, typeName: node.typeName };
    case "mapOutput":
      return { ...shapeOf(node.inner, isWhole), typeName: undefined };
    case "refined":
      return refinedShape(node, shapeOf(node.inner, isWhole));
    case "nullable":
      return { ...shapeOf(node.inner, isWhole), isNullable: true };
    case "default":
      return defaultedShape(node, shapeOf(node.inner, isWhole));
    default:
      return shapeOf(node.inner, isWhole);
  }
}
