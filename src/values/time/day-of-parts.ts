import type { Outcome } from "../../core/refusal.js";
import { daysInMonth, printDay } from "./calendar.js";
import { refuseDate } from "./date-issues.js";

const numberIn = (text: string): number => (/^\d\d?$/.test(text) ? Number(text) : 0);

/** Makes a day of its parts as they were typed. A month that was named comes as its number, or as 0 if it is unknown. */
export function dayOfParts(yearText: string, typedMonth: string | number, dayText: string): Outcome<string> {
  if (/^\d{1,3}$/.test(yearText)) return refuseDate("date.short_year");
  if (!/^(?!0000)\d{4}$/.test(yearText)) return refuseDate("date.invalid_year");
  const year = Number(yearText);
  const month = typeof typedMonth === "number" ? typedMonth : numberIn(typedMonth);
  if (month < 1 || month > 12) return refuseDate("date.invalid_month");
  const day = numberIn(dayText);
  const max = daysInMonth(year, month);
  return day < 1 || day > max ? refuseDate("date.invalid_day", { max }) : printDay(year, month, day);
}
