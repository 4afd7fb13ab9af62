import { noteMisspellings, readOption, warn, type AnyOptionKinds, type OptionKinds } from "./declared-options.js";
import type { Facts } from "./facts.js";
import type { Fields } from "./kind.js";
import type { Definition } from "./definition.js";
import type { JsonSchema, SchemaRequest } from "./json-schema.js";
import { createParser, type ParseOptions, type Parser } from "./parser.js";
import { isRefusal, type Outcome } from "./refusal.js";
import { siblingName, type Sibling } from "./sibling.js";
import { SEAL, TYPE_NAME, typeNameOf, type Seal, type Value } from "./value.js";

/** A value type, or one with options bound. */
export interface ValueParser<T, Input, Options> extends Parser<T, Input, Options> {
  /** A parser with these options bound. Inside an `object`, an option may be a `sibling`. */
  readonly with: (options: { readonly [Name in keyof Options]: Options[Name] | Sibling }) => ValueParser<
    T,
    Input,
    Options
  >;
}

/** The static members of a value type. */
export interface ValueType<T, Input = unknown, Options = ParseOptions> extends ValueParser<T, Input, Options> {
  /** Whether this is a value of the type. Unlike `instanceof`, it holds across the ESM and CJS builds. */
  readonly is: (candidate: unknown) => candidate is T;
}

/** What a reader knows of its input, beside the options. */
export interface Reading {
  /** A form and a table hold only what was typed. Data may also be what `toJSON()` wrote. */
  readonly source: "data" | "form" | "table";
}

/** Options as a reader gets them: checked and copied, with a value as what it holds and `locale` as a canonical tag. */
export type Settled<Options> = Omit<Options, "locale"> & { readonly locale?: string | undefined };

/** All that is special to one value type. `State` is what its constructor takes. */
export interface ValueSpec<T, Options, State> extends Facts<Settled<Options>> {
  readonly options: OptionKinds<Options>;
  /**
   * Makes a reader of untrusted input, and throws if an option is a programmer's mistake. It runs once per `with` and
   * locale. An existing value is read with no locale.
   */
  readonly reader: (options: Settled<Options>) => (input: unknown, reading: Reading) => Outcome<State>;
  /** Reads stored JSON, checking its form alone. */
  readonly load: (json: unknown) => Outcome<State>;
  readonly create: (seal: Seal, state: State) => T;
  /** The JSON Schema. An option that comes from a sibling is absent here, or true if it is a permission. */
  readonly schema: (options: Settled<Options>, side: SchemaRequest["side"]) => JsonSchema;
}

/** An option left undefined does not undo one that was bound. */
function override<Options extends object>(kinds: AnyOptionKinds, options: Options, changes: Options): Options {
  const merged = { ...options } as Record<string, unknown>;
  const names = ["field", "locale", ...Object.keys(kinds)];
  noteMisspellings(names, changes as Fields, warn);
  for (const name of names) {
    const given = (changes as Fields)[name];
    const option = siblingName(given) === undefined ? readOption(kinds, name, given, warn) : given;
    if (option !== undefined) merged[name] = option;
  }
  return merged as Options;
}

function valueParser<T, Options extends ParseOptions, State>(
  spec: ValueSpec<T, Options, State>,
  bound: Options,
): object {
  const make = (read: (input: unknown) => Outcome<State>, input: unknown): Outcome<T> => {
    const state = read(
      typeNameOf(input) === spec.name ? (spec.inputOf?.(input as never) ?? (input as Value).toJSON()) : input,
    );
    return isRefusal(state) ? state : Object.freeze(spec.create(SEAL, state));
  };
  const define = (options: Options): Definition<T> => {
    const settled = options as Settled<Options>;
    const read = spec.reader(settled);
    const readPlainly = settled.locale ? spec.reader({ ...settled, locale: undefined }) : read;
    return {
      field: options.field ?? spec.field,
      typeName: spec.name,
      read: (input, { form }) =>
        make((it) => (it === input ? read : readPlainly)(it, { source: form ? "form" : "data" }), input),
      load: (json) => make(spec.load, json),
      schema: ({ side }) => spec.schema(settled, side),
    };
  };
  const sibling = (Object.values(bound) as (Partial<Sibling> | undefined)[]).find((option) => option?.["~define"]);

  return createParser(
    sibling?.["~define"]?.(bound, define) ?? define(bound),
    { with: (options: Options) => valueParser(spec, override(spec.options, bound, options)) },
    (options) => define(override(spec.options, bound, options as Options)),
  );
}

/** Makes a subclass of `Base` that bears a type's name, and has a parser's members and `is` as its statics. */
export function brandedClass<Base>(Base: Base, name: string, parser: object): Base {
  const Branded = class extends (Base as new () => object) {};
  Object.defineProperty(Branded.prototype, TYPE_NAME, { value: name });
  const is = (candidate: unknown): boolean => typeNameOf(candidate) === name;
  return Object.freeze(Object.assign(Branded, parser, { is })) as Base;
}

/**
 * The one mechanism behind every value type: makes the class to extend, with all the static members.
 *
 * `Base` is `Value` or an abstract subclass. `Input` is the plain data that a form or a client sends.
 */
export function valueClass<T, Input, Options extends ParseOptions, Base, State = string>(
  Base: Base,
  spec: ValueSpec<T, Options, State>,
): Base & ValueType<T, Input, Options> {
  return brandedClass(Base, spec.name, valueParser(spec, {} as Options)) as Base & ValueType<T, Input, Options>;
}
