import { isBlank } from "../../core/blank.js";
import type { Refusal } from "../../core/refusal.js";
import { MAX_COLUMNS } from "../limits.js";
import { refuseTable } from "../messages.js";

/** A row as its source gave it. */
export interface RawRow {
  /** The line on which it starts, from 1. */
  readonly line: number;
  readonly cells: readonly unknown[];
  /** Why its cells cannot be trusted. */
  readonly damage?: Refusal | undefined;
}

/** A row of these cells, or of the first of them if there are too many to hold. */
export function withinLimit(line: number, cells: readonly unknown[]): RawRow {
  if (cells.length <= MAX_COLUMNS) return { line, cells, damage: undefined };
  return {
    line,
    cells: cells.slice(0, MAX_COLUMNS),
    damage: refuseTable("table.too_many_columns", { max: MAX_COLUMNS }),
  };
}

/** Whether a row holds nothing, and so is skipped. */
export const isEmptyRow = ({ cells, damage }: RawRow): boolean => damage === undefined && cells.every(isBlank);

/** How many cells a row has, up to its last filled one. */
export const widthOf = (cells: readonly unknown[]): number => cells.findLastIndex((cell) => !isBlank(cell)) + 1;
