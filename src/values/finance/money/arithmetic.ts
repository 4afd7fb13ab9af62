import { requireOneOf } from "../../../core/options.js";
import { MAX_VALUE_LENGTH } from "../../../core/text.js";
import { spellOut, toFraction, type Fraction } from "./amount.js";

const ROUNDING_MODES = [
  "ceil",
  "floor",
  "expand",
  "trunc",
  "halfCeil",
  "halfFloor",
  "halfExpand",
  "halfTrunc",
  "halfEven",
] as const;

/** How a result is rounded to a minor unit. The names are those of `Intl.NumberFormat`'s `roundingMode`. */
export type RoundingMode = (typeof ROUNDING_MODES)[number];

/** A number or decimal text, taken at its decimal value: `0.1` is exactly a tenth. */
export type Factor = number | bigint | string;

function readFactor(name: string, factor: Factor): Fraction {
  const isReadable =
    ["number", "bigint", "string"].includes(typeof factor) && String(factor).length <= MAX_VALUE_LENGTH;
  const decimal = isReadable ? spellOut(factor) : undefined;
  if (decimal === undefined) throw new RangeError(`${name} must be a finite number or decimal text, such as "0.19"`);
  return toFraction(decimal);
}

const magnitude = (number: bigint): bigint => (number < 0n ? -number : number);

/** Whether a mode rounds away from zero. For a `half` mode, this settles only a tie. */
function roundsAway(mode: RoundingMode, isNegative: boolean, truncated: bigint): boolean {
  switch (mode) {
    case "ceil":
    case "halfCeil":
      return !isNegative;
    case "floor":
    case "halfFloor":
      return isNegative;
    case "expand":
    case "halfExpand":
      return true;
    case "trunc":
    case "halfTrunc":
      return false;
    case "halfEven":
      return truncated % 2n !== 0n;
  }
}

/** Minor units times a factor, rounded once. */
export function multiply(units: bigint, factor: Factor, mode: RoundingMode): bigint {
  requireOneOf("rounding", mode, ROUNDING_MODES);
  const { numerator, denominator } = readFactor("factor", factor);
  const product = units * numerator;
  const truncated = product / denominator;
  const twiceTheRest = 2n * magnitude(product % denominator);
  if (twiceTheRest === 0n) return truncated;

  const isNearestClear = mode.startsWith("half") && twiceTheRest !== denominator;
  const isAway = isNearestClear ? twiceTheRest > denominator : roundsAway(mode, product < 0n, truncated);
  if (!isAway) return truncated;
  return product < 0n ? truncated - 1n : truncated + 1n;
}

const total = (numbers: readonly bigint[]): bigint => numbers.reduce((sum, number) => sum + number, 0n);

/** Ratios as whole numbers in the same proportion. */
function toWeights(ratios: readonly Factor[]): bigint[] {
  if (!Array.isArray(ratios)) throw new TypeError("ratios must be a list, such as [1, 1, 1]");
  const fractions = Array.from(ratios, (ratio: Factor) => readFactor("A ratio", ratio));
  const scale = fractions.reduce((most, { denominator }) => (denominator > most ? denominator : most), 1n);
  const weights = fractions.map(({ numerator, denominator }) => (numerator * scale) / denominator);
  if (weights.some((weight) => weight < 0n) || total(weights) === 0n) {
    throw new RangeError("ratios must have none below 0, and at least one above 0");
  }
  return weights;
}

/** Shares minor units out by the largest remainder method. A debt is shared as the same credit would be. */
export function share(units: bigint, ratios: readonly Factor[]): bigint[] {
  const weights = toWeights(ratios);
  const allWeight = total(weights);
  const whole = magnitude(units);
  const shares = weights.map((weight) => ({ size: (whole * weight) / allWeight, rest: (whole * weight) % allWeight }));
  const spare = Number(whole - total(shares.map(({ size }) => size)));
  // The sort is stable, so of two equal remainders the earlier comes first.
  const byRest = [...shares].sort((one, other) => Number(other.rest - one.rest));
  for (const lucky of byRest.slice(0, spare)) lucky.size++;
  return shares.map(({ size }) => (units < 0n ? -size : size));
}
