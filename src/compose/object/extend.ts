import { andThen } from "../../core/eventually.js";
import type { Fields } from "../../core/kind.js";
import type { Scope } from "../../core/scope.js";
import { takesBlank } from "../absence/absence-node.js";
import { nodeOf } from "../node-of.js";
import { parserOf } from "../parser-of.js";
import { isAbsent, type RuleDefinition } from "../rule.js";
import type { WaitsOf } from "../waiting.js";
import { deriveEntity, requireEntity } from "./derive-entity.js";
import { objectNode, type FieldNodes } from "./object-node.js";
import { fieldOf } from "./read-fields.js";
import {
  nodesOf,
  refusesUnknownKeys,
  type AnyObjectParser,
  type Flat,
  type ObjectOptions,
  type ObjectParserFor,
  type Shape,
} from "./object.js";

/** A check was written for fields that are there. It does not apply where one that was required is now absent. */
function whereStillPresent(check: RuleDefinition, base: FieldNodes, replaced: readonly string[]): RuleDefinition {
  const concerned = replaced.filter((key) => check.reads?.includes(key) ?? true);
  if (concerned.length === 0) return check;
  const lacksOne = (entity: unknown): boolean =>
    concerned.some((key) => isAbsent(fieldOf(entity as Fields, key)) && !takesBlank(base[key] as FieldNodes[string]));
  /** The check gets `undefined` or `null` for an empty field, whichever the replaced parser gave. */
  function applyAsBefore(entity: unknown, scope: Scope): unknown {
    const emptied = concerned.filter((key) => isAbsent(fieldOf(entity as Fields, key)));
    if (emptied.length === 0 || check.normalizes) return check.apply(entity, scope);
    const blanks = emptied.map((key) => [key, base[key]?.mayBeAbsent("output") ? undefined : null] as const);
    const before = Object.freeze({ ...(entity as Fields), ...Object.fromEntries(blanks) });
    return andThen(check.apply(before, scope), (outcome) => (outcome === before ? entity : outcome));
  }

  return {
    ...check,
    apply(entity, scope) {
      if (!lacksOne(entity)) return applyAsBefore(entity, scope);
      if (check.reads) return entity;
      // Only by tripping over the field does a check on the whole entity show that it reads it.
      const passIfTripped = (error: unknown): unknown => {
        if (error instanceof TypeError) return entity;
        throw error;
      };
      try {
        const outcome = check.apply(entity, scope);
        return outcome instanceof Promise ? outcome.catch(passIfTripped) : outcome;
      } catch (error) {
        return passIfTripped(error);
      }
    },
  };
}

/** An entity with more fields, or with others under the same keys. Its checks stay; a field's rules go with the field. */
export function extend<P extends AnyObjectParser, More extends Shape>(
  parser: P,
  shape: More,
  options?: ObjectOptions,
): ObjectParserFor<Flat<Omit<P["shape"], keyof More> & More>, WaitsOf<P>>;
export function extend(parser: AnyObjectParser, shape: Shape, options?: ObjectOptions): unknown {
  const node = nodeOf(parser);
  const base = requireEntity(node);
  const entity = objectNode(
    { ...base.fields, ...nodesOf(shape) },
    refusesUnknownKeys(options) ?? base.refusesUnknownKeys,
  );
  const replaced = Object.keys(shape).filter((key) => Object.hasOwn(base.fields, key));
  const extended = deriveEntity(node, entity, (check) =>
    replaced.some((key) => key === check.belongsTo) ? [] : [whereStillPresent(check, base.fields, replaced)],
  );
  return parserOf(extended, { ...parser.shape, ...shape });
}
