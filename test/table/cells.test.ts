import * as dp from "domain-primitives";
import { describe, expect, test } from "vitest";
import { readAll, verdicts } from "./support.js";

const { CalendarDate, CountryCode, EmailAddress, Instant, Money, PersonName, PhoneNumber, PostalCode } = dp;
const { array, number, PostalAddress } = dp;
const { object, optional, text, withDefault } = dp;
const Zip = PostalCode.with({ country: "DE" });
const Euros = Money.with({ currency: "EUR" });

/** The JSON of each cell of one column, or the code of its issue. */
async function column(field, cells, options) {
  const csv = ["id;x", ...cells.map((cell) => `1;${cell}`)].join("\n");
  const rows = await verdicts(object({ id: text(), x: field }), csv, options);
  return rows.map((row) => (typeof row === "string" ? row.replace("x ", "") : row.x));
}

test.each([
  { field: Zip, cell: '="01067"', value: { country: "DE", value: "01067" } },
  { field: Zip, cell: '"=""01067"""', value: { country: "DE", value: "01067" } },
  { field: Zip, cell: "'01067", value: { country: "DE", value: "01067" } },
  { field: PhoneNumber, cell: "'+49 30 23125456", value: "+493023125456" },
  { field: Zip, cell: ' ="01067" ', value: { country: "DE", value: "01067" } },
  { field: number(), cell: " '-5", value: -5 },
  { field: number(), cell: "'-5", value: -5 },
  { field: text(), cell: "'=1+1", value: "=1+1" },
  { field: text(), cell: "'@jo", value: "@jo" },
  { field: text(), cell: "'007-A", value: "007-A" },
  { field: text(), cell: "'t Hart", value: "'t Hart" },
  { field: text(), cell: "'90s music", value: "'90s music" },
  { field: text(), cell: '="a"&"b"', value: '="a"&"b"' },
  { field: optional(text()), cell: '=""', value: undefined },
])("the guard in $cell", async ({ field, cell, value }) => {
  expect(await column(field, [cell])).toEqual([value]);
});

test.each([
  { field: Zip, cell: "1067", code: /leading_zero/ },
  { field: CalendarDate, cell: "33008", code: /^date.serial_number$/ },
  { field: PhoneNumber, cell: "4.91712E+11", code: /^phone.scientific_notation$/ },
  { field: text(), cell: "4,00638E+12", code: /^digits.scientific_notation$/ },
  { field: Euros, cell: "-1.25E+03", code: /^digits.scientific_notation$/ },
  { field: optional(text()), cell: "#REF!", code: /^table.sheet_error$/ },
  { field: optional(number()), cell: "########", code: /^table.sheet_error$/ },
])("names the damage in $cell", async ({ field, cell, code }) => {
  expect(await column(field, [cell])).toEqual([expect.stringMatching(code)]);
});

