import * as library from "domain-primitives";
import {
  array,
  boolean,
  CardNumber,
  convert,
  CountryCode,
  DateOnlyRange,
  DateRange,
  EmailAddress,
  Instant,
  lazy,
  mapInput,
  Money,
  nullable,
  number,
  object,
  oneOf,
  optional,
  PersonName,
  PhoneNumber,
  PostalCode,
  record,
  refine,
  refineAsync,
  rowMapper,
  text,
  TimeOnlyRange,
  toPlain,
  Uuid,
  valueType,
  variant,
  withDefault,
  withLocale,
} from "domain-primitives";
import * as drizzle from "domain-primitives/drizzle/pg";
import * as mongoose from "domain-primitives/mongoose";
import { modelMapper, prismaRows, rowColumns as prismaColumns } from "domain-primitives/prisma";
import { checkAsync, integer, maxLength } from "domain-primitives/rules";
import * as typeorm from "domain-primitives/typeorm";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { placesOf } from "../support/results.js";

/** Checks that an entity gives the row, and the row the entity. */
function expectMapping(parser, options, input, expected) {
  const mapper = rowMapper(parser, options);
  const entity = parser.createOrThrow(input);

  expect(mapper.toRow(entity)).toStrictEqual(expected);
  expect(toPlain(mapper.fromRow(expected)._unsafeUnwrap())).toStrictEqual(toPlain(entity));
}

/** The lines of a table's columns. */
const linesOf = (fields, options = {}) =>
  rowMapper(object(fields), options)
    .createTable("t")
    .split("\n")
    .slice(1, -1)
    .map((line) => line.trim().replace(/,$/, ""));

const subjects = Object.values(import.meta.glob("../values/*/subjects.ts", { eager: true }))
  .flatMap(({ valueTypes }) => Object.entries(valueTypes))
  .filter(([name]) => name !== "CardNumber");

test.each(subjects)("every sample of %s comes back from a row of each dialect", (name, [optionSets, inputs]) => {
  const pairs = optionSets.flatMap((options) =>
    inputs.flatMap((input) =>
      library[name].tryCreate(input, options).match(
        (it) => [{ options, it }],
        () => [],
      ),
    ),
  );

  expect(pairs.length).toBeGreaterThan(0);
  for (const dialect of ["postgres", "mysql", "sqlite"]) {
    for (const { options, it } of pairs) {
      const { toRow, fromRow } = rowMapper(object({ it: library[name].with(options) }), { dialect });
      expect(toPlain(fromRow(toRow({ it }))._unsafeUnwrap())).toStrictEqual(toPlain({ it }));
    }
  }
});

