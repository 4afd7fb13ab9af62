import { writerFor } from "../writer.js";

/** Writes numbers, lists and names in this language. */
export const write = /* @__PURE__ */ writerFor("ru");

/**
 * A limit on characters or items.
 * After «не более» and «не менее» a count is in the genitive, which has two forms: 21 символа, 22 символов.
 */
export const ofSize = (count: number, unit: string): string =>
  write.counted(
    count,
    unit === "items" ? { one: "элемента", other: "элементов" } : { one: "символа", other: "символов" },
  );

/** A count of characters or items. As a direct object it has three forms: 21 символ, 22 символа, 25 символов. */
export const size = (count: number, unit: string): string =>
  write.counted(
    count,
    unit === "items"
      ? { one: "элемент", few: "элемента", other: "элементов" }
      : { one: "символ", few: "символа", other: "символов" },
  );

/** The country in brackets, to end a message, or nothing if it is unknown. */
export const inCountry = (country: string | null): string => (country ? ` (страна: ${write.country(country)})` : "");

/** A field's name or a constant, in quotation marks. */
export const quoted = (text: unknown): string => `«${write.value(text)}»`;

/** A limit on digits, in the genitive. */
export const ofDigits = (count: number): string => write.counted(count, { one: "цифры", other: "цифр" });
