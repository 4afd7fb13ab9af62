import { writerFor } from "../writer.js";

/** Writes numbers, lists and names in this language. */
export const write = /* @__PURE__ */ writerFor("tr");

/** A count of characters or items. A noun stays in the singular after a number. */
export const size = (count: number, unit: string): string =>
  write.counted(count, { other: unit === "items" ? "öğe" : "karakter" });

/** The country in brackets, to end a message, or nothing if it is unknown. */
export const inCountry = (country: string | null): string => (country ? ` (ülke: ${write.country(country)})` : "");

/** A field's name or a constant, in quotation marks. */
export const quoted = (text: unknown): string => `“${write.value(text)}”`;
