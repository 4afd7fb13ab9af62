import { writerFor } from "../writer.js";

/** Writes numbers, lists and names in this language. */
export const write = /* @__PURE__ */ writerFor("fr");

// `many` is for whole millions.
const CHARACTERS = { one: "caractère", many: "de caractères", other: "caractères" };
const ITEMS = { one: "élément", many: "d’éléments", other: "éléments" };

/** A count of characters or items. */
export const size = (count: number, unit: string): string =>
  write.counted(count, unit === "items" ? ITEMS : CHARACTERS);

/**
 * The country in brackets, to end a message, or nothing if it is unknown.
 * French keeps a no-break space, U+00A0, before a colon and inside guillemets.
 */
export const inCountry = (country: string | null): string =>
  country ? ` (pays\u00a0: ${write.country(country)})` : "";

/** A field's name or a constant, in quotation marks. */
export const quoted = (text: unknown): string => `«\u00a0${write.value(text)}\u00a0»`;

/** A count of digits. */
export const digits = (count: number): string => write.counted(count, { one: "chiffre", other: "chiffres" });
