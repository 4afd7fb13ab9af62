import { isBlank, trimPasted } from "../../core/blank.js";
import type { Content } from "../outline.js";

/** What JSON in a cell holds, if the cell is JSON that starts with this bracket. */
export function jsonIn(text: string, bracket: "[" | "{"): unknown {
  if (!text.trimStart().startsWith(bracket)) return undefined;
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** A comma may be part of a number or of a date, so it parts those only where it cannot be. */
const COMMAS: Partial<Record<Content["kind"], RegExp>> = {
  number: /, /,
  decimal: /, /,
  day: /,(?! ?\d{4}(?![\d./-]))/,
  instant: /,(?= ?\d{4}-)/,
};

const FIRM_SEPARATOR = /[;|\r\n]/;

/** The items of a list in one cell: parted by semicolons, bars or line breaks, or else by commas. */
export function splitList(text: string, { kind }: Content): string[] {
  const items = text.split(FIRM_SEPARATOR.test(text) ? FIRM_SEPARATOR : (COMMAS[kind] ?? ","));
  return items.filter((item) => !isBlank(item)).map(trimPasted);
}
