import type { Part } from "../../core/facts.js";
import { isPlainObject, type Fields } from "../../core/kind.js";

/** How deep a patch merges into data whose shape is unknown. Below that, it replaces. */
const MAX_DEPTH = 32;

/** JSON Merge Patch (RFC 7396), for another library's data. */
export function mergeData(stored: unknown, patch: unknown, depth = MAX_DEPTH): unknown {
  if (!isPlainObject(patch) || !isPlainObject(stored) || depth === 0) return patch;
  const merged = new Map(Object.entries(stored));
  for (const [key, sent] of Object.entries(patch)) {
    if (sent === null) merged.delete(key);
    else if (sent !== undefined) merged.set(key, mergeData(merged.get(key), sent, depth - 1));
  }
  return Object.fromEntries(merged);
}

const spelling = (part: unknown): unknown => (typeof part === "string" ? part.trim().toUpperCase() : part);

/** The input of a composite value: the parts that a patch sent, and the stored ones that still hold beside them. */
export function mergeParts(parts: Readonly<Record<string, Part>>, stored: Fields, patch: Fields): Fields {
  const outdated = new Set<string>();
  for (const [name, { aliases = [], governs = [] }] of Object.entries(parts)) {
    const sent = [name, ...aliases].map((key) => patch[key]).find((part) => part !== undefined);
    if (sent === undefined) continue;
    outdated.add(name);
    if (spelling(sent) !== spelling(stored[name])) for (const other of governs) outdated.add(other);
  }
  return Object.fromEntries([
    ...Object.entries(stored).filter(([name]) => !outdated.has(name)),
    ...Object.entries(patch).filter(([, sent]) => sent !== null && sent !== undefined),
  ]);
}