describe("a variant", () => {
  const Payer = variant("kind", {
    person: object({ name: z.string().max(20), email: optional(EmailAddress), age: number(integer()) }),
    company: object({ name: z.string().max(80), email: EmailAddress, credit: Money, age: nullable(number()) }),
    nobody: object({}),
  });
  const Order = object({ payer: Payer });
  const EMPTY = {
    payer_name: null,
    payer_email: null,
    payer_age: null,
    payer_credit_amount: null,
    payer_credit_currency: null,
  };

  test.each([
    { payer: { kind: "person", name: "Jo", age: 7 }, cells: { payer_name: "Jo", payer_age: 7 } },
    {
      payer: { kind: "company", name: "Acme", email: "a@example.com", credit: "5 EUR" },
      cells: {
        payer_name: "Acme",
        payer_email: "a@example.com",
        payer_credit_amount: "5.00",
        payer_credit_currency: "EUR",
      },
    },
    { payer: { kind: "nobody" }, cells: {} },
  ])("keeps the case $payer.kind", ({ payer, cells }) => {
    expectMapping(Order, {}, { payer }, { payer_kind: payer.kind, ...EMPTY, ...cells });
  });

  test("has nullable columns, wide enough for every case, beside that of its tag", () => {
    expect(linesOf({ payer: Payer }, { dialect: "mysql" })).toEqual([
      "`payer_kind` varchar(255) not null",
      "`payer_name` varchar(80)",
      "`payer_email` varchar(254)",
      "`payer_age` double",
      "`payer_credit_amount` decimal(22,4)",
      "`payer_credit_currency` varchar(3)",
    ]);
  });

  test("may be absent, or one JSON column", () => {
    expectMapping(object({ payer: optional(Payer) }), {}, {}, { payer_kind: null, ...EMPTY });
    expectMapping(Order, { json: ["payer"] }, { payer: { kind: "nobody" } }, { payer: '{"kind":"nobody"}' });
  });

  test("may be the whole row, in which a new tag empties the other cases' columns", () => {
    const { columns, toPartialRow } = rowMapper(Payer);

    expect(columns).toEqual(["kind", "name", "email", "age", "credit_amount", "credit_currency"]);
    expect(toPartialRow({ name: "Jo" })).toEqual({ name: "Jo" });
    expect(toPartialRow({ kind: "person", age: 7 })).toEqual({
      kind: "person",
      age: 7,
      credit_amount: null,
      credit_currency: null,
    });
  });

  test.each([
    { why: "an unknown tag", cells: { payer_kind: "robot" }, places: ["payer_kind choice.unknown"] },
    { why: "no tag", cells: { payer_kind: null }, places: ["payer_kind required"] },
    {
      why: "a field that its case needs",
      cells: { payer_kind: "person", payer_name: "Jo" },
      places: ["payer_age required"],
    },
  ])("names the column of $why", ({ cells, places }) => {
    expect(placesOf(rowMapper(Order).fromRow({ ...EMPTY, ...cells }))).toEqual(places);
  });

  test("is not written with an unknown tag", () => {
    expect(() => rowMapper(Order).toRow({ payer: { kind: "robot" } })).toThrow('"payer.kind" must be one of: person,');
  });

  test.each([
    { why: "text and a number", one: text(), other: number() },
    { why: "two value types", one: EmailAddress, other: PhoneNumber },
    { why: "text and a group", one: text(), other: Money },
    { why: "two groups", one: object({ a: text() }), other: object({ a: text(), b: text() }) },
  ])("with $why under one key throws", ({ one, other }) => {
    const Entity = object({ it: variant("kind", { a: object({ x: one }), b: object({ x: other }) }) });

    expect(() => rowMapper(Entity)).toThrow('"it.x" has another type in the case "b"');
    expect(rowMapper(Entity, { json: ["it"] }).columns).toEqual(["it"]);
  });
});

describe("a field", () => {
  const Category = object({ name: text(), parent: optional(lazy(() => Category)) });
  const endless = () => object({ next: optional(lazy(endless)) });
  const Cents = convert(number(), (euros) => Math.round(euros * 100), number(integer()));

  test.each([
    {
      why: "a record",
      parser: record(CountryCode, Money),
      it: { de: "5 EUR" },
      cells: { it: '{"DE":{"amount":"5.00","currency":"EUR"}}' },
    },
    {
      why: "recursive data",
      parser: Category,
      it: { name: "a", parent: { name: "b" } },
      cells: { it: '{"name":"a","parent":{"name":"b"}}' },
    },
    { why: "data that a function makes anew", parser: endless(), it: {}, cells: { it: "{}" } },
    { why: "a lazy value", parser: lazy(() => Money), it: "5 JPY", cells: { it_amount: "5", it_currency: "JPY" } },
    { why: "a null", parser: nullable(text()), it: null, cells: { it: null } },
    { why: "a null group", parser: nullable(Money), it: null, cells: { it_amount: null, it_currency: null } },
    { why: "a null beside a default", parser: withDefault(nullable(text()), null), it: null, cells: { it: null } },
    { why: "a default", parser: withDefault(number(), 3), it: undefined, cells: { it: 3 } },
    { why: "a conversion", parser: Cents, it: 12.5, cells: { it: 1250 } },
    {
      why: "a locale",
      parser: withLocale(Money, "de"),
      it: "1.250,50 €",
      cells: { it_amount: "1250.50", it_currency: "EUR" },
    },
    {
      why: "an own type of a variant",
      parser: valueType("It", variant("k", { a: object({ b: boolean() }) })),
      it: { k: "a", b: true },
      cells: { it_k: "a", it_b: true },
    },
  ])("keeps $why", ({ parser, it, cells }) => {
    expectMapping(object({ it: parser }), {}, { it }, cells);
  });

  test("of a recursive entity spreads, up to where it recurs", () => {
    expectMapping(Category, {}, { name: "a", parent: { name: "b" } }, { name: "a", parent: '{"name":"b"}' });
  });

  test("loads its default from the NULLs of a row that is older than it", () => {
    const fee = { amount: "1.00", currency: "EUR" };
    const { fromRow } = rowMapper(object({ count: withDefault(number(), 3), fee: withDefault(Money, fee) }));

    expect(toPlain(fromRow({ count: null, fee_amount: null, fee_currency: null })._unsafeUnwrap())).toEqual({
      count: 3,
      fee,
    });
  });

  test("does not take a group that was left empty for its default", () => {
    const { toRow, fromRow } = rowMapper(object({ it: withDefault(object({ a: optional(text()) }), { a: "x" }) }));

    expect(fromRow(toRow({ it: {} }))._unsafeUnwrap()).toEqual({ it: {} });
  });

  const Wallet = object({ card: optional(CardNumber), other: optional(lazy(() => Wallet)) });

  test.each([
    { where: "alone", parser: CardNumber },
    { where: "in a list", parser: array(object({ card: CardNumber })) },
    { where: "in a record", parser: record(text(), nullable(CardNumber)) },
    { where: "in a variant", parser: variant("kind", { card: object({ number: CardNumber }) }) },
    { where: "in recursive data", parser: Wallet },
    { where: "behind lazy", parser: array(lazy(() => CardNumber)) },
    { where: "under rules", parser: refine(optional(CardNumber)) },
  ])("with a card number $where throws its cure in every mapper", ({ parser }) => {
    expect(() => rowMapper(object({ it: parser }), { json: ["it"] })).toThrow(/token/);
    expect(() => drizzle.valueColumn(parser, "it")).toThrow(/token/);
    expect(() => mongoose.valueColumn(parser)).toThrow(/token/);
    expect(() => modelMapper({ it: parser })).toThrow(/token/);
  });

  test("may keep what was converted from a card number", () => {
    const Last4 = convert(CardNumber, ({ last4 }) => last4, text());

    expectMapping(object({ it: array(Last4) }), {}, { it: ["4242424242424242"] }, { it: '["4242"]' });
  });
});

