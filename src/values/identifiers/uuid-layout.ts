// The layout of a UUID, by RFC 9562, for the type `Uuid` and the rule `uuid`.

/** The versions that RFC 9562 defines. */
export type UuidVersion = 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8;

/** The third group starts with a version (section 4.2), and the fourth with the bits 10 of the variant (section 4.1). */
const VERSIONED = /^[\da-f]{8}-[\da-f]{4}-[1-8][\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/i;

/** Sections 5.9 and 5.10. */
const NIL_OR_MAX = /^(?:0{8}(?:-0{4}){3}-0{12}|f{8}(?:-f{4}){3}-f{12})$/i;

const VERSION_INDEX = "00000000-0000-".length;

/** Whether text is a UUID of the standard, with its hyphens and in either case. */
export function isStandardUuid(text: string): boolean {
  return VERSIONED.test(text) || NIL_OR_MAX.test(text);
}

/** The number in the version field of a UUID that has its hyphens. */
export function uuidVersionOf(uuid: string): number {
  return parseInt(uuid.charAt(VERSION_INDEX), 16);
}
