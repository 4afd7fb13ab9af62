import { trimPasted } from "../../core/blank.js";
import { withoutGuard } from "../cells/guard.js";
import type { Outline } from "../outline.js";
import type { Splitting } from "../source/open-source.js";
import { isEmptyRow, widthOf, type RawRow } from "../source/raw-row.js";
import { headerMatcher, type Choice } from "./claims.js";
import { layOut, type Layout } from "./layout.js";

/** A row, taken as the header. */
export interface Header {
  readonly splitting: Splitting;
  readonly row: RawRow;
  /** Its cells as trimmed text, up to the last filled one. */
  readonly names: readonly string[];
  readonly layout: Layout;
  /** How many of its columns name a field. */
  readonly matches: number;
  /** It names a field, and every field that each row needs. */
  readonly isComplete: boolean;
}

/** The text of a cell in a header. */
export function headerText(cell: unknown): string {
  if (typeof cell === "string") return trimPasted(withoutGuard(cell, true));
  return typeof cell === "number" || typeof cell === "boolean" ? String(cell) : "";
}

/** With one match, a row may be a title, or a label such as "Email:". The header is then at most this far below. */
const MAX_LINES_BELOW_LABEL = 10;

/** The last line on which a better header may be. What comes after is data, which must not be passed over. */
function reachOf({ isComplete, matches, row }: Header): number {
  if (!isComplete) return Infinity;
  return matches > 1 ? row.line : row.line + MAX_LINES_BELOW_LABEL;
}

/** What makes a header, the weightiest first. A row of one cell is a title sooner than a wider row is. */
const meritsOf = ({ isComplete, matches, names, row }: Header): number[] => [
  Number(isComplete),
  matches,
  Number(matches > 0 && names.length > 1),
  -row.line,
  names.length,
];

/** A number, a date, a phone number or an email address, which headers seldom are. */
const DATUM = /^[+-]?\d[\d ./,:-]{0,40}$|\w@\w/;

/** A row with more matches than this is a header, whatever else it holds. */
const MAX_CHANCE_MATCHES = 2;

const holdsData = ({ names }: Header): boolean => names.some((name) => DATUM.test(name));

/** Data may name a field by chance, as "email" does in a column of channels. The rows above it must not be lost. */
const isDataUnder = (one: Header, other: Header): boolean =>
  one.splitting === other.splitting &&
  one.matches <= MAX_CHANCE_MATCHES &&
  one.names.length <= other.names.length &&
  holdsData(one) &&
  !holdsData(other);

function isBetter(one: Header, other: Header): boolean {
  if (other.row.line > reachOf(one)) return true;
  if (isDataUnder(one, other)) return false;
  const merits = meritsOf(other);
  const difference = meritsOf(one).map((merit, index) => merit - (merits[index] ?? 0));
  return (difference.find(Boolean) ?? 0) > 0;
}

/**
 * Finds the header and the separator together: they are those that match the most fields. So a title, or a comma in a
 * file of semicolons, cannot mislead it. It gives nothing for a source with no rows.
 */
export function findHeader(
  splittings: readonly Splitting[],
  entity: Outline,
  choices: readonly Choice[],
): Header | undefined {
  const claimsOf = headerMatcher(entity, choices);

  function asHeader(splitting: Splitting, row: RawRow): Header {
    const names = row.cells.slice(0, widthOf(row.cells)).map(headerText);
    const layout = layOut(entity, claimsOf(names));
    const matches = new Set(layout.slots.map(({ column }) => column)).size;
    const isComplete = matches > 0 && !layout.missing.some(({ isDemanded }) => isDemanded);
    return { splitting, row, names, layout, matches, isComplete };
  }

  let best: Header | undefined;
  function search(splitting: Splitting): void {
    for (const batch of splitting.head) {
      for (const row of batch) {
        if (best && row.line > reachOf(best)) return;
        if (isEmptyRow(row)) continue;
        const header = asHeader(splitting, row);
        if (!best || isBetter(header, best)) best = header;
      }
    }
  }
  splittings.forEach(search);
  return best;
}