describe("a part with no column", () => {
  const Guest = object({ name: PersonName, zip: optional(PostalCode), stay: DateOnlyRange });
  const columns = {
    ...{
      "name.first": "first_name",
      "name.last": "last_name",
      "name.title": false,
      "name.middle": false,
      "name.suffix": false,
    },
    ...{ "zip.value": "postcode", "zip.country": { always: "NL" } },
    ...{
      "stay.start": "starts_at",
      "stay.end": "ends_at",
      "stay.inclusiveStart": false,
      "stay.inclusiveEnd": { always: false },
    },
  };
  const input = {
    name: { first: "Jo", last: "Doe" },
    zip: { country: "NL", value: "1012 AB" },
    stay: { start: "2031-05-15", end: "2031-05-20", inclusiveEnd: false },
  };
  const row = {
    first_name: "Jo",
    last_name: "Doe",
    postcode: "1012 AB",
    starts_at: "2031-05-15",
    ends_at: "2031-05-20",
  };
  const { toRow, toPartialRow, parseRow } = rowMapper(Guest, { columns });

  test("is the same in every row, also where its group is absent", () => {
    expectMapping(Guest, { columns }, input, row);
    expectMapping(Guest, { columns }, { ...input, zip: null }, { ...row, postcode: null });
  });

  test.each([
    {
      change: { name: { first: "Jo", middle: "Q" } },
      error: '"name.middle" would be lost: it has no column, so it must be absent',
    },
    {
      change: { zip: { country: "DE", value: "01067" } },
      error: '"zip.country" would be lost: it has no column, so it must be "NL"',
    },
    { change: { stay: { ...input.stay, inclusiveEnd: true } }, error: '"stay.inclusiveEnd" would be lost' },
    { change: { stay: { ...input.stay, inclusiveStart: false } }, error: '"stay.inclusiveStart" would be lost' },
  ])("is not lost in silence: $error", ({ change, error }) => {
    const guest = Guest.createOrThrow({ ...input, ...change });

    expect(() => toRow(guest)).toThrow(error);
    expect(() => toPartialRow(guest)).toThrow(error);
  });

  test("may be a whole value, a null, a default or a currency", () => {
    const Entity = object({
      fee: Money,
      zip: PostalCode.with({ country: "any" }),
      size: withDefault(number(), 1),
      total: Money,
    });
    const fee = Money.createOrThrow("1 EUR");
    const options = {
      columns: { fee: { always: fee }, "zip.country": false, size: false, "total.currency": { always: "EUR" } },
    };

    expectMapping(Entity, options, { fee, zip: "0012", total: "2 EUR" }, { zip_value: "0012", total_amount: "2.00" });
  });

  test.each([
    { columns: { "stay.start": false }, error: '"stay.start" cannot be absent' },
    {
      columns: { "zip.country": { always: "NL" }, "zip.value": { always: "1012 AB" } },
      error: 'No column tells whether "zip" is there',
    },
  ])("throws at creation: $error", ({ columns, error }) => {
    expect(() => rowMapper(Guest, { columns })).toThrow(error);
  });

  test("lets parseRow tidy what other code wrote, and name the columns that it cannot", () => {
    const untidy = { ...row, first_name: " Jo ", postcode: "1012ab", starts_at: new Date("2031-05-15") };

    expect(toRow(parseRow(untidy)._unsafeUnwrap())).toEqual(row);
    expect(parseRow({ ...row, postcode: "" })._unsafeUnwrap().zip).toBeUndefined();
    expect(placesOf(parseRow({ ...row, postcode: "x", ends_at: undefined }))).toEqual([
      "ends_at storage.missing_column",
      "postcode postal_code.invalid_format",
    ]);
  });
});

