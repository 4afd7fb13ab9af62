// Random parsers out of every combinator, each with a way to make input for it.
import * as library from "domain-primitives";
import * as rules from "domain-primitives/rules";
import fc from "fast-check";
import * as z from "zod";
import { valueSubjects } from "./subjects.js";

const { array, boolean, convert, extend, lazy, mapInput, mapOutput, nullable, number, object, omit, oneOf } = library;
const {
  optional,
  partial,
  pick,
  record,
  refine,
  sibling,
  text,
  valueType,
  variant,
  withContext,
  withDefault,
  withLocale,
} = library;

/**
 * `inputs` gives input that is mostly good, and `name` shows the tree in a failure. `traits` are those of any node in it:
 * `converts` if its output is no input, and `patch` if it is no whole entity.
 */
const tree = (name, parser, inputs, traits = {}) => ({ name, parser, inputs, traits, [fc.toStringMethod]: () => name });

const mostly = (good, ...bad) =>
  fc.oneof({ weight: 15, arbitrary: good }, { weight: 1, arbitrary: fc.constantFrom(...bad) });
const leaf = (name, parser, good, traits) => tree(name, parser, mostly(fc.constantFrom(...good), "?!"), traits);
const isSpelled = (data) =>
  typeof data === "string" || (data?.constructor === Object && Object.values(data).every(isSpelled));

const plainLeaves = [
  leaf("text", text(rules.maxLength(3)), ["a", " b ", "ü😀"]),
  leaf("lower text", text(rules.normalize((it) => it.toLowerCase())), ["AB", "c"]),
  leaf("number", number(), ["1.5", "-2", "1e3"]),
  leaf("integer", number(rules.integer(), rules.between(0, 9)), ["0", "9"]),
  leaf("boolean", boolean(), ["true", "off"]),
  leaf("oneOf", oneOf(["a", "b"]), ["a", "b"]),
  leaf("CountryCode", library.CountryCode, ["uk", "Germany"]),
  leaf("CurrencyCode", library.CurrencyCode, ["eur"]),
  leaf("zod", z.string().max(1), ["a"]),
];

const valueLeaves = valueSubjects.flatMap(({ name, parser, samples, options }) => {
  const good = samples.filter((sample) => isSpelled(sample) && parser.tryCreate(sample).isOk());
  // Under a locale, an amount as data may be stored JSON, which a form never holds.
  const differsInForms = name.startsWith("Money") && options.locale;
  return good.length === 0 || differsInForms ? [] : [leaf(name, parser, good)];
});

const traitsOf = (...trees) => Object.assign({}, ...trees.map(({ traits }) => traits));
const around =
  (name, wrap, inputsOf = (inputs) => inputs, traits = {}) =>
  (inner) =>
    tree(`${name}(${inner.name})`, wrap(inner.parser, inner), inputsOf(inner.inputs, inner), {
      ...inner.traits,
      ...traits,
    });
const orBlank = (inputs) => fc.oneof({ weight: 3, arbitrary: inputs }, { weight: 1, arbitrary: fc.constant("") });

function defaulted(parser, { inputs }) {
  const [value] = library.partition(
    fc.sample(inputs, { seed: 1, numRuns: 5 }).map((input) => optional(parser).tryCreate(input)),
  ).values;
  return value === undefined ? optional(parser) : withDefault(parser, value);
}

class Box {
  constructor(content) {
    this.content = content;
  }
  toJSON() {
    return { content: this.content };
  }
}

let ownTypes = 0;
const own = (parser, { traits }) => (traits.converts ? parser : valueType(`Own${ownTypes++}`, parser));
const inContent = (inputs) => fc.record({ content: inputs });
const listOf = (inputs) => fc.array(inputs, { minLength: 1, maxLength: 3 });

