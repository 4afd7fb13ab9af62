import { isFields } from "../core/kind.js";

/**
 * Freezes data in place, and tells how deep it nests. Our own nodes freeze what they give, but another library's schema
 * and a user's mapping do not. It goes level by level, since input may nest deeper than the stack.
 */
export function freezeDeeply(data: unknown): number {
  const seen = new Set<unknown>();
  const isNew = (part: unknown): part is object =>
    (Array.isArray(part) || isFields(part)) && !seen.has(part) && seen.add(Object.freeze(part)).size > 0;
  let depth = 0;
  for (let level = [data].filter(isNew); level.length > 0; depth++) {
    level = level.flatMap((whole): unknown[] => Object.values(whole)).filter(isNew);
  }
  return depth;
}
