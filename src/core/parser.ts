import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import { err, ok, ResultAsync, type Result } from "neverthrow";
import { readLocaleOption, warn } from "./declared-options.js";
import { andThen } from "./eventually.js";
import { schemaWriter } from "./json-schema.js";
import type { Fields } from "./kind.js";
import type { LocaleInput } from "./locale.js";
import { configured, NODE, type Node } from "./node.js";
import type { ValidationReport } from "./report.js";
import { inputScope, requireWaiting, storedScope, type Scope } from "./scope.js";
import { snapshot } from "./snapshot.js";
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

/** The result of a parse that has ended. */
export function resultOf<T>(outcome: unknown, { ledger }: Scope, field: string): Result<T, ValidationReport> {
  return ledger.size === 0 ? ok(outcome as T) : err(ledger.toReport(field));
}

/** The options of a call. `inputs.map(Type.tryCreate)` passes an index in their place. */
const optionsOf = (given: unknown): (Fields & ParseOptions) | undefined =>
  typeof given === "object" && given !== null ? (given as Fields) : undefined;

const scopeFor = (canWait: boolean, options: Fields | undefined): Scope =>
  options ? inputScope(canWait, readLocaleOption(options.locale, warn), options.context) : inputScope(canWait);

/** Parses input with a node, and throws if that would have to be awaited. */
export function parse<T>(node: Node, input: unknown, given?: unknown): Result<T, ValidationReport> {
  const options = optionsOf(given);
  const scope = scopeFor(false, options);
  if (node.isAsync) requireWaiting(scope);
  const outcome = (options ? configured(node, options) : node).run(input, scope);
  return resultOf(outcome, scope, options?.field ?? node.field);
}

/** Parses input with a node, and waits for its checks. */
export function parseAsync<T>(node: Node, input: unknown, given?: unknown): ResultAsync<T, ValidationReport> {
  const options = optionsOf(given);
  const parsed = async (): Promise<Result<T, ValidationReport>> => {
    const scope = scopeFor(true, options);
    const outcome = await (options ? configured(node, options) : node).run(
      node.isAsync ? snapshot(input) : input,
      scope,
    );
    return resultOf(outcome, scope, options?.field ?? node.field);
  };
  return new ResultAsync(parsed());
}

/** Gives a node the members of a parser, all of which work detached. */
export function createParser<T, Input>(node: Node, members?: object): Parser<T, Input> {
  const { run, field, isAsync } = node;

  function tryCreate(input: unknown, options?: ParseOptions): Result<T, ValidationReport> {
    if (options !== undefined || isAsync) return parse(node, input, options);
    const scope = inputScope(false);
    return resultOf(run(input, scope), scope, field);
  }

  return Object.freeze<Parser<T, Input>>({
    ...members,
    [NODE as symbol]: node,
    tryCreate,
    createOrThrow(input: unknown, options?: ParseOptions) {
      const result = tryCreate(input, options);
      if (result.isErr()) throw new ValidationError(result.error);
      return result.value;
    },
    tryCreateAsync: (input, options) => parseAsync(node, input, options),
    fromJSON(json) {
      const scope = storedScope();
      return resultOf(run(json, scope), scope, field);
    },
    "~standard": Object.freeze<Parser<T, Input>["~standard"]>({
      version: 1,
      vendor: "domain-primitives",
      validate(input, options) {
        const scope = scopeFor(true, options?.libraryOptions);
        return andThen(run(isAsync ? snapshot(input) : input, scope), (outcome) =>
          scope.ledger.size === 0 ? { value: outcome as T } : { issues: scope.ledger.toReport(field).issues },
        );
      },
      jsonSchema: { input: schemaWriter(node.schema, "input"), output: schemaWriter(node.schema, "output") },
    }),
  });
}
