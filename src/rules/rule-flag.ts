import { noteMisspellings, readFlag, warn } from "../core/declared-options.js";
import { isFields } from "../core/kind.js";

/** A flag among a rule's options, which may come from a table of rules, and so as text. */
export function ruleFlag(options: unknown, name: string): boolean {
  if (!isFields(options)) return false;
  noteMisspellings([name], options, warn);
  return Boolean(readFlag(name, "flag", options[name], warn));
}
