import { isBlank } from "../../../core/blank.js";
import { isRefusal, needsOption, type Outcome, type Refusal } from "../../../core/refusal.js";
import { readText } from "../../../core/text.js";
import type { Settled } from "../../../core/value-class.js";
import type { CountryCode } from "../../place/country-code.js";
import { findCountry } from "../../place/find-country.js";
import { readCommonNumber } from "./common-number.js";
import { isAllowed, likelyCountry, readAllowedCountries } from "./countries.js";
import { hasPlan, type Reading, type Region, type Unreadable } from "./library.js";
import { refuse } from "./messages.js";
import { findMisfit, isCutShortInNorthAmerica, takesTrunkForDigit, type Misfit } from "./misfit.js";
import type { PhoneNumberOptions } from "./options.js";
import { readDigits } from "./read-digits.js";
import { holdsSeveralNumbers, listsNumbers } from "./several-numbers.js";
import { readSpelling, type Spelling } from "./spelling.js";
import { toStoredForm } from "./stored-form.js";
import { findMissingTrunkPrefix } from "./trunk-prefix.js";

interface Settings {
  /** The default country, if it has a numbering plan. */
  readonly home: Region | undefined;
  readonly allowed: readonly CountryCode[] | undefined;
  readonly strict: boolean | undefined;
  readonly requireTrunkPrefix: boolean | undefined;
}

function refuseUnreadable(why: Unreadable | "ambiguous", { dialled }: Spelling, home: Region | undefined): Refusal {
  if (why === "unknown_calling_code" || why === "ambiguous") return refuse(`phone.${why}`);
  return refuse(`phone.${why}`, { country: dialled.startsWith("+") ? null : (home ?? null) });
}

/** Refuses a number for what the options ask, or for the misfit that its plan found. */
function judge(
  spelling: Spelling,
  reading: Reading,
  misfit: Misfit | undefined,
  settings: Settings,
): Refusal | undefined {
  const { written, dialled } = spelling;
  const { home, allowed, strict, requireTrunkPrefix } = settings;
  if (isCutShortInNorthAmerica(written, reading)) return refuse("phone.too_short", { country: null });
  // The country comes first: mending the digits of a number that is not allowed would be wasted work.
  if (allowed && !isAllowed(reading, allowed)) {
    const country = likelyCountry(reading, home) ?? null;
    return refuse("phone.country_not_allowed", { allowedCountries: allowed, country });
  }

  const isCutShort = !misfit && takesTrunkForDigit(written, dialled, reading);
  const prefix = requireTrunkPrefix && !isCutShort ? findMissingTrunkPrefix(dialled, reading) : undefined;
  if (prefix) return refuse("phone.trunk_prefix_required", { prefix });

  const fault = isCutShort ? "too_short" : (misfit ?? (strict && !reading.isAssigned ? "unassigned" : undefined));
  return fault && refuse(`phone.${fault}`, { country: likelyCountry(reading, home) ?? null });
}

function readNumber(text: string, settings: Settings): Outcome<string> {
  const { home } = settings;
  const spelling = readSpelling(text);
  if (isRefusal(spelling)) return listsNumbers(text) ? refuse("phone.multiple") : spelling;
  const common = settings.requireTrunkPrefix ? undefined : readCommonNumber(spelling, home, settings.allowed);
  if (common) return common;
  if (!home && !spelling.dialled.startsWith("+")) return needsOption(refuse("phone.country_required"));

  const reading = readDigits(spelling, home);
  const misfit = typeof reading === "string" || reading.isAssigned ? undefined : findMisfit(reading);
  const possible = typeof reading === "string" || misfit ? undefined : reading;
  if (holdsSeveralNumbers(spelling, home, possible)) return refuse("phone.multiple");
  if (typeof reading === "string") return refuseUnreadable(reading, spelling, home);
  return judge(spelling, reading, misfit, settings) ?? toStoredForm(reading, spelling.extension);
}

/** Makes a reader of typed, pasted or exported numbers. */
export function numberReader(options: Settled<PhoneNumberOptions>): (input: unknown) => Outcome<string> {
  const { defaultCountry, allowedCountries, strict, requireTrunkPrefix, locale } = options;
  const country = findCountry(defaultCountry, locale);
  const isUnknown = !country && !isBlank(defaultCountry);
  const home = country && hasPlan(country) ? country : undefined;
  const settings = { home, allowed: readAllowedCountries(allowedCountries), strict, requireTrunkPrefix };
  return (input) => {
    const text = readText(input);
    if (typeof text !== "string") return text;
    return isUnknown ? refuse("phone.unknown_country") : readNumber(text, settings);
  };
}
