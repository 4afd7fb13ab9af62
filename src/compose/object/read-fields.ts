import type { Fields } from "../../core/kind.js";
import type { Node } from "../../core/node.js";
import type { Scope } from "../../core/scope.js";
import type { Draft } from "./draft.js";

/** A field, and what reads it. */
export interface Step {
  readonly key: string;
  readonly run: Node["run"];
}

/** The field of a key. Every object seems to have a `constructor` and a `toString`, which are none. */
export function fieldOf(fields: Fields, key: string): unknown {
  const value = fields[key];
  return typeof value === "function" && !Object.hasOwn(fields, key) ? undefined : value;
}

/**
 * Reads fields into a draft, and tells whether any failed. It waits only for a field that gives a promise.
 *
 * It asks for each key. Walking the input with `for…in` is 4% faster on a small record, but 19 times as slow on an
 * object with 200 other keys.
 */
export function readFields(
  steps: readonly Step[],
  input: Fields,
  draft: Draft,
  scope: Scope,
): boolean | Promise<boolean> {
  const { ledger, canWait } = scope;
  let hasFailed = false;
  for (let index = 0; index < steps.length; index++) {
    const { key, run } = steps[index] as Step;
    const mark = ledger.size;
    const outcome = run(fieldOf(input, key), scope);
    if (canWait && outcome instanceof Promise)
      return resume(outcome, mark, steps.slice(index), input, draft, scope, hasFailed);
    if (ledger.failedSince(mark, outcome)) {
      draft[key] = ledger.placeUnder(key, mark, outcome);
      if (ledger.isFull) return true;
      hasFailed = true;
    } else if (outcome !== undefined) draft[key] = outcome;
  }
  return hasFailed;
}

/** Waits for the first of the steps, and reads the rest. */
async function resume(
  pending: Promise<unknown>,
  mark: number,
  [step, ...rest]: readonly Step[],
  input: Fields,
  draft: Draft,
  scope: Scope,
  hasFailed: boolean,
): Promise<boolean> {
  const { key } = step as Step;
  const { ledger } = scope;
  const outcome = await pending;
  const isFailure = ledger.failedSince(mark, outcome);
  if (isFailure || outcome !== undefined) draft[key] = isFailure ? ledger.placeUnder(key, mark, outcome) : outcome;
  return ledger.isFull || (await readFields(rest, input, draft, scope)) || isFailure || hasFailed;
}
