import { isPlainObject, type Fields } from "../../core/kind.js";

/** How deep a patch merges into data whose shape is unknown. Below that, it replaces. */
const MAX_DEPTH = 32;

const NOTHING: Fields = {};

/** JSON Merge Patch (RFC 7396), for another library's data. */
export function mergeData(stored: unknown, patch: unknown): unknown {
  // A program's object can hold itself, or one part in very many places. So each pair is merged only once.
  const resultsByTarget = new Map<Fields, Map<Fields, Fields>>();

  function merge(old: unknown, sent: unknown, depth: number): unknown {
    if (!isPlainObject(sent) || depth === 0) return sent;
    const target = isPlainObject(old) ? old : NOTHING;
    const results = resultsByTarget.get(target) ?? new Map<Fields, Fields>();
    if (!results.has(sent)) {
      // Where it is met again inside itself, it stays as it is.
      resultsByTarget.set(target, results.set(sent, sent));
      results.set(sent, mergeKeys(target, sent, depth));
    }
    return results.get(sent);
  }

  function mergeKeys(target: Fields, sent: Fields, depth: number): Fields {
    const merged = new Map(Object.entries(target));
    for (const [key, part] of Object.entries(sent)) {
      if (part === null) merged.delete(key);
      else if (part !== undefined) merged.set(key, merge(merged.get(key), part, depth - 1));
    }
    return Object.fromEntries(merged);
  }

  return merge(stored, patch, MAX_DEPTH);
}
