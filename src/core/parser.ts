import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import { err, ok, ResultAsync, type Result } from "neverthrow";
import { andThen, DEFINITION, type Definition, type Eventually, type Scope } from "./definition.js";
import { schemaWriter } from "./json-schema.js";
import type { LocaleInput } from "./locale.js";
import { isRefusal, type Outcome } from "./refusal.js";
import { ValidationReport } from "./report.js";
import { ValidationError } from "./validation-error.js";

/** The options that every parser takes. */
export interface ParseOptions {
  /** The name that each issue's `field` starts with. Inside `object` or `combine`, the key takes its place. */
  readonly field?: string | undefined;
  /** How the input writes numbers, dates, countries, and yes and no, such as `"de"`. It reaches every field. */
  readonly locale?: LocaleInput | undefined;
}

/** A parser with checks that must be awaited. It has no synchronous `tryCreate`, so none of them can be skipped. */
export interface AsyncParser<T, Input = unknown, Context = unknown> {
  /** The value, or every issue. It rejects only if a check of yours throws. */
  readonly tryCreateAsync: (
    input: unknown,
    ...options: unknown extends Context
      ? [options?: ParseOptions & { readonly context?: unknown }]
      : [options: ParseOptions & { readonly context: Context }]
  ) => ResultAsync<T, ValidationReport>;
  /** The inverse of `toJSON()`, for stored data. It checks the form alone: no clock, options, rules or tables. */
  readonly fromJSON: (json: unknown) => Result<T, ValidationReport>;
  /** Standard Schema and Standard JSON Schema, by which frameworks use a parser. */
  readonly "~standard": StandardSchemaV1.Props<Input, T> & StandardJSONSchemaV1.Props<Input, T>;
  /** For type inference only. */
  readonly "~context"?: (context: Context) => void;
}

/** The first signature lets `inputs.map(Type.tryCreate)` compile, though `map` passes an index too. */
type Creator<Made, Options> = ((input: unknown) => Made) & ((input: unknown, options?: Options) => Made);

/** Turns untrusted input into a `T`, or into a report of everything that is wrong with it. */
export interface Parser<T, Input = unknown, Options = ParseOptions> extends AsyncParser<T, Input> {
  /** The value, or every issue. Bad input never makes it throw. */
  readonly tryCreate: Creator<Result<T, ValidationReport>, Options>;
  /** The value, or throws a `ValidationError`. For input that you trust, such as a constant. */
  readonly createOrThrow: Creator<T, Options>;
}

/** The type that a parser gives. */
export type Infer<P extends StandardSchemaV1> = StandardSchemaV1.InferOutput<P>;

/** The type of the plain data that a parser expects, as a form or a client holds it. */
export type InferInput<P extends StandardSchemaV1> = StandardSchemaV1.InferInput<P>;

/**
 * Gives a definition the members of a parser, all of which work detached.
 *
 * @param defineFor The definition for the options of one call, if the parser takes any beyond `field`.
 */
export function createParser<T, Input>(
  definition: Definition<T>,
  members?: object,
  defineFor?: (options: object) => Definition<T>,
): Parser<T, Input> {
  // `inputs.map(Type.tryCreate)` passes an index where the options go.
  const read = (input: unknown, scope: Scope, options?: unknown): Eventually<Outcome<T>> =>
    (defineFor && options && typeof options === "object" ? defineFor(options) : definition).read(input, scope);

  const toResult = (outcome: Outcome<T>, options?: ParseOptions): Result<T, ValidationReport> =>
    isRefusal(outcome) ? err(new ValidationReport(outcome.findings, options?.field ?? definition.field)) : ok(outcome);

  const tryCreate = (input: unknown, options?: ParseOptions): Result<T, ValidationReport> => {
    const outcome = definition.async ? undefined : read(input, {}, options);
    // Another library's schema shows that it is asynchronous only by what it returns.
    if (definition.async || outcome instanceof Promise) throw new TypeError("Call tryCreateAsync on this parser");
    return toResult(outcome as Outcome<T>, options);
  };

  return Object.freeze<Parser<T, Input>>({
    ...members,
    [DEFINITION as symbol]: definition,
    tryCreate,
    createOrThrow(input: unknown, options?: ParseOptions) {
      const result = tryCreate(input, options);
      if (result.isErr()) throw new ValidationError(result.error);
      return result.value;
    },
    tryCreateAsync: (input, options) =>
      new ResultAsync((async () => toResult(await read(input, { context: options?.context }, options), options))()),
    fromJSON: (json) => toResult(definition.load(json)),
    "~standard": Object.freeze<Parser<T, Input>["~standard"]>({
      version: 1,
      vendor: "domain-primitives",
      validate: (input, options) =>
        andThen(read(input, { context: options?.libraryOptions?.context }), (outcome) =>
          isRefusal(outcome)
            ? { issues: new ValidationReport(outcome.findings, definition.field).issues }
            : { value: outcome },
        ),
      jsonSchema: {
        input: schemaWriter(definition.schema, "input"),
        output: schemaWriter(definition.schema, "output"),
      },
    }),
  });
}
