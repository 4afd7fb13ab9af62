import { isFields, type Fields } from "../../../core/kind.js";
import type { ParseOptions } from "../../../core/parser.js";
import { isRefusal, refuseParts, refuser, type Outcome } from "../../../core/refusal.js";
import { MAX_VALUE_LENGTH, readText } from "../../../core/text.js";
import { toAsciiDigits } from "../../../core/typed-digits.js";
import { valueClass } from "../../../core/value-class.js";
import { HIDDEN, TextValue } from "../../../core/value.js";
import type { Instant } from "../../time/instant.js";
import { clockReader } from "../../time/today.js";

/** What decides whether a card has expired. */
export interface CardExpiryOptions extends ParseOptions {
  /** The present moment. By default, the clock is read at each call. */
  readonly now?: Date | Instant | undefined;
}

type CardExpiryInput = string | { readonly month: string | number; readonly year: string | number };

/** The English messages of `CardExpiry`. */
export const cardExpiryMessages = {
  "card_expiry.invalid": "Enter the month and year as the card shows them, such as 05/31",
  "card_expiry.invalid_month": "Enter a month from 01 to 12",
  "card_expiry.invalid_year": "Enter a year of two or four digits, such as 31 or 2031",
  "card_expiry.expired": "Use a card that has not expired",
};

const refuse = /* @__PURE__ */ refuser(cardExpiryMessages);

const STORED_FORM = /^[1-9]\d{3}-(?:0[1-9]|1[0-2])$/;

/** `05/31` and `5 / 2031`; `0531` and `052031`; and `2031-05`, which `<input type="month">` sends. */
const SPELLINGS = [
  /^(?<month>\d\d?)(?: ?[/.-] ?| )(?<year>\d{2,4})$/,
  /^(?<month>\d\d)(?<year>\d\d|20\d\d)$/,
  /^(?<year>\d{4})(?: ?[/.-] ?| )(?<month>\d\d?)$/,
];

function readPart(input: unknown): Outcome<string> {
  const text = readText(typeof input === "number" ? String(input) : input);
  return isRefusal(text) ? text : toAsciiDigits(text);
}

function readMonth(input: unknown): Outcome<string> {
  const month = readPart(input);
  if (isRefusal(month)) return month;
  return /^(?:0?[1-9]|1[0-2])$/.test(month) ? month.padStart(2, "0") : refuse("card_expiry.invalid_month");
}

/** Two digits are a year of this century, as on the card. */
function readYear(input: unknown): Outcome<string> {
  const year = readPart(input);
  if (isRefusal(year)) return year;
  return /^(?:[1-9]\d)?\d\d$/.test(year) ? year.padStart(4, "20") : refuse("card_expiry.invalid_year");
}

function fromParts(parts: Fields): Outcome<string> {
  const [month, year] = [readMonth(parts.month), readYear(parts.year)];
  return isRefusal(month) || isRefusal(year) ? refuseParts({ month, year }) : `${year}-${month}`;
}

function fromText(input: unknown): Outcome<string> {
  const typed = readText(input);
  if (isRefusal(typed)) return typed;
  const text = toAsciiDigits(typed);
  const parts = SPELLINGS.map((spelling) => spelling.exec(text)?.groups).find(Boolean);
  if (!parts) return refuse("card_expiry.invalid");
  const [month, year] = [readMonth(parts.month), readYear(parts.year)];
  if (isRefusal(month)) return month;
  return isRefusal(year) ? year : `${year}-${month}`;
}

/** Midnight in UTC on a day of the month after this one. Day 0 is this month's last. */
function dayOfNextMonth(expiry: string, day: number): number {
  return Date.UTC(Number(expiry.slice(0, 4)), Number(expiry.slice(5)), day);
}

function loadExpiry(json: unknown): Outcome<string> {
  const text = readText(json);
  return isRefusal(text) || STORED_FORM.test(text) ? text : refuse("card_expiry.invalid");
}

/**
 * The month in which a payment card expires, as `YYYY-MM`. The card is good to the end of that month in UTC.
 *
 * @example
 * CardExpiry.tryCreate("05/31").map(String); // ok("2031-05")
 */
export class CardExpiry extends valueClass<CardExpiry, CardExpiryInput, CardExpiryOptions, typeof TextValue>(
  TextValue,
  {
    name: "CardExpiry",
    field: "cardExpiry",
    options: { now: "setting" },
    stored: () => ({ kind: "text", maxLength: 7 }),
    inputParts: ["month", "year"],
    headers: ["Card expiry", "Expiry", "Expiry date", "Expiration date"],
    position: ({ value }: TextValue) => ({ line: "date", at: dayOfNextMonth(value, 0), isDay: true }),
    reader: (options) => {
      const clock = clockReader(options);
      return (input) => {
        const expiry = isFields(input) ? fromParts(input) : fromText(input);
        return isRefusal(expiry) || clock() < dayOfNextMonth(expiry, 1) ? expiry : refuse("card_expiry.expired");
      };
    },
    load: loadExpiry,
    create: (seal, value): CardExpiry => new CardExpiry(seal, value),
    schema: (_options, side) => {
      const examples = ["2031-05"];
      if (side === "output") return { type: "string", pattern: STORED_FORM.source, maxLength: 7, examples };
      const text = { type: "string", maxLength: MAX_VALUE_LENGTH };
      const part = { anyOf: [text, { type: "integer" }] };
      const pair = { type: "object", properties: { month: part, year: part }, required: ["month", "year"] };
      return { anyOf: [text, pair], examples };
    },
  },
) {
  declare static readonly "~messages": typeof cardExpiryMessages;
  declare readonly "~brand": "CardExpiry";

  static override get name(): string {
    return "CardExpiry";
  }

  /** Orders two expiries for `sort`: -1 if the first is earlier, 1 if it is later, or else 0. */
  static compare(this: unknown, first: CardExpiry, second: CardExpiry): number {
    return Number(first.value > second.value) - Number(first.value < second.value);
  }

  /** The year, with its century. */
  get year(): number {
    return Number(this.value.slice(0, 4));
  }

  /** The month, from 1 to 12. */
  get month(): number {
    return Number(this.value.slice(5));
  }

  /** All of it is hidden, since with the card's number it is enough to pay in some shops. */
  override get masked(): string {
    return HIDDEN;
  }
}
