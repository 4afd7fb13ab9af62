// validator knows a MAC address and a UUID, but gives neither their digits nor a reason, and takes line breaks.

/** Hex digits, bare or in groups. */
export interface HexGroups {
  /** All the digits, in lower case. */
  readonly digits: string;
  /** What stands between the groups, or "" if there is one group. */
  readonly separator: string;
  /** How many digits each group has. */
  readonly sizes: readonly number[];
}

/** What may stand between two groups. */
export const HEX_SEPARATORS = /[-:. ]/g;

/** Splits text into groups of hex digits, if it is such groups with the same one separator between each two. */
export function hexGroupsOf(text: string): HexGroups | undefined {
  const separator = text.charAt(text.search(HEX_SEPARATORS));
  const groups = separator ? text.split(separator) : [text];
  if (!groups.every((group) => /^[\da-f]+$/i.test(group))) return undefined;
  return { digits: groups.join("").toLowerCase(), separator, sizes: groups.map(({ length }) => length) };
}
