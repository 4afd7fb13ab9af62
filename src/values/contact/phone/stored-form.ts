import type { Outcome } from "../../../core/refusal.js";
import { readText } from "../../../core/text.js";
import type { Reading } from "./library.js";
import { refuse } from "./messages.js";
import { MAX_EXTENSION_DIGITS } from "./spelling.js";

/** RFC 3966, section 3. */
export const EXTENSION_PREFIX = ";ext=";

/** E.164 stops at 15 digits, but plans in use do not: the library reads 17 after a calling code of 3. */
export const MAX_DIGITS = 20;

/** The length of the longest stored number. */
export const MAX_STORED_LENGTH = "+".length + MAX_DIGITS + EXTENSION_PREFIX.length + MAX_EXTENSION_DIGITS;

/** What every stored number looks like. */
export const STORED_FORM = /^\+[1-9][0-9]{4,19}(?:;ext=[0-9]{1,20})?$/;

/** A number as it is stored. */
export function toStoredForm({ callingCode, nationalNumber }: Reading, extension: string | undefined): string {
  const e164 = `+${callingCode}${nationalNumber}`;
  return extension === undefined ? e164 : e164 + EXTENSION_PREFIX + extension;
}

/** Reads a stored number by its form alone, so that it still loads after its range is retired. */
export function loadNumber(json: unknown): Outcome<string> {
  const text = readText(json);
  return typeof text !== "string" || STORED_FORM.test(text) ? text : refuse("phone.not_e164");
}
