import {
  countriesOf,
  metadataVersion,
  planOf,
  type NumberingPlan,
  type Pattern,
  type PhoneNumberType,
  type Region,
} from "./library.js";

/** Gives the prefix that digits start with: `""` if none, and `undefined` if the library would do more than drop it. */
type PrefixFinder = (digits: string) => string | undefined;

/** A numbering plan of libphonenumber-js, with its patterns compiled. */
export interface Plan {
  readonly country: Region | undefined;
  readonly callingCode: string;
  /** In rising order. */
  readonly lengths: readonly number[];
  /** Finds what is dialled before a foreign number: 00, or 011. */
  readonly exitPrefixOf: PrefixFinder;
  /** Finds what is dialled before a national number: most often 0. */
  readonly trunkPrefixOf: PrefixFinder;
  /** The digits by which a country claims its part of a shared calling code. */
  readonly leadingDigits: RegExp | undefined;
  readonly general: RegExp;
  readonly assigned: RegExp;
  /** The plans that share its calling code, itself included, with the main one first. */
  readonly zone: readonly Plan[];
}

/** The format of metadata whose meaning the fast path follows. */
const METADATA_VERSION = 4;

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

function compile(country: Region | undefined, callingCode: string, zone: readonly Plan[]): Plan {
  const plan = planOf(country ?? callingCode) as Required<NumberingPlan>;
  const general = `(?:${plan.nationalNumberPattern()})$`;
  const ranges = TYPES.flatMap((name) => {
    const range = plan.type(name);
    if (!range?.pattern()) return [];
    // The pattern goes first, since it mostly fails at the first digit.
    const lengths = range.possibleLengths().map((length) => `.{${length}}`);
    return `(?=(?:${range.pattern()})$)(?:${lengths.join("|")})`;
  });
  if (ranges.length === 0) throw new TypeError("A plan has no ranges");
  return {
    country,
    callingCode,
    lengths: plan.possibleLengths(),
    exitPrefixOf: prefixFinder(plan.IDDPrefix()),
    trunkPrefixOf: prefixFinder(plan.nationalPrefixForParsing()),
    leadingDigits: atStart(plan.leadingDigits()),
    general: new RegExp(`^${general}`),
    assigned: new RegExp(`^(?=${general})(?:${ranges.join("|")})$`),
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
export function mainPlanOf(callingCode: number): Plan | null {
  const plan = mainPlans[callingCode];
  return plan === undefined ? (mainPlans[callingCode] = compileZone(String(callingCode))) : plan;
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
