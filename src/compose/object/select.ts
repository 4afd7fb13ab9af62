import { requireField } from "../../core/options.js";
import { nodeOf } from "../node-of.js";
import { parserOf } from "../parser-of.js";
import type { WaitsOf } from "../waiting.js";
import { deriveEntity, fieldsRead, requireEntity } from "./derive-entity.js";
import { objectNode } from "./object-node.js";
import type { AnyObjectParser, Flat, ObjectParserFor } from "./object.js";

function select(parser: AnyObjectParser, keys: readonly PropertyKey[], areKept: boolean): unknown {
  const node = nodeOf(parser);
  const { fields, refusesUnknownKeys } = requireEntity(node);
  const named = keys.map(String);
  for (const key of named) requireField(fields, key);
  const isKept = (key: string): boolean => named.includes(key) === areKept;
  const entity = objectNode(
    Object.fromEntries(Object.entries(fields).filter(([key]) => isKept(key))),
    refusesUnknownKeys,
  );
  const selected = deriveEntity(node, entity, (check) =>
    fieldsRead(check)
      .concat(check.at ?? [])
      .every(isKept)
      ? [check]
      : [],
  );
  return parserOf(selected, parser.shape);
}

/** An entity with only these fields, and the checks that concern no others. */
export function pick<P extends AnyObjectParser, Key extends keyof P["shape"]>(
  parser: P,
  keys: readonly Key[],
): ObjectParserFor<Flat<Pick<P["shape"], NoInfer<Key>>>, WaitsOf<P>>;
export function pick(parser: AnyObjectParser, keys: readonly PropertyKey[]): unknown {
  return select(parser, keys, true);
}

/** An entity without these fields, and without the checks that concern them. */
export function omit<P extends AnyObjectParser, Key extends keyof P["shape"]>(
  parser: P,
  keys: readonly Key[],
): ObjectParserFor<Flat<Omit<P["shape"], NoInfer<Key>>>, WaitsOf<P>>;
export function omit(parser: AnyObjectParser, keys: readonly PropertyKey[]): unknown {
  return select(parser, keys, false);
}
