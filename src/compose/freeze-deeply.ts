import { isFields } from "../core/kind.js";

/**
 * Freezes data in place, and tells how deep it nests. Our own nodes freeze what they give, but another library's schema
 * and a user's mapping do not. It goes level by level, since input may nest deeper than the stack.
 */
export function freezeDeeply(data: unknown): number {
  const seen = new Set<unknown>();
  let depth = 0;
  for (let level = [data]; ; depth++) {
    const wholes = [...new Set(level)].filter((part) => (Array.isArray(part) || isFields(part)) && !seen.has(part));
    if (wholes.length === 0) break;
    for (const whole of wholes) seen.add(Object.freeze(whole));
    level = wholes.flatMap((whole): unknown[] => Object.values(whole as object));
  }
  return depth;
}
