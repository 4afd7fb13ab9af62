import { readFast } from "./fast-path.js";
import { readWithLibrary } from "./full-path.js";
import type { Reading, Region, Unreadable } from "./library.js";
import type { Spelling } from "./spelling.js";

/** The trunk prefix in brackets after the first digits, as in 49 (0)30, shows that those are a calling code. */
const BRACKETED_TRUNK_PREFIX = /^\(?(\d{1,3})\)?[ ./-]{0,3}\(0\)/;

/** What the numbering plans make of a number. */
export function readByPlans(written: string, dialled: string, home: Region | undefined): Reading | Unreadable {
  return readFast(dialled, home) ?? readWithLibrary(written, dialled, home);
}

/**
 * Reads a number that may have lost its plus. The library takes digits for a national number whenever they can be one,
 * and so doubles the calling code where lengths vary: in Germany, 49 171 2345678 becomes +49 491 712345678.
 */
export function readDigits(
  { written, dialled }: Spelling,
  home: Region | undefined,
): Reading | Unreadable | "ambiguous" {
  const national = readByPlans(written, dialled, home);
  if (typeof national === "string") return national;
  const { callingCode, nationalNumber } = national;
  if (dialled !== nationalNumber || !dialled.startsWith(callingCode)) return national;

  const international = readByPlans(written, `+${dialled}`, home);
  if (BRACKETED_TRUNK_PREFIX.exec(written)?.[1] === callingCode) return international;
  if (typeof international === "string" || !international.isAssigned) return national;
  // A plan may complete a local number with an area code, but nobody writes one after a calling code with no plus.
  if (!dialled.endsWith(international.nationalNumber)) return national;
  return national.isAssigned ? "ambiguous" : international;
}
