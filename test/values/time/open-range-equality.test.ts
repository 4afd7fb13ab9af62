import { DateOnlyRange, object } from "domain-primitives";
import { expect, test } from "vitest";

// The line of set-up in docs/ranges.md. Without it, `toEqual` iterates the ranges, which throws for an open one.
expect.addEqualityTesters([(a, b) => (DateOnlyRange.is(a) && DateOnlyRange.is(b) ? a.equals(b) : undefined)]);

const contract = (start, end) => object({ term: DateOnlyRange }).createOrThrow({ term: { start, end } });

test("entities with an open range compare", () => {
  expect(contract("2031-05-15")).toEqual(contract("15 May 2031"));
  expect([contract("2031-05-15")]).toStrictEqual([contract("15 May 2031")]);
  expect(contract("2031-05-15")).not.toEqual(contract("2031-05-16"));
  expect(contract("2031-05-15")).not.toEqual(contract("2031-05-15", "2031-05-20"));
  expect(contract("2031-05-15")).toMatchObject({ term: { end: null } });
});
