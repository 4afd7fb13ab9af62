import * as library from "domain-primitives";
import { de } from "domain-primitives/locales";
import { check, checkAsync, equal, field, lessThan, maxLength } from "domain-primitives/rules";
import { describe, expect, test, vi } from "vitest";
import * as z from "zod";
import { issuesOf, placesOf, throughJson } from "../support/results.js";

const { applyPatch, applyPatchAsync, array, boolean, convert, lazy, mapInput, mapOutput, nullable, number } = library;
const { object, optional, record, refine, refineAsync, sibling, text, valueType, variant, withDefault } = library;
const { CountryCode, DateOnlyRange, EmailAddress, FutureDate, Money, PersonName, PostalCode } = library;

const Order = object({
  delivery: FutureDate,
  note: optional(text()),
  coupon: nullable(text()),
  copies: withDefault(number(), 1),
  isGift: boolean(),
  tags: array(text()),
  name: PersonName,
  total: Money,
  stay: DateOnlyRange,
  cents: convert(number(), (euros) => euros * 100, number()),
  country: CountryCode,
  zip: PostalCode.with({ country: sibling("country") }),
  address: optional(object({ street: text(), city: text(), floor: optional(number()) })),
  payment: variant("by", { card: object({ last4: text(), holder: text() }), transfer: object({ holder: text() }) }),
  stock: record(CountryCode, object({ count: number(), shelf: optional(text()) })),
  extra: z.object({ a: z.number(), b: z.number().optional() }),
});

const json = {
  delivery: "2001-01-01",
  note: "old",
  coupon: "X",
  copies: 3,
  isGift: true,
  tags: ["a"],
  name: { first: "Jo", middle: "Ann", last: "Doe" },
  total: { amount: "12.500", currency: "KWD" },
  stay: { start: "2031-05-15", end: "2031-05-20" },
  cents: 500,
  country: "NL",
  zip: { country: "NL", value: "1012 AB" },
  address: { street: "Dam 1", city: "Amsterdam", floor: 2 },
  payment: { by: "card", last4: "1111", holder: "Jo" },
  stock: { DE: { count: 1, shelf: "A" }, FR: { count: 2 } },
  extra: { a: 1, b: 2 },
};
const stored = Order.fromJSON(json)._unsafeUnwrap();
const form = (query) => new URLSearchParams(query);

test.each([
  { why: "nothing", body: {}, changes: {} },
  { why: "an empty form", body: form(""), changes: {} },
  { why: "a note, though the delivery has passed", body: { note: " new " }, changes: { note: "new" } },
  {
    why: "nulls",
    body: { note: null, coupon: null, copies: null, address: null },
    changes: { note: undefined, coupon: null, copies: 1, address: undefined },
  },
  { why: "a list, whole", body: { tags: ["b"] }, changes: { tags: ["b"] } },
  { why: "hidden fields of a form", body: form("tags=&isGift=false"), changes: { tags: [], isGift: false } },
  {
    why: "a line of a group",
    body: { address: { floor: null } },
    changes: { address: { street: "Dam 1", city: "Amsterdam" } },
  },
  {
    why: "a line of a group in a form",
    body: form("address.floor=3"),
    changes: { address: { ...json.address, floor: 3 } },
  },
  { why: "a group left blank", body: form("address.street=&address.city="), changes: { address: undefined } },
  {
    why: "a part of a value",
    body: { name: { middle: null, first: "Al" } },
    changes: { name: { first: "Al", last: "Doe" } },
  },
  {
    why: "a part under another name",
    body: { name: { surname: "Roe" } },
    changes: { name: { ...json.name, last: "Roe" } },
  },
  { why: "the end of a range", body: { stay: { end: null } }, changes: { stay: { start: "2031-05-15", end: null } } },
  {
    why: "a value, whole",
    body: { name: PersonName.createOrThrow({ last: "Roe" }) },
    changes: { name: { last: "Roe" } },
  },
  {
    why: "an amount in minor units",
    body: { total: { minorUnits: 5 } },
    changes: { total: { amount: "0.005", currency: "KWD" } },
  },
  {
    why: "an end under another name",
    body: { stay: { to: "2031-05-25" } },
    changes: { stay: { ...json.stay, end: "2031-05-25" } },
  },
  { why: "the same currency", body: { total: { currency: "kwd" } }, changes: {} },
  { why: "a converted field", body: { cents: 7 }, changes: { cents: 700 } },
  {
    why: "a postal code in the stored country",
    body: { zip: "3511aa" },
    changes: { zip: { country: "NL", value: "3511 AA" } },
  },
  {
    why: "a country with its postal code",
    body: { country: "DE", zip: "10115" },
    changes: { country: "DE", zip: { country: "DE", value: "10115" } },
  },
  {
    why: "a field of the stored case",
    body: form("payment.holder=Al"),
    changes: { payment: { ...json.payment, holder: "Al" } },
  },
  {
    why: "another case",
    body: { payment: { by: "transfer", holder: "Al" } },
    changes: { payment: { by: "transfer", holder: "Al" } },
  },
  {
    why: "entries of a record",
    body: { stock: { de: { count: 5 }, FR: null, IT: { count: 1 } } },
    changes: { stock: { DE: { count: 5, shelf: "A" }, IT: { count: 1 } } },
  },
  { why: "another library's object", body: { extra: { b: null } }, changes: { extra: { a: 1 } } },
])("applies $why", ({ body, changes }) => {
  const result = applyPatch(Order, stored, body);

  expect(placesOf(result)).toEqual([]);
  expect(throughJson(result.value)).toEqual({ ...json, ...changes });
  expect(Object.isFrozen(result.value)).toBe(true);
  expect(throughJson(stored)).toEqual(json);
});