describe("parseRow", () => {
  test("applies rules, options and a locale, which fromRow does not", () => {
    const { fromRow, parseRow } = rowMapper(
      object({ code: text(maxLength(2)), phone: PhoneNumber.with({ defaultCountry: "DE" }), weight: number() }),
    );
    const row = { code: "abc", phone: "+493012345678", weight: 1 };

    expect(fromRow(row).isOk()).toBe(true);
    expect(parseRow(row)._unsafeUnwrapErr().issues).toMatchObject([{ field: "code", path: ["code"] }]);
    expect(
      toPlain(parseRow({ code: "a", phone: "030 12345678", weight: "1,5" }, { locale: "de" })._unsafeUnwrap()),
    ).toEqual({
      code: "a",
      phone: "+493012345678",
      weight: 1.5,
    });
  });

  test("reads a column of amounts as a database prints it, whatever the locale", () => {
    const { parseRow } = rowMapper(object({ total: Money }));

    expect(
      String(parseRow({ total_amount: "1.250", total_currency: "KWD" }, { locale: "de" })._unsafeUnwrap().total),
    ).toBe("1.250 KWD");
  });

  test("converts and maps nothing a second time", () => {
    const Price = object({ cents: convert(number(), (euros) => euros * 100, number()) });
    const { parseRow } = rowMapper(mapInput(Price, ({ euros }) => ({ cents: euros })));

    expect(parseRow({ cents: 1250 })._unsafeUnwrap()).toEqual({ cents: 1250 });
  });

  test("leaves asynchronous checks to parseRowAsync", async () => {
    const isFree = checkAsync(async (name, { taken }) => name !== taken);
    const { parseRow, parseRowAsync } = rowMapper(object({ userName: refineAsync(text(), isFree) }));

    expect(() => parseRow({ user_name: "jo" })).toThrow("call parseRowAsync");
    expect((await parseRowAsync({ user_name: "jo" }, { context: { taken: "al" } }))._unsafeUnwrap()).toEqual({
      userName: "jo",
    });
    expect(
      (await parseRowAsync({ user_name: "jo" }, { context: { taken: "jo" } }))._unsafeUnwrapErr().issues,
    ).toMatchObject([{ field: "user_name" }]);
  });
});

