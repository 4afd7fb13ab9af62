import type { Result, ResultAsync } from "neverthrow";
import { parse, parseAsync, type AsyncParser, type ParseOptions, type Parser } from "../../core/parser.js";
import type { ValidationReport } from "../../core/report.js";
import { forPatch } from "../absence/absence-node.js";
import { nodeOf } from "../node-of.js";
import { patchTree } from "./patch-tree.js";

/**
 * The entity after a JSON Merge Patch (RFC 7396), or every issue. The body may also be a form.
 *
 * What is absent stays, `null` clears, groups merge and lists are replaced. It reads what was sent, and judges again
 * only the fields and checks that depend on a change, so a delivery date that has passed does not block a new note.
 *
 * @param stored The entity as `tryCreate` or `fromJSON` gave it.
 *
 * @example
 * applyPatch(Order, order, { note: "Leave it at the door" });
 */
export function applyPatch<T>(
  parser: Parser<T, unknown, never>,
  stored: NoInfer<T>,
  body: unknown,
  options?: ParseOptions,
): Result<T, ValidationReport> {
  return parse(patchTree(forPatch(nodeOf(parser)), stored), body, options);
}

/** `applyPatch`, for a parser with checks that must be awaited. Those on fields that did not change are not run. */
export function applyPatchAsync<T, Context = unknown>(
  parser: AsyncParser<T, unknown, Context>,
  stored: NoInfer<T>,
  body: unknown,
  ...options: unknown extends Context
    ? [options?: ParseOptions & { readonly context?: unknown }]
    : [options: ParseOptions & { readonly context: NoInfer<Context> }]
): ResultAsync<T, ValidationReport> {
  return parseAsync(patchTree(forPatch(nodeOf(parser)), stored), body, options[0]);
}
