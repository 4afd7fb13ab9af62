import type { Rule } from "../../compose/rule.js";
import { hexGroupsOf } from "../../values/hex-groups.js";
import { textRule, type RuleInput } from "../subject.js";
import type { RuleOptions } from "../wording.js";
import { refuseFormat } from "./messages.js";

/** The hex digits of an EUI-48 and of an EUI-64. */
const LENGTHS = [12, 16];

function isMacAddress(text: string): boolean {
  const groups = hexGroupsOf(text);
  if (!groups || !LENGTHS.includes(groups.digits.length)) return false;
  const groupSize = groups.separator === "." ? 4 : 2;
  return groups.separator === "" || groups.sizes.every((size) => size === groupSize);
}

/** A MAC address of 48 or 64 bits: bare, in pairs set apart by colons, hyphens or spaces, or in fours with dots. */
export function macAddress(options?: RuleOptions): Rule<RuleInput<string>> {
  return textRule((text) => (isMacAddress(text) ? undefined : refuseFormat("text.not_mac_address")), options);
}
