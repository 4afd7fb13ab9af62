import { isAbsent, type Rule } from "../compose/rule.js";
import { keyOf } from "../compose/key-of.js";
import { MAX_ISSUES, refusal, refuser, under, type Finding, type Refusal } from "../core/refusal.js";
import { refuseKind } from "../core/shared-issues.js";
import { isPlainObject } from "../core/kind.js";
import { partOf } from "../core/sibling.js";
import { isUnread } from "../core/unread.js";
import { unwrap } from "../core/value.js";
import { judgingRule, type RuleInput } from "./subject.js";
import type { RuleOptions } from "./wording.js";

/** The English message of `unique`. */
export const uniqueMessages = { "list.duplicate": "Remove this item, since it repeats an earlier one" };

const refuse = /* @__PURE__ */ refuser(uniqueMessages);

/** What tells items apart: the name of one of their fields, or a function of an item. */
type By<Item> = (Item extends object ? keyof Item & string : never) | ((item: Item) => unknown);

/** Data compares by what it holds. What shows nothing of that, such as a `Set`, is only the same as itself. */
function comparable(identity: unknown): unknown {
  if (typeof identity !== "object") return identity;
  try {
    const key = keyOf(identity);
    return key === "{}" && !isPlainObject(identity) ? identity : key;
  } catch {
    // Another library's schema let through what is cyclic, or deeper than the stack.
    return identity;
  }
}

function refuseRepeats(items: readonly unknown[], identify: (item: unknown) => unknown): Refusal | undefined {
  const seen = new Set<unknown>();
  const findings: Finding[] = [];
  for (let index = 0; index < items.length && findings.length <= MAX_ISSUES; index++) {
    const item = items[index];
    const identity = isAbsent(item) ? undefined : identify(item);
    if (isAbsent(identity) || isUnread(identity)) continue;
    const key = comparable(identity);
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
  const identify = (item: unknown): unknown => {
    if (typeof by === "string") return partOf(item, by);
    return by && !isUnread(item) ? by(item) : item;
  };
  const judge = (subject: unknown): Refusal | undefined => {
    const list = unwrap(subject);
    return Array.isArray(list) ? refuseRepeats(list, identify) : refuseKind(list, "list");
  };
  return judgingRule(judge, options, { skipsUnreadItems: true, namesEachItem: true });
}
