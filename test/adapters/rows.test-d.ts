import {
  array,
  boolean,
  DateOfBirth,
  DateRange,
  EmailAddress,
  mapOutput,
  number,
  object,
  oneOf,
  optional,
  partial,
  PersonName,
  PostalCode,
  refineAsync,
  rowMapper,
  text,
  type AsyncRule,
  convert,
  CountryCode,
  DateOnlyRange,
  lazy,
  Money,
  nullable,
  record,
  variant,
  withDefault,
  type CurrencyCode,
  type Parser,
  type RowMapper,
  type RowMapperOptions,
  type Infer,
  type ValidationReport,
} from "domain-primitives";
import { mysqlTable } from "drizzle-orm/mysql-core";
import { pgTable } from "drizzle-orm/pg-core";
import { sqliteTable } from "drizzle-orm/sqlite-core";
import type { Result } from "neverthrow";
import { expectTypeOf, test } from "vitest";
import { z } from "zod";
import * as mysql from "domain-primitives/drizzle/mysql";
import * as pg from "domain-primitives/drizzle/pg";
import * as sqlite from "domain-primitives/drizzle/sqlite";
import { storedTypes } from "./stored-types.js";

const Booking = object({
  guestEmail: EmailAddress,
  stay: DateRange,
  address: optional(object({ street: text(), postalCode: PostalCode })),
  guests: array(PersonName),
});

test("a row is flat and exact", () => {
  const { toRow, fromRow } = rowMapper(Booking);

  expectTypeOf(toRow).returns.toEqualTypeOf<{
    guest_email: string;
    stay_start: string;
    stay_end: string | null;
    stay_inclusive_start: boolean;
    stay_inclusive_end: boolean;
    address_street: string | null;
    address_postal_code_country: CountryCode | null;
    address_postal_code_value: string | null;
    guests: string;
  }>();
  expectTypeOf(toRow).parameter(0).toEqualTypeOf<Infer<typeof Booking>>();
  expectTypeOf(fromRow).returns.toEqualTypeOf<Result<Infer<typeof Booking>, ValidationReport>>();
});

test("a row follows the options", () => {
  const { toRow } = rowMapper(Booking, {
    dialect: "sqlite",
    columns: { guestEmail: "mail", stay: "s", "stay.start": "check_in", address: "" },
    json: ["address.postalCode"],
    keys: { guestEmail: "mail_key", "address.postalCode": "zip_key" },
  });

  expectTypeOf(toRow).returns.toEqualTypeOf<{
    mail: string;
    mail_key: string;
    check_in: string;
    s_end: string | null;
    s_inclusive_start: 0 | 1;
    s_inclusive_end: 0 | 1;
    street: string | null;
    postal_code: string | null;
    zip_key: string | null;
    guests: string;
  }>();
});

test("options name only fields that there are", () => {
  // @ts-expect-error There is no such field.
  rowMapper(Booking, { columns: { "stay.begin": "check_in" } });
  // @ts-expect-error Text has no key.
  rowMapper(Booking, { keys: { "address.street": "key" } });
  // @ts-expect-error Text is no group.
  rowMapper(Booking, { json: ["address.street"] });
  // @ts-expect-error It is misspelt.
  rowMapper(Booking, { dialect: "sqlite", colums: {} });
});

test("names are in snake_case as at run time", () => {
  const { columns } = rowMapper(
    object({ userID: text(), homeURLText: text(), line2Text: text(), Top: text(), a_B: text(), größeÄnderung: text() }),
  );

  expectTypeOf(columns).items.toEqualTypeOf<
    "user_id" | "home_url_text" | "line2_text" | "top" | "a_b" | "größe_änderung"
  >();
});

test("own types, plain fields and other libraries' schemas have their columns", () => {
  const { taxId, weight, consent, price, copies, season } = storedTypes;
  const { toRow } = rowMapper(
    object({
      ...{ taxId, weight, consent, price, copies, season },
      size: oneOf(["s", "m"]),
      paid: optional(boolean()),
      geo: z.object({ lat: z.number() }).nullable(),
      counts: z.record(z.string(), z.number()),
      seen: z.date(),
    }),
  );

  expectTypeOf(toRow).returns.toEqualTypeOf<{
    tax_id: string;
    weight: number;
    consent: boolean;
    price_currency: string;
    price_amount: number;
    copies: string;
    season_start: string;
    season_end: string | null;
    season_inclusive_start: boolean;
    season_inclusive_end: boolean;
    size: "s" | "m";
    paid: boolean | null;
    geo_lat: number | null;
    counts: string;
    seen: Date;
  }>();
});

test("a class has the columns of its fields", () => {
  class Customer {
    constructor(
      readonly id: number,
      readonly email: EmailAddress,
    ) {}
    greet(): string {
      return `Hello ${this.email.localPart}`;
    }
  }
  const parser = mapOutput(object({ id: number(), email: EmailAddress }), ({ id, email }) => new Customer(id, email));

  expectTypeOf(rowMapper(parser).toRow).toEqualTypeOf<(entity: Customer) => { id: number; email: string }>();
});

