import { writerFor } from "../writer.js";

/** Writes numbers, lists and names in this language. */
export const write = /* @__PURE__ */ writerFor("pl");

// In the accusative: 1 znak, 22 znaki, 25 znaków. `other` is for fractions.
const CHARACTERS = { one: "znak", few: "znaki", many: "znaków", other: "znaku" };
const ITEMS = { one: "element", few: "elementy", many: "elementów", other: "elementu" };

/** A count of characters or items. */
export const size = (count: number, unit: string): string =>
  write.counted(count, unit === "items" ? ITEMS : CHARACTERS);

/** The country in brackets, to end a message, or nothing if it is unknown. */
export const inCountry = (country: string | null): string => (country ? ` (kraj: ${write.country(country)})` : "");

/** A field's name or a constant, in quotation marks. */
export const quoted = (text: unknown): string => `„${write.value(text)}”`;

/** A count of digits, in the accusative. */
export const digits = (count: number): string => write.counted(count, { one: "cyfrę", few: "cyfry", other: "cyfr" });
