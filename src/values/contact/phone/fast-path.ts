/*
 * libphonenumber-js builds each regular expression anew for every number, which is most of its cost. This file follows
 * the library's steps with the same patterns, compiled once. Wherever the library might do more (drop a carrier's
 * code, complete a local number), it gives no answer.
 */
import { homePlanOf, mainPlanAt, type Plan } from "./compiled-plans.js";
import type { Reading, Region } from "./library.js";

/** The lengths of a national number that the library reads at all. */
const MIN_DIGITS = 2;
const MAX_DIGITS = 17;

/** Reads `dialled` (ASCII digits after an optional plus) as the library would, or gives `undefined` if unsure. */
export function readFast(dialled: string, home: Region | undefined): Reading | "too_short" | undefined {
  if (dialled[0] === "+") return readInternational(dialled, 1) ?? (isCutOff(dialled) ? "too_short" : undefined);
  const plan = home && homePlanOf(home);
  return plan ? readNational(dialled, plan) : undefined;
}

/** A calling code with one digit or none after it, for which the library would build and throw an error. */
function isCutOff(dialled: string): boolean {
  const plan = mainPlanAt(dialled, 1);
  return plan !== null && dialled.length - plan.storedPrefix.length < MIN_DIGITS;
}

function readInternational(dialled: string, start: number): Reading | undefined {
  const plan = mainPlanAt(dialled, start);
  return plan ? readWithin(plan, dialled.slice(start + plan.callingCode.length)) : undefined;
}

function readNational(digits: string, plan: Plan): Reading | undefined {
  const exitPrefix = plan.exitPrefixOf(digits);
  if (exitPrefix === undefined) return undefined;
  if (exitPrefix) return readInternational(digits, exitPrefix.length);

  const reading = readWithin(plan, digits);
  if (!reading || !digits.startsWith(plan.callingCode)) return reading;

  // Those first digits may be the calling code with no plus, unless the number is sound as it stands.
  const { nationalNumber } = reading;
  if (plan.general.test(nationalNumber)) return plan.lengths.includes(nationalNumber.length) ? reading : undefined;
  const shorter = plan === plan.zone[0] ? readInternational(digits, 0) : undefined;
  return shorter && plan.general.test(shorter.nationalNumber) ? shorter : undefined;
}

/** Reads what follows a calling code, or is dialled at home, and takes off a trunk prefix. */
function readWithin(plan: Plan, digits: string): Reading | undefined {
  const main = plan.zone[0] ?? plan;
  const trunkPrefix = plan.trunkPrefixOf(digits);
  if (trunkPrefix === undefined) return undefined;
  if (trunkPrefix === "") return plan === main ? classify(main, digits) : classifyAsStored(main, digits);

  // Digits that look like a trunk prefix stay if the number needs them: a Russian 800 number starts with the trunk 8.
  const rest = digits.slice(trunkPrefix.length);
  if (plan.general.test(digits)) return plan === main && !plan.general.test(rest) ? classify(main, digits) : undefined;

  // They stay, too, if the rest is too short for its country.
  const reading = classifyAsStored(main, rest);
  if (!reading || reading.isAssigned) return reading;
  const { lengths } = plan.zone.find(({ country }) => country === reading.country) ?? plan;
  if (lengths.includes(rest.length) || lengths.every((length) => length < rest.length)) return reading;
  return plan === main ? classify(main, digits) : undefined;
}

/** The stored form is read by the main plan, which must find nothing more to take off. */
function classifyAsStored(main: Plan, nationalNumber: string): Reading | undefined {
  return main.trunkPrefixOf(nationalNumber) === "" ? classify(main, nationalNumber) : undefined;
}

const assigns = ({ assigned }: Plan, nationalNumber: string): boolean =>
  assigned[nationalNumber.length]?.test(nationalNumber) ?? false;

/** Finds the first country of a calling code that claims the number. */
function classify(main: Plan, nationalNumber: string): Reading | undefined {
  if (nationalNumber.length < MIN_DIGITS || nationalNumber.length > MAX_DIGITS) return undefined;
  const { callingCode, zone } = main;
  for (const plan of zone) {
    const { country, leadingDigits } = plan;
    if (zone.length === 1 || leadingDigits?.test(nationalNumber)) {
      return { callingCode, nationalNumber, country, isAssigned: assigns(plan, nationalNumber) };
    }
    if (!leadingDigits && assigns(plan, nationalNumber)) {
      return { callingCode, nationalNumber, country, isAssigned: true };
    }
  }
  // The main plan judges a number that no country claims. Unless it claims by leading digits, it just has.
  const isAssigned = main.leadingDigits !== undefined && assigns(main, nationalNumber);
  return { callingCode, nationalNumber, country: undefined, isAssigned };
}