test("changes and asynchronous parsers fit", () => {
  const mapper = rowMapper(refineAsync(Booking, {} as AsyncRule<unknown, { db: string }>));

  expectTypeOf(mapper.toPartialRow(partial(Booking).createOrThrow({})).stay_start).toEqualTypeOf<string | undefined>();
  // @ts-expect-error A required field cannot be cleared.
  mapper.toPartialRow({ stay: null });
});

test("Drizzle infers values", () => {
  const tables = [
    pgTable("t", { email: pg.valueColumn(EmailAddress, "a").notNull(), born: pg.valueColumn(DateOfBirth, "b") }),
    mysqlTable("t", {
      email: mysql.valueColumn(EmailAddress, "a").notNull(),
      born: mysql.valueColumn(DateOfBirth, "b"),
    }),
    sqliteTable("t", {
      email: sqlite.valueColumn(EmailAddress.with({ lowercase: true }), "a").notNull(),
      born: sqlite.valueColumn(optional(DateOfBirth), "b"),
    }),
  ] as const;
  type Selected = { email: EmailAddress; born: DateOfBirth | null };

  expectTypeOf(tables[0].$inferSelect).toEqualTypeOf<Selected>();
  expectTypeOf(tables[1].$inferSelect).toEqualTypeOf<Selected>();
  expectTypeOf(tables[2].$inferSelect).toEqualTypeOf<Selected>();
  expectTypeOf(tables[0].$inferInsert.email).toEqualTypeOf<EmailAddress>();
});

test("a variant has its tag and nullable columns, and another library's union one of JSON", () => {
  const Payer = variant("kind", {
    person: object({ name: text(), tier: oneOf(["a", "b"]) }),
    company: object({ name: text(), tier: oneOf(["a", "b"]), credit: Money }),
  });
  const other = z.discriminatedUnion("kind", [z.object({ kind: z.literal("a") }), z.object({ kind: z.literal("b") })]);
  const { toRow } = rowMapper(object({ payer: Payer, other }), { columns: { "payer.credit.amount": "credit" } });

  expectTypeOf(toRow).returns.toEqualTypeOf<{
    payer_kind: "person" | "company";
    payer_name: string | null;
    payer_tier: "a" | "b" | null;
    credit: string | null;
    payer_credit_currency: CurrencyCode | null;
    other: string;
  }>();
  expectTypeOf(rowMapper(Payer).columns).items.toEqualTypeOf<
    "kind" | "name" | "tier" | "credit_amount" | "credit_currency"
  >();
});

test("records and recursive fields are JSON", () => {
  interface Category {
    readonly name: string;
    readonly children: readonly Category[];
  }
  const Category: Parser<Category> = object({ name: text(), children: array(lazy(() => Category)) });
  const { toRow } = rowMapper(
    object({
      byText: record(text(), number()),
      byCountry: record(CountryCode, Money),
      byChoice: optional(record(oneOf(["a", "b"]), number())),
      notes: object({ a: optional(text()) }),
      category: Category,
      name: PersonName,
    }),
    { columns: { "name.title": false, "name.middle": false, "name.suffix": false } },
  );

  expectTypeOf(toRow).returns.toEqualTypeOf<{
    by_text: string;
    by_country: string;
    by_choice: string | null;
    notes_a: string | null;
    category: string;
    name_first: string | null;
    name_last: string | null;
  }>();
  expectTypeOf(rowMapper(Category).toRow).returns.toEqualTypeOf<{ name: string; children: string }>();
});

test("a default is never null, and a conversion has the column of its result", () => {
  const length = convert(text(), (it) => it.length, number());
  const { toRow } = rowMapper(object({ a: nullable(text()), b: withDefault(boolean(), true), length }));

  expectTypeOf(toRow).returns.toEqualTypeOf<{ a: string | null; b: boolean; length: number }>();
});

test("a constant and a range have the type of their path", () => {
  const mapper = rowMapper(Booking, { columns: { "address.postalCode.country": { always: "NL" } } });

  expectTypeOf(mapper.columns)
    .items.extract<`address${string}`>()
    .toEqualTypeOf<"address_street" | "address_postal_code_value">();
  expectTypeOf(mapper).toExtend<RowMapper<Infer<typeof Booking>, ReturnType<typeof mapper.toRow>>>();
  mapper.overlaps("stay", DateRange.createOrThrow({}));
  // @ts-expect-error It is no country.
  rowMapper(Booking, { columns: { "address.postalCode.country": { always: "Holland" } } });
  // @ts-expect-error It is no range.
  mapper.overlaps("guestEmail", DateRange.createOrThrow({}));
  // @ts-expect-error Days and instants do not compare.
  mapper.overlaps("stay", DateOnlyRange.createOrThrow({}));
});

test("options of the released type still fit", () => {
  const options: RowMapperOptions<Infer<typeof Booking>> = { columns: { guestEmail: "mail" } };

  expectTypeOf(rowMapper(Booking, options).fromRow).returns.toEqualTypeOf<
    Result<Infer<typeof Booking>, ValidationReport>
  >();
});

test("Drizzle knows the name of a column", () => {
  expectTypeOf(pgTable("t", { email: pg.valueColumn(EmailAddress, "mail") }).email._.name).toEqualTypeOf<"mail">();
});
