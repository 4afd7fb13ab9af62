import { isBlank } from "../core/blank.js";
import type { Fields } from "../core/kind.js";

/**
 * The key under which a part was sent, which is also where its issue belongs. A key that is filled in comes before one
 * that was left blank, and the part's own name before its other names.
 */
export function sentKey(input: Fields, part: string, aliases: readonly string[]): string {
  const own = input[part];
  if (!isBlank(own)) return part;
  let leftBlank = own === undefined ? undefined : part;
  for (const alias of aliases) {
    const sent = input[alias];
    if (!isBlank(sent)) return alias;
    if (sent !== undefined) leftBlank ??= alias;
  }
  return leftBlank ?? part;
}
