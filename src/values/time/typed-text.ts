import { tagOf } from "../../core/kind.js";
import { isRefusal, type Outcome } from "../../core/refusal.js";
import { refuseKind } from "../../core/shared-issues.js";
import { readText } from "../../core/text.js";
import { toAsciiDigits } from "../../core/typed-digits.js";

/** These print themselves in ISO 8601, with their zone and calendar in brackets. */
const TEMPORAL = /^\[object Temporal\.(?:PlainDate|PlainDateTime|PlainTime|Instant|ZonedDateTime)\]$/;

/** `Intl` and Windows put direction marks between the parts of a date, and they are copied with it. */
const DIRECTION_MARKS = /[\u061c\u200e\u200f]/g;

/** Reads the text of a date or time: in lower case, with ASCII digits and single spaces. */
export function readTypedText(input: unknown, expected: "date" | "number" | "text"): Outcome<string> {
  if (typeof input !== "string" && !TEMPORAL.test(tagOf(input))) return refuseKind(input, expected);
  const text = readText(String(input));
  if (isRefusal(text)) return text;
  return toAsciiDigits(text).replace(DIRECTION_MARKS, "").replace(/ {2,}/g, " ").toLowerCase();
}