test.each([
  { why: "no object", body: [], places: ["wrong_type"] },
  {
    why: "a bad part, at the name that it was sent under",
    body: { name: { surname: "<" } },
    places: ["name.surname name.angle_bracket"],
  },
  { why: "no body", body: undefined, places: ["required"] },
  {
    why: "null for what is required",
    body: { isGift: null, address: { city: null } },
    places: ["isGift required", "address.city required"],
  },
  { why: "a date that was sent", body: { delivery: "2001-01-02" }, places: ["delivery future_date.in_past"] },
  {
    why: "a new country for the stored postal code",
    body: { country: "DE" },
    places: ["zip postal_code.wrong_country"],
  },
  { why: "a bad country, once", body: { country: "??" }, places: ["country country.unknown"] },
  { why: "a new tag without its fields", body: { payment: { by: "transfer" } }, places: ["payment.holder required"] },
  { why: "a new currency without its amount", body: { total: { currency: "EUR" } }, places: ["total.amount required"] },
  { why: "an end before the stored start", body: { stay: { end: "2031-05-01" } }, places: ["stay.end range.reversed"] },
  {
    why: "a new entry that is not whole",
    body: { stock: { IT: { shelf: "B" } } },
    places: ["stock.IT.count required"],
  },
])("refuses $why", ({ body, places }) => {
  expect(placesOf(applyPatch(Order, stored, body))).toEqual(places);
});

test("reads what was sent in a locale, and leaves the stored amount alone", () => {
  const German = library.withLocale(Order, "de", de);

  expect(throughJson(applyPatch(German, stored, form("copies=1.000&total.currency=KWD")).value)).toEqual({
    ...json,
    copies: 1000,
  });
  expect(applyPatch(Order, stored, { copies: "2,5" }, { locale: "de" }).value.copies).toBe(2.5);
  expect(issuesOf(applyPatch(German, stored, { isGift: null }))[0].message).toBe(de.required);
});

