import { noteMisspellings, warn } from "../core/declared-options.js";
import type { Refusal } from "../core/refusal.js";
import { refuseShared } from "../core/shared-issues.js";

/** How many items a list, or entries a record, may have by default. */
export const MAX_ITEMS = 100_000;

/** How `array` and `record` treat their input. */
export interface ArrayOptions {
  /** More items than this are refused before any is read. By default 100,000. */
  readonly maxItems?: number | undefined;
}

/** The limit that the options set. */
export function itemLimit(options: ArrayOptions): number {
  if ("~rule" in options) throw new TypeError("Rules on a list belong in refine(array(…), …)");
  noteMisspellings(["maxItems"], { ...options }, warn);
  const { maxItems = MAX_ITEMS } = options;
  if (!Number.isInteger(maxItems) || maxItems < 0) throw new RangeError("maxItems must be a whole number, 0 or more");
  return maxItems;
}

/** Refuses more items than the limit. */
export const refuseItems = (max: number): Refusal => refuseShared("too_long", { max, unit: "items" });
