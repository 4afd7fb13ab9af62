import {
  array,
  convert,
  EmailAddress,
  number,
  object,
  optional,
  refineAsync,
  text,
  valueType,
} from "domain-primitives";
import { checkAsync, integer, lessThan, precisionScale } from "domain-primitives/rules";
import { expect, test, vi } from "vitest";
import { placesOf } from "../support/results.js";

const toCents = (euros) => Math.round(euros * 100);
const Cents = convert(number(precisionScale(9, 2)), toCents, number(integer(), lessThan(10_000)));

test("converts input, and loads without converting", () => {
  expect(Cents.createOrThrow("19.99")).toBe(1999);
  expect(Cents.fromJSON(1999).value).toBe(1999);
});

test("reports the issues of either side, and converts nothing that failed", () => {
  const change = vi.fn(toCents);

  expect(placesOf(convert(number(integer()), change, number()).tryCreate(1.5))).toEqual(["number.not_integer"]);
  expect(change).not.toHaveBeenCalled();
  expect(placesOf(object({ price: Cents }).tryCreate({ price: 100 }))).toEqual(["price comparison.too_large"]);
});

test("applies a locale to the input alone", () => {
  expect(convert(number(), (it) => it.toFixed(3), number()).createOrThrow("12,5", { locale: "de" })).toBe(12.5);
});

test("reads a form by its input's shape", () => {
  const Joined = convert(object({ user: text(), host: text() }), ({ user, host }) => `${user}@${host}`, EmailAddress);
  const Entity = object({ email: optional(Joined), tags: convert(text(), (it) => it.split(","), array(text())) });

  expect(
    JSON.stringify(Entity.createOrThrow(new URLSearchParams("email.user=jo&email.host=example.com&tags=a,b"))),
  ).toBe('{"email":"jo@example.com","tags":["a","b"]}');
  expect(Entity.createOrThrow(new URLSearchParams("email.user=&tags=a"))).toEqual({ tags: ["a"] });
});

test("has the schema of each side", () => {
  const { input, output } = Cents["~standard"].jsonSchema;

  expect([input({ target: "draft-07" }).type, output({ target: "draft-07" }).type]).toEqual(["number", "integer"]);
});

test("waits for either side", async () => {
  const Slow = refineAsync(
    number(),
    checkAsync(async (it) => it < 150),
  );

  expect(placesOf(await convert(Slow, toCents, Slow).tryCreateAsync(2))).toEqual(["check.failed"]);
});

test("throws inside a value type, where it would convert twice", () => {
  expect(() => valueType("Price", object({ cents: optional(Cents) }))).toThrow("put convert around the type");
  expect(() => convert(number(), number())).toThrow("convert needs a function");
});
