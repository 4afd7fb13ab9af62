import { trimPasted } from "../../core/blank.js";
import { MAX_VALUE_LENGTH } from "../../core/text.js";

/** Two letters in any case as capitals, with UK for GB, and anything else as `""`. */
export function spellCountry(input: unknown): string {
  const letters = typeof input === "string" && input.length <= MAX_VALUE_LENGTH ? trimPasted(input) : "";
  // Checked before the case changes, which would turn ß into South Sudan.
  return /^[a-z]{2}$/i.test(letters) ? letters.toUpperCase().replace("UK", "GB") : "";
}
