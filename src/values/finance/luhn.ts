import importedIsLuhnNumber from "validator/lib/isLuhnNumber.js";
import { unwrapDefault } from "../../core/interop.js";

/** Whether digits end in the check digit of Luhn's formula (ISO/IEC 7812-1). */
export function passesLuhn(digits: string): boolean {
  return unwrapDefault(importedIsLuhnNumber)(digits);
}
