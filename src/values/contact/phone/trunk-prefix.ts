import { NORTH_AMERICA } from "./countries.js";
import { isWrittenBare, type Reading } from "./library.js";
import { trunkPrefixOf } from "./misfit.js";

/** Fewer digits could be a local number that happens to start like the calling code. */
const MIN_DIGITS_WITH_CALLING_CODE = 10;

function hasPrefix(dialled: string, { callingCode, nationalNumber }: Reading): boolean {
  if (dialled === callingCode + nationalNumber) return dialled.length >= MIN_DIGITS_WITH_CALLING_CODE;
  return dialled.length > nationalNumber.length;
}

/**
 * The trunk prefix that a number was dialled without, if its country writes one. Where lengths vary, only that prefix
 * shows that the area code is there: the local number 2312545 would be read as 2545 in Dortmund, whose code is 0231.
 */
export function findMissingTrunkPrefix(dialled: string, reading: Reading): string | undefined {
  // North America writes its numbers without the 1, and they all have one length.
  if (dialled.startsWith("+") || reading.callingCode === NORTH_AMERICA || hasPrefix(dialled, reading)) return undefined;
  const prefix = trunkPrefixOf(reading);
  return prefix === "" || isWrittenBare(reading) ? undefined : prefix;
}
