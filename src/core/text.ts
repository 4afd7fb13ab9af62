import { trimPasted } from "./blank.js";
import type { Outcome } from "./refusal.js";
import { refuseKind, refuseLength, refuseShared } from "./shared-issues.js";

/** The longest text that a value type reads, unless it sets its own limit. */
export const MAX_VALUE_LENGTH = 1024;

/** The first step of every reader of text: checks the type and the limit, trims, and refuses a blank. */
export function readText(input: unknown, max = MAX_VALUE_LENGTH): Outcome<string> {
  if (typeof input !== "string") return refuseKind(input, "text");
  if (input.length > max) return refuseLength(max);
  return trimPasted(input) || refuseShared("required");
}

/** Folds case for a `key`, alike in every locale. Lower-casing alone keeps two sigmas, which share one capital. */
export function foldCase(text: string): string {
  return text.toLowerCase().replaceAll("ς", "σ").normalize();
}

/** The boolean that text or a number spells, as forms and databases do, if it spells one. */
export function spelledBoolean(input: unknown): boolean | undefined {
  const word = readText(typeof input === "number" ? String(input) : input);
  const match = typeof word === "string" && /^(?:(true|t|on|yes|y|1)|false|f|off|no|n|0)$/i.exec(word);
  return match ? !!match[1] : undefined;
}
