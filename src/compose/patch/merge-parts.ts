import { isBlank } from "../../core/blank.js";
import type { Part } from "../../core/facts.js";
import type { Fields } from "../../core/kind.js";

type Parts = Readonly<Record<string, Part>>;

const spelling = (part: unknown): unknown => (typeof part === "string" ? part.trim().toUpperCase() : part);

/** A composite value after a patch, as input. */
export interface Merged {
  readonly input: Fields;
  /** The key that each part was sent under, which is where its issues belong. */
  readonly sentAs: ReadonlyMap<unknown, string>;
  /** A stored decimal stays in it, which a locale would take for one that was typed. */
  readonly keepsDecimal: boolean;
}

/** The parts that a patch sent, and the stored ones that still hold beside them. */
export function mergeParts(
  parts: Parts,
  stored: Fields,
  patch: Fields,
  isSuppliedAnew: (name: string) => boolean,
): Merged {
  const kept = new Map(Object.entries(stored));
  const sent = new Map(Object.entries(patch).filter(([, part]) => part !== undefined));
  const sentAs = new Map<unknown, string>();
  for (const [name, { aliases = [], aliasesDiffer, governs = [] }] of Object.entries(parts)) {
    const keys = [name, ...aliases].filter((key) => sent.has(key));
    const key = keys.find((it) => !isBlank(sent.get(it))) ?? keys[0];
    if (isSuppliedAnew(name)) for (const outdated of [name, ...governs]) kept.delete(outdated);
    if (key === undefined) continue;
    if (governs.length > 0 && kept.has(name) && spelling(sent.get(key)) === spelling(stored[name])) {
      sent.delete(key);
      continue;
    }
    for (const outdated of [name, ...governs]) kept.delete(outdated);
    if (aliasesDiffer) continue;
    // Some other names count only where no part has its own, as a range's `to` does.
    sent.set(name, sent.get(key));
    sentAs.set(name, key);
  }
  return {
    input: Object.fromEntries([...kept, ...[...sent].filter(([, part]) => part !== null)]),
    sentAs,
    keepsDecimal: [...kept.keys()].some((name) => parts[name]?.kind === "decimal"),
  };
}
