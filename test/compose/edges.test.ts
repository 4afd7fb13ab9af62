import * as library from "domain-primitives";
import { check, checkAsync, field, maxLength, minLength, normalize, required } from "domain-primitives/rules";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { codesOf, issuesOf, placesOf } from "../support/results.js";

const { array, boolean, convert, extend, lazy, mapInput, mapOutput, number, object, oneOf, optional } = library;
const { partial, record, redact, refine, refineAsync, text, valueType, variant, withDefault } = library;
const { CountryCode, EmailAddress } = library;

const same = (value) => value;
const form = (query) => new URLSearchParams(query);
const schemaOf = (parser, side, target = "draft-2020-12") => parser["~standard"].jsonSchema[side]({ target });

describe("numbers", () => {
  test.each([
    ["-1e3", undefined, -1000],
    ["+2.5E-1", undefined, 0.25],
    ["1,25e2", "de", 125],
    ["-1,5e2", "de", -150],
  ])("%s in the locale %s is %d", (typed, locale, expected) => {
    expect(number().tryCreate(typed, { locale }).value).toBe(expected);
  });

  test.each(["x1e3", "1,5e2"])("%s is no number without a locale", (typed) => {
    expect(codesOf(number().tryCreate(typed))).toEqual(["number.invalid"]);
  });

  test("another kind of input is told what was expected", () => {
    expect(issuesOf(number().tryCreate(true))[0].params).toEqual({ expected: "number", received: "boolean" });
  });
});

test.each([
  ["bg", "да", "не"],
  ["bn", "সত্য", "মিথ্যা"],
  ["ca", "cert", "fals"],
  ["fa", "بله", "خیر"],
  ["hr", "da", "ne"],
  ["hu", "igen", "nem"],
  ["lv", "jā", "nē"],
  ["ms", "ya", "tidak"],
  ["nb", "ja", "nei"],
  ["sl", "da", "ne"],
  ["sr", "да", "не"],
  ["vi", "có", "không"],
])("in %s, %s is true and %s is false", (locale, yes, no) => {
  expect(array(boolean()).tryCreate([yes, no], { locale }).value).toEqual([true, false]);
});

describe("forms", () => {
  test("a variant gathers the fields of the chosen case", () => {
    const Post = variant("kind", { note: object({ tags: array(text()), "seen.by": text() }) });

    expect(Post.tryCreate(form("kind=note&tags=&tags=a&seen.by=Jo")).value).toEqual({
      kind: "note",
      tags: ["a"],
      "seen.by": "Jo",
    });
  });

  test("the longer of two keys that start alike takes its input", () => {
    const Entity = object({ size: optional(object({ unit: text() })), "size.unit": text() });

    expect(Entity.tryCreate(form("size.unit=cm")).value).toEqual({ "size.unit": "cm" });
  });

  test("a list keeps both its plain and its numbered entries", () => {
    expect(object({ tags: array(text()) }).tryCreate(form("tags=a&tags[0]=b")).value).toEqual({ tags: ["a", "b"] });
  });

  test("an input without a name is ignored", () => {
    expect(object({ name: text() }).tryCreate(form("=x&name=Jo")).value).toEqual({ name: "Jo" });
  });

  test("a waiting list reports a row by the number that it was sent with", async () => {
    const Count = refineAsync(
      number(),
      checkAsync(async (count) => count > 0),
    );
    const result = await object({ counts: array(Count) }).tryCreateAsync(form("counts[2]=1&counts[7]=0"));

    expect(placesOf(result)).toEqual(["counts[7] check.failed"]);
  });

  test("a mapping is not given a group that was sent as text", () => {
    const Entity = object({ user: mapInput(object({ name: optional(text()) }), same) });

    expect(placesOf(Entity.tryCreate(form("user=Jo")))).toEqual(["user wrong_type"]);
  });

  test("a mapping is given numbered inputs as an object", () => {
    const Entity = mapInput(object({ name: text() }), (sent) => ({ name: sent[0] }));

    expect(Entity.tryCreate(form("0=Jo")).value).toEqual({ name: "Jo" });
  });

  test("a group that is not sent takes its default if a form could not have sent it by silence", () => {
    const fallback = { isOn: true, name: "Jo" };
    const Entity = object({ group: withDefault(object({ isOn: boolean(), name: text() }), fallback) });

    expect(Entity.tryCreate(form("")).value).toEqual({ group: fallback });
  });

  test("a checkbox with a default of its own leaves the group its default", () => {
    const Entity = object({
      group: withDefault(object({ isOn: withDefault(optional(boolean()), false) }), { isOn: true }),
    });

    expect(Entity.tryCreate(form("")).value).toEqual({ group: { isOn: true } });
  });

  test("what a conversion gives is read as data", () => {
    const Entity = object({ tags: convert(text(), same, array(text())) });

    expect(placesOf(Entity.tryCreate(form("tags=a")))).toEqual(["tags wrong_type"]);
  });
});

