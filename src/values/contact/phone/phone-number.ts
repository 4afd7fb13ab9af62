import { isBlank } from "../../../core/blank.js";
import { requireOneOf } from "../../../core/options.js";
import type { ParseOptions } from "../../../core/parser.js";
import { isRefusal, needsOption, type Outcome } from "../../../core/refusal.js";
import { MAX_VALUE_LENGTH, readText } from "../../../core/text.js";
import { valueClass } from "../../../core/value-class.js";
import { TextValue } from "../../../core/value.js";
import type { CountryCode } from "../../place/country-code.js";
import { isAllowed, likelyCountry, readAllowedCountries, readCountry } from "./countries.js";
import { readFast } from "./fast-path.js";
import { hasPlan, lookUp, readWithLibrary, type PhoneNumberType, type Reading, type Region } from "./library.js";
import { refuse, type phoneMessages } from "./messages.js";
import { findMisfit, isCutShortInNorthAmerica, takesTrunkForDigit, type Misfit } from "./misfit.js";
import { MAX_EXTENSION_DIGITS, readSpelling } from "./spelling.js";

/** How `PhoneNumber` reads a national number, and what it accepts. */
export interface PhoneNumberOptions extends ParseOptions {
  /** The country of a number typed with no `+`, in any case. It restricts nothing. An unknown one is an issue. */
  readonly defaultCountry?: CountryCode | (string & {}) | null | undefined;
  /** Accept only the numbers of these countries. A territory counts by itself: Puerto Rico is `PR`, not `US`. */
  readonly allowedCountries?: readonly CountryCode[] | undefined;
  /** Accept only ranges known to be assigned. This refuses a range opened since libphonenumber-js was installed. */
  readonly strict?: boolean | undefined;
}

interface Settings {
  /** The default country, if it has a numbering plan. */
  readonly home: Region | undefined;
  readonly allowed: readonly CountryCode[] | undefined;
  readonly strict: boolean | undefined;
}

/** RFC 3966, section 3. */
const EXTENSION_PREFIX = ";ext=";

/** E.164 stops at 15 digits, but plans in use do not: the library reads 17 after a calling code of 3. */
const MAX_DIGITS = 20;
const MAX_STORED_LENGTH = 1 + MAX_DIGITS + EXTENSION_PREFIX.length + MAX_EXTENSION_DIGITS;
const STORED = /^\+[1-9][0-9]{4,19}(?:;ext=[0-9]{1,20})?$/;

function findFault(text: string, dialled: string, reading: Reading, strict = false): Misfit | "unassigned" | undefined {
  const misfit = reading.isAssigned ? undefined : findMisfit(reading);
  if (misfit) return misfit;
  if (takesTrunkForDigit(text, dialled, reading)) return "too_short";
  return strict && !reading.isAssigned ? "unassigned" : undefined;
}

function readNumber(text: string, { home, allowed, strict }: Settings): Outcome<string> {
  const spelling = readSpelling(text);
  if (isRefusal(spelling)) return spelling;
  const { dialled, extension } = spelling;
  const isNational = dialled[0] !== "+";
  if (isNational && !home) return needsOption(refuse("phone.country_required"));

  const reading = readFast(dialled, home) ?? readWithLibrary(text, dialled, home);
  if (reading === "unknown_calling_code") return refuse("phone.unknown_calling_code");
  if (typeof reading === "string") return refuse(`phone.${reading}`, { country: isNational && home ? home : null });

  if (isCutShortInNorthAmerica(text, reading)) return refuse("phone.too_short", { country: null });
  // The country comes first: mending the digits of a number that is not allowed would be wasted work.
  if (allowed && !isAllowed(reading, allowed))
    return refuse("phone.country_not_allowed", { allowedCountries: allowed });
  const fault = findFault(text, dialled, reading, strict);
  if (fault) return refuse(`phone.${fault}`, { country: likelyCountry(reading, home) ?? null });

  const e164 = `+${reading.callingCode}${reading.nationalNumber}`;
  return extension === undefined ? e164 : e164 + EXTENSION_PREFIX + extension;
}

function reader({ defaultCountry, allowedCountries, strict }: PhoneNumberOptions): (input: unknown) => Outcome<string> {
  const country = readCountry(defaultCountry);
  const isUnknown = !country && !isBlank(defaultCountry);
  const home = country && hasPlan(country) ? country : undefined;
  const settings = { home, allowed: readAllowedCountries(allowedCountries), strict };
  return (input) => {
    const text = readText(input);
    if (typeof text !== "string") return text;
    return isUnknown ? refuse("phone.unknown_country") : readNumber(text, settings);
  };
}

function load(json: unknown): Outcome<string> {
  const text = readText(json);
  return typeof text !== "string" || STORED.test(text) ? text : refuse("phone.not_e164");
}

/**
 * A telephone number, held in E.164 form with any extension: `+12025550142` or `+12025550142;ext=12`.
 *
 * It is checked against the numbering plans of libphonenumber-js, which cannot tell whether a line exists.
 *
 * @example
 * PhoneNumber.tryCreate("(202) 555-0142", { defaultCountry: "US" }).map(String); // ok("+12025550142")
 */
export class PhoneNumber extends valueClass<PhoneNumber, string, PhoneNumberOptions, typeof TextValue>(TextValue, {
  name: "PhoneNumber",
  field: "phone",
  options: { defaultCountry: "setting", allowedCountries: "setting", strict: "flag" },
  stored: () => ({ kind: "text", maxLength: MAX_STORED_LENGTH }),
  headers: ["Phone", "Phone number", "Telephone", "Tel", "Mobile"],
  reader,
  load,
  create: (seal, value): PhoneNumber => new PhoneNumber(seal, value),
  schema: ({ allowedCountries }, side) => ({
    type: "string",
    ...(side === "input"
      ? { minLength: 1, maxLength: MAX_VALUE_LENGTH }
      : { pattern: STORED.source, maxLength: MAX_STORED_LENGTH }),
    ...((allowedCountries?.includes("US") ?? true) && { examples: ["+12025550142"] }),
  }),
}) {
  static override readonly name = "PhoneNumber";
  declare static readonly "~messages": typeof phoneMessages;
  declare readonly "~brand": "PhoneNumber";

  /** A plus and the digits, with no extension: what SMS and voice services ask for. */
  get e164(): string {
    const end = this.value.indexOf(EXTENSION_PREFIX);
    return end < 0 ? this.value : this.value.slice(0, end);
  }

  /** The digits of the extension, if there is one. */
  get extension(): string | undefined {
    return this.value.split(EXTENSION_PREFIX)[1];
  }

  /** The number's own country. A global service (+800) has none, nor has an unassigned range of a shared code (+1). */
  get country(): CountryCode | undefined {
    return lookUp(this.e164)?.country;
  }

  /** What its range is assigned to, such as `MOBILE`, or `undefined` if the range is not known to be assigned. */
  get type(): PhoneNumberType | undefined {
    return lookUp(this.e164)?.getType();
  }

  /** The number for display, or as a `tel:` link. Where no plan knows it, its digits are not grouped. */
  format(style: "international" | "national" | "uri" = "international"): string {
    requireOneOf("style", style, ["international", "national", "uri"]);
    if (style === "uri") return `tel:${this.value}`;

    const { e164, extension } = this;
    const number = lookUp(e164)?.format(style === "national" ? "NATIONAL" : "INTERNATIONAL") ?? e164;
    return extension === undefined ? number : `${number} ext. ${extension}`;
  }
}
