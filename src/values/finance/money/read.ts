import { isBlank } from "../../../core/blank.js";
import { refuseNumber } from "../../../core/decimal.js";
import { refuseDecimalSign } from "../../../core/decimal-sign.js";
import { isFields, type Fields } from "../../../core/kind.js";
import { isRefusal, needsOption, refuseParts, type Outcome } from "../../../core/refusal.js";
import { refuseKind } from "../../../core/shared-issues.js";
import { readText } from "../../../core/text.js";
import type { Reading } from "../../../core/value-class.js";
import { currencies, type Currency, type CurrencyCode } from "../currencies.js";
import { readCurrency } from "../read-currency.js";
import { decimalsOf, fromMinorUnits, toAmount } from "./amount.js";
import { refuse } from "./messages.js";
import type { Mark } from "./symbols.js";
import { readWrittenAmount, type WrittenAmount } from "./written-amount.js";
import { refuseWrongCurrency } from "./wrong-currency.js";

/** The stored form of an amount of money. */
export interface MoneyJson {
  /** Decimal text with exactly the currency's decimals, such as `"-12.50"`. */
  readonly amount: string;
  readonly currency: CurrencyCode;
}

/** The options of `Money`, as they were read. */
export interface MoneyPolicy {
  /** The option `currency`. It may come straight from a form, so an unknown one is an issue. */
  readonly currency: Outcome<Currency> | undefined;
  readonly allowed: readonly CurrencyCode[] | undefined;
  readonly locale: string | undefined;
}

/** A currency that amounts can be in. */
interface Tender extends Currency {
  readonly decimals: number;
}

const isTender = (currency: Currency): currency is Tender => currency.decimals !== undefined;

/** A group of thousands has this many digits. */
const GROUP_SIZE = 3;

const PLAIN_DECIMAL = /^-?\d+(?:\.\d+)?$/;

/** The one currency on which the options, the part `currency` and the marks beside the amount agree. */
function settleCurrency(
  policy: MoneyPolicy,
  part: Outcome<Currency> | undefined,
  marks: readonly Mark[],
): Outcome<Tender> {
  if (isRefusal(part)) return part;
  const currency = policy.currency ?? part ?? marks.find(({ names }) => names)?.names;
  if (isRefusal(currency)) return currency;
  if (!currency) return needsOption(refuse("money.currency_required"));
  const isContradicted =
    (part !== undefined && part !== currency) || marks.some(({ fits }) => !fits.includes(currency));
  if (isContradicted) return refuseWrongCurrency(currency.code);
  const { allowed } = policy;
  if (allowed && !allowed.includes(currency.code)) return refuse("money.currency_not_allowed", { allowed });
  return isTender(currency) ? currency : refuse("money.no_minor_unit");
}

function settleAmount({ decimal, doubt }: WrittenAmount, decimals: number): Outcome<string> {
  if (doubt === "thousands" && decimals < GROUP_SIZE) return refuseDecimalSign("number.ambiguous", { inTable: false });
  const amount = toAmount(decimal, decimals);
  return doubt === "float" && !isRefusal(amount) ? refuseNumber("number.inexact") : amount;
}

function readMinorUnits(input: unknown, locale: string | undefined): Outcome<bigint> {
  const written = readWrittenAmount(typeof input === "bigint" ? String(input) : input, locale);
  if (isRefusal(written)) return written;
  // Whoever wrote `$5` did not mean five cents.
  const units = written.marks.length > 0 ? refuseNumber("number.invalid") : settleAmount(written, 0);
  return isRefusal(units) ? units : BigInt(units);
}

/** Whether the parts are just what `toJSON()` writes. German would read the dinars `"1.234"` a thousand times over. */
function isStoredForm({ amount, currency }: Fields): boolean {
  if (typeof amount !== "string" || typeof currency !== "string") return false;
  return currencies().get(currency)?.decimals === decimalsOf(amount) && PLAIN_DECIMAL.test(amount);
}

function readParts(parts: Fields, policy: MoneyPolicy, { source }: Reading): Outcome<MoneyJson> {
  const locale = policy.locale && source === "data" && isStoredForm(parts) ? undefined : policy.locale;
  const units = isBlank(parts.minorUnits) ? undefined : readMinorUnits(parts.minorUnits, locale);
  const written = units !== undefined && isBlank(parts.amount) ? undefined : readWrittenAmount(parts.amount, locale);
  const part = isBlank(parts.currency) ? undefined : readCurrency(parts.currency);
  if (isRefusal(written) || isRefusal(units))
    return refuseParts({ amount: written, minorUnits: units, currency: part });

  const currency = settleCurrency(policy, part, written?.marks ?? []);
  if (isRefusal(currency)) return refuseParts({ currency });
  const typed = written && settleAmount(written, currency.decimals);
  const counted = units === undefined ? undefined : fromMinorUnits(units, currency.decimals);
  const amount = typed ?? counted;
  if (typeof amount !== "string" || isRefusal(counted)) return refuseParts({ amount: typed, minorUnits: counted });
  return counted === undefined || counted === amount
    ? { amount, currency: currency.code }
    : refuse("money.two_amounts");
}

/** Reads text, a number, `{ amount, currency }` or `{ minorUnits, currency }`. */
export function readMoney(input: unknown, policy: MoneyPolicy, reading: Reading): Outcome<MoneyJson> {
  if (isFields(input)) return readParts(input, policy, reading);
  const written = readWrittenAmount(input, policy.locale);
  if (isRefusal(written)) return written;
  const currency = settleCurrency(policy, undefined, written.marks);
  if (isRefusal(currency)) return currency;
  const amount = settleAmount(written, currency.decimals);
  return isRefusal(amount) ? amount : { amount, currency: currency.code };
}

function loadDecimal(json: unknown): Outcome<string> {
  const text = readText(json);
  return isRefusal(text) || PLAIN_DECIMAL.test(text) ? text : refuse("money.invalid");
}

/** Reads the stored form. A column of a fixed scale adds zeros to the amount, and another may drop them. */
export function loadMoney(json: unknown): Outcome<MoneyJson> {
  if (!isFields(json)) return refuseKind(json, "object");
  const decimal = loadDecimal(json.amount);
  const currency = readCurrency(json.currency);
  if (isRefusal(decimal) || isRefusal(currency)) return refuseParts({ amount: decimal, currency });
  if (!isTender(currency)) return refuseParts({ currency: refuse("money.no_minor_unit") });
  const amount = toAmount(decimal, currency.decimals);
  return isRefusal(amount) ? refuseParts({ amount }) : { amount, currency: currency.code };
}
