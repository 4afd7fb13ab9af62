import type { Outcome } from "../../../core/refusal.js";
import { refuse } from "./messages.js";

/** The most digits in an amount, decimals included. Its minor units then fit a 64-bit integer. */
export const MAX_DIGITS = 18;

/** Plain decimal text, perhaps with an exponent, as `String` writes a very large or small number. */
const DECIMAL = /^([+-]?)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,3}))?$/i;

/** A decimal as an exact fraction. Its denominator is a power of ten. */
export interface Fraction {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

/** Decimal text, or a number at its shortest decimal value, with any exponent written out. */
export function spellOut(decimal: string | number | bigint): string | undefined {
  const [, sign = "", whole = "", decimals = "", exponent = "0"] = DECIMAL.exec(String(decimal)) ?? [];
  const digits = whole + decimals;
  if (digits === "") return undefined;
  const point = whole.length + Number(exponent);
  const minus = sign === "-" ? sign : "";
  if (point <= 0) return `${minus}0.${"0".repeat(-point)}${digits}`;
  if (point >= digits.length) return minus + digits.padEnd(point, "0");
  return `${minus}${digits.slice(0, point)}.${digits.slice(point)}`;
}

/** Plain decimal text as a fraction. */
export function toFraction(decimal: string): Fraction {
  const [whole = "", decimals = ""] = decimal.split(".");
  return { numerator: BigInt(whole + decimals), denominator: 10n ** BigInt(decimals.length) };
}

/** Plain decimal text as an amount with exactly these decimals. Only zeros are ever dropped. */
export function toAmount(decimal: string, decimals: number): Outcome<string> {
  const point = decimal.indexOf(".");
  const typedDecimals = point < 0 ? "" : decimal.slice(point + 1);
  if (typedDecimals.length > decimals && /[1-9]/.test(typedDecimals.slice(decimals))) {
    return refuse("money.too_many_decimals", { max: decimals });
  }
  const isNegative = decimal.startsWith("-");
  const typedWhole = decimal.slice(isNegative ? 1 : 0, point < 0 ? undefined : point);
  const whole = typedWhole.startsWith("0") ? typedWhole.replace(/^0+/, "") || "0" : typedWhole;
  if (whole.length + decimals > MAX_DIGITS) return refuse("money.too_large", { max: MAX_DIGITS - decimals });

  const unsigned = decimals === 0 ? whole : `${whole}.${typedDecimals.slice(0, decimals).padEnd(decimals, "0")}`;
  return isNegative && /[1-9]/.test(unsigned) ? `-${unsigned}` : unsigned;
}

/** The decimals that an amount has, which are its currency's. */
export function decimalsOf(amount: string): number {
  const point = amount.indexOf(".");
  return point < 0 ? 0 : amount.length - point - 1;
}

/** An amount as a count of minor units. */
export function toMinorUnits(amount: string): bigint {
  return BigInt(amount.replace(".", ""));
}

/** A count of minor units as an amount. */
export function fromMinorUnits(units: bigint, decimals: number): Outcome<string> {
  const digits = String(units < 0n ? -units : units).padStart(decimals + 1, "0");
  if (digits.length > MAX_DIGITS) return refuse("money.too_large", { max: MAX_DIGITS - decimals });
  const unsigned = decimals === 0 ? digits : `${digits.slice(0, -decimals)}.${digits.slice(-decimals)}`;
  return units < 0n ? `-${unsigned}` : unsigned;
}
