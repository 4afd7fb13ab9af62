import * as library from "domain-primitives";
import { check, lessThan } from "domain-primitives/rules";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { placesOf, throughJson } from "../support/results.js";

const { applyPatch, array, convert, mapOutput, nullable, number, object, optional } = library;
const { record, refine, sibling, text, valueType, variant, withDefault } = library;
const { CalendarDate, EmailAddress, Money } = library;

/** What a patch makes of a stored entity that has one field. */
function patchField(field, stored, body) {
  const Entity = object({ field });
  return applyPatch(Entity, Entity.fromJSON({ field: stored })._unsafeUnwrap(), body);
}

const patchedJson = (...given) => throughJson(patchField(...given)._unsafeUnwrap()).field;

describe.each([
  { wrapper: "optional", wrap: optional, cleared: undefined },
  { wrapper: "nullable", wrap: nullable, cleared: null },
])("a group in $wrapper", ({ wrap, cleared }) => {
  const price = { amount: "5.00", currency: "EUR" };
  const place = { street: "Dam 1", city: "Amsterdam" };
  const Place = object({ street: text(), city: text(), note: optional(text()) });
  const Foreign = z.object({ street: z.string(), city: z.string(), note: z.string().optional() });
  const Payment = variant("by", { card: object({ holder: text() }) });

  describe.each([
    { kind: "an entity", group: Place, stored: place, all: { street: "", city: "" }, some: { street: "" } },
    { kind: "a foreign entity", group: Foreign, stored: place, all: { street: "", city: "" }, some: { city: null } },
    { kind: "a value", group: Money, stored: price, all: { amount: "", currency: "" }, some: { currency: "" } },
    {
      kind: "a date",
      group: CalendarDate,
      stored: "2020-02-03",
      all: { year: "", month: "", day: "" },
      some: { day: "" },
    },
    {
      kind: "a variant",
      group: Payment,
      stored: { by: "card", holder: "Jo" },
      all: { by: "" },
      some: { holder: "" },
    },
  ])("that is $kind", ({ group, stored, all, some }) => {
    test("is cleared when every part that it needs is sent blank", () => {
      expect(patchedJson(wrap(group), stored, { field: all })).toBe(cleared);
    });

    test("is refused, not lost, when only some are", () => {
      expect(patchField(wrap(group), stored, { field: some }).isErr()).toBe(true);
    });
  });
});

test("a group with a default keeps its other fields when one is cleared", () => {
  const Place = withDefault(object({ city: text(), note: optional(text()) }), { city: "Paris" });

  expect(patchedJson(Place, { city: "Rome", note: "old" }, { field: { note: "" } })).toEqual({ city: "Rome" });
});

test.each([
  { kind: "list", more: array(text()), stored: ["a"] },
  { kind: "record", more: record(text(), text()), stored: { a: "b" } },
])("a form clears a group without naming its $kind, which has no blank input", ({ more, stored }) => {
  const Group = optional(object({ name: text(), more }));

  expect(patchedJson(Group, { name: "Jo", more: stored }, new URLSearchParams("field.name="))).toBeUndefined();
});

test("a blank input of a form removes an entry of a record", () => {
  expect(patchedJson(record(text(), number()), { a: 1, b: 2 }, new URLSearchParams("field.a="))).toEqual({ b: 2 });
});

test.each([
  {
    what: "a part of a value that is undefined stays",
    field: Money,
    stored: { amount: "5.00", currency: "EUR" },
    sent: { amount: "6", currency: undefined },
    expected: { amount: "6.00", currency: "EUR" },
  },
  {
    what: "a field of foreign data that is undefined stays",
    field: z.object({ a: z.number(), b: z.number() }),
    stored: { a: 1, b: 2 },
    sent: { a: undefined, b: 3 },
    expected: { a: 1, b: 3 },
  },
  {
    what: "null is left out of foreign data that is new",
    field: optional(z.object({ a: z.number(), b: z.number().optional() })),
    stored: undefined,
    sent: { a: 1, b: null },
    expected: { a: 1 },
  },
  {
    what: "a type of one's own is merged",
    field: valueType("Size", object({ width: number(), height: number() })),
    stored: { width: 1, height: 2 },
    sent: { height: 3 },
    expected: { width: 1, height: 3 },
  },
])("$what", ({ field, stored, sent, expected }) => {
  expect(patchedJson(field, stored, { field: sent })).toEqual(expected);
});

test("a form patches a variant without repeating its tag", () => {
  const Payment = variant("by", { card: object({ holder: text(), labels: array(text()) }) });
  const stored = { by: "card", holder: "Jo", labels: [] };

  expect(patchedJson(Payment, stored, new URLSearchParams("field.labels=work"))).toEqual({
    ...stored,
    labels: ["work"],
  });
});

test("a rule of a single value judges it when it is sent again unchanged", () => {
  expect(placesOf(patchField(number(lessThan(5)), 9, { field: 9 }))).toEqual(["field comparison.too_large"]);
});

