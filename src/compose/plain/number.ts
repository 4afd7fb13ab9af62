import { createParser, type Parser } from "../../core/parser.js";
import { synchronousRules, withRules, type Rule } from "../rule.js";
import { loadNumber, readNumber } from "./read-number.js";

/** Parses a finite number, or text that spells one, as a form sends it. A blank is `required`, and never 0. */
export function number(...rules: readonly Rule<number>[]): Parser<number, number | string> {
  const definition = {
    field: "",
    read: (input: unknown) => readNumber(input, { locale: undefined, isExact: false }),
    load: loadNumber,
    schema: () => ({ type: "number" }),
  };
  return createParser(withRules(definition, synchronousRules(rules))) as Parser<number, number | string>;
}
