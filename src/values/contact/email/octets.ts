// The limits of RFC 5321, section 4.5.3.1, which RFC 6531 counts in octets of UTF-8.

/** The longest part before the @. */
export const MAX_LOCAL_PART_OCTETS = 64;

/** The longest address. The RFC's 256 for a path counts the angle brackets. */
export const MAX_ADDRESS_OCTETS = 254;

const PERCENT_ESCAPE = /%../g;

/**
 * The length of text in UTF-8, which must hold no lone surrogate. `encodeURI` writes each octet as itself or as one
 * escape, and unlike `TextEncoder` it exists under jsdom.
 */
export function countOctets(text: string): number {
  return encodeURI(text).replace(PERCENT_ESCAPE, "%").length;
}
