import type { ParseOptions } from "../../core/parser.js";
import { refuser, type Outcome } from "../../core/refusal.js";
import {
  exportedWholeNumber,
  refuseScientificNotation,
  type spreadsheetMessages,
} from "../../core/spreadsheet-number.js";
import { readText } from "../../core/text.js";
import { toAsciiDigits } from "../../core/typed-digits.js";
import { valueClass } from "../../core/value-class.js";
import { TextValue } from "../../core/value.js";
import { refuseCheckDigits, type checkDigitMessages } from "../check-digits.js";
import { gtinCheckDigit, hasGtinCheckDigit, hasIsbn10CheckDigit } from "./gtin-check-digit.js";

/** The English messages of `Gtin`. */
export const gtinMessages = {
  "gtin.invalid_character": "Enter only the digits under the barcode, as in 4006381333931",
  "gtin.wrong_length": "Enter 8, 12, 13 or 14 digits, or an ISBN of 10",
  "gtin.leading_zeros": "Enter all 8, 12, 13 or 14 digits, including any zeros at the start",
};

const refuse = refuser(gtinMessages);

const MAX_LENGTH = 14;
const LENGTHS = [8, 12, 13, MAX_LENGTH];

const ISBN_10 = /^\d{9}[\dX]$/;

/** Every ISBN-10 is a GTIN under this prefix. */
const BOOK_PREFIX = "978";

/** What is printed before the digits, as in "ISBN-13: 978…". */
const LABEL = /^(?:ISBN|EAN|UPC|GTIN)(?:-(?:8|1[0234]|A)(?=[: ]))?:? */;

/** Digits with spaces or hyphens among them. An ISBN-10 may end in an X. */
const GROUPED = /^\d(?:[ -]*\d)*(?:[ -]*X)?$/;

/** Whether zeros at its start, which a spreadsheet drops from a number, would make this a whole code. */
function seemsToLackZeros(text: string): boolean {
  if (!/^[1-9]\d{6,10}$/.test(text)) return false;
  return hasGtinCheckDigit(text) || (ISBN_10.test(`0${text}`) && hasIsbn10CheckDigit(`0${text}`));
}

function readIsbn10(isbn: string): Outcome<string> {
  if (!hasIsbn10CheckDigit(isbn)) return refuseCheckDigits();
  const digits = BOOK_PREFIX + isbn.slice(0, -1);
  return digits + gtinCheckDigit(digits);
}

function readCode(text: string, wasNumber: boolean): Outcome<string> {
  if (!GROUPED.test(text)) return refuseScientificNotation(text) ?? refuse("gtin.invalid_character");
  const code = text.replace(/[ -]/g, "");
  if (ISBN_10.test(code)) {
    // A UPC that has lost two zeros has ten digits too, and one in eleven of those passes for an ISBN.
    const mayBeUpc = seemsToLackZeros(text) && (wasNumber || !hasIsbn10CheckDigit(code));
    return mayBeUpc ? refuse("gtin.leading_zeros") : readIsbn10(code);
  }
  if (!LENGTHS.includes(code.length)) {
    return refuse(seemsToLackZeros(text) ? "gtin.leading_zeros" : "gtin.wrong_length");
  }
  if (code.endsWith("X")) return refuse("gtin.invalid_character");
  return hasGtinCheckDigit(code) ? code : refuseCheckDigits();
}

function readGtin(input: unknown): Outcome<string> {
  if (typeof input === "number") return readCode(String(input), true);
  const typed = readText(input);
  if (typeof typed !== "string") return typed;
  const text = toAsciiDigits(typed).toUpperCase().replace(LABEL, "");
  const exported = exportedWholeNumber(text);
  return readCode(exported ?? text, exported !== undefined);
}

function loadGtin(json: unknown): Outcome<string> {
  const text = readText(json);
  return typeof text === "string" ? readCode(text, false) : text;
}

/**
 * The number under a product's barcode: a GTIN of 8, 12, 13 or 14 digits, also called an EAN, a UPC or an ISBN.
 *
 * An ISBN-10 becomes its ISBN-13. The check digit is verified, but not that the number was ever assigned.
 *
 * @example
 * Gtin.tryCreate("0 36000 29145 2").map(String); // ok("036000291452")
 */
export class Gtin extends valueClass<Gtin, string | number, ParseOptions, typeof TextValue>(TextValue, {
  name: "Gtin",
  field: "gtin",
  options: {},
  stored: () => ({ kind: "text", maxLength: MAX_LENGTH }),
  isImpersonal: true,
  headers: ["GTIN", "EAN", "UPC", "ISBN", "Barcode"],
  reader: () => readGtin,
  load: loadGtin,
  create: (seal, value): Gtin => new Gtin(seal, value),
  schema: (_, side) => ({
    type: "string",
    // Input may have separators and a label.
    ...(side === "output" && { pattern: "^([0-9]{8}|[0-9]{12,14})$", maxLength: MAX_LENGTH }),
    examples: ["4006381333931"],
  }),
}) {
  declare static readonly "~messages": typeof gtinMessages & typeof checkDigitMessages & typeof spreadsheetMessages;
  declare readonly "~brand": "Gtin";

  static override get name(): string {
    return "Gtin";
  }

  /** The digits, with zeros before them to make 14. One product has one key, whichever length it was written in. */
  override get key(): string {
    return this.value.padStart(MAX_LENGTH, "0");
  }

  /** All of it, since it says nothing about a person. */
  override get masked(): string {
    return this.value;
  }
}
