import { NORTH_AMERICA } from "./countries.js";
import { breaksOff } from "./full-path.js";
import { countriesOf, planOf, type Reading } from "./library.js";

/** Why a number could not be one in any range, assigned or yet to be opened. */
export type Misfit = "too_short" | "too_long" | "wrong_length" | "invalid_start";

/** What every number of a country looks like. */
interface Outline {
  /** In rising order. */
  readonly lengths: readonly number[];
  /** The general patterns of all the plans that share its calling code. */
  readonly pattern: RegExp;
  /** What is dialled before a national number, or `""`. */
  readonly trunkPrefix: string;
}

const SHORT_CANADIAN_LENGTH = 7;

const outlines = new Map<string, Outline>();

/** Checks for a possible length and the general pattern, and names what is wrong if one is lacking. */
export function findMisfit(reading: Reading): Misfit | undefined {
  const { lengths, pattern, trunkPrefix } = outlineOf(reading);
  const { nationalNumber } = reading;
  const { length } = nationalNumber;
  if (lengths.every((other) => length < other)) return "too_short";
  const hasPossibleLength = lengths.includes(length);
  if (hasPossibleLength && pattern.test(nationalNumber)) return undefined;

  // The library leaves the trunk prefix on a number that would be too short without it.
  const digits =
    trunkPrefix[0] === "0" && nationalNumber.startsWith(trunkPrefix)
      ? nationalNumber.slice(trunkPrefix.length)
      : nationalNumber;

  // Lengths differ by range: nine digits are enough for some British numbers, and too few for one in London.
  const fits = (other: number): boolean => pattern.test(digits.padEnd(other, "0").slice(0, other));
  const shortest = lengths.find(fits);
  if (shortest !== undefined) {
    if (digits.length < shortest) return "too_short";
    return lengths.some((other) => other >= digits.length && fits(other)) ? "wrong_length" : "too_long";
  }
  if (hasPossibleLength) return "invalid_start";
  return lengths.every((other) => length > other) ? "too_long" : "wrong_length";
}

/**
 * In Russia, Kazakhstan and Belarus, 8 is the trunk prefix and also starts area codes. So the library reads
 * 8 (912) 345-67-8, which lacks a digit, as +7 891 234 5678. We trust such a reading only if the number is assigned and
 * the 8 was not typed apart.
 */
export function takesTrunkForDigit(text: string, dialled: string, reading: Reading): boolean {
  if (dialled[0] !== "8" || dialled !== reading.nationalNumber || trunkPrefixOf(reading) !== "8") return false;
  return !reading.isAssigned || /^8\D/.test(text);
}

/**
 * Canada has seven-digit numbers that start with 310, an area code of Los Angeles. So the library accepts a half-typed
 * (310) 555-1. We do not, if the text breaks off one digit into a group.
 */
export function isCutShortInNorthAmerica(text: string, { callingCode, nationalNumber, isAssigned }: Reading): boolean {
  return (
    nationalNumber.length === SHORT_CANADIAN_LENGTH && callingCode === NORTH_AMERICA && isAssigned && breaksOff(text)
  );
}

/** What is dialled before this number at home, or `""`. */
export function trunkPrefixOf(reading: Reading): string {
  return outlineOf(reading).trunkPrefix;
}

function outlineOf({ country, callingCode }: Reading): Outline {
  const key = country ?? callingCode;
  let outline = outlines.get(key);
  if (!outline) {
    const plan = planOf(key);
    const plans = [callingCode, ...countriesOf(callingCode).slice(1)].map(planOf);
    const patterns = plans.map((other) => other.nationalNumberPattern?.() ?? "\\d+");
    outline = {
      lengths: plan.possibleLengths(),
      pattern: new RegExp(`^(?:${patterns.join("|")})$`),
      trunkPrefix: plan.nationalPrefix?.() || "",
    };
    outlines.set(key, outline);
  }
  return outline;
}
