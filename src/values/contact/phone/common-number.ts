import type { CountryCode } from "../../place/country-code.js";
import { homePlanOf, mainPlanAt } from "./compiled-plans.js";
import type { Region } from "./library.js";
import { holdsSeveralNumbers } from "./several-numbers.js";
import type { Spelling } from "./spelling.js";

/** A shorter national number may be a North American one that was cut short. */
const MIN_DIGITS = 8;

/**
 * The stored form of an assigned number that leaves no doubt, or `undefined` to have it read step by step. Most numbers
 * are such, and one search for them saves about 8% on a record that holds one.
 */
export function readCommonNumber(
  spelling: Spelling,
  home: Region | undefined,
  allowed: readonly CountryCode[] | undefined,
): string | undefined {
  const { dialled, extension } = spelling;
  const isInternational = dialled[0] === "+";
  const plan = isInternational ? mainPlanAt(dialled, 1) : home && homePlanOf(home);
  if (!plan || extension !== undefined) return undefined;

  const { country, storedPrefix, usualTrunkPrefix, common } = plan;
  const prefix = isInternational ? storedPrefix : usualTrunkPrefix;
  const start = isInternational || dialled.startsWith(prefix) ? prefix.length : 0;
  const length = dialled.length - start;
  if (length < MIN_DIGITS || !common[length]?.test(dialled) || holdsSeveralNumbers(spelling, home, plan))
    return undefined;
  if (allowed && !(country && allowed.includes(country))) return undefined;
  return isInternational ? dialled : storedPrefix + dialled.slice(start);
}
