import { isDate } from "../core/kind.js";
import type { Scope } from "../core/scope.js";
import { dependencyOf, siblingOutcome, type Dependency } from "../core/sibling.js";
import { isValue, unwrap } from "../core/value.js";

/** What a rule compares with: a constant, or another field. */
export interface Operand {
  /** How a message names it. For another field that is the field's name, since its value is input. */
  readonly label: string | number | boolean;
  /** `{ other }` for another field. */
  readonly params: { readonly other?: string };
  readonly siblings: readonly Dependency[];
  /** Its value, or something unread for a field that has failed. */
  readonly outcomeIn: (scope: Scope) => unknown;
}

function labelOf(constant: unknown): Operand["label"] {
  if (typeof constant === "string" || typeof constant === "boolean") return constant;
  if (typeof constant === "number" && Number.isFinite(constant)) return constant;
  if (isDate(constant) && !Number.isNaN(constant.getTime())) return constant.toISOString();
  throw new TypeError("Compare with text, a finite number, a boolean, a valid Date, a value or a sibling");
}

/** Reads a rule's argument. */
export function operandOf(given: unknown): Operand {
  const dependency = dependencyOf(given);
  if (dependency) {
    const { label } = dependency;
    return {
      label,
      params: { other: label },
      siblings: [dependency],
      outcomeIn: (scope) => siblingOutcome(dependency, scope),
    };
  }
  const constant = isDate(given) ? new Date(given) : given;
  const held = unwrap(constant);
  const label = isValue(constant) && typeof held === "object" && !isDate(held) ? constant.toString() : labelOf(held);
  return { label, params: {}, siblings: [], outcomeIn: () => constant };
}
