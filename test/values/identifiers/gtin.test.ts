import { Gtin } from "domain-primitives";
import fc from "fast-check";
import validator from "validator";
import { expect, test } from "vitest";
import { holds } from "../../support/property.js";
import { codesOf } from "../../support/results.js";

test.each([
  ["96385074", "96385074"],
  ["0 36000 29145 2", "036000291452"],
  ["4 006381 333931", "4006381333931"],
  ["10036000291459", "10036000291459"],
  ["978-0-306-40615-7", "9780306406157"],
  ["0-306-40615-2", "9780306406157"],
  ["ISBN 0-9752298-0-x", "9780975229804"],
  ["isbn-13: 978–0–306–40615–7", "9780306406157"],
  ["ISBN 1-56619-909-3", "9781566199094"],
  ["EAN: 4006381333931", "4006381333931"],
  ["٤٠٠٦٣٨١٣٣٣٩٣١", "4006381333931"],
  ["4006381333931.0", "4006381333931"],
  [4006381333931, "4006381333931"],
  [1566199093, "9781566199094"],
])("reads %j as %s", (input, value) => {
  expect(Gtin.createOrThrow(input).toJSON()).toBe(value);
  expect(Gtin.fromJSON(value).map(String)).toEqual({ value });
});

test.each([
  { why: "a wrong check digit", input: "4006381333932", code: "check_digits.mismatch" },
  { why: "a wrong ISBN-10", input: "0-306-40615-3", code: "check_digits.mismatch" },
  { why: "a digit too many", input: "100360002914590", code: "gtin.wrong_length" },
  { why: "too few digits", input: "12345", code: "gtin.wrong_length" },
  { why: "a UPC that lost its zero", input: "36000291452", code: "gtin.leading_zeros" },
  { why: "the same as a number", input: 36000291452, code: "gtin.leading_zeros" },
  { why: "an ISBN that lost its zero", input: 306406152, code: "gtin.leading_zeros" },
  { why: "an exponent", input: "4.00638E+12", code: "digits.scientific_notation" },
  { why: "a number too large to be exact", input: 1e21, code: "digits.scientific_notation" },
  { why: "a letter O", input: "4OO6381333931", code: "gtin.invalid_character" },
  { why: "an X that ends no ISBN-10", input: "978030640615X", code: "gtin.invalid_character" },
  { why: "a negative number", input: -96385074, code: "gtin.invalid_character" },
  { why: "a fraction", input: 9638507.4, code: "gtin.invalid_character" },
  { why: "a label alone", input: "ISBN", code: "gtin.invalid_character" },
  { why: "a boolean", input: true, code: "wrong_type" },
  { why: "a blank", input: " ", code: "required" },
])("refuses $why", ({ input, code }) => {
  expect(codesOf(Gtin.tryCreate(input))).toEqual([code]);
});

test("ten digits that pass as an ISBN and as a UPC with lost zeros are an ISBN only when they were typed", () => {
  const both = Array.from({ length: 1000 }, (_, index) => String(1234567000 + index)).find(
    (digits) => validator.isISBN(digits, 10) && validator.isEAN(`000${digits}`),
  );

  expect(Gtin.createOrThrow(both).value).toMatch(/^9781234567/);
  expect(codesOf(Gtin.tryCreate(Number(both)))).toEqual(["gtin.leading_zeros"]);
  expect(codesOf(Gtin.tryCreate(`${both}.0`))).toEqual(["gtin.leading_zeros"]);
});

test("leading zeros are kept, and do not affect equality", () => {
  const spellings = ["036000291452", "0036000291452", "00036000291452"];
  const values = spellings.map((spelling) => Gtin.createOrThrow(spelling));

  expect(values.map(String)).toEqual(spellings);
  expect(new Set(values.map(({ key }) => key))).toEqual(new Set(["00036000291452"]));
  expect(values[0].equals(values[2])).toBe(true);
  expect(values[0].equals(Gtin.createOrThrow("10036000291459"))).toBe(false);
});

test("agrees with validator on check digits", () => {
  holds(
    fc.property(fc.stringMatching(/^\d{14}$/), fc.constantFrom(8, 10, 12, 13, 14), (digits, length) => {
      const code = digits.slice(0, length);
      const result = Gtin.tryCreate(code);

      expect(result.isOk()).toBe(length === 10 ? validator.isISBN(code, 10) : validator.isEAN(code.padStart(14, "0")));
      if (result.isOk() && length === 10) expect(validator.isISBN(result.value.value, 13)).toBe(true);
    }),
    2000,
  );
});
