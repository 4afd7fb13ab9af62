import {
  array,
  boolean,
  EmailAddress,
  number,
  object,
  optional,
  refine,
  refineAsync,
  sibling,
  text,
  variant,
} from "domain-primitives";
import { check, checkAsync, field, maxLength, notEqual } from "domain-primitives/rules";
import { toZod } from "domain-primitives/zod";
import { expect, test } from "vitest";
import { issuesOf, placesOf, throughJson } from "../support/results.js";

const Person = object({ name: text(), email: EmailAddress, isAdult: boolean() });
const Company = object({ name: text(), staff: array(number()) }, { unknownKeys: "refuse" });
const Customer = variant("kind", { person: Person, company: Company });

test("gives the tag and the fields of that case alone, frozen", () => {
  const customer = Customer.createOrThrow({
    staff: [],
    name: "Jo",
    email: "jo@example.com",
    isAdult: 1,
    kind: " person ",
  });

  expect(JSON.stringify(customer)).toBe('{"kind":"person","name":"Jo","email":"jo@example.com","isAdult":true}');
  expect(Object.isFrozen(customer)).toBe(true);
  expect(Customer.fromJSON(throughJson(customer)).value).toEqual(customer);
});

test.each([
  { why: "no tag", input: { name: "" }, places: ["kind required"] },
  { why: "an unknown tag", input: { kind: "robot", name: "" }, places: ["kind choice.unknown"] },
  { why: "an inherited name as the tag", input: { kind: "constructor" }, places: ["kind choice.unknown"] },
  { why: "a list as the tag", input: { kind: ["person"] }, places: ["kind wrong_type"] },
  { why: "no object", input: "person", places: ["wrong_type"] },
  {
    why: "faults in its case",
    input: { kind: "company", staff: ["x"], email: "" },
    places: ["name required", "staff[0] number.invalid", "email object.unknown_key"],
  },
])("refuses $why", ({ input, places }) => {
  expect(placesOf(Customer.tryCreate(input))).toEqual(places);
});

test("names the cases", () => {
  expect(issuesOf(Customer.fromJSON({ kind: "robot" }))[0].params).toEqual({ choices: ["person", "company"] });
});

test("reads a form by the shape of its case", () => {
  const Order = object({ buyer: Customer, seller: optional(Customer) });

  expect(
    Order.createOrThrow(
      new URLSearchParams("buyer.kind=company&buyer.name=Acme&buyer.staff=3&seller.kind=&seller.name="),
    ),
  ).toEqual({
    buyer: { kind: "company", name: "Acme", staff: [3] },
  });
  expect(placesOf(Order.tryCreate(new URLSearchParams()))).toEqual(["buyer.kind required"]);
});

test("takes rules on a field of any case, and checks beside failed fields", () => {
  const isNoTest = check(["kind", "name"], ({ kind, name }) => kind !== name, { at: "name" });
  const Checked = refine(Customer, field("name", maxLength(6)), field("staff", maxLength(1)), isNoTest);

  expect(placesOf(Checked.tryCreate({ kind: "company", name: "Acme Ltd", staff: [1, 2] }))).toEqual([
    "name length.too_long",
    "staff length.too_long",
  ]);
  expect(placesOf(Checked.tryCreate({ kind: "person", name: "person", isAdult: true }))).toEqual([
    "email required",
    "name check.failed",
  ]);
  expect(() => refine(Customer, field("age", maxLength(1)))).toThrow('There is no field "age"');
});

test("keeps the checks of a case, and waits if one does", async () => {
  const Payment = variant("by", {
    cash: object({}),
    voucher: refineAsync(
      object({ code: text() }),
      checkAsync(async ({ code }, { known }) => code === known),
    ),
  });

  expect(() => Payment.tryCreate({ by: "cash" })).toThrow("Call tryCreateAsync");
  expect(placesOf(await Payment.tryCreateAsync({ by: "voucher", code: "a" }, { context: { known: "b" } }))).toEqual([
    "check.failed",
  ]);
});

test("lends its fields to a sibling", () => {
  const Order = object({ note: text(notEqual(sibling(["buyer", "name"]))), buyer: Customer });

  expect(placesOf(Order.tryCreate({ note: "Acme", buyer: { kind: "company", name: "Acme" } }))).toEqual([
    "note comparison.equal",
    "buyer.staff required",
  ]);
});

test("works inside zod", () => {
  expect(toZod(Customer).safeParse({ kind: "robot" }).error.issues).toMatchObject([
    { path: ["kind"], params: { code: "choice.unknown" } },
  ]);
});

test.each([
  [() => variant("kind", {}), "at least one case"],
  [() => variant("kind", { a: text() }), "made by object()"],
  [() => variant("name", { person: Person }), 'Leave "name" out of the case "person"'],
  [() => variant({ person: Person }), "the key of its tag"],
])("throws on a programmer's mistake: %#", (make, cure) => {
  expect(make).toThrow(cure);
});
