import {
  array,
  boolean,
  CountryCode,
  DateOfBirth,
  DateOnlyRange,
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
} from "domain-primitives";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { placesOf } from "../support/results.js";

const Booking = object({
  email: EmailAddress,
  stay: DateOnlyRange,
  address: optional(object({ street: text(), floor: optional(number()), postalCode: PostalCode })),
  guests: array(PersonName),
});

const booking = Booking.createOrThrow({
  email: "Jo@example.com",
  stay: { start: "2031-05-15", end: "2031-05-20", inclusiveEnd: false },
  address: { street: "1 Main St", floor: 0, postalCode: { country: "US", value: "02134" } },
  guests: [{ first: "Jo" }],
});

const NO_ADDRESS = {
  address_street: null,
  address_floor: null,
  address_postal_code_country: null,
  address_postal_code_value: null,
};

const row = {
  email: "Jo@example.com",
  stay_start: "2031-05-15",
  stay_end: "2031-05-20",
  stay_inclusive_start: true,
  stay_inclusive_end: false,
  address_street: "1 Main St",
  address_floor: 0,
  address_postal_code_country: "US",
  address_postal_code_value: "02134",
  guests: '[{"first":"Jo"}]',
};

const { columns, toRow, toPartialRow, fromRow } = rowMapper(Booking);

/** Checks that an entity gives the row, and the row the entity. */
function expectMapping(parser, options, input, expected) {
  const mapper = rowMapper(parser, options);
  const entity = parser.createOrThrow(input);

  expect(mapper.toRow(entity)).toStrictEqual(expected);
  expect(mapper.fromRow(expected)._unsafeUnwrap()).toStrictEqual(entity);
}

describe("rows", () => {
  test("spread values and nested entities, and keep a list as JSON", () => {
    expectMapping(Booking, {}, booking, row);
    expect(columns).toEqual(Object.keys(row));
  });

  test("hold an absent group as nulls", () => {
    expectMapping(Booking, {}, { ...booking, address: null }, { ...row, ...NO_ADDRESS });
  });

  test("keep a required group whose fields are all absent", () => {
    expectMapping(object({ notes: object({ first: optional(text()) }) }), {}, { notes: {} }, { notes_first: null });
  });

  test("of nothing but nulls load as an optional entity that is absent", () => {
    const { fromRow } = rowMapper(optional(object({ email: EmailAddress })));

    expect(fromRow({ email: null })._unsafeUnwrap()).toBeUndefined();
  });

  test("hold plain fields as they are", () => {
    const Plain = object({ paid: boolean(), size: oneOf([1, 2]), country: CountryCode, constructor: optional(text()) });
    const input = { paid: false, size: 2, country: "GB" };

    const { toRow, fromRow } = rowMapper(Plain);

    expect(Object.entries(toRow(input))).toEqual([...Object.entries(input), ["constructor", null]]);
    expect(fromRow({ ...input, constructor: null })._unsafeUnwrap()).toEqual(input);
    expect(placesOf(fromRow(input))).toEqual(["constructor storage.missing_column"]);
  });

  test("load from parsed JSON, beside columns of no concern", () => {
    expect(fromRow({ ...row, id: 7, guests: [{ first: "Jo" }] })._unsafeUnwrap()).toStrictEqual(booking);
  });

  test("load under a parser with asynchronous checks", () => {
    expect(rowMapper(refineAsync(Booking)).fromRow(row)._unsafeUnwrap()).toStrictEqual(booking);
  });

  test("of changes hold only what was sent", () => {
    const changes = partial(Booking).createOrThrow({ email: "al@example.com", address: null });

    expect(toPartialRow(changes)).toStrictEqual({ email: "al@example.com", ...NO_ADDRESS });
  });

  test("are not made of an entity that lacks a field", () => {
    expect(() => toRow({ email: booking.email })).toThrow(/lacks "stay": use toPartialRow/);
  });
});

describe("a class of the user's", () => {
  const Fields = object({ email: EmailAddress, born: optional(DateOfBirth) });

  class Open {
    constructor({ email, born }) {
      Object.assign(this, { email, born });
    }
  }

  class Closed {
    #fields;
    constructor(fields) {
      this.#fields = fields;
    }
    toJSON() {
      return this.#fields;
    }
  }

  test("that stands for text needs toJSON", () => {
    const mapperOf = (Class) => rowMapper(object({ code: mapOutput(text(), (code) => new Class(code)) }));

    expect(mapperOf(Closed).toRow({ code: new Closed("a") })).toEqual({ code: "a" });
    expect(() => mapperOf(Open).toRow({ code: new Open("a") })).toThrow(
      /"code" holds an object: give its class a toJSON/,
    );
  });

  test.each([Open, Closed])("maps as $name", (Class) => {
    const Customer = mapOutput(Fields, (fields) => new Class(fields));
    const input = { buyer: { email: "jo@example.com" } };

    expectMapping(object({ buyer: Customer }), {}, input, { buyer_email: "jo@example.com", buyer_born: null });
    expectMapping(Customer, {}, input.buyer, { email: "jo@example.com", born: null });
  });
});