describe("checks", () => {
  const Fields = object({ low: number(), high: number(), note: optional(text()) });
  const broken = { low: 2, high: 1 };
  const isOrdered = ({ low, high }) => low < high;

  test("one that names its fields runs only if one of them changes", () => {
    const Checked = refine(Fields, check(["low", "high"], isOrdered));

    expect(placesOf(applyPatch(Checked, broken, { note: "a", low: 2 }))).toEqual([]);
    expect(placesOf(applyPatch(Checked, broken, { low: 3, note: 5 }))).toEqual(["note wrong_type", "check.failed"]);
  });

  test("one on the whole entity runs if anything changes", () => {
    expect(placesOf(applyPatch(refine(Fields, check(isOrdered)), broken, {}))).toEqual([]);
    expect(placesOf(applyPatch(refine(Fields, check(isOrdered)), broken, { note: "a" }))).toEqual(["check.failed"]);
  });

  test("a query is made only for what has changed", async () => {
    const isFree = vi.fn(async (email, taken) => email.value !== taken);
    const User = refineAsync(object({ email: EmailAddress, name: text() }), field("email", checkAsync(isFree)));
    const user = User.fromJSON({ email: "jo@example.com", name: "Jo" }).value;
    const options = { context: "al@example.com" };

    expect(placesOf(await applyPatchAsync(User, user, { name: "Al" }, options))).toEqual([]);
    expect(placesOf(await applyPatchAsync(User, user, { email: "jo@example.com" }, options))).toEqual([]);
    expect(isFree).not.toHaveBeenCalled();
    expect(placesOf(await applyPatchAsync(User, user, { email: "al@example.com" }, options))).toEqual([
      "email check.failed",
    ]);
    expect(() => applyPatch(User, user, {})).toThrow(TypeError);
  });

  test("a field that depends on a change is judged again, and is not converted again", () => {
    const Budget = object({
      limit: number(),
      spent: convert(number(), (it) => it * 100, number(lessThan(sibling("limit")))),
      plan: object({ due: FutureDate, cost: number(lessThan(sibling(["limit"]))) }),
      confirmed: optional(number()),
    });
    const budget = Budget.fromJSON({ limit: 900, spent: 500, plan: { due: "2001-01-01", cost: 300 } }).value;

    expect(applyPatch(Budget, budget, { limit: 600 }).value.spent).toBe(500);
    expect(placesOf(applyPatch(Budget, budget, { limit: 200 }))).toEqual([
      "spent comparison.too_large",
      "plan.cost comparison.too_large",
    ]);
  });

  test("a new password needs its confirmation", () => {
    const Login = object({ password: text(), repeated: text(equal(sibling("password"))) });

    expect(placesOf(applyPatch(Login, { password: "a", repeated: "a" }, { password: "b" }))).toEqual([
      "repeated comparison.not_equal",
    ]);
  });
});

describe("reaches through", () => {
  const Point = object({ x: number(), label: text(maxLength(1)) });
  const old = { x: 1, label: "too long now" };

  class Place {
    #fields;
    constructor(fields) {
      this.#fields = fields;
    }
    toJSON() {
      return this.#fields;
    }
  }

  test.each([
    { what: "a type of one's own", parser: valueType("Point", Point), body: { x: 2 } },
    { what: "a class", parser: mapOutput(Point, (fields) => new Place(fields)), body: { x: 2 } },
    {
      what: "another shape",
      parser: mapInput(Point, ({ left, name }) => ({ x: left, label: name })),
      body: { left: 2 },
    },
    { what: "lazy", parser: optional(lazy(() => Point)), body: { x: 2 } },
  ])("$what", ({ parser, body }) => {
    expect(throughJson(applyPatch(parser, parser.fromJSON(old).value, body).value)).toEqual({ ...old, x: 2 });
  });
});