describe("createTable", () => {
  const fields = {
    id: Uuid,
    email: EmailAddress,
    total: optional(Money),
    seen: nullable(Instant),
    size: withDefault(oneOf([1, 2]), 1),
    tags: array(text()),
  };
  const keys = { email: "email_key" };

  test.each([
    {
      dialect: "postgres",
      lines: [
        '"id" uuid not null',
        '"email" text not null',
        '"email_key" text not null',
        '"total_amount" numeric',
        '"total_currency" text',
        '"seen" timestamptz',
        '"size" double precision not null',
        '"tags" jsonb not null',
      ],
    },
    {
      dialect: "mysql",
      lines: [
        "`id` varchar(36) not null",
        "`email` varchar(254) not null",
        "`email_key` varchar(255) collate utf8mb4_bin not null",
        "`total_amount` decimal(22,4)",
        "`total_currency` varchar(3)",
        "`seen` datetime(3)",
        "`size` double not null",
        "`tags` json not null",
      ],
    },
    {
      dialect: "sqlite",
      lines: [
        '"id" text not null',
        '"email" text not null',
        '"email_key" text not null',
        '"total_amount" text',
        '"total_currency" text',
        '"seen" text',
        '"size" real not null',
        '"tags" text not null',
      ],
    },
  ])("has the types of $dialect", ({ dialect, lines }) => {
    expect(linesOf(fields, { dialect, keys })).toEqual(lines);
  });

  test("quotes names, and adds further lines as they are", () => {
    const sql = rowMapper(object({ order: text() })).createTable('a"b', {
      extra: ["id serial primary key", 'unique ("order")'],
    });

    expect(sql).toBe(
      'create table "a""b" (\n  "order" text not null,\n  id serial primary key,\n  unique ("order")\n)',
    );
  });

  test("takes another type for a column, and needs one where a schema does not tell", () => {
    const untold = { seen: z.date(), price: number() };
    const sqlTypes = { seen: "timestamp(3) with time zone", price: "numeric(12, 2)" };

    expect(() => linesOf(untold)).toThrow(
      'The schema of "seen" does not tell what it holds: give its column\'s type in the option sqlTypes',
    );
    expect(linesOf(untold, { sqlTypes })).toEqual([
      '"seen" timestamp(3) with time zone',
      '"price" numeric(12,2) not null',
    ]);
    expect(typeorm.rowColumns(rowMapper(object(untold), { sqlTypes })).price).toMatchObject({
      type: "numeric",
      precision: 12,
      scale: 2,
    });
    expect(() => linesOf({ total: Money }, { sqlTypes: { total: "text" } })).toThrow(
      '"total" has no column of its own',
    );
  });
});

describe("the SQL of ranges", () => {
  const Booking = object({ stay: DateOnlyRange, hours: TimeOnlyRange, note: text() });
  const stay = DateOnlyRange.createOrThrow({ start: "2031-05-15", end: "2031-05-20" });
  const { overlaps, postgresRange } = rowMapper(Booking);

  test.each([
    { call: () => overlaps("note", stay), error: '"note" must be the path of a range' },
    { call: () => rowMapper(Booking, { json: ["stay"] }).overlaps("stay", stay), error: "not listed in json" },
    {
      call: () => overlaps("stay", DateRange.createOrThrow({ start: "2031-05-15T00:00Z" })),
      error: "range must be a DateOnlyRange",
    },
    { call: () => overlaps("stay", stay.toJSON()), error: "make one with tryCreate" },
    { call: () => postgresRange("hours"), error: "no range of times of day" },
    { call: () => rowMapper(Booking, { dialect: "mysql" }).postgresRange("stay"), error: "Only PostgreSQL" },
  ])("throws: $error", ({ call, error }) => {
    expect(call).toThrow(error);
  });
});

describe("rowColumns", () => {
  const Booking = object({ stay: DateOnlyRange, total: optional(Money), tags: optional(array(text())) });

  test("names the cure for a mapper of another dialect, and for no mapper", () => {
    expect(() => drizzle.rowColumns(rowMapper(Booking, { dialect: "mysql" }))).toThrow('{ dialect: "postgres" }');
    expect(() => typeorm.rowColumns(Booking)).toThrow("Expected a mapper");
  });

  test("gives Prisma's fields, and prismaRows its data", () => {
    const mapper = rowMapper(Booking, { dialect: "mysql" });
    const dbNull = {};

    expect(prismaColumns(mapper).split("\n")).toEqual([
      "stay_start DateTime @db.Date",
      "stay_end DateTime? @db.Date",
      "stay_inclusive_start Boolean",
      "stay_inclusive_end Boolean",
      "total_amount Decimal? @db.Decimal(22, 4)",
      "total_currency String? @db.VarChar(3)",
      "tags Json?",
    ]);
    expect(prismaRows(mapper, dbNull).toPartialRow({ tags: null }).tags).toBe(dbNull);
    expect(prismaRows(mapper, dbNull).toPartialRow({ tags: ["a"] })).toEqual({ tags: ["a"] });
  });

  test("does not let Prisma turn the end of the day into its start", () => {
    const hours = TimeOnlyRange.createOrThrow({ start: "09:00", end: "24:00" });

    expect(() => prismaRows(rowMapper(object({ hours: TimeOnlyRange })), {}).toRow({ hours })).toThrow("24:00");
  });
});
