import { requireOneOf } from "../../../core/options.js";
import { MAX_VALUE_LENGTH } from "../../../core/text.js";
import { valueClass } from "../../../core/value-class.js";
import { HIDDEN, TextValue } from "../../../core/value.js";
import type { CountryCode } from "../../place/country-code.js";
import { callingCodeOf, lookUp, type PhoneNumberType } from "./library.js";
import type { phoneMessages } from "./messages.js";
import type { PhoneNumberOptions } from "./options.js";
import { numberReader } from "./read-number.js";
import { EXTENSION_PREFIX, loadNumber, MAX_STORED_LENGTH, STORED_FORM } from "./stored-form.js";

const DIGITS_SHOWN = 2;

/** A shorter number would have fewer than four digits hidden. */
const MIN_LENGTH_TO_SHOW_ENDING = 10;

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
  options: { defaultCountry: "setting", allowedCountries: "setting", strict: "flag", requireTrunkPrefix: "flag" },
  stored: () => ({ kind: "text", maxLength: MAX_STORED_LENGTH }),
  headers: [
    "Phone",
    "Phone number",
    "Phone no",
    "Telephone",
    "Telephone number",
    "Tel",
    "Mobile",
    "Mobile number",
    "Mobile phone",
    "Cell phone",
  ],
  reader: numberReader,
  load: loadNumber,
  create: (seal, value): PhoneNumber => new PhoneNumber(seal, value),
  schema: ({ allowedCountries }, side) => ({
    type: "string",
    ...(side === "input"
      ? { minLength: 1, maxLength: MAX_VALUE_LENGTH }
      : { pattern: STORED_FORM.source, maxLength: MAX_STORED_LENGTH }),
    ...((allowedCountries?.includes("US") ?? true) && { examples: ["+12025550142"] }),
  }),
}) {
  declare static readonly "~messages": typeof phoneMessages;
  declare readonly "~brand": "PhoneNumber";

  static override get name(): string {
    return "PhoneNumber";
  }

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

  /** The calling code and the last two digits, as in `+44•••23`. An extension is left out. */
  override get masked(): string {
    const { e164 } = this;
    const ending = e164.length < MIN_LENGTH_TO_SHOW_ENDING ? "" : e164.slice(-DIGITS_SHOWN);
    return `+${callingCodeOf(e164) ?? ""}${HIDDEN}${ending}`;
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
