export { combine, combineAsync, partition, type Partition } from "./core/combine.js";
export type { Issue, PathKey } from "./core/issue.js";
export type { Translations } from "./core/message.js";
export type { AsyncParser, Infer, InferInput, ParseOptions, Parser } from "./core/parser.js";
export { ValidationReport, type GraphQLIssue, type ProblemDetails } from "./core/report.js";
export { sibling, type Sibling } from "./core/sibling.js";
export { ValidationError } from "./core/validation-error.js";
export type { ValueParser, ValueType } from "./core/value-class.js";

export { array } from "./compose/array.js";
export { boolean } from "./compose/plain/boolean.js";
export { extend, omit, partial, pick } from "./compose/derive.js";
export { mapInput, mapOutput } from "./compose/map.js";
export { number } from "./compose/plain/number.js";
export { object, type AsyncObjectParser, type ObjectParser, type Shape } from "./compose/object.js";
export { oneOf } from "./compose/plain/one-of.js";
export { optional } from "./compose/optional.js";
export type { OwnValue } from "./compose/own-value.js";
export { refine, refineAsync, withContext } from "./compose/refine.js";
export type { AsyncRule, Rule } from "./compose/rule.js";
export { text } from "./compose/plain/text.js";
export { valueType } from "./compose/value-type.js";

export * from "./values/index.js";

export * from "./storage/index.js";
