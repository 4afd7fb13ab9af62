import type { Node } from "../../core/node.js";
import { requireField } from "../../core/options.js";
import type { Dependency } from "../../core/sibling.js";
import { fieldsOf } from "../tree.js";

type FieldNodes = Readonly<Record<string, Node>>;

/** Whether an entity around this one must supply a sibling. */
export const liesOutside = (fields: FieldNodes, { path: [key], reachesOut }: Dependency): boolean =>
  reachesOut && !Object.hasOwn(fields, key);

/** Throws if a path names a field that a group does not have. */
function requirePath(fields: FieldNodes | undefined, [key, ...rest]: readonly string[]): void {
  if (fields && key !== undefined) requirePath(fieldsOf(requireField(fields, key)), rest);
}

/** The keys of an entity, each after those that it reads as siblings. */
export function readingOrder(fields: FieldNodes): string[] {
  const order = new Set<string>();
  const begun = new Set<string>();

  function place(key: string): void {
    if (order.has(key)) return;
    if (begun.has(key)) throw new RangeError(`The field "${key}" depends on itself: use check()`);
    begun.add(key);
    for (const dependency of requireField(fields, key).siblings) {
      if (liesOutside(fields, dependency)) continue;
      requirePath(fields, dependency.path);
      if (dependency.path[0] === key && dependency.path.length > 1) {
        throw new RangeError(`Inside "${key}", leave "${key}" out of the path of a sibling`);
      }
      place(dependency.path[0]);
    }
    order.add(key);
  }

  for (const key of Object.keys(fields)) place(key);
  return [...order];
}
