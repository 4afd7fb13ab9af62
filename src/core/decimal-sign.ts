import { readInNotation, tidyNumber, type Notation } from "./notation.js";
import { refuser } from "./refusal.js";

/** The English message of a number with two meanings. */
export const decimalSignMessages = {
  "number.ambiguous": ({ inTable }: { inTable: boolean }): string =>
    inTable
      ? "The separator could mark thousands or decimals: set the table's locale to say which"
      : "The separator could mark thousands or decimals: write thousands without it, or use fewer decimals",
};

/** Refuses a number with two meanings. */
export const refuseDecimalSign = /* @__PURE__ */ refuser(decimalSignMessages);

/** What stands before the decimals of a number. */
export type DecimalSign = "." | ",";

/** Every grouping that goes with each sign somewhere. */
const NOTATIONS: Readonly<Record<DecimalSign, Notation>> = {
  ".": { decimalSigns: ".", groupSigns: ", '", hasPairs: true },
  ",": { decimalSigns: ",", groupSigns: ". '", hasPairs: false },
};

/** Plain decimal text, for a number whose decimal sign is known but whose locale is not. */
export function readWithSign(text: string, sign: DecimalSign): string | undefined {
  return readInNotation(tidyNumber(text), NOTATIONS[sign]);
}

/**
 * What one number shows of its writer's decimal sign: `1,5` and `1.000.000` show a comma, and `2.000` could have
 * `"either"`. `12` and `1 000` show nothing, and nor does text that is no number.
 */
export function decimalSignOf(text: string): DecimalSign | "either" | undefined {
  const withDot = readWithSign(text, ".");
  const withComma = readWithSign(text, ",");
  if (withDot === withComma) return undefined;
  if (withDot === undefined) return ",";
  return withComma === undefined ? "." : "either";
}