describe("rules", () => {
  const refuseAll = check(() => false);

  test.each([
    { kind: "number", parser: number(), sent: 1, rewritten: NaN, code: "number.invalid" },
    { kind: "choice", parser: oneOf(["a"]), sent: "a", rewritten: "b", code: "choice.unknown" },
  ])("no rule judges a rewritten $kind that is invalid", ({ parser, sent, rewritten, code }) => {
    const Rewritten = refine(
      parser,
      normalize(() => rewritten),
      refuseAll,
    );

    expect(codesOf(Rewritten.tryCreate(sent))).toEqual([code]);
  });

  test("a check waits for each field that it reads, however many others failed", () => {
    const Entity = refine(
      object({ a: number(), b: number() }),
      check(["a"], () => false),
    );

    expect(placesOf(Entity.tryCreate({}))).toEqual(["a required", "b required"]);
  });

  test("one waiting rule among others makes the parser wait", () => {
    const Name = refineAsync(
      text(),
      maxLength(5),
      checkAsync(async () => true),
    );

    expect(() => Name.tryCreate("")).toThrow("Call tryCreateAsync");
  });

  test("a rule of a field passes over an absent entity after a rewrite", () => {
    const Entity = refine(optional(object({ name: text() })), normalize(same), field("name", maxLength(2)));

    expect(codesOf(Entity.tryCreate(undefined))).toEqual([]);
  });

  test("a check of a mapped entity reads the fields of the result", () => {
    const Mapped = mapOutput(object({ a: number() }), ({ a }) => ({ b: a }));
    const Positive = refine(
      Mapped,
      check(["b"], ({ b }) => b > 0),
    );

    expect([1, 0].map((a) => codesOf(Positive.tryCreate({ a })))).toEqual([[], ["check.failed"]]);
  });

  test("a check of a type of one's own reads the members of the value", () => {
    const Size = valueType("Size", object({ width: number() }));
    const Wide = refine(
      Size,
      check(["value"], ({ value }) => value.width > 1),
    );

    expect([2, 1].map((width) => codesOf(Wide.tryCreate({ width })))).toEqual([[], ["check.failed"]]);
  });

  test("a rule cannot reach into a mapped entity", () => {
    expect(() => refine(mapOutput(object({ name: text() }), same), field("name", maxLength(2)))).toThrow(TypeError);
  });

  test("an inherited check that trips over a field made optional passes, and other errors are thrown", () => {
    const withOptionalName = (predicate) =>
      extend(refine(object({ name: text() }), check(predicate)), { name: optional(text()) });
    const broken = () => {
      throw new RangeError("broken");
    };

    expect(withOptionalName(({ name }) => name.length > 1).tryCreate({}).value).toEqual({});
    expect(() => withOptionalName(broken).tryCreate({})).toThrow("broken");
  });
});

