import { isBlank } from "../../core/blank.js";
import type { Slot } from "../header/binding.js";
import type { Content } from "../outline.js";
import { settle, type Settled } from "./convention.js";
import { refuseDamage } from "./damage.js";
import { DATE_ORDER } from "./date-order.js";
import { DECIMAL_SIGN } from "./decimal-sign.js";
import { withoutGuard } from "./guard.js";
import { jsonIn, splitList } from "./list-cell.js";
import { readWorkbookCell } from "./workbook-cell.js";

/** Reads the cells of one column. */
export interface ColumnReader {
  /** The input for a field: `undefined` for a blank, and a refusal for a cell that must not be read. */
  readonly read: (cell: unknown) => unknown;
  /** A cell in a spelling that needs no other cell to settle it, if it needs one now. */
  readonly spellOut: (text: string) => string;
}

const holdsDates = ({ kind, hasDateOrder }: Content): boolean =>
  !hasDateOrder && (kind === "day" || kind === "instant");

const holdsNumbers = ({ kind, hasDecimalSign }: Content): boolean =>
  !hasDecimalSign && (kind === "number" || kind === "decimal");

/** Whether a column's own cells have to show how it is written. */
export const needsSample = ({ content }: Slot): boolean => holdsDates(content) || holdsNumbers(content);

function conventionOf(content: Content, sample: () => readonly string[]): Settled | undefined {
  if (holdsDates(content)) return settle(DATE_ORDER, sample());
  return holdsNumbers(content) ? settle(DECIMAL_SIGN, sample()) : undefined;
}

/** Makes the reader of a column, given its first cells. */
export function columnReader({ content, collection }: Slot, sample: readonly unknown[]): ColumnReader {
  const isProse = content.kind === "prose" || content.kind === "unknown";
  const itemsIn = (text: string): string[] => (collection ? splitList(text, content) : [text]);
  const isEvidence = (cell: unknown): cell is string =>
    typeof cell === "string" && !(collection && jsonIn(cell, collection === "list" ? "[" : "{"));
  const evidence = (): string[] => sample.filter(isEvidence).flatMap((it) => itemsIn(withoutGuard(it, false)));
  const { isPlain, respell } = conventionOf(content, evidence) ?? {};
  const respellAlone = conventionOf(content, () => [])?.respell;

  function readText(text: string): unknown {
    if (collection === "record") return jsonIn(text, "{") ?? text;
    if (collection === "list") return jsonIn(text, "[") ?? itemsIn(text).map((item) => respell?.(item) ?? item);
    return respell ? respell(text) : text;
  }

  function readCell(cell: unknown): unknown {
    if (typeof cell !== "string") return isBlank(cell) ? undefined : readWorkbookCell(cell, content);
    // Empty cells are common, and need none of the checks below.
    if (cell === "") return undefined;
    if (isPlain?.(cell)) return cell;
    const text = withoutGuard(cell, isProse);
    return isBlank(text) ? undefined : (refuseDamage(text, content.kind) ?? readText(text));
  }

  function readList(cell: unknown): unknown {
    const input = readCell(cell);
    return input === undefined || Array.isArray(input) ? input : [input];
  }

  return {
    read: collection === "list" ? readList : readCell,
    spellOut(text) {
      const respelled = collection || typeof respellAlone?.(text) === "string" ? text : respell?.(text);
      return typeof respelled === "string" ? respelled : text;
    },
  };
}
