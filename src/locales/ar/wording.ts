import { writerFor, type Plural } from "../writer.js";

/**
 * Keeps left-to-right text in order inside a sentence, where 2031-05-15 would show as 15-05-2031. U+2068 and U+2069 are
 * FIRST STRONG ISOLATE and POP DIRECTIONAL ISOLATE (UAX #9, section 2.4). Fixed messages spell them out, since a call
 * at import would keep Arabic in the bundles of other languages.
 */
const isolate = (text: string): string => `\u2068${text}\u2069`;

/** Writes numbers, lists and names in this language. Digits are Latin in every runtime, as in the examples. */
export const write = /* @__PURE__ */ writerFor("ar-u-nu-latn", isolate);

/** A count and its noun. The singular and the dual say the number themselves, so its digit follows in brackets. */
export function counted(count: number, noun: Plural & { one: string; two: string }): string {
  if (count !== 1 && count !== 2) return write.counted(count, noun);
  return `${count === 1 ? noun.one : noun.two} (${write.number(count)})`;
}

// In the accusative.
const CHARACTERS = { one: "حرفًا واحدًا", two: "حرفين", few: "أحرف", many: "حرفًا", other: "حرف" };
const ITEMS = { one: "عنصرًا واحدًا", two: "عنصرين", few: "عناصر", many: "عنصرًا", other: "عنصر" };
const DIGITS = { one: "رقمًا واحدًا", two: "رقمين", few: "أرقام", many: "رقمًا", other: "رقم" };
const PLACES = { one: "خانة واحدة", two: "خانتين", few: "خانات", other: "خانة" };

/** A count of characters or items. */
export const size = (count: number, unit: string): string => counted(count, unit === "items" ? ITEMS : CHARACTERS);

/** A count of digits. */
export const digits = (count: number): string => counted(count, DIGITS);

/** A count of the places of a code, each of which holds a letter or a digit. */
export const places = (count: number): string => counted(count, PLACES);

/** The country in brackets, to end a message, or nothing if it is unknown. */
export const inCountry = (country: string | null): string => (country ? ` (البلد: ${write.country(country)})` : "");

/** A field's name or a constant, in quotation marks. */
export const quoted = (text: unknown): string => `«${write.value(text)}»`;
