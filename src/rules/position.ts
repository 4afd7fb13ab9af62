import type { Position } from "../core/facts.js";
import { isDate } from "../core/kind.js";
import { refuser, type Refusal } from "../core/refusal.js";
import { refuseKind } from "../core/shared-issues.js";
import { factsOf, isValue, unwrap } from "../core/value.js";
import { spellOut, toFraction } from "../values/finance/money/amount.js";
import { refuseWrongCurrency } from "../values/finance/money/wrong-currency.js";
import { DAY } from "../values/time/calendar.js";

/** An amount of money, told by its members, so that the rules need not hold its class. */
export interface Amount {
  readonly amount: string;
  readonly currency: string;
  equals(other: unknown): boolean;
}

/** The English messages for text that cannot be compared as a date or a time. */
export const positionMessages = {
  "comparison.not_date": "Enter a date as year, month and day, such as 2031-05-15",
  "comparison.not_time": "Enter a time as hours and minutes, such as 17:30",
};

const refuse = /* @__PURE__ */ refuser(positionMessages);

/** The forms that `Date.parse` must read alike in every runtime and zone. */
const ISO_DATE = /^\d{4}-\d\d-\d\d(?:T\d\d:\d\d(?::\d\d(?:\.\d{1,9})?)?(?:Z|[+-]\d\d:\d\d))?$/;

function parseIso(text: string): number {
  if (!ISO_DATE.test(text)) return NaN;
  // `Date.parse` rolls 30 February over.
  const day = text.slice(0, 10);
  return new Date(day).getUTCDate() === Number(day.slice(8)) ? Date.parse(text) : NaN;
}

const ISO_TIME = /^\d\d:\d\d(?::\d\d)?$/;

function positionOfText(text: string): Position | undefined {
  const isTime = ISO_TIME.test(text);
  const at = parseIso(isTime ? `1970-01-01T${text}Z` : text);
  if (Number.isNaN(at)) return undefined;
  return isTime ? { line: "time", at } : { line: "date", at, isDay: !text.includes("T") };
}

/** The position of an ordered value, a number, a `Date`, ISO 8601 text or a value that holds one of them. */
export function positionOf(subject: unknown): Position | undefined {
  if (typeof subject === "number") return Number.isFinite(subject) ? { line: "number", at: subject } : undefined;
  if (typeof subject === "string") return positionOfText(subject);
  if (!isValue(subject)) {
    return isDate(subject) && !Number.isNaN(subject.getTime())
      ? { line: "date", at: subject.getTime(), isDay: false }
      : undefined;
  }
  const declared = factsOf(subject)?.position as ((value: unknown) => Position) | undefined;
  return declared?.(subject) ?? ("value" in subject ? positionOf(subject.value) : undefined);
}

/** Whether a position is a number's or an amount's, which compare with each other. */
export const isQuantity = ({ line }: Position): boolean => line === "number" || line === "money";

/** Whether two positions can be compared. */
export function areComparable(first: Position, second: Position): boolean {
  if (first.line === "money" && second.line === "money") return first.currency === second.currency;
  return first.line === second.line || (isQuantity(first) && isQuantity(second));
}

const exactValue = (position: Position): ReturnType<typeof toFraction> =>
  toFraction(position.line === "money" ? position.amount : (spellOut(position.at) ?? "0"));

/** Negative, zero or positive. Against a calendar date, an instant counts as its day in UTC: noon is "on" that day. */
export function compare(first: Position, second: Position): number {
  if (first.line === "money" || second.line === "money") {
    const [one, other] = [exactValue(first), exactValue(second)];
    return Number(one.numerator * other.denominator - other.numerator * one.denominator);
  }
  const isDay = (first.line === "date" && first.isDay) || (second.line === "date" && second.isDay);
  return isDay ? Math.floor(first.at / DAY) - Math.floor(second.at / DAY) : first.at - second.at;
}

/** Refuses what is no date. */
export function refuseAsDate(subject: unknown): Refusal {
  const value = unwrap(subject);
  return typeof value === "string" || isDate(value) ? refuse("comparison.not_date") : refuseKind(value, "date");
}

/** Refuses what cannot be compared with a limit. */
export function refusePosition(subject: unknown, limit: Position): Refusal {
  if (limit.line === "date") return refuseAsDate(subject);
  if (limit.line === "time") return refuse("comparison.not_time");
  const isOtherMoney = limit.line === "money" && positionOf(subject)?.line === "money";
  return isOtherMoney ? refuseWrongCurrency(limit.currency) : refuseKind(unwrap(subject), "number");
}
