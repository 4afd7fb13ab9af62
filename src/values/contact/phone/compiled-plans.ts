import {
  countriesOf,
  MAX_CALLING_CODE_DIGITS,
  metadataVersion,
  planOf,
  type NumberingPlan,
  type Pattern,
  type PhoneNumberType,
  type Region,
} from "./library.js";

/** Gives the prefix that digits start with: `""` if none, and `undefined` if the library would do more than drop it. */
type PrefixFinder = (digits: string) => string | undefined;

/** A pattern at the index of each length that a national number can have. */
type ByLength = readonly (RegExp | undefined)[];

/** A numbering plan of libphonenumber-js, with its patterns compiled. */
export interface Plan {
  readonly country: Region | undefined;
  readonly callingCode: string;
  /** A plus and the calling code. */
  readonly storedPrefix: string;
  /** In rising order. */
  readonly lengths: readonly number[];
  /** Finds what is dialled before a foreign number: 00, or 011. */
  readonly exitPrefixOf: PrefixFinder;
  /** Finds what is dialled before a national number: most often 0. */
  readonly trunkPrefixOf: PrefixFinder;
  /** The digits by which a country claims its part of a shared calling code. */
  readonly leadingDigits: RegExp | undefined;
  readonly general: RegExp;
  readonly assigned: ByLength;
  /** The trunk prefix that is tried before any other, or `""`. */
  readonly usualTrunkPrefix: string;
  /**
   * Matches an assigned number with nothing before it but the calling code, the usual trunk prefix or neither, where
   * its digits can be read in no other way. Only the main plan of a calling code has it.
   */
  readonly common: ByLength;
  /** The plans that share its calling code, itself included, with the main one first. */
  readonly zone: readonly Plan[];
}

/** The format of metadata whose meaning the fast path follows. */
const METADATA_VERSION = 4;

const DIGIT_ZERO = 0x30;

const TYPES: readonly PhoneNumberType[] = [
  "MOBILE",
  "FIXED_LINE",
  "TOLL_FREE",
  "PREMIUM_RATE",
  "SHARED_COST",
  "VOIP",
  "PERSONAL_NUMBER",
  "PAGER",
  "UAN",
  "VOICEMAIL",
];

// Filled as numbers come. `null` leaves a calling code or a country to the library.
const mainPlans: (Plan | null | undefined)[] = [];
const homePlans = new Map<Region, Plan | null>();

const atStart = (pattern: Pattern): RegExp | undefined => (pattern ? new RegExp(`^(?:${pattern})`) : undefined);

const unless = (pattern: Pattern): string => (pattern ? `(?!${pattern})` : "");

function prefixFinder(pattern: Pattern): PrefixFinder {
  if (!pattern) return () => "";
  // Most prefixes are plain digits, which need no search.
  if (/^\d+$/.test(pattern)) return (digits) => (digits.startsWith(pattern) ? pattern : "");
  const prefix = new RegExp(`^(?:${pattern})`);
  return (digits) => {
    const match = prefix.exec(digits);
    if (!match?.[0]) return "";
    // A group holds a carrier's code, or a part that the plan rewrites.
    return match.some((group, index) => index > 0 && group) ? undefined : match[0];
  };
}

/** The patterns of a plan's ranges, for each length that a national number can have. */
function rangesByLength(plan: Required<NumberingPlan>): string[][] {
  const ranges: string[][] = [];
  for (const range of TYPES.map((name) => plan.type(name))) {
    if (range?.pattern()) for (const length of range.possibleLengths()) (ranges[length] ??= []).push(range.pattern());
  }
  if (ranges.length === 0) throw new TypeError("A plan has no ranges");
  return ranges;
}

function usualTrunkPrefixOf(plan: Required<NumberingPlan>): string {
  const pattern = plan.nationalPrefixForParsing();
  return pattern ? (/^\d+(?=\||$)/.exec(pattern)?.[0] ?? "") : "";
}

/** The pattern of what may stand before a national number and leave no doubt where that begins. */
function commonStart(plan: Required<NumberingPlan>, callingCode: string, general: string): string {
  const notAbroad = unless(callingCode) + unless(plan.IDDPrefix());
  // A Russian 800 number starts with the digit of the trunk prefix, and is whole with it.
  const trunkPrefix = unless(general) + usualTrunkPrefixOf(plan);
  const noFurtherPrefix = unless(plan.nationalPrefixForParsing());
  const claimedByPlan = plan.leadingDigits() ? `(?=${plan.leadingDigits()})` : "";
  return `(?:\\+${callingCode}|${notAbroad}(?:${trunkPrefix})?)${noFurtherPrefix}${claimedByPlan}`;
}

function compile(country: Region | undefined, callingCode: string, zone: readonly Plan[]): Plan {
  const plan = planOf(country ?? callingCode) as Required<NumberingPlan>;
  const general = `(?:${plan.nationalNumberPattern()})$`;
  const ranges = rangesByLength(plan);
  const assignedAfter = (start: string): ByLength =>
    ranges.map((patterns) => new RegExp(`^${start}(?=${general})(?:${patterns.join("|")})$`));
  const isMain = zone.length === 0;
  return {
    country,
    callingCode,
    storedPrefix: `+${callingCode}`,
    lengths: plan.possibleLengths(),
    exitPrefixOf: prefixFinder(plan.IDDPrefix()),
    trunkPrefixOf: prefixFinder(plan.nationalPrefixForParsing()),
    leadingDigits: atStart(plan.leadingDigits()),
    general: new RegExp(`^${general}`),
    assigned: assignedAfter(""),
    usualTrunkPrefix: usualTrunkPrefixOf(plan),
    common: isMain ? assignedAfter(commonStart(plan, callingCode, general)) : [],
    zone,
  };
}

function compileZone(callingCode: string): Plan | null {
  if (metadataVersion() !== METADATA_VERSION) return null;
  const [main, ...others] = countriesOf(callingCode);
  const zone: Plan[] = [];
  try {
    for (const country of [main, ...others]) zone.push(compile(country, callingCode, zone));
  } catch {
    // No plan has this calling code, or plans no longer have the shape that `compile` reads.
    return null;
  }
  return zone[0] ?? null;
}

/** The main plan of a calling code, if it has one that could be compiled. */
function mainPlanOf(callingCode: number): Plan | null {
  const plan = mainPlans[callingCode];
  return plan === undefined ? (mainPlans[callingCode] = compileZone(String(callingCode))) : plan;
}

/** The main plan of the calling code that stands at an index of some digits, if it has one that could be compiled. */
export function mainPlanAt(digits: string, start: number): Plan | null {
  let callingCode = 0;
  for (let index = start; index < start + MAX_CALLING_CODE_DIGITS && index < digits.length; index++) {
    callingCode = callingCode * 10 + digits.charCodeAt(index) - DIGIT_ZERO;
    if (callingCode === 0) return null;
    const plan = mainPlanOf(callingCode);
    if (plan) return plan;
  }
  return null;
}

/** The plan of a country, if it could be compiled. */
export function homePlanOf(country: Region): Plan | null {
  let plan = homePlans.get(country);
  if (plan === undefined) {
    const main = mainPlanOf(Number(planOf(country).callingCode?.() ?? 0));
    homePlans.set(country, (plan = main?.zone.find((other) => other.country === country) ?? null));
  }
  return plan;
}
