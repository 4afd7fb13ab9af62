import {
  array,
  CountryCode,
  number,
  object,
  optional,
  PhoneNumber,
  PostalAddress,
  sibling,
  text,
  valueType,
} from "domain-primitives";
import { lessThan, loadRules } from "domain-primitives/rules";
import { expect, test } from "vitest";
import { issuesOf, placesOf } from "../support/results.js";

const Shipping = object({ city: text(), country: CountryCode });
const Phone = PhoneNumber.with({ defaultCountry: sibling(["shipping", "country"]) });
const shipping = { line1: "10 Downing Street", city: "London", postalCode: "SW1A 2AA", country: "GB" };

test.each([
  { where: "a group", group: Shipping },
  { where: "an optional group", group: optional(Shipping) },
  { where: "a value", group: PostalAddress },
  { where: "a type of one's own", group: valueType("Shipping", Shipping) },
])("a path leads into $where", ({ group }) => {
  const Order = object({ phone: Phone, shipping: group });

  expect(Order.createOrThrow({ phone: "020 7946 0958", shipping }).phone.value).toBe("+442079460958");
});

test("a path starts in the nearest entity that has its first key", () => {
  const Order = object({ contacts: array(object({ phone: Phone })), shipping: Shipping });

  expect(Order.createOrThrow({ contacts: [{ phone: "020 7946 0958" }], shipping }).contacts[0].phone.country).toBe(
    "GB",
  );
  expect(placesOf(Order.tryCreate({ contacts: [{ phone: "020 7946 0958" }], shipping: { city: "London" } }))).toEqual([
    "shipping.country required",
  ]);
});

test("a valid sibling serves though the rest of its group failed", () => {
  const Order = object({ phone: Phone, shipping: Shipping });

  expect(placesOf(Order.tryCreate({ phone: "020 79", shipping: { country: "GB" } }))).toEqual([
    "phone phone.too_short",
    "shipping.city required",
  ]);
});

test("messages call a sibling by its label, or else by its path", () => {
  const messageWith = (other) =>
    issuesOf(object({ a: number(lessThan(other)), b: object({ c: number() }) }).tryCreate({ a: 2, b: { c: 1 } }))[0]
      .message;

  expect(messageWith(sibling(["b", "c"]))).toBe("Enter a number less than b.c");
  expect(messageWith(sibling(["b", "c"], { label: "the budget" }))).toBe("Enter a number less than the budget");
});

test("a rule kept as data takes a path", () => {
  const Loaded = loadRules(object({ a: number(), b: object({ c: number() }) }), [
    { field: "a", rule: "lessThan", args: [{ sibling: ["b", "c"] }] },
  ]);

  expect(placesOf(Loaded.tryCreate({ a: 2, b: { c: 1 } }))).toEqual(["a comparison.too_large"]);
});

test("a path that leads nowhere throws", () => {
  expect(() => object({ phone: Phone, shipping: object({}) })).toThrow('There is no field "country"');
  expect(() => object({ phone: Phone }).tryCreate({ phone: "1" })).toThrow('has the field "shipping"');
  expect(() => sibling([])).toThrow("sibling needs a field");
});
