import { isAbsent, type Rule } from "../compose/rule.js";
import { keyOf } from "../compose/key-of.js";
import { MAX_ISSUES, refusal, refuser, under, type Finding, type Refusal } from "../core/refusal.js";
import { refuseKind } from "../core/shared-issues.js";
import { UNREAD } from "../core/unread.js";
import { unwrap } from "../core/value.js";
import { judgingRule, type RuleInput } from "./subject.js";
import type { RuleOptions } from "./wording.js";

/** The English message of `unique`. */
export const uniqueMessages = { "list.duplicate": "Remove this item, since it repeats an earlier one" };

const refuse = /* @__PURE__ */ refuser(uniqueMessages);

/** What tells items apart: the name of one of their fields, or a function of an item. */
type By<Item> = (Item extends object ? keyof Item & string : never) | ((item: Item) => unknown);

function refuseRepeats(items: readonly unknown[], identify: (item: unknown) => unknown): Refusal | undefined {
  const seen = new Set<unknown>();
  const findings: Finding[] = [];
  for (let index = 0; index < items.length && findings.length <= MAX_ISSUES; index++) {
    const item = items[index];
    const identity = item === UNREAD || isAbsent(item) ? undefined : identify(item);
    if (isAbsent(identity)) continue;
    const key = typeof identity === "object" ? keyOf(identity) : identity;
    if (seen.has(key)) findings.push(...under(index, refuse("list.duplicate")));
    seen.add(key);
  }
  return findings.length > 0 ? refusal(findings) : undefined;
}

/**
 * A list in which no item repeats an earlier one. Values compare by `key`, and what is absent repeats nothing.
 *
 * @param by What must differ: a field of the items, or a function of an item. By default, the whole item.
 *
 * @example
 * refine(array(OrderLine), unique("sku"));
 */
export function unique<Item>(by?: By<Item>, options?: RuleOptions): Rule<RuleInput<readonly Item[]>>;
export function unique(by?: string | ((item: unknown) => unknown) | null, options?: RuleOptions): Rule<unknown> {
  if (!isAbsent(by) && typeof by !== "string" && typeof by !== "function") {
    throw new TypeError(
      'unique takes a field or a function first, as in unique("sku") or unique(undefined, { message })',
    );
  }
  const identify = typeof by === "string" ? (item: unknown) => (item as Record<string, unknown>)[by] : by;
  const judge = (subject: unknown): Refusal | undefined => {
    const list = unwrap(subject);
    return Array.isArray(list) ? refuseRepeats(list, identify ?? ((item) => item)) : refuseKind(list, "list");
  };
  return judgingRule(judge, options, { skipsUnreadItems: true, namesEachItem: true });
}
