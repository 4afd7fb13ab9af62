import type { ParseOptions } from "../../core/parser.js";
import { isRefusal, refuser, type Outcome } from "../../core/refusal.js";
import { MAX_VALUE_LENGTH } from "../../core/text.js";
import { valueClass } from "../../core/value-class.js";
import { HIDDEN, TextValue } from "../../core/value.js";
import { refuseCheckDigits, type checkDigitMessages } from "../check-digits.js";
import type { CountryCode } from "../place/country-code.js";
import { readCompact, type compactMessages } from "./compact.js";
import { findIbanFormat } from "./iban-formats.js";
import { mod97 } from "./mod-97.js";

/** The English messages of `Iban`. */
export const ibanMessages = {
  "iban.unknown_country": "Start the IBAN with the two letters of a country that has IBANs, such as DE or GB",
  "iban.wrong_length": ({ country, length }: { country: string; length: number }): string =>
    `An IBAN that starts with ${country} has ${length} letters and digits`,
  "iban.invalid_format": "Check the IBAN for a letter in place of a digit, or a digit in place of a letter",
};

const refuse = /* @__PURE__ */ refuser(ibanMessages);

/** ISO 13616: a country, two check digits and an account number of up to 30 characters. Norway's has 11. */
const ELECTRONIC_FORM = /^[A-Z]{2}\d\d[A-Z\d]{11,30}$/;
const MAX_LENGTH = 34;
const ACCOUNT_START = 4;

/** No country has the letters IB, so the word is never part of the number. */
const LABEL = /^IBAN ?:?/i;

function toElectronicForm(input: unknown): Outcome<string> {
  return typeof input === "string" && ELECTRONIC_FORM.test(input) ? input : readCompact(input, LABEL);
}

/** The check digits are worked out, as 00, 01 and 99 would pass the usual test but are never issued. */
function hasRightCheckDigits(iban: string): boolean {
  const remainder = mod97(`${iban.slice(0, 2)}00`, mod97(iban.slice(ACCOUNT_START)));
  return Number(iban.slice(2, ACCOUNT_START)) === 98 - remainder;
}

function readIban(input: unknown): Outcome<string> {
  const iban = toElectronicForm(input);
  if (isRefusal(iban)) return iban;
  const country = iban.slice(0, 2);
  const format = findIbanFormat(country);
  if (!format) return refuse("iban.unknown_country");
  if (iban.length !== format.length) return refuse("iban.wrong_length", { country, length: format.length });
  const account = iban.slice(ACCOUNT_START);
  if (!ELECTRONIC_FORM.test(iban) || !format.account.test(account)) return refuse("iban.invalid_format");
  return hasRightCheckDigits(iban) && (format.checkAccount?.(account) ?? true) ? iban : refuseCheckDigits();
}

/** Checks what holds for every country, so that no change to a country's format can lock an IBAN out. */
function loadIban(json: unknown): Outcome<string> {
  const iban = toElectronicForm(json);
  if (isRefusal(iban)) return iban;
  if (!ELECTRONIC_FORM.test(iban)) return refuse("iban.invalid_format");
  return hasRightCheckDigits(iban) ? iban : refuseCheckDigits();
}

/**
 * An international bank account number (ISO 13616), in capitals and with no spaces.
 *
 * Its country's length and form are checked, with its check digits, but not that the account exists.
 *
 * @example
 * Iban.tryCreate("de89 3704 0044 0532 0130 00").map(String); // ok("DE89370400440532013000")
 */
export class Iban extends valueClass<Iban, string, ParseOptions, typeof TextValue>(TextValue, {
  name: "Iban",
  field: "iban",
  options: {},
  stored: () => ({ kind: "text", maxLength: MAX_LENGTH }),
  headers: ["IBAN", "IBAN number"],
  reader: () => readIban,
  load: loadIban,
  create: (seal, value): Iban => new Iban(seal, value),
  schema: (_options, side) => ({
    type: "string",
    ...(side === "output"
      ? { pattern: ELECTRONIC_FORM.source, maxLength: MAX_LENGTH }
      : { maxLength: MAX_VALUE_LENGTH }),
    examples: ["DE89370400440532013000"],
  }),
}) {
  declare static readonly "~messages": typeof ibanMessages & typeof compactMessages & typeof checkDigitMessages;
  declare readonly "~brand": "Iban";

  static override get name(): string {
    return "Iban";
  }

  /** The country that the IBAN starts with. */
  get country(): CountryCode {
    return this.value.slice(0, 2) as CountryCode;
  }

  /** The country and the last four characters, as in `DE•••3000`. */
  override get masked(): string {
    return this.country + HIDDEN + this.value.slice(-4);
  }

  /** The IBAN in groups of four, as it is written on paper. */
  format(): string {
    return this.value.replace(/.{4}(?=.)/g, "$& ");
  }
}