const wrappers = [
  around("optional", (parser) => optional(parser), orBlank),
  around("nullable", (parser) => nullable(parser), orBlank),
  // In a form, a blank box or list is an answer, and gets no default.
  around("withDefault", defaulted, (inputs, { name }) =>
    /boolean|array|unique|record/.test(name) ? inputs : orBlank(inputs),
  ),
  around("array", (parser) => array(parser), listOf),
  around("unique", (parser) => refine(array(parser), rules.unique(), rules.maxLength(2)), listOf),
  around(
    "record",
    (parser) => record(library.CountryCode, parser),
    (inputs) => fc.dictionary(fc.constantFrom("de", "FR"), inputs, { minKeys: 1, noNullPrototype: true }),
  ),
  around("lazy", (parser) => lazy(() => parser)),
  around("refine", (parser) =>
    refine(
      parser,
      rules.check(() => true),
    ),
  ),
  around("withLocale", (parser) => withLocale(parser, "en")),
  around("withContext", (parser) => withContext(parser, 1)),
  around("valueType", own),
  around("mapOutput", (parser) => mapOutput(object({ content: parser }), ({ content }) => new Box(content)), inContent),
  around(
    "mapInput",
    (parser) => mapInput(object({ moved: parser }), ({ content }) => ({ moved: content })),
    inContent,
    { converts: true },
  ),
  around("convert", (parser) => convert(parser, (value) => String(JSON.stringify(value)).length, number()), undefined, {
    converts: true,
  }),
];

const entityOf =
  (name, make, traits) =>
  ([a, b]) =>
    tree(
      `${name}(${a.name}, ${b.name})`,
      make({ a: a.parser, b: b.parser }),
      fc.record({ a: a.inputs, b: b.inputs }, { noNullPrototype: true }),
      { ...traitsOf(a, b), ...traits },
    );

const entities = [
  entityOf("object", (shape) => object(shape)),
  entityOf("strict", (shape) => object(shape, { unknownKeys: "refuse" })),
  entityOf("checked", (shape) =>
    refine(
      object(shape),
      rules.check(["a"], () => true),
      rules.field("b", rules.notNull()),
    ),
  ),
  entityOf("sibling", ({ a, b }) => object({ a: refine(a, rules.notEqual(sibling("b"))), b })),
  entityOf("extend", ({ a, b }) => extend(object({ a, b: number() }), { b })),
  entityOf("pick", (shape) => pick(object({ ...shape, c: text() }), ["a", "b"])),
  entityOf("omit", (shape) => omit(object({ ...shape, c: text() }), ["c"])),
  entityOf("partial", (shape) => partial(object(shape)), { patch: true }),
  ([a, b]) =>
    tree(
      `variant(${a.name}, ${b.name})`,
      variant("kind", { one: object({ a: a.parser }), other: object({ a: b.parser, b: b.parser }) }),
      fc.oneof(
        fc.record({ kind: fc.constant("one"), a: a.inputs }, { noNullPrototype: true }),
        fc.record({ kind: mostly(fc.constant("other"), "none"), a: b.inputs, b: b.inputs }, { noNullPrototype: true }),
      ),
      traitsOf(a, b),
    ),
  ([a]) => {
    const Chain = object({ a: a.parser, next: optional(lazy(() => Chain)) });
    const link = (next) => fc.record({ a: a.inputs, next }, { noNullPrototype: true });
    return tree(`recursive(${a.name})`, Chain, link(orBlank(link(fc.constant("")))), a.traits);
  },
];

function treesUpTo(depth) {
  const leaves = fc.oneof(fc.constantFrom(...plainLeaves), fc.constantFrom(...valueLeaves));
  if (depth === 0) return leaves;
  const below = treesUpTo(depth - 1);
  return fc.oneof(
    leaves,
    { weight: 3, arbitrary: fc.tuple(fc.constantFrom(...wrappers), below).map(([wrap, inner]) => wrap(inner)) },
    { weight: 2, arbitrary: fc.tuple(fc.constantFrom(...entities), below, below).map(([make, ...two]) => make(two)) },
  );
}

/** An entity whose one field is a random tree, and input for it. */
export const cases = treesUpTo(3).chain((random) =>
  fc.record({
    tree: fc.constant({ ...random, parser: object({ it: random.parser }) }),
    input: fc.record({ it: random.inputs }, { noNullPrototype: true }),
  }),
);
