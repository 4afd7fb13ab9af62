import { writerFor } from "../writer.js";

/** Writes numbers, lists and names in this language. */
export const write = /* @__PURE__ */ writerFor("ko");

/** A count of characters or items. */
export const size = (count: number, unit: string): string => `${write.number(count)}${unit === "items" ? "개" : "자"}`;

/**
 * A field's name or a constant, in quotation marks.
 * Particles such as 을 and 를 depend on how a word ends, so none of those may follow it directly.
 */
export const quoted = (text: unknown): string => `‘${write.value(text)}’`;
