import { isBlank } from "../../core/blank.js";
import type { Refusal } from "../../core/refusal.js";

/** A row as its source gave it. */
export interface RawRow {
  /** The line on which it starts, from 1. */
  readonly line: number;
  readonly cells: readonly unknown[];
  /** Why its cells cannot be trusted. */
  readonly damage?: Refusal | undefined;
}

/** Whether a row holds nothing, and so is skipped. */
export const isEmptyRow = ({ cells, damage }: RawRow): boolean => damage === undefined && cells.every(isBlank);

/** How many cells a row has, up to its last filled one. */
export const widthOf = (cells: readonly unknown[]): number => cells.findLastIndex((cell) => !isBlank(cell)) + 1;
