// neverthrow's own, so that users need not install it.
export { err, ok, Result, ResultAsync } from "neverthrow";

export { combine, combineAsync, partition, type Partition } from "./core/combine.js";
export type { Issue, PathKey } from "./core/issue.js";
export type { Translations } from "./core/message.js";
export type { AsyncParser, Infer, InferInput, ParseOptions, Parser } from "./core/parser.js";
export { ValidationReport, type GraphQLIssue, type ProblemDetails } from "./core/report.js";
export { sibling, type Sibling } from "./core/sibling.js";
export { ValidationError } from "./core/validation-error.js";
export type { ValueParser, ValueType } from "./core/value-class.js";

export { nullable } from "./compose/absence/nullable.js";
export { optional } from "./compose/absence/optional.js";
export { withDefault } from "./compose/absence/with-default.js";
export { array } from "./compose/array.js";
export { convert } from "./compose/convert.js";
export { lazy } from "./compose/lazy.js";
export { mapInput } from "./compose/map-input.js";
export { mapOutput } from "./compose/map-output.js";
export { extend } from "./compose/object/extend.js";
export { object, type AsyncObjectParser, type ObjectParser, type Shape } from "./compose/object/object.js";
export { partial } from "./compose/object/partial.js";
export { omit, pick } from "./compose/object/select.js";
export type { OwnValue } from "./compose/own-value.js";
export { applyPatch, applyPatchAsync } from "./compose/patch/apply-patch.js";
export { boolean } from "./compose/plain/boolean.js";
export { number } from "./compose/plain/number.js";
export { oneOf } from "./compose/plain/one-of.js";
export { text } from "./compose/plain/text.js";
export { record } from "./compose/record.js";
export { redact, type Redacted } from "./compose/redact.js";
export { refine, refineAsync } from "./compose/refine.js";
export type { AsyncRule, Rule } from "./compose/rule.js";
export { toPlain, type InferJson } from "./compose/to-plain.js";
export { valueType } from "./compose/value-type.js";
export { variant } from "./compose/variant.js";
export { withContext } from "./compose/with-context.js";
export { withLocale } from "./compose/with-locale.js";

export * from "./values/index.js";

export * from "./storage/index.js";
