import { noteMisspellings, readOption, warn } from "./declared-options.js";
import type { Stored } from "./facts.js";
import type { Fields } from "./kind.js";
import { perLocale } from "./locale.js";
import { LEAF, type Node } from "./node.js";
import { isRefusal, type Outcome } from "./refusal.js";
import type { Scope } from "./scope.js";
import { readerWithSiblings, type LocalReader, type Sources } from "./sibling-options.js";
import { dependencyOf, refuseSibling } from "./sibling.js";
import { inputOf, SEAL, typeNameOf } from "./value.js";
import type { AnyValueSpec, Reader, Reading } from "./value-spec.js";

/** The node of a built-in value type. */
export interface ValueNode extends Node {
  readonly kind: "value";
  readonly spec: AnyValueSpec;
  /** The options that are bound, checked and copied. Some may be siblings. */
  readonly options: Fields;
  /** How its JSON is stored under these options. */
  readonly stored: () => Stored;
  /** The same type with more options bound. One that is left undefined does not undo one that was bound. */
  readonly bind: (options: Fields) => ValueNode;
}

/** An existing value is read as its JSON, which means the same in every locale. */
const AS_DATA: Reading = { source: "data" };

/** The options that a type knows, out of those given. They are read by name, so a class's getters count. */
function knownOptions(spec: AnyValueSpec, given: Fields, names: readonly string[]): Fields | undefined {
  let known: Record<string, unknown> | undefined;
  for (const name of names) {
    const setting = given[name];
    if (setting === undefined) continue;
    const option = dependencyOf(setting) ? setting : readOption(spec.options, name, setting, warn);
    if (option !== undefined) (known ??= {})[name] = option;
  }
  return known;
}

/** Makes the reader of a value whose options are all constant. `read` serves the locale that is bound, or none. */
function readerByLocale(spec: AnyValueSpec, options: Fields, read: Reader): LocalReader {
  let readerIn: ((locale: string) => Reader) | undefined;
  return (input, _scope, locale, reading) => {
    if (locale === undefined || locale === options.locale) return read(input, reading);
    readerIn ??= perLocale((tag) => spec.reader({ ...options, locale: tag }));
    return readerIn(locale)(input, reading);
  };
}

/** Splits options into the constant ones, and those that come from siblings. */
function splitOptions(options: Fields): [fixed: Fields, sources: Sources] {
  const fixed: Record<string, unknown> = {};
  const sources: Sources[number][] = [];
  for (const name in options) {
    const dependency = dependencyOf(options[name]);
    if (dependency) sources.push([name, dependency]);
    else fixed[name] = options[name];
  }
  return [fixed, sources];
}

/**
 * The node of a value type with these options.
 *
 * @param isCalled It serves one call, so there is no entity in which a sibling could be found.
 */
export function valueNode(spec: AnyValueSpec, options: Fields, isCalled = false): ValueNode {
  const [fixed, sources] = splitOptions(options);
  const { field = spec.field, locale } = fixed as { field?: string; locale?: string };
  const { name, load, create } = spec;
  // Made at once, so that a mistake in an option throws where it was written.
  const readPlainly = spec.reader(fixed);
  const [, dependency] = sources[0] ?? [];
  let read = readerByLocale(spec, fixed, readPlainly);
  if (dependency) read = isCalled ? () => refuseSibling(dependency.label) : readerWithSiblings(spec, fixed, sources);

  function stateOf(input: unknown, scope: Scope): Outcome<unknown> {
    const isExisting = typeNameOf(input) === name;
    if (scope.isStored) return load(isExisting ? inputOf(input) : input);
    if (isExisting) return read(inputOf(input), scope, locale ?? scope.locale, AS_DATA);
    return dependency || scope.locale ? read(input, scope, locale ?? scope.locale, scope) : readPlainly(input, scope);
  }

  const optionsOutOf = (given: Fields, shared: readonly string[]): Fields | undefined => {
    const own = Object.keys(spec.options);
    noteMisspellings(own, given, warn);
    return knownOptions(spec, given, own.concat(shared));
  };

  const node: ValueNode = {
    kind: "value",
    spec,
    options,
    field,
    children: LEAF.children,
    isAsync: false,
    mayBeAbsent: LEAF.mayBeAbsent,
    siblings: sources.map(([, source]) => source),
    run(input, scope) {
      // A secret has no stored form, but one that is a value already needs no loading.
      if (scope.isStored && typeNameOf(input) === name && spec.stored(fixed).kind === "secret") return input;
      const state = stateOf(input, scope);
      return isRefusal(state) ? scope.ledger.add(state) : Object.freeze(create(SEAL, state));
    },
    schema({ side }) {
      const permitted = sources
        .filter(([option]) => spec.options[option] === "permission")
        .map(([option]) => [option, true]);
      return spec.schema({ ...fixed, ...(Object.fromEntries(permitted) as Fields) }, side);
    },
    stored: () => spec.stored(fixed),
    bind: (given) => valueNode(spec, { ...options, ...optionsOutOf(given, ["field", "locale"]) }),
    with(given) {
      // The scope carries a call's locale, which needs binding only to win over a bound one.
      const changes = optionsOutOf(given, options.locale === undefined ? [] : ["locale"]);
      return changes || sources.length > 0 ? valueNode(spec, { ...options, ...changes }, true) : node;
    },
  };
  return node;
}