describe.each([
  { kind: "a list", field: array(text()), stored: ["a", "b"], others: [["a"], ["a", "c"], ["a", "b", "c"]] },
  { kind: "a date", field: z.date(), stored: new Date(0), others: [new Date(1)] },
  { kind: "a value", field: EmailAddress, stored: "jo@example.com", others: ["al@example.com"] },
])("a check that reads $kind", ({ field, stored, others }) => {
  const Entity = refine(
    object({ field }),
    check(["field"], () => false),
  );
  const entity = Entity.fromJSON({ field: stored })._unsafeUnwrap();

  test("is not asked about an equal copy", () => {
    expect(placesOf(applyPatch(Entity, entity, { field: structuredClone(stored) }))).toEqual([]);
  });

  test("is asked about any change", () => {
    for (const other of others) {
      expect(placesOf(applyPatch(Entity, entity, { field: other }))).toEqual(["check.failed"]);
    }
  });
});

describe("a field that was not sent, when its sibling changes", () => {
  const BelowLimit = number(lessThan(sibling("limit")));

  describe.each([
    { wrapper: "optional", field: optional(BelowLimit), stored: 5, place: "field" },
    { wrapper: "nullable", field: nullable(BelowLimit), stored: 5, place: "field" },
    { wrapper: "a type of one's own", field: valueType("Count", BelowLimit), stored: 5, place: "field" },
    { wrapper: "a mapping", field: mapOutput(BelowLimit, (count) => count), stored: 5, place: "field" },
    { wrapper: "a record", field: record(text(), BelowLimit), stored: { a: 5 }, place: "field.a" },
  ])("in $wrapper", ({ field, stored, place }) => {
    const Entity = object({ limit: number(), field });
    const entity = Entity.fromJSON({ limit: 10, field: stored })._unsafeUnwrap();

    test("stays if it still holds", () => {
      expect(throughJson(applyPatch(Entity, entity, { limit: 6 }).value)).toEqual({ limit: 6, field: stored });
    });

    test("is refused if it no longer holds", () => {
      expect(placesOf(applyPatch(Entity, entity, { limit: 5 }))).toEqual([`${place} comparison.too_large`]);
    });
  });

  test.each([
    { wrapper: "optional", wrap: optional, absent: undefined },
    { wrapper: "nullable", wrap: nullable, absent: null },
  ])("stays absent in $wrapper", ({ wrap, absent }) => {
    const Entity = object({ limit: number(), group: wrap(object({ count: number(lessThan(sibling(["limit"]))) })) });

    expect(applyPatch(Entity, { limit: 10, group: absent }, { limit: 6 }).value).toEqual({ limit: 6, group: absent });
  });

  test("is not judged by rules that do not read the sibling", () => {
    const Entity = object({ limit: number(), count: number(lessThan(3), lessThan(sibling("limit"))) });

    expect(applyPatch(Entity, { limit: 10, count: 5 }, { limit: 6 }).value).toEqual({ limit: 6, count: 5 });
  });

  test("does not hide the issue of an entry that was sent", () => {
    const Entity = object({ limit: number(), counts: record(text(), BelowLimit) });

    expect(placesOf(applyPatch(Entity, { limit: 10, counts: { a: 1 } }, { limit: 6, counts: { b: 7 } }))).toEqual([
      "counts.b comparison.too_large",
    ]);
  });
});

test("a foreign record is not cleared by an empty patch", () => {
  const Loose = optional(z.record(z.string(), z.number()));

  expect(patchedJson(Loose, { a: 1 }, { field: {} })).toEqual({ a: 1 });
});

test("a converted value is replaced whole", () => {
  const Cents = convert(number(), (euros) => euros * 100, number());

  expect(patchedJson(Cents, 500, { field: 6 })).toBe(600);
  expect(placesOf(patchField(Cents, 500, { field: { euros: 6 } }))).toEqual(["field wrong_type"]);
});

describe("an object that another library's schema is sent in many places", () => {
  const cycle = {};
  Object.assign(cycle, { a: cycle, b: cycle, c: cycle });
  const doubled = Array.from({ length: 40 }).reduce((inner) => ({ a: inner, b: inner }), {});

  test.each([
    ["holds itself", cycle],
    ["is held twice at each level", doubled],
  ])("gets that schema's issue if it %s", (_, note) => {
    expect(placesOf(applyPatch(object({ note: z.string() }), { note: "old" }, { note }))).toEqual([
      "note schema.invalid",
    ]);
  });

  test("is merged with what each place holds", () => {
    const Place = z.object({ street: z.string().optional(), city: z.string() });
    const Trip = object({ stops: z.object({ from: Place, via: Place.optional(), to: Place }) });
    const stops = { from: { street: "High St", city: "Bath" }, to: { street: "Mill Rd", city: "Ely" } };
    const york = { city: "York" };

    const patched = applyPatch(Trip, { stops }, { stops: { from: york, via: york, to: york } })._unsafeUnwrap();

    expect(patched.stops).toEqual({
      from: { street: "High St", city: "York" },
      via: { city: "York" },
      to: { street: "Mill Rd", city: "York" },
    });
  });
});