describe("a placeholder", () => {
  const PLACEHOLDERS = ["NULL", "null", "N/A", " n/a ", "-", "#N/A", "NaN", "\\N"];

  test.each([EmailAddress, CountryCode, number(), CalendarDate, Euros, Zip])(
    "is blank where refused",
    async (field) => {
      expect(await column(optional(field), PLACEHOLDERS)).toEqual(PLACEHOLDERS.map(() => undefined));
    },
  );

  test("gives way to a default, but is refused by a required field", async () => {
    expect(await column(withDefault(number(), 7), ["N/A", "x"])).toEqual([7, "number.invalid"]);
    expect(await column(number(), ["N/A"])).toEqual(["number.invalid"]);
  });

  test("stays where it is a value", async () => {
    const Entity = object({ name: optional(PersonName), country: optional(CountryCode), note: optional(text()) });

    expect(await verdicts(Entity, "First,Middle,Last,Country,Note\nJo,-,Null,NA,N/A")).toEqual([
      { name: { first: "Jo", last: "Null" }, country: "NA", note: "N/A" },
    ]);
  });

  test.each([...PLACEHOLDERS, "#NV"])("%j is no middle name, second line, currency or item", async (it) => {
    const Entity = object({
      name: PersonName,
      address: PostalAddress,
      total: Money,
      emails: array(EmailAddress),
      sizes: array(number()),
      boss: optional(PersonName),
    });
    const sheet = [
      ["name.first", "name.middle", "name.last", "Street", "Line 2", "City", "State", "ZIP", "Country"],
      ["Jo", it, "Doe", "Weg 1", it, "Berlin", it, "10115", "DE"],
    ];
    sheet[0].push("Total", "Currency", "Emails", "Size 1", "Size 2", "Boss first", "Boss last");
    sheet[1].push("5 EUR", it, it, it, "2", it, it);

    expect(await verdicts(Entity, sheet)).toEqual([
      {
        name: { first: "Jo", last: "Doe" },
        address: { line1: "Weg 1", city: "Berlin", postalCode: "10115", country: "DE" },
        total: { amount: "5.00", currency: "EUR" },
        emails: [],
        sizes: [2],
      },
    ]);
  });

  test("stays where it may be a part of a name", async () => {
    expect(await verdicts(PersonName, "First,Middle,Last\nJO,,NULL\nNat,Nan,Null\n,,NULL")).toEqual([
      { first: "JO", last: "NULL" },
      { first: "Nat", middle: "Nan", last: "Null" },
      { last: "NULL" },
    ]);
  });

  test("in every cell of an optional group is no group", async () => {
    const Entity = object({ id: text(), home: optional(object({ city: text(), country: CountryCode })) });

    expect(await verdicts(Entity, "id,city,country\n1,NULL,NULL\n2,York,NULL")).toEqual([
      { id: "1" },
      expect.stringMatching(/^country /),
    ]);
  });
});

describe("a column settles its date order", () => {
  const UNCLEAR = "table.ambiguous_date";

  test.each([
    {
      why: "day first",
      cells: ["05/06/1990", "13.06.1990", "05061990"],
      read: ["1990-06-05", "1990-06-13", "1990-06-05"],
    },
    {
      why: "month first",
      cells: ["5/6/1990", "6/13/1990", "1 May 1990"],
      read: ["1990-05-06", "1990-06-13", "1990-05-01"],
    },
    {
      why: "no evidence",
      cells: ["05/06/1990", "06/06/1990", "1990-06-13"],
      read: [UNCLEAR, "1990-06-06", "1990-06-13"],
    },
    { why: "both", cells: ["05/06/1990", "13/06/1990", "06/13/1990"], read: [UNCLEAR, "1990-06-13", "1990-06-13"] },
    { why: "a date that is none", cells: ["05/06/1990", "45/06/1990"], read: [UNCLEAR, "date.invalid_day"] },
  ])("$why", async ({ cells, read }) => {
    expect(await column(CalendarDate, cells)).toEqual(read);
  });

  test("by its first 1,000 rows alone", async () => {
    const filler = Array(998).fill("1990-01-01");

    const [inTime] = await column(CalendarDate, ["05/06/1990", ...filler, "13/06/1990"]);
    const [tooLate] = await column(CalendarDate, ["05/06/1990", ...filler, "1990-01-01", "13/06/1990"]);
    const contradicted = await column(CalendarDate, ["13/06/1990", ...filler, "1990-01-01", "06/13/1990"]);

    expect([inTime, tooLate, contradicted.at(-1)]).toEqual(["1990-06-05", UNCLEAR, "table.other_date_order"]);
  });

  test("for itself, and not for the next", async () => {
    const csv = "a,b\n05/06/1990,05/06/1990\n13/06/1990,06/13/1990";

    expect((await verdicts(object({ a: CalendarDate, b: CalendarDate }), csv))[0]).toEqual({
      a: "1990-06-05",
      b: "1990-05-06",
    });
  });

  test("with times too", async () => {
    const read = await column(Instant.with({ timeZone: "UTC" }), ["05/06/2031 9:30", "13/06/2031 17:00"]);

    expect(read).toEqual(["2031-06-05T09:30:00.000Z", "2031-06-13T17:00:00.000Z"]);
  });

  test.each([
    { why: "the locale", field: CalendarDate, locale: "en-US", read: "1990-05-06" },
    { why: "the field's option", field: CalendarDate.with({ dateOrder: "mdy" }), read: "1990-05-06" },
    { why: "the column, as plain English has no order", field: CalendarDate, locale: "en", read: "1990-06-05" },
  ])("where more is known, $why decides", async ({ field, locale, read }) => {
    expect((await column(field, ["05/06/1990", "13/06/1990"], { locale }))[0]).toBe(read);
  });
});

