import {
  array,
  boolean,
  EmailAddress,
  lazy,
  Money,
  nullable,
  number,
  object,
  optional,
  partial,
  PersonName,
  refine,
  text,
  withDefault,
} from "domain-primitives";
import { check, greaterThan, minLength } from "domain-primitives/rules";
import { toZod } from "domain-primitives/zod";
import { describe, expect, test, vi } from "vitest";
import * as z from "zod";
import { placesOf } from "../support/results.js";

const BLANKS = [{}, { a: undefined }, { a: null }, { a: " " }, new URLSearchParams("a=")];
const schemaOf = (parser, side) => parser["~standard"].jsonSchema[side]({ target: "draft-07" });

describe("nullable", () => {
  const Entity = object({ a: nullable(EmailAddress) });

  test.each(BLANKS)("keeps the key, as null, for %o", (input) => {
    expect(Entity.createOrThrow(input)).toEqual({ a: null });
  });

  test("reads a blank group as null, and refuses bad input", () => {
    expect(nullable(PersonName).createOrThrow({ first: "" })).toBeNull();
    expect(placesOf(Entity.tryCreate({ a: "jo" }))).toEqual(["a email.missing_at"]);
  });

  test("loads a missing key, and is required only in the output", () => {
    expect(Entity.fromJSON({}).value).toEqual({ a: null });
    expect([schemaOf(Entity, "input").required, schemaOf(Entity, "output").required]).toEqual([undefined, ["a"]]);
    expect(z.object({ a: toZod(nullable(text())) }).parse({})).toEqual({ a: null });
  });

  test("stays absent from a patch, and is null to its checks", () => {
    const Patch = partial(
      refine(
        Entity,
        check(["a"], ({ a }) => a !== undefined),
      ),
    );

    expect([Patch.createOrThrow({}), Patch.createOrThrow({ a: "" })]).toEqual([{}, { a: null }]);
  });
});

describe("withDefault", () => {
  const Entity = object({ a: withDefault(number(greaterThan(0)), 1) });

  test.each(BLANKS)("gives its value for %o", (input) => {
    expect(Entity.createOrThrow(input)).toEqual({ a: 1 });
  });

  test("does not hide bad input", () => {
    expect(placesOf(Entity.tryCreate({ a: 0 }))).toEqual(["a comparison.too_small"]);
  });

  test("fills a constant into stored data, and never calls a function there", () => {
    const next = vi.fn(() => next.mock.calls.length);
    const Counted = object({ id: withDefault(number(), next) });

    expect(Entity.fromJSON({}).value).toEqual({ a: 1 });
    expect(placesOf(Counted.fromJSON({}))).toEqual(["id required"]);
    expect([Counted.createOrThrow({}), Counted.createOrThrow({ id: 9 }), Counted.createOrThrow({})]).toEqual([
      { id: 1 },
      { id: 9 },
      { id: 2 },
    ]);
  });

  test("loads a stored null as null where that is a value", () => {
    const Note = withDefault(nullable(text()), "none");

    expect([Note.fromJSON(null).value, Note.fromJSON(undefined).value]).toEqual([null, "none"]);
  });

  test("gives a frozen copy, as a value, which no rule judges", () => {
    const tags = ["a"];
    const Tags = withDefault(array(text()), tags);
    tags.push("b");

    expect(Tags.createOrThrow(null)).toEqual(["a"]);
    expect(Object.isFrozen(Tags.createOrThrow(null))).toBe(true);
    expect(Money.is(withDefault(Money, { amount: "0.00", currency: "EUR" }).createOrThrow(""))).toBe(true);
    expect(withDefault(text(minLength(3)), "").createOrThrow(null)).toBe("");
  });

  test("leaves an absent box unticked and an absent list empty in a form", () => {
    const Settings = object({ news: withDefault(boolean(), true), tags: withDefault(array(text()), ["a"]) });

    expect(Settings.createOrThrow({})).toEqual({ news: true, tags: ["a"] });
    expect(Settings.createOrThrow(new URLSearchParams())).toEqual({ news: false, tags: [] });
  });

  test("does not override the boxes and lists of a group", () => {
    const Prefs = object({ news: boolean(), tags: array(text()), note: optional(text()) });
    const Settings = object({
      prefs: withDefault(
        lazy(() => Prefs),
        { news: true, tags: ["a"] },
      ),
    });
    const Tags = withDefault(object({ tags: array(text()) }), { tags: ["a"] });

    expect(Settings.createOrThrow(new URLSearchParams("prefs.note="))).toEqual({ prefs: { news: false, tags: [] } });
    expect(Tags.createOrThrow({ tags: [] })).toEqual({ tags: [] });
  });

  test("adds nothing to a patch, where a blank resets it", () => {
    expect([partial(Entity).createOrThrow({}), partial(Entity).createOrThrow({ a: null })]).toEqual([{}, { a: 1 }]);
    expect(schemaOf(partial(Entity), "input").properties.a.default).toBeUndefined();
  });

  test("is in the input schema, and works inside zod", () => {
    expect(schemaOf(Entity, "input")).toEqual({
      type: "object",
      properties: { a: { type: ["number", "null"], exclusiveMinimum: 0, default: 1 } },
    });
    expect(schemaOf(Entity, "output").required).toEqual(["a"]);
    expect(z.object({ a: toZod(Entity.shape.a) }).parse({})).toEqual({ a: 1 });
  });

  test("makes values of JSON beside other libraries' fields, and under lazy", () => {
    const Mixed = withDefault(
      object({ email: lazy(() => EmailAddress), note: z.string().transform((it) => `${it}!`) }),
      { email: "jo@example.com", note: "a" },
    );

    expect(Mixed.createOrThrow(null)).toEqual({ email: EmailAddress.createOrThrow("jo@example.com"), note: "a" });
  });

  test("fits its own schema though the rules would refuse it", () => {
    const Note = withDefault(text(), "");

    expect(schemaOf(Note, "output")).toEqual({ anyOf: [{ type: "string", minLength: 1 }, { enum: [""] }] });
    expect(schemaOf(Note, "input").default).toBeUndefined();
  });

  test("throws on a default that is no value", () => {
    expect(() => withDefault(EmailAddress, "nobody")).toThrow("A default must be a value of its parser");
    expect(() => withDefault(text(), undefined)).toThrow("use optional()");
  });
});
