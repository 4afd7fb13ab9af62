import type { Fields } from "./kind.js";

// Registered, so that nodes of the ESM and CJS builds understand each other.
const MARK: unique symbol = Symbol.for("domain-primitives.unread");

/** A group or a list of which some parts failed. Those are unread themselves, and the others are their values. */
export interface PartlyRead {
  readonly [MARK]: true;
  readonly parts: Fields | readonly unknown[];
}

/** What a node gives where it has no value. The reasons are in the scope's ledger. */
export const UNREAD: symbol = MARK;

/** Stands for a whole that failed, so that checks and siblings can still use its valid parts. */
export function partlyRead(parts: PartlyRead["parts"]): PartlyRead {
  return { [MARK]: true, parts };
}

/** Whether an outcome is a group or a list of which some parts failed. */
export function isPartlyRead(outcome: unknown): outcome is PartlyRead {
  return typeof outcome === "object" && outcome !== null && MARK in outcome;
}

/** Whether an outcome is anything but a value. */
export function isUnread(outcome: unknown): boolean {
  return outcome === UNREAD || isPartlyRead(outcome);
}
