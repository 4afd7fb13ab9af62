import type { Result } from "neverthrow";
import { withoutConversions } from "../compose/without-conversions.js";
import type { Node } from "../core/node.js";
import { parse, parseAsync } from "../core/parser.js";
import { refusal, type Outcome } from "../core/refusal.js";
import type { ValidationReport } from "../core/report.js";

/** Judges data of the stored shape as input. */
export interface JsonParser {
  readonly atOnce: (json: unknown, options: object | undefined) => Outcome<unknown>;
  readonly waiting: (json: unknown, options: object | undefined) => Promise<Outcome<unknown>>;
}

/** An issue's `field` is left behind, since that of a row names a column. */
function outcomeOf(result: Result<unknown, ValidationReport>): Outcome<unknown> {
  if (result.isOk()) return result.value;
  return refusal(result.error.issues.map((issue) => ({ ...issue, field: undefined })));
}

/** A column holds what a conversion gave, so nothing is converted again. */
export function jsonParser(node: Node): JsonParser {
  let unconverted: Node | undefined;
  const reader = (): Node => (unconverted ??= withoutConversions(node));
  return {
    atOnce(json, options) {
      if (reader().isAsync) throw new TypeError("This parser has asynchronous checks: call parseRowAsync");
      return outcomeOf(parse(reader(), json, options));
    },
    waiting: async (json, options) => outcomeOf(await parseAsync(reader(), json, options)),
  };
}
