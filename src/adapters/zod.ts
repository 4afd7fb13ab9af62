import type { StandardSchemaV1 } from "@standard-schema/spec";
import * as z from "zod";
import { nodeOf } from "../compose/node-of.js";
import { hasLayer } from "../compose/tree.js";
import { andThen } from "../core/eventually.js";
import type { Issue } from "../core/issue.js";
import type { JsonSchema } from "../core/json-schema.js";
import type { AsyncParser } from "../core/parser.js";

/** A zod schema that gives a `T`. In a zod object, its key is optional on each side that may be undefined. */
export type ZodParser<T, Input> = z.ZodType<T, Input> &
  (undefined extends Input ? { _zod: { optin: "optional" } } : unknown) &
  (undefined extends T ? { _zod: { optout: "optional" } } : unknown);

function conclude(result: StandardSchemaV1.Result<unknown>, context: z.RefinementCtx): unknown {
  if (!result.issues) return result.value;
  for (const issue of result.issues as readonly Issue[]) {
    // zod's own codes are a closed set, on which its users switch.
    context.addIssue({ code: "custom", message: issue.message, path: [...issue.path], params: { ...issue } });
  }
  return z.NEVER;
}

/** Whether the parser reads nothing as nothing. A rule may still refuse that, and a mapping may fill in a default. */
function staysAbsent({ "~standard": standard }: AsyncParser<unknown>): boolean {
  const result = standard.validate(undefined);
  return "value" in result && result.value === undefined;
}

/**
 * Puts a parser inside a zod schema. Each issue keeps its message and path. Its zod code is `custom`, and its `params`
 * are the whole issue, so the parser's own code is `params.code`.
 *
 * A parser with asynchronous checks needs zod's `parseAsync`, and `withContext` if they take a context.
 *
 * @example
 * z.object({ id: z.uuid(), email: toZod(EmailAddress), website: toZod(optional(WebsiteUrl)) });
 */
export function toZod<T, Input>(parser: AsyncParser<T, Input>): ZodParser<T, Input> {
  const node = nodeOf(parser);
  const { validate } = parser["~standard"];
  // zod nests this in a schema of its own, where a `$ref` would lead nowhere, so what is recursive is left open.
  const schemaOf = (side: "input" | "output"): JsonSchema =>
    JSON.parse(JSON.stringify(node.schema({ side, target: "draft-2020-12" }))) as JsonSchema;

  // The two ends check nothing. They tell zod what JSON Schema to write, and whether the key may be missing.
  const input = z.unknown().meta(schemaOf("input"));
  const output = z.unknown().meta(schemaOf("output"));
  // What a lazy parser stands for may not be there yet.
  const isLazy = hasLayer(node, "lazy");
  // zod does not ask about a missing key if both ends are optional.
  const isSkippable = !isLazy && node.mayBeAbsent("output") && !node.isAsync && staysAbsent(parser);

  const start: z.ZodType = isLazy || node.mayBeAbsent("input") ? input.optional() : input;
  // Under zod's synchronous `parse`, a refinement that waits throws an error that names the cure. A transform does not.
  const schema = (node.isAsync ? start.refine(() => Promise.resolve(true)) : start)
    .transform((value, context) => andThen(validate(value), (result) => conclude(result, context)))
    .pipe(isSkippable ? output.optional() : output);
  return schema as z.ZodType as ZodParser<T, Input>;
}