describe("a column settles its decimal sign", () => {
  test.each([
    { why: "a comma", cells: ["2.000", "1,5", "1,234", "-1 234,5", "7"], read: [2000, 1.5, 1.234, -1234.5, 7] },
    { why: "a dot", cells: ["2.000", "1.5", "1,234", "1'234.5", "1,23,456"], read: [2, 1.5, 1234, 1234.5, 123_456] },
    { why: "two groups", cells: ["2.000", "1.000.000"], read: [2000, 1_000_000] },
    { why: "a leading zero", cells: ["2.125", "0.125"], read: [2.125, 0.125] },
    { why: "an exponent", cells: ["2.000", "1,234E+05"], read: [2000, 123_400] },
    { why: "no evidence", cells: ["2.000", "1,234", "1 000"], read: ["number.ambiguous", "number.ambiguous", 1000] },
    { why: "both", cells: ["2.000", "1,5", "1.5"], read: ["number.ambiguous", 1.5, 1.5] },
    { why: "a wrong grouping", cells: ["1.5", "1,23,4"], read: [1.5, "number.separator"] },
  ])("$why", async ({ cells, read }) => {
    expect(await column(number(), cells)).toEqual(read);
  });

  test("for money, around its symbol", async () => {
    const read = await column(Euros, ["€ 2.000", "(12,50)", "1.234,56\u00a0EUR", "1,234"]);

    expect(read.map((it) => it.amount ?? it)).toEqual(["2000.00", "-12.50", "1234.56", "money.too_many_decimals"]);
  });

  test("and a later cell that contradicts it is refused", async () => {
    expect((await column(number(), [...Array(1000).fill("1,5"), "1.5"])).at(-1)).toBe("table.other_decimal_sign");
  });

  test("unless there is a locale", async () => {
    expect(await column(number(), ["2.000", "1.5"], { locale: "de" })).toEqual([2000, 1.5]);
  });
});

test("a cell with two meanings names the cure, beside the row's other issues", async () => {
  const Entity = object({ day: optional(CalendarDate), price: Money, email: EmailAddress });

  const { rows } = await readAll(Entity, "day,price,currency,email\n05/06/1990,2.000,EUR,jo");

  expect(rows[0].result.error.issues).toMatchObject([
    { field: "day", message: expect.stringContaining("locale") },
    { field: "price", message: expect.stringContaining("locale") },
    { field: "email" },
  ]);
});

test.each([
  { cell: "{a,b c}", items: ["a", "b c"] },
  { cell: String.raw`{"a, b","5\" nail",O'Neil}`, items: ["a, b", '5" nail', "O'Neil"] },
  { cell: `['a;b', "it's"]`, items: ["a;b", "it's"] },
  { cell: "{}", items: [] },
  { cell: "[new] a, b [old]", items: ["[new] a", "b [old]"] },
])("a list in one cell, $cell, is read item by item", async ({ cell, items }) => {
  expect(await verdicts(object({ tags: array(text()) }), [["tags"], [cell]])).toEqual([{ tags: items }]);
});

test("the numbers of a database's list settle their column", async () => {
  expect(await verdicts(object({ n: array(number()) }), [["n"], ["{1.5,2.125,100}"]])).toEqual([
    { n: [1.5, 2.125, 100] },
  ]);
});

test.each(["#WERT!", "#BEZUG!", "#¡VALOR!", "#NOM?", "Err:502"])("the error %s is no free text", async (cell) => {
  expect(await column(text(), [cell])).toEqual(["table.sheet_error"]);
});
