import type { ParseOptions } from "../../../core/parser.js";
import { MAX_VALUE_LENGTH } from "../../../core/text.js";
import { valueClass } from "../../../core/value-class.js";
import { HIDDEN, TextValue } from "../../../core/value.js";
import type { checkDigitMessages } from "../../check-digits.js";
import type { CountryCode } from "../../place/country-code.js";
import type { compactMessages } from "../compact.js";
import { findVatFormat } from "./formats.js";
import {
  countryOf,
  EXAMPLE,
  loadVatNumber,
  MAX_LENGTH,
  readCountryOption,
  readVatNumber,
  STORED_FORM,
  type vatMessages,
} from "./read.js";

/** Which country's numbers `VatNumber` accepts. */
export interface VatNumberOptions extends ParseOptions {
  /**
   * The country of a number with no prefix, and the only one accepted: its code or name, or the prefix `EL` or `XI`. It
   * may come straight from a form: an unknown country is an issue, not a throw.
   */
  readonly country?: CountryCode | (string & {}) | null | undefined;
}

function exampleFor(country: unknown): string {
  const prefix = readCountryOption(country, undefined);
  return typeof prefix === "string" ? prefix + (findVatFormat(prefix)?.example ?? "") : EXAMPLE;
}

/**
 * A VAT number of the EU, the United Kingdom, Switzerland or Norway, with its prefix and no separators.
 *
 * Its form and its check digits are checked, but not that it is registered.
 *
 * @example
 * VatNumber.tryCreate("136 695 976", { country: "DE" }).map(String); // ok("DE136695976")
 */
export class VatNumber extends valueClass<VatNumber, string, VatNumberOptions, typeof TextValue>(TextValue, {
  name: "VatNumber",
  field: "vatNumber",
  options: { country: "setting" },
  stored: () => ({ kind: "text", maxLength: MAX_LENGTH }),
  headers: ["VAT number", "VAT no", "VAT ID", "VAT registration number", "VAT reg no"],
  reader: ({ country, locale }) => {
    const option = readCountryOption(country, locale);
    return (input) => readVatNumber(input, option);
  },
  load: loadVatNumber,
  create: (seal, value): VatNumber => new VatNumber(seal, value),
  schema: ({ country }, side) => ({
    type: "string",
    ...(side === "output" ? { pattern: STORED_FORM.source, maxLength: MAX_LENGTH } : { maxLength: MAX_VALUE_LENGTH }),
    examples: [exampleFor(country)],
  }),
}) {
  declare static readonly "~messages": typeof vatMessages & typeof compactMessages & typeof checkDigitMessages;
  declare readonly "~brand": "VatNumber";

  static override get name(): string {
    return "VatNumber";
  }

  /** The country that issued it: `GR` for the prefix `EL`, and `GB` for Northern Ireland's `XI`. */
  get country(): CountryCode {
    return countryOf(this.value);
  }

  /** The prefix alone, as in `ES•••`, since a sole trader's number is often their national ID. */
  override get masked(): string {
    return this.value.slice(0, 2) + HIDDEN;
  }
}
