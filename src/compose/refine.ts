import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { Infer, InferInput } from "../core/parser.js";
import { addRules } from "./add-rules.js";
import { nodeOf } from "./node-of.js";
import type { ObjectParserFor, Shape } from "./object/object.js";
import { parserOf, shapeOf } from "./parser-of.js";
import { ruleDefinition, synchronousRules, type AsyncRule, type Rule } from "./rule.js";
import type { ParserFor, Wait, WaitsOf } from "./waiting.js";

/** A parser with more rules. An entity's parser stays one, so that others can be derived from it. */
export type Refined<P extends StandardSchemaV1, Waits = never> = P extends {
  readonly shape: infer S extends Shape;
  readonly fromJSON: unknown;
}
  ? ObjectParserFor<S, Waits | WaitsOf<P>>
  : ParserFor<Infer<P>, InferInput<P>, Waits | WaitsOf<P>>;

/**
 * Adds rules to any parser. Every rule that fails is reported.
 *
 * @example
 * refine(EmailAddress, check((email) => email.domain === "example.com", { message: "Use your work address" }));
 */
export function refine<P extends StandardSchemaV1>(parser: P, ...rules: readonly Rule<Infer<P>>[]): Refined<P>;
export function refine(parser: StandardSchemaV1, ...rules: readonly unknown[]): unknown {
  return parserOf(addRules(nodeOf(parser), synchronousRules(rules)), shapeOf(parser));
}

/** `refine`, with rules that must be awaited. The parser, and any that holds it, has `tryCreateAsync` alone. */
export function refineAsync<P extends StandardSchemaV1, Context = unknown>(
  parser: P,
  ...rules: readonly (Rule<Infer<P>> | AsyncRule<Infer<P>, Context>)[]
): Refined<P, Wait<Context>>;
export function refineAsync(parser: StandardSchemaV1, ...rules: readonly unknown[]): unknown {
  return parserOf(addRules(nodeOf(parser), rules.map(ruleDefinition)), shapeOf(parser));
}
