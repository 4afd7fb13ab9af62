import type { numberMessages } from "../../../core/decimal.js";
import type { decimalSignMessages } from "../../../core/decimal-sign.js";
import { requireLocale, type LocaleInput } from "../../../core/locale.js";
import { isRefusal } from "../../../core/refusal.js";
import { valueClass } from "../../../core/value-class.js";
import { SEAL, Value, type Seal } from "../../../core/value.js";
import { findCurrency, type CurrencyCode } from "../currencies.js";
import type { currencyMessages } from "../read-currency.js";
import { decimalsOf, fromMinorUnits, MAX_DIGITS, toMinorUnits } from "./amount.js";
import { multiply, share, type Factor, type RoundingMode } from "./arithmetic.js";
import { formatAmount } from "./format.js";
import type { moneyMessages } from "./messages.js";
import { policyOf, type MoneyOptions } from "./options.js";
import { loadMoney, readMoney, type MoneyJson } from "./read.js";
import { MAX_AMOUNT_LENGTH, moneySchema } from "./schema.js";
import type { wrongCurrencyMessages } from "./wrong-currency.js";

type MoneyInput =
  | string
  | number
  | { readonly amount: string | number; readonly currency?: string | null | undefined }
  | { readonly minorUnits: string | number | bigint; readonly currency?: string | null | undefined };

/** The minor units of an argument, which must be money in this currency. */
function unitsIn(currency: CurrencyCode, money: Money): bigint {
  if (!Money.is(money)) throw new TypeError("Pass a Money, which Money.tryCreate makes from an amount");
  if (money.currency !== currency) {
    throw new RangeError(`${currency} and ${money.currency} do not mix: convert one of the amounts first`);
  }
  return money.minorUnits;
}

function inCurrencyOf({ amount, currency }: Money, units: bigint): Money {
  return Money.ofUnits(SEAL, units, currency, decimalsOf(amount));
}

/**
 * An exact amount in one currency, with the decimals that ISO 4217 gives that currency and at most 18 digits.
 *
 * Input is never rounded. Calculations throw a `RangeError` if they mix currencies or pass 18 digits.
 *
 * @example
 * Money.tryCreate("€12.5").map(String); // ok("12.50 EUR")
 */
export class Money extends valueClass<Money, MoneyInput, MoneyOptions, typeof Value, MoneyJson>(Value, {
  name: "Money",
  field: "money",
  options: { currency: "setting", allowedCurrencies: "setting" },
  stored: () => ({
    kind: "parts",
    parts: {
      amount: {
        kind: "decimal",
        maxLength: MAX_AMOUNT_LENGTH,
        aliases: ["minorUnits"],
        aliasesDiffer: true,
        isMain: true,
      },
      currency: { kind: "text", maxLength: 3, headers: ["Currency code"], isMain: false, governs: ["amount"] },
    },
  }),
  isImpersonal: true,
  position: ({ amount, currency }: MoneyJson) => ({ line: "money", amount, currency }),
  reader: (options) => {
    const policy = policyOf(options);
    return (input, reading) => readMoney(input, policy, reading);
  },
  load: loadMoney,
  create: (seal, state): Money => new Money(seal, state),
  schema: (options, side) => moneySchema(policyOf(options), side),
}) {
  static override get name(): string {
    return "Money";
  }
  declare static readonly "~messages": typeof moneyMessages &
    typeof wrongCurrencyMessages &
    typeof currencyMessages &
    typeof numberMessages &
    typeof decimalSignMessages;
  declare readonly "~brand": "Money";

  /** Decimal text with exactly the currency's decimals, such as `"-12.50"`. */
  declare readonly amount: string;

  /** The currency's code. */
  declare readonly currency: CurrencyCode;

  private constructor(seal: Seal, { amount, currency }: MoneyJson) {
    super(seal);
    this.amount = amount;
    this.currency = currency;
  }

  /** @internal The result of a calculation. */
  static ofUnits(seal: Seal, units: bigint, currency: CurrencyCode, decimals: number): Money {
    const amount = fromMinorUnits(units, decimals);
    if (isRefusal(amount)) throw new RangeError(`The result has more than the ${MAX_DIGITS} digits that a Money holds`);
    return Object.freeze(new Money(seal, { amount, currency }));
  }

  /** Orders two amounts in one currency for `sort`: -1 if the first is smaller, 1 if it is larger, or else 0. */
  static compare(this: unknown, first: Money, second: Money): number {
    return Math.sign(Number(unitsIn(first.currency, first) - unitsIn(first.currency, second)));
  }

  /** The total of amounts in one currency. Name the currency if the list may be empty: its total is then zero. */
  static sum(this: unknown, amounts: Iterable<Money>, currency?: CurrencyCode): Money {
    const list = [...amounts];
    const { code, decimals } = findCurrency(currency ?? list[0]?.currency ?? "") ?? {};
    if (code === undefined || decimals === undefined) {
      throw new RangeError('Pass a list of Money, and its currency if it may be empty: Money.sum(prices, "EUR")');
    }
    const units = list.reduce((total, money) => total + unitsIn(code, money), 0n);
    return Money.ofUnits(SEAL, units, code, decimals);
  }

  /** The amount in the currency's smallest unit, such as cents. */
  get minorUnits(): bigint {
    return toMinorUnits(this.amount);
  }

  /** This amount and another in the same currency. */
  plus(other: Money): Money {
    return inCurrencyOf(this, this.minorUnits + unitsIn(this.currency, other));
  }

  /** This amount less another in the same currency. */
  minus(other: Money): Money {
    return inCurrencyOf(this, this.minorUnits - unitsIn(this.currency, other));
  }

  /** The same amount with the other sign. */
  negated(): Money {
    return inCurrencyOf(this, -this.minorUnits);
  }

  /** This amount times a factor, rounded once to a minor unit. By default, a half is rounded away from zero. */
  times(factor: Factor, rounding: RoundingMode = "halfExpand"): Money {
    return inCurrencyOf(this, multiply(this.minorUnits, factor, rounding));
  }

  /**
   * Shares in these ratios that add up to exactly this amount. Spare minor units go to the largest remainders, and to
   * the earlier share where those are equal.
   */
  allocate<const Ratios extends readonly Factor[]>(ratios: Ratios): { -readonly [Index in keyof Ratios]: Money } {
    const shares = share(this.minorUnits, ratios).map((units) => inCurrencyOf(this, units));
    return shares as { [Index in keyof Ratios]: Money };
  }

  /** The amount as a locale writes it, in English unless one is given: `€1,234.50`. */
  format(locale: LocaleInput = "en"): string {
    return formatAmount(this.amount, this.currency, requireLocale(locale));
  }

  /** The same as `toString()`. */
  get key(): string {
    return this.toString();
  }

  /** An amount identifies nobody, so nothing is hidden. */
  override get masked(): string {
    return this.toString();
  }

  /** The amount and the code, as in `12.50 EUR`. */
  toString(): string {
    return `${this.amount} ${this.currency}`;
  }

  toJSON(): MoneyJson {
    return { amount: this.amount, currency: this.currency };
  }
}