describe("another library's schema", () => {
  /** A Standard Schema that, like valibot's, offers no JSON Schema. */
  const silent = (schema) => ({
    "~standard": { version: 1, vendor: "silent", validate: schema["~standard"].validate },
  });
  const DATE = new Date("2031-05-15T08:00:00.000Z");

  test.each([
    { why: "a null", schema: z.string().nullable(), value: null, cells: { it: null } },
    { why: "a default", schema: z.string().default("a"), value: undefined, cells: { it: "a" } },
    {
      why: "a timestamp, as typed",
      schema: z.iso.datetime(),
      value: "2031-05-15T08:00:00Z",
      cells: { it: "2031-05-15T08:00:00Z" },
    },
    { why: "an object", schema: z.object({ aB: z.int() }), value: { aB: 1 }, cells: { it_a_b: 1 } },
    { why: "a null object", schema: z.object({ a: z.int() }).nullable(), value: null, cells: { it_a: null } },
    {
      why: "an open object",
      schema: z.looseObject({ a: z.int() }),
      value: { a: 1, b: 2 },
      cells: { it: '{"a":1,"b":2}' },
    },
    { why: "a record", schema: z.record(z.string(), z.int()), value: { a: 1 }, cells: { it: '{"a":1}' } },
    {
      why: "a union",
      schema: z.union([z.object({ a: z.int() }), z.object({ b: z.int() })]),
      value: { b: 1 },
      cells: { it: '{"b":1}' },
    },
    { why: "a Date", schema: z.date(), value: DATE, cells: { it: "2031-05-15T08:00:00.000Z" } },
    { why: "untold text", schema: silent(z.string()), value: "[1]", cells: { it: "[1]" } },
    { why: "an untold boolean", schema: silent(z.boolean()), value: true, cells: { it: 1 } },
    { why: "text that could be a number", schema: z.union([z.string(), z.int()]), value: "5", cells: { it: '"5"' } },
    { why: "a number that could be text", schema: z.union([z.string(), z.int()]), value: 5, cells: { it: "5" } },
    { why: "a list that could be text", schema: z.string().or(z.array(z.int())), value: [1], cells: { it: "[1]" } },
    { why: "absence beside a default", schema: optional(z.int().default(1)), value: undefined, cells: { it: null } },
  ])("keeps $why", ({ schema, value, cells }) => {
    expectMapping(object({ it: schema }), { dialect: "sqlite" }, { it: value }, cells);
  });

  test.each([
    { schema: silent(z.number()), cell: "19.90", value: 19.9 },
    { schema: z.bigint(), cell: "9007199254740993", value: 9007199254740993n },
    { schema: z.date(), cell: DATE, value: DATE },
  ])("loads $value from what a driver gives", ({ schema, cell, value }) => {
    expect(
      rowMapper(object({ it: schema }))
        .fromRow({ it: cell })
        ._unsafeUnwrap(),
    ).toEqual({ it: value });
  });

  test("reports a cell that fits in no reading", () => {
    const { fromRow } = rowMapper(object({ it: silent(z.number()) }));

    expect(placesOf(fromRow({ it: "9007199254740993" }))).toEqual(["it schema.invalid"]);
  });

  test("needs the option json for an object whose fields it does not tell", () => {
    const Entity = object({ it: silent(z.object({ a: z.int() })) });

    expect(() => rowMapper(Entity).toRow({ it: { a: 1 } })).toThrow(
      /"it" does not tell what it holds: list it in the option json/,
    );
    expectMapping(Entity, { json: ["it"] }, { it: { a: 1 } }, { it: '{"a":1}' });
  });

  test("needs it for an untold list too, which would load as text", () => {
    const Entity = object({ it: z.json() });

    expect(() => rowMapper(Entity).toRow({ it: [1] })).toThrow("list it in the option json");
    expectMapping(Entity, { json: ["it"] }, { it: [1] }, { it: "[1]" });
  });

  test("puts bare text in a JSON column only where no driver parses it", () => {
    const Entity = object({ it: z.json() });

    expect(() => rowMapper(Entity, { json: ["it"] }).toRow({ it: "123" })).toThrow("holds bare text");
    expectMapping(Entity, { json: ["it"], dialect: "sqlite" }, { it: "123" }, { it: '"123"' });
  });
});

