import { readDecimal, refuseNumber } from "../../../core/decimal.js";
import { decimalSignOf, readWithSign } from "../../../core/decimal-sign.js";
import { notationOf, priceNotationOf, tidyNumber } from "../../../core/notation.js";
import { isRefusal, type Outcome } from "../../../core/refusal.js";
import { readText } from "../../../core/text.js";
import { refuseCurrency } from "../read-currency.js";
import { spellOut } from "./amount.js";
import { refuse } from "./messages.js";
import { findMarks, type Mark } from "./symbols.js";

/** An amount as it was given, before its currency is settled. */
export interface WrittenAmount {
  /** Plain decimal text. */
  readonly decimal: string;
  /** The codes and symbols beside it. */
  readonly marks: readonly Mark[];
  /** Why its digits may not be what was meant: a dot that could mark thousands, or a float with too many of them. */
  readonly doubt: "thousands" | "float" | undefined;
}

/** An amount that every locale reads alike, and perhaps a code. Three decimals could be a group of thousands. */
const COMMON = /^(-?\d{1,18}(?:\.\d\d?)?)(?: ([A-Z]{3}))?$/;

/** A double holds every decimal of this many digits (IEEE 754). */
const SAFE_FLOAT_DIGITS = 15;

/** A dot or comma before the first digit is a decimal sign, unless it ends a symbol, as in `Rs.500`. */
const ENDS_IN_DECIMAL_SIGN = /(?:^|[ (+\p{Sc}-])[.,]$/u;

/** A whole amount may end in a decimal sign, with dashes for its decimals: `12,-` in Germany, `12.–` in Switzerland. */
const NO_DECIMALS = /^[.,](?:--?|(?= |$))/;

/** Text as the number in it, and what stands on each side of that. */
interface Pieces {
  readonly before: string;
  readonly number: string;
  readonly after: string;
}

function split(text: string): Pieces | undefined {
  let start = text.search(/\d/);
  if (start < 0) return undefined;
  let end = text.length;
  while (!/\d/.test(text.charAt(end - 1))) end--;
  if (ENDS_IN_DECIMAL_SIGN.test(text.slice(0, start))) start--;

  const [before, number, after] = [text.slice(0, start), text.slice(start, end), text.slice(end)];
  if (!NO_DECIMALS.test(after)) return { before, number, after };
  return { before, number: `${number}${after.charAt(0)}0`, after: after.replace(NO_DECIMALS, "") };
}

/** The signs around a number, with `#` in its place. Accountants put a debt in brackets, and ledgers a minus last. */
const MINUS_BY_SIGNS: Readonly<Record<string, string>> = { "#": "", "+#": "", "-#": "-", "#-": "-", "(#)": "-" };

/** `"-"` or `""`, unless the signs contradict each other, or a dash may only be joining the amount to its currency. */
function minusOf({ before, after }: Pieces): string | undefined {
  const isJoined = before.includes(" - ") || /-\S| - /.test(after);
  return isJoined ? undefined : MINUS_BY_SIGNS[`${before}#${after}`.replace(/[^#()+-]/g, "")];
}

/** With no locale the decimal sign is a dot, and groups are read where they can be nothing else, as in `1,234.56`. */
function readNumberPart(number: string, locale: string | undefined): Outcome<string> {
  const isClearlyGrouped = locale === undefined && decimalSignOf(number) !== "either";
  const decimal =
    (isClearlyGrouped ? readWithSign(number, ".") : undefined) ?? readDecimal(number, locale, priceNotationOf);
  return isRefusal(decimal) && /[a-z+-]/i.test(number) ? refuse("money.invalid") : decimal;
}

/** Whether a dot was read as the decimal sign only for want of a locale that says so, as in `1.000`. */
function mayMarkThousands(number: string, decimal: string, locale: string | undefined): boolean {
  if (number !== decimal || decimalSignOf(number) !== "either") return false;
  return locale === undefined || !notationOf(locale).decimalSigns.includes(".");
}

/** A word or a currency sign, which was probably meant to name a currency. */
const LIKE_A_CURRENCY = /^\p{L}{3,}$|\p{Sc}/u;

function readMarks(side: string, locale: string | undefined): Outcome<Mark[]> {
  const text = side.replace(/[()+-]/g, " ").trim();
  const marks = findMarks(text, locale);
  if (marks) return marks;
  return LIKE_A_CURRENCY.test(text) ? refuseCurrency("currency.unknown") : refuse("money.invalid");
}

function fromText(typed: string, locale: string | undefined): Outcome<WrittenAmount> {
  const [, common, code = ""] = COMMON.exec(typed) ?? [];
  const commonMarks = common && findMarks(code, locale);
  if (commonMarks) return { decimal: common, marks: commonMarks, doubt: undefined };

  const pieces = split(tidyNumber(typed));
  const minus = pieces && minusOf(pieces);
  if (!pieces || minus === undefined) return refuse("money.invalid");
  const decimal = readNumberPart(pieces.number, locale);
  if (isRefusal(decimal)) return decimal;
  const before = readMarks(pieces.before, locale);
  if (isRefusal(before)) return before;
  const after = readMarks(pieces.after, locale);
  if (isRefusal(after)) return after;
  const doubt = mayMarkThousands(pieces.number, decimal, locale) ? "thousands" : undefined;
  return { decimal: minus + decimal, marks: [...before, ...after], doubt };
}

function fromNumber(number: number): Outcome<WrittenAmount> {
  const decimal = spellOut(number);
  if (decimal === undefined) return refuseNumber("number.invalid");
  const isSafe = Number.isSafeInteger(number) || decimal.replace(/\D/g, "").length <= SAFE_FLOAT_DIGITS;
  return { decimal, marks: [], doubt: isSafe ? undefined : "float" };
}

/** Reads a number, or text such as `12.50`, `-$5`, `1.355,90 €` or `(12.50)`. */
export function readWrittenAmount(input: unknown, locale: string | undefined): Outcome<WrittenAmount> {
  if (typeof input === "number") return fromNumber(input);
  const text = readText(input);
  return isRefusal(text) ? text : fromText(text, locale);
}
