import type { StandardSchemaV1 } from "@standard-schema/spec";
import { isAbsent, type AsyncRule, type Rule } from "../compose/rule.js";
import { nodeOf } from "../compose/node-of.js";
import { readsExactly } from "../compose/prepare.js";
import type { ContextOf, WaitsOf } from "../compose/waiting.js";
import { andThen } from "../core/eventually.js";
import type { JsonSchema, SchemaRequest } from "../core/json-schema.js";
import type { Scope } from "../core/scope.js";
import { inputOf } from "../core/value.js";
import { wordedRule, type RuleOptions } from "./wording.js";

/**
 * Uses any parser as a rule: its issues are reported, and the value stays as it is.
 *
 * @example
 * text(parsesAs(EmailAddress)); // a string that is an email address
 */
export function parsesAs<P extends StandardSchemaV1>(
  parser: P,
  options?: RuleOptions,
): [WaitsOf<P>] extends [never] ? Rule<unknown> : AsyncRule<unknown, ContextOf<WaitsOf<P>>>;
export function parsesAs(parser: StandardSchemaV1, options?: RuleOptions): unknown {
  const node = nodeOf(parser);
  const { run, schema, isAsync, siblings } = node;
  const apply = (value: unknown, scope: Scope): unknown => {
    if (isAbsent(value)) return value;
    const { ledger } = scope;
    const mark = ledger.size;
    return andThen(run(inputOf(value), scope), () => (ledger.size === mark ? value : ledger.takeSince(mark)));
  };
  const keywords = (_: JsonSchema, request: SchemaRequest): JsonSchema => {
    // The output keeps the spelling that was sent, which the format may not allow.
    const format = request.side === "input" && schema(request).format;
    return format ? { format } : {};
  };
  return wordedRule({ apply, async: isAsync, siblings, keywords, needsExactDigits: readsExactly(node) }, options);
}