describe("JSON Schema", () => {
  test("a record names its keys, except in OpenAPI 3.0, which cannot", () => {
    const Counts = record(oneOf(["a"]), number(), { maxItems: 3 });
    const shared = { type: "object", additionalProperties: { type: "number" }, maxProperties: 3 };

    expect(schemaOf(Counts, "input")).toEqual({ ...shared, propertyNames: { type: "string", enum: ["a"] } });
    expect(schemaOf(Counts, "input", "openapi-3.0")).toEqual(shared);
  });

  test("an entity that refuses unknown keys is closed", () => {
    expect(schemaOf(object({}, { unknownKeys: "refuse" }), "input").additionalProperties).toBe(false);
  });

  test("mapInput takes any object and gives its entity", () => {
    const Entity = object({ count: number() });

    expect(schemaOf(mapInput(Entity, same), "input")).toEqual({ type: "object" });
    expect(schemaOf(mapInput(Entity, same), "output")).toEqual(schemaOf(Entity, "output"));
  });

  test("a foreign default describes only the input", () => {
    const Entity = object({ count: z.number().default(1) });

    expect(schemaOf(Entity, "input").properties.count).toEqual({ type: "number", default: 1 });
    expect(schemaOf(Entity, "output").properties.count).toEqual({ type: "number" });
  });

  test("the rules of a mapping's result say nothing of what is read", () => {
    expect(schemaOf(refine(mapOutput(text(), same), maxLength(2)), "input")).not.toHaveProperty("maxLength");
  });

  test("rules before a rewrite say nothing of the output", () => {
    const Entity = object({ name: text(minLength(2)) });
    const Recursive = lazy(() => Entity);

    expect(schemaOf(refine(Entity, normalize(same)), "output").properties.name).toEqual({
      type: "string",
      minLength: 1,
    });
    expect(schemaOf(refine(Recursive, normalize(same)), "output")).toEqual({});
  });

  test("the input of a recursive parser is described though it is rewritten", () => {
    const Recursive = lazy(() => text(maxLength(2)));

    expect(schemaOf(refine(Recursive, normalize(same)), "input").$defs.schema1.maxLength).toBe(2);
  });

  test("a type of one's own keeps its rules through a rewrite", () => {
    const Entity = refine(object({ name: valueType("Name", text(minLength(2))) }), normalize(same));

    expect(schemaOf(Entity, "output").properties.name.minLength).toBe(2);
  });

  test.each([
    { what: "an own type", parser: valueType("Count", number()), input: true, output: true },
    {
      what: "an own type with a default",
      parser: valueType("Count", withDefault(number(), 1)),
      input: false,
      output: true,
    },
    {
      what: "an optional field with a rule",
      parser: refine(optional(text()), maxLength(2)),
      input: false,
      output: false,
    },
    {
      what: "a default that is demanded",
      parser: refine(withDefault(number(), 1), required()),
      input: false,
      output: true,
    },
    { what: "a field of a patch", parser: partial(object({ a: text() })).shape.a, input: false, output: false },
  ])("$what is required in the input: $input, and in the output: $output", ({ parser, input, output }) => {
    const isRequired = (side) => "required" in schemaOf(object({ parser }), side);

    expect([isRequired("input"), isRequired("output")]).toEqual([input, output]);
  });
});

describe("redact", () => {
  test("hides text where a record belongs", () => {
    expect(redact(record(text(), number()), "secret")).toBe("•••");
  });

  test("hides a key that is not one of the choices", () => {
    expect(redact(record(CountryCode, number()), { NL: 1, "jo@example.com": 2 })).toEqual({ NL: 1, "•••2": 2 });
  });

  test("shows a key that is one of the choices", () => {
    expect(redact(record(oneOf(["small"]), number()), { small: 1 })).toEqual({ small: 1 });
  });

  test("masks the stored form of a value as it masks the value", () => {
    const email = EmailAddress.createOrThrow("joanna@example.com");

    expect(redact(EmailAddress, email.toJSON())).toBe(email.masked);
    expect(redact(valueType("Login", EmailAddress), email.toJSON())).toBe(email.masked);
  });
});

test("recursive data may nest 200 levels and no more", () => {
  const Nest = lazy(() => array(Nest));
  const nested = (levels) => JSON.parse("[".repeat(levels) + "]".repeat(levels));

  expect(codesOf(Nest.tryCreate(nested(200)))).toEqual([]);
  expect(codesOf(Nest.tryCreate(nested(201)))).toEqual(["too_deep"]);
});

test("a stored list loads even if it is longer than input may be", () => {
  expect(array(number()).fromJSON(Array(100_001).fill(0)).value).toHaveLength(100_001);
});

test("a derived entity keeps the parsers that it was given", () => {
  const { shape } = extend(object({ email: EmailAddress }), { country: CountryCode });

  expect(shape.email).toBe(EmailAddress);
  expect(shape.country).toBe(CountryCode);
});

test("a default is not mapped again behind lazy", () => {
  const Cents = lazy(() => mapOutput(number(), (euros) => euros * 100));

  expect(withDefault(Cents, 500).tryCreate("").value).toBe(500);
});

test("a type of one's own gives Postgres its text as it is, and other data as JSON", () => {
  expect(valueType("Name", text()).createOrThrow("Jo").toPostgres()).toBe("Jo");
  expect(valueType("Tags", array(text())).createOrThrow(["a"]).toPostgres()).toBe('["a"]');
});

test.each([undefined, null])("%s is named as no parser", (missing) => {
  expect(() => object({ name: missing })).toThrow("Expected a parser");
  expect(() => lazy(missing)).toThrow("lazy needs a function");
});

test("a type of one's own freezes foreign data behind lazy", () => {
  const Tags = valueType(
    "Tags",
    lazy(() => z.array(z.string())),
  );

  expect(Object.isFrozen(Tags.createOrThrow(["a"]).value)).toBe(true);
});
