import { numberMessages } from "../compose/plain/read-number.js";
import { isDate, tagOf } from "../core/kind.js";
import { refuser, type Refusal } from "../core/refusal.js";
import type { Dialect } from "./dialect.js";
import type { CellKind } from "./shape.js";

/** The English messages about a stored cell, beyond those of its type. */
export const storageMessages = {
  "storage.missing_column": "Select this column too",
  "storage.invalid_json": "Store valid JSON in this column",
  "storage.ambiguous_date": "Have the database driver return this column as text, since its Date is ambiguous",
};

/** Refuses a cell. */
export const refuseCell = /* @__PURE__ */ refuser(storageMessages);

const DAY = 86_400_000;

/** A day as a mapper that knows only timestamps writes it. */
const UTC_MIDNIGHT = /^(\d{4}-\d\d-\d\d)T00:00:00\.000(?:Z|\+00:00)$/;

/** A timestamp as PostgreSQL and MySQL print it. An old offset may have seconds, and 9999 may end in 10000. */
const TIMESTAMP = /^(\d{4,5}-\d\d-\d\d)[ T](\d\d:\d\d:\d\d)(?:\.(\d{1,9}))?(?:Z|([+-])(\d\d(?::\d\d){0,2}))?$/;

/** A time of day as a database prints it, or as Prisma writes it: on the first day of 1970. */
const TIME = /^(?:1970-01-01T)?(\d\d:\d\d:\d\d)(?:\.0{1,9})?(?:Z|\+00:00)?$/;

/** Every decimal of this many digits survives being a floating-point number. */
const EXACT_DIGITS = 15;

const DECIMAL = /^-?(\d+)(?:\.(\d+))?(?:e[+-]?\d+)?$/i;

/**
 * Drivers give a day as its midnight: pg and mysql2 in the process's zone, PGlite and Prisma in UTC. No zone is 24 hours
 * from UTC, so an instant that is both midnights is the same day in both, and the `Date` itself tells which it is.
 */
function dayOfMidnight(date: Date): unknown {
  const time = date.getTime();
  if (time % DAY === 0) return date.toISOString().slice(0, 10);
  const [year, month, day] = [date.getFullYear(), date.getMonth(), date.getDate()];
  const startsAtTime = (dayOfMonth: number): boolean => new Date(year, month, dayOfMonth).getTime() === time;
  // Where a zone skipped a day, as Samoa did 30 December 2011, a driver gives the next day's Date for both.
  if (!startsAtTime(day) || startsAtTime(day - 1)) return refuseCell("storage.ambiguous_date");
  return new Date(Date.UTC(year, month, day)).toISOString().slice(0, 10);
}

function readDay(cell: unknown): unknown {
  if (isDate(cell)) return dayOfMidnight(cell);
  return typeof cell === "string" ? (UTC_MIDNIGHT.exec(cell)?.[1] ?? cell) : cell;
}

function readInstant(cell: unknown, dialect: Dialect): unknown {
  if (isDate(cell)) {
    // mysql2 reads DATETIME in a zone of its own setting, which the Date does not tell.
    return dialect === "mysql" || Number.isNaN(cell.getTime()) ? refuseCell("storage.ambiguous_date") : cell.toJSON();
  }
  const [, day, time = "", fraction = "", sign, offset = ""] = (typeof cell === "string" && TIMESTAMP.exec(cell)) || [];
  if (!day) return cell;
  const wall = `${day.replace(/^\d{5}/, "+0$&")}T${time}.${fraction.padEnd(3, "0").slice(0, 3)}Z`;
  // `Date` would roll 30 February over.
  if (new Date(wall).toJSON() !== wall) return cell;
  const [hours = 0, minutes = 0, seconds = 0] = offset.split(":").map(Number);
  return new Date(Date.parse(wall) + (sign === "-" ? 1000 : -1000) * (hours * 3600 + minutes * 60 + seconds)).toJSON();
}

