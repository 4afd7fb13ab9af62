import type { Part } from "../../core/facts.js";
import { isPlainObject, type Fields } from "../../core/kind.js";

type Parts = Readonly<Record<string, Part>>;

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
export function mergeParts(parts: Parts, stored: Fields, patch: Fields): Fields {
  const kept = new Map(Object.entries(stored));
  const sent = new Map(Object.entries(patch).filter(([, part]) => part !== undefined));
  for (const [name, { aliases = [], governs = [] }] of Object.entries(parts)) {
    const key = [name, ...aliases].find((it) => sent.has(it));
    if (key === undefined) continue;
    if (governs.length > 0 && spelling(sent.get(key)) === spelling(stored[name])) sent.delete(key);
    else for (const outdated of [name, ...governs]) kept.delete(outdated);
  }
  return Object.fromEntries([...kept, ...[...sent].filter(([, part]) => part !== null)]);
}

/** Whether a patch leaves a stored decimal in place, which a locale would take for one that was typed. */
export function keepsDecimal(parts: Parts, patch: Fields): boolean {
  return Object.entries(parts).some(
    ([name, { kind, aliases = [] }]) =>
      kind === "decimal" && [name, ...aliases].every((key) => patch[key] === undefined),
  );
}