describe("where features meet", () => {
  const patched = (parser, json, body) =>
    applyPatch(parser, parser.fromJSON(json)._unsafeUnwrap(), body).match(throughJson, ({ issues }) =>
      issues.map(({ field, code }) => `${field} ${code}`),
    );
  const below = (path) => number(lessThan(sibling(path)));
  const Prefs = object({ g: optional(object({ news: boolean(), tags: array(text()), note: optional(text()) })) });
  const prefs = { news: true, tags: ["a"], note: "x" };
  const Pair = object({ a: optional(text()), b: optional(text()) });

  test.each([
    {
      why: "a blank note beside a box",
      parser: Prefs,
      json: { g: prefs },
      body: form("g.note="),
      gives: { g: { news: true, tags: ["a"] } },
    },
    {
      why: "an emptied list",
      parser: object({ g: optional(object({ tags: array(text()), note: optional(text()) })) }),
      json: { g: prefs },
      body: { g: { tags: [] } },
      gives: { g: { tags: [], note: "x" } },
    },
    {
      why: "unsent entries of a record",
      parser: object({ max: number(), m: record(text(), below("max")) }),
      json: { max: 10, m: { a: 9, c: 9 } },
      body: { max: 5, m: { b: 1, c: null } },
      gives: ["m.a comparison.too_large"],
    },
    {
      why: "unsent items of a list",
      parser: object({ max: number(), l: array(object({ n: below(["max"]), due: FutureDate })) }),
      json: {
        max: 9,
        l: [
          { n: 1, due: "2001-01-01" },
          { n: 7, due: "2001-01-01" },
        ],
      },
      body: { max: 5 },
      gives: ["l[1].n comparison.too_large"],
    },
    {
      why: "a null that has a default",
      parser: object({ max: number(), n: withDefault(nullable(below("max")), 1) }),
      json: { max: 9, n: null },
      body: { max: 5 },
      gives: { max: 5, n: null },
    },
    {
      why: "an unsent type of one's own",
      parser: object({ max: number(), n: optional(valueType("Count", below("max"))) }),
      json: { max: 9, n: 7 },
      body: { max: 5 },
      gives: ["n comparison.too_large"],
    },
    {
      why: "an unsent case",
      parser: object({ max: number(), v: variant("k", { a: object({ n: below(["max"]) }), b: object({}) }) }),
      json: { max: 9, v: { k: "a", n: 7 } },
      body: { max: 5 },
      gives: ["v.n comparison.too_large"],
    },
    {
      why: "part of a converted group",
      parser: convert(Pair, (it) => it, Pair),
      json: { a: "1", b: "2" },
      body: form("a=3"),
      gives: ["b required"],
    },
    {
      why: "none of a converted group",
      parser: convert(Pair, (it) => it, Pair),
      json: { a: "1" },
      body: {},
      gives: { a: "1" },
    },
    {
      why: "all of a converted group",
      parser: convert(Pair, (it) => it, Pair),
      json: { a: "1" },
      body: { a: null, b: "3" },
      gives: { b: "3" },
    },
    {
      why: "null for another library's field",
      parser: object({ a: z.string().optional() }),
      json: { a: "x" },
      body: { a: null },
      gives: {},
    },
    {
      why: "null in a new record",
      parser: object({ m: optional(record(text(), number())) }),
      json: {},
      body: { m: { a: null, b: 1 } },
      gives: { m: { b: 1 } },
    },
    {
      why: "a key that today's rules refuse",
      parser: record(FutureDate, number()),
      json: { "2001-01-01": 1 },
      body: { "2001-01-01": null },
      gives: {},
    },
    {
      why: "nulls for the old case",
      parser: variant("k", { a: object({ x: text() }), b: object({}, { unknownKeys: "refuse" }) }),
      json: { k: "a", x: "1" },
      body: { k: "b", x: null },
      gives: { k: "b" },
    },
    {
      why: "a past date that a form sends again",
      parser: object({ due: FutureDate, note: text() }),
      json: { due: "2001-01-01", note: "a" },
      body: form("due=2001-01-01&note=b"),
      gives: { due: "2001-01-01", note: "b" },
    },
    {
      why: "an amount in a sibling's new currency",
      parser: object({ c: library.CurrencyCode, m: Money.with({ currency: sibling("c") }) }),
      json: { c: "EUR", m: { amount: "1.00", currency: "EUR" } },
      body: form("c=USD&m.amount=5"),
      gives: { c: "USD", m: { amount: "5.00", currency: "USD" } },
    },
    {
      why: "null in a group that is not stored",
      parser: object({ g: optional(object({ a: text(), b: optional(text()) })) }),
      json: {},
      body: { g: { b: null } },
      gives: {},
    },
    {
      why: "an emptied group with a list",
      parser: object({ g: optional(object({ a: text(), l: array(text()) })) }),
      json: { g: { a: "x", l: ["y"] } },
      body: { g: { a: "", l: [] } },
      gives: {},
    },
    {
      why: "a blank group of another shape",
      parser: object({ g: optional(mapInput(object({ a: text() }), ({ q }) => ({ a: q }))) }),
      json: { g: { a: "x" } },
      body: form("g.q="),
      gives: {},
    },
  ])("$why", ({ parser, json, body, gives }) => {
    expect(patched(parser, json, body)).toEqual(gives);
  });

  test("a class keeps its card, and one that does not load throws", () => {
    const Wallet = mapOutput(object({ card: library.CardNumber, name: text() }), (fields) => ({ ...fields }));
    const Renamed = mapOutput(object({ a: text() }), ({ a }) => ({ b: a }));

    expect(
      applyPatch(Wallet, Wallet.createOrThrow({ card: "4111111111111111", name: "a" }), { name: "b" }).value.card.last4,
    ).toBe("1111");
    expect(() => applyPatch(Renamed, { b: "x" }, {})).toThrow("give it a toJSON()");
    expect(() =>
      applyPatch(
        mapOutput(Pair, ({ a, b }) => ({ a, c: b })),
        { a: "1", c: "2" },
        form("a=3"),
      ),
    ).toThrow("give it a toJSON()");
  });
});
