import type { StandardSchemaV1 } from "@standard-schema/spec";
import { NODE, type Node } from "../core/node.js";
import { createParser } from "../core/parser.js";
import type { ObjectNode } from "./object/object-node.js";
import type { Shape } from "./object/object.js";
import { isKind } from "./tree.js";

/** The entity of a parser from which others can be derived: `object`, under any rules and locale. */
export function entityOf(node: Node): ObjectNode | undefined {
  if (isKind(node, "refined", "locale")) return entityOf(node.inner);
  return isKind(node, "object") ? node : undefined;
}

const standsFor = (parser: StandardSchemaV1, node: Node): boolean =>
  isKind(node, "foreign") ? node.original === parser : (parser as { [NODE]?: Node })[NODE] === node;

/** The parser of each field, if the parser is an entity's. */
export const shapeOf = (parser: StandardSchemaV1 | undefined): Shape | undefined =>
  (parser as { shape?: Shape } | undefined)?.shape;

/**
 * The parser of a node. That of an entity has a `shape`.
 *
 * @param known Parsers that the user holds already. Those whose fields have not changed go into the shape.
 */
export function parserOf(node: Node, known: Shape = {}): StandardSchemaV1 {
  const entity = entityOf(node);
  if (!entity) return createParser(node);
  const shape = Object.entries(entity.fields).map(([key, field]) => {
    const parser = Object.hasOwn(known, key) ? known[key] : undefined;
    return [key, parser && standsFor(parser, field) ? parser : parserOf(field, shapeOf(parser))] as const;
  });
  return createParser(node, { shape: Object.freeze(Object.fromEntries(shape)) });
}