function readTime(cell: unknown): unknown {
  if (isDate(cell) && cell.getTime() === DAY) return "24:00:00";
  const text: unknown = isDate(cell) ? cell.toJSON() : cell;
  return (typeof text === "string" && TIME.exec(text)?.[1]) || cell;
}

/** The digits of a number without the zeros at their ends, or `undefined` if the text is no number. */
function significantDigits(text: string): string | undefined {
  const [, whole, fraction = ""] = DECIMAL.exec(text) ?? [];
  return whole && (/[1-9](?:\d*[1-9])?/.exec(whole + fraction)?.[0] ?? "");
}

/** `numeric` and `bigint` come as text, a `bigint` or Prisma's `Decimal`. */
const isExactNumber = (cell: unknown): boolean =>
  typeof cell === "string" || typeof cell === "bigint" || tagOf(cell) === "[object Decimal]";

const refuseInexact = (): Refusal => refuser(numberMessages)("number.inexact");

/** A column may hold more digits than a number. */
function readNumber(cell: unknown): unknown {
  if (typeof cell === "number" || !isExactNumber(cell)) return cell;
  const text = String(cell);
  const digits = significantDigits(text);
  if (digits === undefined) return cell;
  const number = Number(text);
  return significantDigits(String(number)) === digits ? number : refuseInexact();
}

/** A column pads an amount to its own scale, which is not the currency's. A float may have lost digits on its way. */
function readDecimal(cell: unknown): unknown {
  if (typeof cell !== "number" && !isExactNumber(cell)) return cell;
  const text = String(cell);
  if (typeof cell === "number" && (significantDigits(text) ?? "").length > EXACT_DIGITS) return refuseInexact();
  const [, whole, fraction] = /^(-?\d+)\.(\d*[1-9])?0*$/.exec(text) ?? [];
  return whole === undefined ? text : whole + (fraction === undefined ? "" : `.${fraction}`);
}

function readBoolean(cell: unknown): unknown {
  if (cell === 1 || cell === 1n) return true;
  return cell === 0 || cell === 0n ? false : cell;
}

/** PostgreSQL and MySQL drivers parse a JSON column; MariaDB and SQLite give its text. */
function readJson(cell: unknown): unknown {
  if (typeof cell !== "string") return cell;
  try {
    return JSON.parse(cell) ?? refuseCell("storage.invalid_json");
  } catch {
    return refuseCell("storage.invalid_json");
  }
}

/** `inet` cast to text has a prefix length. Any but that of one address is a network, which `fromJSON` refuses. */
function readIp(cell: unknown): unknown {
  return typeof cell === "string" ? cell.replace(cell.includes(":") ? /\/128$/ : /\/32$/, "") : cell;
}

/** The stored JSON that a driver's cell stands for, or a refusal. What is not understood is left for `fromJSON`. */
export function readCell(kind: CellKind, cell: unknown, dialect: Dialect): unknown {
  switch (kind) {
    case "day":
      return readDay(cell);
    case "instant":
      return readInstant(cell, dialect);
    case "time":
      return readTime(cell);
    case "decimal":
      return readDecimal(cell);
    case "ip":
      return readIp(cell);
    case "number":
    case "integer":
      return readNumber(cell);
    case "boolean":
      return readBoolean(cell);
    case "json":
    case "mixed":
      return readJson(cell);
    default:
      return cell;
  }
}

/** What else a cell of unknown kind may have been, if its schema refuses it as the driver gave it. */
export const OTHER_READINGS: readonly ((cell: unknown) => unknown)[] = [
  readNumber,
  readBoolean,
  (cell) => (typeof cell === "string" && new Date(cell).toJSON() === cell ? new Date(cell) : cell),
  (cell) =>
    Number.isSafeInteger(cell) || (typeof cell === "string" && /^-?\d+$/.test(cell)) ? BigInt(cell as string) : cell,
];
