import { writerFor } from "../writer.js";

/** Writes numbers, lists and names in this language. */
export const write = /* @__PURE__ */ writerFor("es");

// `many` is for whole millions.
const CHARACTERS = { one: "carácter", many: "de caracteres", other: "caracteres" };
const ITEMS = { one: "elemento", many: "de elementos", other: "elementos" };

/** A count of characters or items. */
export const size = (count: number, unit: string): string =>
  write.counted(count, unit === "items" ? ITEMS : CHARACTERS);

/** The country in brackets, to end a message, or nothing if it is unknown. */
export const inCountry = (country: string | null): string => (country ? ` (país: ${write.country(country)})` : "");

/** A field's name or a constant, in quotation marks. */
export const quoted = (text: unknown): string => `«${write.value(text)}»`;

/** A count of digits. */
export const digits = (count: number): string => write.counted(count, { one: "dígito", other: "dígitos" });
