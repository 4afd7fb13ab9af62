import { PhoneNumber } from "domain-primitives";
import { getCountries, getExampleNumber } from "libphonenumber-js/max";
import examples from "libphonenumber-js/mobile/examples";
import { describe, expect, test } from "vitest";

const read = (input, defaultCountry?, options?) =>
  PhoneNumber.tryCreate(input, { defaultCountry, ...options }).match(String, ({ issues }) => issues[0].code);

describe("several numbers in one text", () => {
  test.each([
    ["DE", "030 231254/55"],
    ["DE", "030 2312/13"],
    ["DE", "089/99998-24/-25"],
    ["DE", "089 99998-24 -25"],
    ["DE", "030 231254 (55)"],
    ["DE", "０３０ ２３１２５４／５５"],
    ["DE", "030 231254 oder 55"],
    ["DE", "030 23125 030 23126"],
    ["DE", "Tel. 030 231254 Fax 030 231255"],
    ["IT", "06 1234567/8"],
    ["IN", "011-23456789/90"],
    ["RU", "8 (495) 123-45-67, 123-45-68"],
    ["US", "202-555-0142/0143"],
    ["US", "2025550142 2025550143"],
    ["US", "202-555-0142\n202-555-0143"],
    ["US", "202-555-0142 x12; 202-555-0143"],
    ["FR", "01 99 00 12 34 - 06 39 98 12 34"],
    [undefined, "+1 202 555 0142 +44 20 7946 0123"],
    [undefined, "202-555-0142 or 202-555-0143"],
  ])("in %s, %j is refused", (country, input) => {
    expect([read(input, country), read(input, country, { strict: true })]).toEqual([
      "phone.multiple",
      "phone.multiple",
    ]);
  });

  test.each([
    ["DE", "030 / 23 12 54", "+4930231254"],
    ["DE", "0049/33203/12345", "+493320312345"],
    ["DE", "030/2312/5455", "+493023125455"],
    ["DE", "02234/123/456", "+492234123456"],
    ["DE", "0171/1234/567", "+491711234567"],
    ["DE", "089 99998-24", "+49899999824"],
    ["DE", "089 - 99998 -24", "+49899999824"],
    ["DE", "030 231254/", "+4930231254"],
    ["AT", "01/58801/0", "+431588010"],
    ["FR", "06/39/98/12/34", "+33639981234"],
    ["US", "310 5551/234", "+13105551234"],
  ])("in %s, %j is one number", (country, input, value) => {
    expect(read(input, country)).toBe(value);
  });
});

test.each([
  ["DE", "1712345678.0", "+491712345678"],
  ["DE", "1712345678,00", "+491712345678"],
  ["DE", "１７１２３４５６７８．０", "+491712345678"],
  [undefined, "+491712345678.0", "+491712345678"],
  ["US", "12025550142.0", "+12025550142"],
  ["US", "202555014.0", "phone.too_short"],
  ["US", "202555.0000", "+12025550000"],
  ["DE", "089.99998.0", "+4989999980"],
  ["DE", "4,91712E+11", "phone.scientific_notation"],
  ["US", "2.025550142e9", "phone.scientific_notation"],
  [undefined, "4E+11", "phone.scientific_notation"],
])("from a spreadsheet, in %s, %j gives %s", (country, input, outcome) => {
  expect(read(input, country)).toBe(outcome);
});

test.each([
  ["DE", "491712345678", "phone.ambiguous"],
  ["DE", "491712345678.0", "phone.ambiguous"],
  ["ID", "62812345678", "phone.ambiguous"],
  ["DE", "49 (0)171 2345678", "+491712345678"],
  ["DE", "(49)(0)30 231254", "+4930231254"],
  ["DE", "49 89 123456", "+4989123456"],
  ["DE", "0491 712345", "+49491712345"],
  ["IT", "393 123 4567", "+393931234567"],
  ["IN", "9198765432", "+919198765432"],
  ["NO", "47 09 92 13", "+4747099213"],
])("with the digits of its calling code first, in %s, %j gives %s", (country, input, outcome) => {
  expect(read(input, country)).toBe(outcome);
});

describe("requireTrunkPrefix", () => {
  const options = { requireTrunkPrefix: true };

  test.each([
    ["DE", "2312545"],
    ["DE", "394861"],
    ["DE", "4989123"],
    ["GB", "20 7946 0123"],
    ["GG", "256789"],
    ["RU", "912 345 67 89"],
  ])("in %s, refuses %j, which passes without it", (country, input) => {
    expect(read(input, country, options)).toBe("phone.trunk_prefix_required");
    expect(read(input, country)).toMatch(/^\+/);
  });

  test.each([
    ["DE", "+49 30 231254", "+4930231254"],
    ["DE", "0039 02 1234 5678", "+390212345678"],
    ["GB", "442079460123", "+442079460123"],
    ["AU", "13 12 34", "+61131234"],
    ["AU", "1300 123 456", "+611300123456"],
  ])("in %s, reads %j", (country, input, value) => {
    expect(read(input, country, options)).toBe(value);
  });

  test("reads a number of every country as that country writes it", () => {
    const numbers = getCountries().map((country) => [country, getExampleNumber(country, examples)]);

    expect(numbers.map(([country, number]) => read(number.formatNational(), country, options))).toEqual(
      numbers.map(([, { number }]) => number),
    );
  });
});
