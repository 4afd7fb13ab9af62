const DASHES_QUOTES_AND_BULLETS = /[\u2010-\u205e]/;
/** Guillemets, the acute accent that is typed for an apostrophe, the minus sign, and ornamental quotes. */
const LOOK_ALIKES = /[\xab\xb4\xbb\u2212\u275b-\u275e]/;
/** Arrows, dots, shapes and ticks that start the items of a list. The middle dots are also used inside names. */
const LIST_MARKS = /[\u2190-\u21ff\u2219\u25a0-\u25ff\u2713\u2714\u2756\u2794-\u27be]|^[\xb7\u30fb]/;
const EAST_ASIAN = /[\u3001\u3002\u3008-\u3011\u3014-\u301f\ufe30-\ufe6b]/;
const FULL_WIDTH = /[\uff01-\uff0f\uff1a-\uff20\uff3b-\uff40\uff5b-\uff65]/;

const KINDS = [DASHES_QUOTES_AND_BULLETS, LOOK_ALIKES, LIST_MARKS, EAST_ASIAN, FULL_WIDTH];

/**
 * Whether the part before the @ holds a sign that a word processor, a list or a full-width keyboard put there. RFC 6531
 * allows these, but mail to o’brien does not reach o'brien.
 */
export function hasPastedPunctuation(localPart: string): boolean {
  return KINDS.some((kind) => kind.test(localPart));
}
