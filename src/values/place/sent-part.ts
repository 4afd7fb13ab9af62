import { isBlank } from "../../core/blank.js";
import type { Fields } from "../../core/kind.js";

/**
 * The key under which a part was sent, which is also where its issue belongs. A key that is filled in comes before one
 * that was left blank, and the part's own name before its other names.
 */
export function sentKey(input: Fields, part: string, aliases: readonly string[]): string {
  if (!isBlank(input[part])) return part;
  const sent = [part, ...aliases].filter((key) => input[key] !== undefined);
  return sent.find((key) => !isBlank(input[key])) ?? sent[0] ?? part;
}
