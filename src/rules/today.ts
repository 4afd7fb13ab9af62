import type { Rule } from "../compose/rule.js";
import type { Position } from "../core/facts.js";
import { refuser, type Refusal } from "../core/refusal.js";
import { DAY } from "../values/time/calendar.js";
import type { Instant } from "../values/time/instant.js";
import type { TimeZone } from "../values/time/time-zone.js";
import { dayOfInstant, todayReader } from "../values/time/today.js";
import { checkedZone } from "../values/time/zone-offset.js";
import { positionOf, refuseAsDate } from "./position.js";
import { judgingRule, type RuleInput } from "./subject.js";
import type { RuleOptions } from "./wording.js";
import { ruleFlag } from "./rule-flag.js";

type TodayOptions = RuleOptions & {
  /** Accept today too. */
  readonly allowToday?: boolean | undefined;
  /** The present. By default, the clock at each call. */
  readonly now?: Date | Instant | undefined;
  /** Where "today" is, as an IANA name. By default, the runtime's zone. */
  readonly timeZone?: string | TimeZone | undefined;
};

/** The English messages of `beforeToday` and `afterToday`. */
export const todayMessages = {
  "comparison.not_past": ({ allowToday }: { allowToday: boolean }): string =>
    allowToday ? "Enter today or an earlier date" : "Enter a date before today",
  "comparison.not_future": ({ allowToday }: { allowToday: boolean }): string =>
    allowToday ? "Enter today or a later date" : "Enter a date after today",
};

const refuse = /* @__PURE__ */ refuser(todayMessages);

/** Negative for a date before today, zero for today. */
function distanceFrom(today: string, { at, isDay }: Position & { line: "date" }, timeZone: string | undefined): number {
  const midnight = Date.parse(today);
  // No zone moves an instant by two days, and east of UTC the popular "never", 9999-12-31T23:59Z, has no date at all.
  if (isDay || Math.abs(at - midnight) > 2 * DAY) return at - midnight;
  return Date.parse(dayOfInstant(at, timeZone)) - midnight;
}

function todayRule(isPast: boolean, options: TodayOptions | undefined): Rule<unknown> {
  const allowToday = ruleFlag(options, "allowToday");
  const timeZone = checkedZone(options?.timeZone);
  const readToday = todayReader(options ?? {});
  return judgingRule((value): Refusal | undefined => {
    const position = positionOf(value);
    if (position?.line !== "date") return refuseAsDate(value);
    const distance = distanceFrom(readToday(), position, timeZone);
    if (distance === 0 ? allowToday : isPast === distance < 0) return undefined;
    return refuse(isPast ? "comparison.not_past" : "comparison.not_future", { allowToday });
  }, options);
}

/** A date before today. */
export function beforeToday(options?: TodayOptions): Rule<RuleInput<string | Date>> {
  return todayRule(true, options);
}

/** A date after today. */
export function afterToday(options?: TodayOptions): Rule<RuleInput<string | Date>> {
  return todayRule(false, options);
}
