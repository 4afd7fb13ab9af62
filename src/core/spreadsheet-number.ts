// What a spreadsheet does to a code made of digits, such as a phone number or a GTIN, once it takes it for a number.
import { refuser, type Refusal } from "./refusal.js";

/** The English messages of the types that are made of digits. */
export const spreadsheetMessages = {
  "digits.scientific_notation": "Enter every digit, as a spreadsheet has rewritten this number with an exponent (E+)",
};

const refuse = /* @__PURE__ */ refuser(spreadsheetMessages);

/**
 * A program exports a whole number with any count of zeros after its point, and another may put back a leading zero.
 * After few digits, the zeros may be a group of the code, as in the Czech 110.00 and the Brazilian 69900.000.
 */
const WHOLE_NUMBER = /^\d{1,20}(?=[.,]0$)|^\d{4,20}(?=[.,]00$)|^\d{7,20}(?=[.,]0{3,20}$)/;

/** With neither decimals nor a plus, as in 1E5, the E may be a letter of the code. */
const SCIENTIFIC_NOTATION = /^\+?\d(?:[.,]\d{1,20}e\+?|e\+)\d{1,3}$/i;

/** The digits of a whole number that was exported with decimals, as in `2025550142.0` or `10115,00`, if it is one. */
export function exportedWholeNumber(text: string): string | undefined {
  return WHOLE_NUMBER.exec(text)?.[0];
}

/** Whether a number has an exponent, as in `4.91712E+11`. Its last digits may be lost, so it cannot be read. */
export function isScientificNotation(text: string): boolean {
  return SCIENTIFIC_NOTATION.test(text);
}

/** Refuses a number that has an exponent, and gives `undefined` for any other text. */
export function refuseScientificNotation(text: string): Refusal | undefined {
  return isScientificNotation(text) ? refuse("digits.scientific_notation") : undefined;
}
