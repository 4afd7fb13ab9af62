import { object, optional, text, Uuid, valueType } from "domain-primitives";
import { uuid } from "domain-primitives/rules";
import fc from "fast-check";
import validator from "validator";
import { expect, test } from "vitest";
import { holds } from "../../support/property.js";
import { codesOf, issuesOf, throughJson } from "../../support/results.js";

// The examples of RFC 9562, appendix A.
const V4 = "919108f7-52d1-4320-9bac-f847db4148a8";
const V7 = "017f22e2-79b0-7cc3-98c4-dc0c0c07398f";
const NIL = "00000000-0000-0000-0000-000000000000";
const MAX = "ffffffff-ffff-ffff-ffff-ffffffffffff";

test.each([
  V7,
  ` ${V7.toUpperCase()}\n`,
  `{${V7}}`,
  `URN:UUID:${V7}`,
  "017F22E279B07CC398C4DC0C0C07398F",
  "017f22e2 79b0 7cc3 98c4 dc0c0c07398f",
  "017f22e2‑79b0‑7cc3‑98c4‑dc0c0c07398f",
])("reads %j", (input) => {
  expect(Uuid.createOrThrow(input)).toMatchObject({ value: V7, key: V7 });
});

test.each([
  ["C232AB00-9414-11EC-B3C8-9F6BDECED846", 1],
  [V4, 4],
  [V7, 7],
  ["2489E9AD-2EE2-8E00-8EC9-32D5F69181C0", 8],
  [NIL, 0],
  [MAX, 15],
])("%s has version %i", (input, version) => {
  expect(Uuid.createOrThrow(input).version).toBe(version);
});

test.each([
  { why: "a lost digit", input: V4.slice(1), code: "hex.wrong_length" },
  { why: "a digit too many", input: `${V4}0`, code: "hex.wrong_length" },
  { why: "a letter past f", input: V4.replace("f", "g"), code: "hex.invalid_character" },
  { why: "a lone brace", input: `{${V4}`, code: "hex.invalid_character" },
  { why: "a hyphen out of place", input: "919108f-752d1-4320-9bac-f847db4148a8", code: "hex.wrong_grouping" },
  { why: "a lost hyphen", input: V4.replace("-", ""), code: "hex.wrong_grouping" },
  { why: "version 9", input: V4.replace("-4", "-9"), code: "uuid.not_standard" },
  { why: "another variant", input: V4.replace("-9", "-c"), code: "uuid.not_standard" },
  { why: "a number", input: 1, code: "wrong_type" },
  { why: "nothing", input: null, code: "required" },
])("refuses $why", ({ input, code }) => {
  expect(codesOf(Uuid.tryCreate(input))).toEqual([code]);
});

test.each([V4, NIL, MAX])("version 7 refuses %s", (input) => {
  expect(issuesOf(Uuid.tryCreate(input, { version: 7 }))).toMatchObject([
    { field: "uuid", code: "uuid.wrong_version", message: "Enter a UUID of version 7", params: { version: 7 } },
  ]);
});

test("throws for a version that does not exist", () => {
  expect(() => Uuid.with({ version: 9 })).toThrow("version must be one of [1,2,3,4,5,6,7,8]");
});

test("loads any 128 bits, whatever the option", () => {
  const sequential = "a3f1c2d4-0b7e-f011-8a2c-00155d010203";

  expect(Uuid.with({ version: 7 }).fromJSON(sequential).map(String)).toEqual({ value: sequential });
  expect(codesOf(Uuid.fromJSON("a3f1"))).toEqual(["hex.wrong_length"]);
});

test("makes typed ids, which equal only their own kind", () => {
  const OrderId = valueType("OrderId", Uuid);
  const UserId = valueType("UserId", Uuid);
  const Order = object({ id: OrderId, buyer: optional(UserId) });
  const order = Order.createOrThrow(new URLSearchParams({ id: V7.toUpperCase(), buyer: V7 }));

  expect(throughJson(order)).toEqual({ id: V7, buyer: V7 });
  expect(order.id.equals(OrderId.createOrThrow(V7))).toBe(true);
  expect(order.id.equals(order.buyer)).toBe(false);
});

test("the type and the rule give validator's verdicts on any 128 bits", () => {
  const digit = fc.constantFrom(..."0123456789abcdefAB");
  holds(
    fc.property(
      fc.constantFrom(V4, NIL, MAX),
      digit,
      digit,
      fc.constantFrom(undefined, 1, 4, 8),
      (base, first, second, version) => {
        const input = `${base.slice(0, 14)}${first}${base.slice(15, 19)}${second}${base.slice(20)}`;
        const expected = validator.isUUID(input, version);

        expect(Uuid.tryCreate(input, { version }).isOk()).toBe(expected);
        expect(text(uuid({ version })).tryCreate(input).isOk()).toBe(expected);
      },
    ),
    1000,
  );
});
