import importedIsIsoCountry from "validator/lib/isISO31661Alpha2.js";
import { unwrapDefault } from "../../core/interop.js";
import type { ParseOptions } from "../../core/parser.js";
import { isRefusal, refuser, type Outcome } from "../../core/refusal.js";
import { MAX_VALUE_LENGTH } from "../../core/text.js";
import { valueClass } from "../../core/value-class.js";
import { TextValue } from "../../core/value.js";
import type { CountryCode } from "../place/country-code.js";
import { readCompact, type compactMessages } from "./compact.js";

/** The English messages of `Bic`. */
export const bicMessages = {
  "bic.wrong_length": "A BIC has 8 or 11 letters and digits",
  "bic.unknown_country": "Check the 5th and 6th characters of the BIC, which are a country's two letters",
};

const refuse = /* @__PURE__ */ refuser(bicMessages);

/** ISO 9362: four characters for the business, a country, two for the place, and perhaps three for a branch. */
const FORM = /^[A-Z\d]{4}[A-Z]{2}[A-Z\d]{2}(?:[A-Z\d]{3})?$/;
const SHORT_LENGTH = 8;
const LONG_LENGTH = 11;

/** The branch that a BIC of eight characters stands for. */
const HEAD_OFFICE = "XXX";

/** A BIC may itself start with these letters, so only a colon or a space marks them as a label. */
const LABEL = /^(?:BIC|SWIFT)(?: ?:| )/i;

const countryOf = (bic: string): string => bic.slice(4, 6);

/** SWIFT has Kosovo beside the countries of ISO 3166-1. Our own table would bring every country's names with it. */
const isCountry = (code: string): boolean => code === "XK" || unwrapDefault(importedIsIsoCountry)(code);

function loadBic(input: unknown): Outcome<string> {
  const bic = readCompact(input, LABEL);
  if (isRefusal(bic)) return bic;
  if (bic.length !== SHORT_LENGTH && bic.length !== LONG_LENGTH) return refuse("bic.wrong_length");
  return FORM.test(bic) ? bic : refuse("bic.unknown_country");
}

function readBic(input: unknown): Outcome<string> {
  const bic = loadBic(input);
  return isRefusal(bic) || isCountry(countryOf(bic)) ? bic : refuse("bic.unknown_country");
}

/**
 * A bank's business identifier code (ISO 9362), also called its SWIFT code, in capitals and with no spaces.
 *
 * Its form and its country are checked, but not that the bank exists.
 *
 * @example
 * Bic.tryCreate("deut de ff").map(String); // ok("DEUTDEFF")
 */
export class Bic extends valueClass<Bic, string, ParseOptions, typeof TextValue>(TextValue, {
  name: "Bic",
  field: "bic",
  options: {},
  stored: () => ({ kind: "text", maxLength: LONG_LENGTH }),
  isImpersonal: true,
  headers: ["BIC", "BIC code", "SWIFT", "SWIFT code", "SWIFT/BIC", "BIC/SWIFT"],
  reader: () => readBic,
  load: loadBic,
  create: (seal, value): Bic => new Bic(seal, value),
  schema: (_options, side) => ({
    type: "string",
    ...(side === "output" ? { pattern: FORM.source, maxLength: LONG_LENGTH } : { maxLength: MAX_VALUE_LENGTH }),
    examples: ["DEUTDEFF"],
  }),
}) {
  declare static readonly "~messages": typeof bicMessages & typeof compactMessages;
  declare readonly "~brand": "Bic";

  static override get name(): string {
    return "Bic";
  }

  /** The country of the bank. */
  get country(): CountryCode {
    return countryOf(this.value) as CountryCode;
  }

  /** The BIC with its branch, so that `DEUTDEFF` equals `DEUTDEFFXXX`: both are the head office. */
  override get key(): string {
    return this.value.padEnd(LONG_LENGTH, HEAD_OFFICE);
  }

  /** A bank is no person, so nothing is hidden. */
  override get masked(): string {
    return this.value;
  }
}
