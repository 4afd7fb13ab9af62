import { writerFor } from "../writer.js";

/** Writes numbers, lists and names in this language. */
export const write = /* @__PURE__ */ writerFor("ja");

/** A count of characters or items. */
export const size = (count: number, unit: string): string =>
  `${write.number(count)}${unit === "items" ? "件" : "文字"}`;

/** A field's name or a constant, in quotation marks. */
export const quoted = (text: unknown): string => `「${write.value(text)}」`;