describe("options", () => {
  test("name columns and prefixes, keep groups as JSON, and add keys", () => {
    const options = {
      columns: { email: "Mail", stay: "s", "stay.start": "check_in", address: "" },
      json: ["address.postalCode"],
      keys: { email: "mail_key", "address.postalCode": "zip_key" },
    };

    expectMapping(Booking, options, booking, {
      Mail: "Jo@example.com",
      mail_key: "jo@example.com",
      check_in: "2031-05-15",
      s_end: "2031-05-20",
      s_inclusive_start: true,
      s_inclusive_end: false,
      street: "1 Main St",
      floor: 0,
      postal_code: '{"country":"US","value":"02134"}',
      zip_key: "US:02134",
      guests: '[{"first":"Jo"}]',
    });
    expect(rowMapper(Booking, options).toPartialRow({ address: null }).zip_key).toBeNull();
  });

  test("names are in snake_case by default", () => {
    const keys = ["userID", "homeURLText", "line2Text", "Top", "a_B", "größeÄnderung"];

    const mapper = rowMapper(object(Object.fromEntries(keys.map((key) => [key, text()]))));

    expect(mapper.columns).toEqual(["user_id", "home_url_text", "line2_text", "top", "a_b", "größe_änderung"]);
  });

  test.each([
    {
      why: "a clash",
      parser: object({ stayEnd: text(), stay: DateOnlyRange }),
      error: '"stayEnd" and "stay.end" share the column "stay_end"',
    },
    { why: "a clash in another case", options: { columns: { guests: "EMAIL" } }, error: 'share the column "EMAIL"' },
    { why: "a clash with a key", options: { keys: { email: "guests" } }, error: 'share the column "guests"' },
    { why: "an empty name", options: { columns: { email: "" } }, error: 'The column of "email" needs a name' },
    { why: "an unknown path", options: { columns: { "stay.begin": "a" } }, error: 'There is no field "stay.begin"' },
    { why: "a path inside JSON", options: { json: ["stay"], keys: { "stay.end": "a" } }, error: 'no field "stay.end"' },
    {
      why: "an unknown dialect",
      options: { dialect: "oracle" },
      error: 'dialect must be one of ["postgres","mysql","sqlite"]',
    },
    { why: "a lone text value", parser: EmailAddress, error: "needs the parser of an entity" },
    { why: "a parser of changes", parser: partial(Booking), error: "give toPartialRow the changes" },
  ])("$why throws at creation", ({ parser = Booking, options, error }) => {
    expect(() => rowMapper(parser, options)).toThrow(error);
  });

  test("a key of a plain field throws", () => {
    expect(() => rowMapper(Booking, { keys: { "address.street": "key" } }).toRow(booking)).toThrow(/has no key/);
  });
});

describe("a damaged row", () => {
  test.each([
    { why: "bad text", change: { email: "jo" }, places: ["email email.missing_at"] },
    { why: "a null", change: { email: null }, places: ["email required"] },
    { why: "a null flag", change: { stay_inclusive_end: null }, places: ["stay_inclusive_end required"] },
    { why: "reversed ends", change: { stay_end: "2031-05-01" }, places: ["stay_end range.reversed"] },
    { why: "an end not selected", change: { stay_end: undefined }, places: ["stay_end storage.missing_column"] },
    {
      why: "an optional cell not selected",
      change: { address_floor: undefined },
      places: ["address_floor storage.missing_column"],
    },
    { why: "half a group", change: { address_street: null }, places: ["address_street required"] },
    {
      why: "a code that lost its zero",
      change: { address_postal_code_value: 2134 },
      places: ["address_postal_code_country, address_postal_code_value wrong_type"],
    },
    { why: "broken JSON", change: { guests: "[{" }, places: ["guests storage.invalid_json"] },
    { why: "a JSON null", change: { guests: "null" }, places: ["guests storage.invalid_json"] },
    { why: "a bad item", change: { guests: '[{"first":1}]' }, places: ["guests[0].first wrong_type"] },
    { why: "two cells", change: { email: "", guests: "" }, places: ["guests storage.invalid_json", "email required"] },
  ])("names the column of $why", ({ change, places }) => {
    expect(placesOf(fromRow({ ...row, ...change }))).toEqual(places);
  });

  test("has the column as its path, and says what to do", () => {
    const report = fromRow({ ...row, stay_start: new Date(1), stay_end: undefined, guests: "" })._unsafeUnwrapErr();

    expect(report.issues.map(({ path, message }) => [path, message])).toEqual([
      [["stay_start"], "Have the database driver return this column as text, since its Date is ambiguous"],
      [["stay_end"], "Select this column too"],
      [["guests"], "Store valid JSON in this column"],
    ]);
  });

  test.each([
    [undefined, "row required"],
    [[row], "row wrong_type"],
  ])("or no row at all gives an issue", (input, place) => {
    expect(placesOf(fromRow(input))).toEqual([place]);
  });
});
