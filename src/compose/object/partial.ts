import type { StandardSchemaV1 } from "@standard-schema/spec";
import { isBlank } from "../../core/blank.js";
import { andThen } from "../../core/eventually.js";
import { nullable } from "../../core/json-schema.js";
import type { Fields } from "../../core/kind.js";
import { wrapping, type Node, type Wrapper } from "../../core/node.js";
import type { Infer, InferInput } from "../../core/parser.js";
import { forPatch, takesBlank } from "../absence/absence-node.js";
import { nodeOf } from "../node-of.js";
import { parserOf } from "../parser-of.js";
import type { RuleDefinition } from "../rule.js";
import { hasLayer } from "../tree.js";
import type { ParserFor, WaitsOf } from "../waiting.js";
import { deriveEntity, fieldsRead, requireEntity } from "./derive-entity.js";
import { objectNode } from "./object-node.js";
import type { AnyObjectParser, ObjectParserFor } from "./object.js";

/** The node of a field of `partial`: absent stays absent, and what is cleared reads as `null`. */
export interface PatchNode extends Wrapper {
  readonly kind: "patch";
}

type Patch<P extends StandardSchemaV1> = ParserFor<
  Infer<P> | undefined | (undefined extends Infer<P> ? null : never),
  InferInput<P> | undefined,
  WaitsOf<P>
>;

function patchNode(inner: Node): PatchNode {
  return {
    ...wrapping(inner, patchNode),
    kind: "patch",
    mayBeAbsent: () => true,
    run(input, scope) {
      if (input === undefined) return input;
      const isCleared = (scope.isStored ? input === null : isBlank(input)) && takesBlank(inner);
      if (scope.isStored) return isCleared ? null : inner.run(input, scope);
      return andThen(inner.run(isCleared ? undefined : input, scope), (outcome) => outcome ?? null);
    },
    schema(request) {
      // What is absent from a patch gets no default.
      const schema = { ...inner.schema(request), default: undefined };
      return inner.mayBeAbsent("input") ? nullable(schema) : schema;
    },
  };
}

/** The check was written for the whole entity, where a cleared field is absent, unless it is `nullable`. */
function whenSent(check: RuleDefinition, fields: Readonly<Record<string, Node>>): RuleDefinition {
  const reads = fieldsRead(check);
  const isThere = ([key, value]: [string, unknown]): boolean => value !== null || !fields[key]?.mayBeAbsent("output");
  return {
    ...check,
    apply(patch, scope) {
      if (!reads.every((key) => Object.hasOwn(patch as Fields, key))) return patch;
      const entity = Object.fromEntries(Object.entries(patch as Fields).filter(isThere));
      return andThen(check.apply(entity, scope), (outcome) => (outcome === entity ? patch : outcome));
    },
  };
}

/**
 * The changes to an entity. A key that is absent stays absent. Null or a blank clears an optional field, which then
 * reads as `null`, and is refused for any other. A check runs when all the fields it reads were sent.
 *
 * It judges only what was sent. To change a stored entity, use `applyPatch`.
 */
export function partial<P extends AnyObjectParser>(
  parser: P,
): ObjectParserFor<{ [Key in keyof P["shape"]]: Patch<P["shape"][Key]> }, WaitsOf<P>>;
export function partial(parser: AnyObjectParser): unknown {
  const node = nodeOf(parser);
  const { fields, refusesUnknownKeys } = requireEntity(node);
  const patches = Object.entries(fields).map(
    ([key, field]) => [key, hasLayer(field, "patch") ? field : patchNode(forPatch(field))] as const,
  );
  const entity = objectNode(Object.fromEntries(patches), refusesUnknownKeys);
  return parserOf(
    deriveEntity(node, entity, (check) => [whenSent(check, fields)]),
    parser.shape,
  );
}
