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

/** One item between brackets, with the comma after it: in double quotes, in single quotes, or bare. */
const BRACKETED_ITEM =
  /(?:"((?:[^"\\]|\\["\\]){0,32767})"|'((?:[^'\\]|\\['\\]){0,32767})'|([^\s"',[\]{}][^",[\]{}]{0,32767}))(?:, ?|$)/y;

/** The items of a list as PostgreSQL writes it, `{a,"b c"}`, or as Python does, `['a', 'b c']`, if it is one. */
function itemsInBrackets(cell: string): string[] | undefined {
  const text = cell.trim();
  if (!["{}", "[]"].includes(`${text[0]}${text.at(-1)}`)) return undefined;
  const inner = text.slice(1, -1);
  const items: string[] = [];
  for (BRACKETED_ITEM.lastIndex = 0; BRACKETED_ITEM.lastIndex < inner.length;) {
    const match = BRACKETED_ITEM.exec(inner);
    if (!match) return undefined;
    const [, inDouble, inSingle, bare = ""] = match;
    items.push((inDouble ?? inSingle)?.replace(/\\(.)/g, "$1") ?? bare);
  }
  return items;
}

/** The items of a list in one cell: between brackets, or parted by semicolons, bars or line breaks, or else by commas. */
export function splitList(text: string, { kind }: Content): string[] {
  const items = itemsInBrackets(text) ?? text.split(FIRM_SEPARATOR.test(text) ? FIRM_SEPARATOR : (COMMAS[kind] ?? ","));
  return items.filter((item) => !isBlank(item)).map(trimPasted);
}
