import { writerFor } from "../writer.js";

/** Writes numbers, lists and names in this language. */
export const write = /* @__PURE__ */ writerFor("id");

/** A count of characters or items. A noun has no plural after a number. */
export const size = (count: number, unit: string): string =>
  write.counted(count, { other: unit === "items" ? "item" : "karakter" });

/** The country in brackets, to end a message, or nothing if it is unknown. */
export const inCountry = (country: string | null): string => (country ? ` (negara: ${write.country(country)})` : "");

/** A field's name or a constant, in quotation marks. */
export const quoted = (text: unknown): string => `“${write.value(text)}”`;
