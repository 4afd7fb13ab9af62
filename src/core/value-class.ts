import type { Facts } from "./facts.js";
import type { Fields } from "./kind.js";
import { createParser, type ParseOptions, type Parser } from "./parser.js";
import type { Sibling } from "./sibling.js";
import { valueNode, type ValueNode } from "./value-node.js";
import type { AnyValueSpec, ValueSpec } from "./value-spec.js";
import { FACTS, TYPE_NAME, typeNameOf } from "./value.js";

export type { Reading, Settled, ValueSpec } from "./value-spec.js";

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

function valueParser(node: ValueNode): object {
  return createParser(node, { with: (options?: Fields | null) => valueParser(node.bind(options ?? {})) });
}

/** Makes a subclass of `Base` that bears a type's name and facts, and has a parser's members and `is` as its statics. */
export function brandedClass<Base>(Base: Base, name: string, parser: object, facts?: Facts): Base {
  const Branded = class extends (Base as new () => object) {};
  Object.defineProperties(Branded.prototype, { [TYPE_NAME]: { value: name }, [FACTS]: { value: facts } });
  const is = (candidate: unknown): boolean => typeNameOf(candidate) === name;
  return Object.freeze(Object.assign(Branded, parser, { is })) as Base;
}

/**
 * The one mechanism behind every value type: makes the class to extend, with all the static members.
 *
 * `Base` is `Value` or an abstract subclass. `Input` is the plain data that a form or a client sends.
 *
 * Each class also states its `name`, since bundlers rename a class that mentions itself. It does so in a getter: with
 * a static field of that name, V8 keeps the class as a dictionary and never optimises its constructor.
 */
export function valueClass<T, Input, Options extends ParseOptions, Base, State = string>(
  Base: Base,
  spec: ValueSpec<T, Options, State>,
): Base & ValueType<T, Input, Options>;
export function valueClass(Base: unknown, spec: AnyValueSpec): unknown {
  return brandedClass(Base, spec.name, valueParser(valueNode(spec, {})), spec);
}
