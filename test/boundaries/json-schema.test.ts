import Ajv from "ajv";
import addFormats from "ajv-formats";
import Ajv2020 from "ajv/dist/2020.js";
import {
  array,
  CountryCode,
  DateOfBirth,
  DateOnlyRange,
  DateRange,
  EmailAddress,
  IpAddress,
  number,
  object,
  oneOf,
  optional,
  partial,
  PersonName,
  PhoneNumber,
  PostalCode,
  refine,
  text,
  TimeOnlyRange,
  WebsiteUrl,
} from "domain-primitives";
import { greaterThan, integer, length, lessThanOrEqual, required, uuid } from "domain-primitives/rules";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { throughJson } from "../support/results.js";
import { composites, values } from "./samples.js";

/** Strict mode refuses unknown keywords and formats, and keywords that do not suit their type. */
function strictAjv(Dialect) {
  // ajv-formats lacks this one of the standard's formats.
  return addFormats(new Dialect({ strict: true, allowUnionTypes: true, formats: { "idn-email": /^.+@[^@]+$/ } }));
}

/** What a Schema Object of OpenAPI 3.0.3 may hold. */
const OPENAPI_KEYWORDS = `title multipleOf maximum exclusiveMaximum minimum exclusiveMinimum maxLength minLength pattern
  maxItems minItems uniqueItems maxProperties minProperties required enum type allOf oneOf anyOf not items properties
  additionalProperties description format default nullable readOnly writeOnly example deprecated`.split(/\s+/);

const subschemas = (schema) => [
  schema,
  ...[
    schema.items,
    schema.not,
    schema.anyOf,
    schema.oneOf,
    schema.allOf,
    typeof schema.additionalProperties === "object" && schema.additionalProperties,
    Object.values(schema.properties ?? {}),
  ]
    .flat()
    .flatMap((part) => (part ? subschemas(part) : [])),
];

/** Checks the rules of OpenAPI 3.0, and respells the two things in it that Ajv does not read. */
function fromOpenApi(schema) {
  for (const part of subschemas(schema)) {
    expect(OPENAPI_KEYWORDS).toEqual(expect.arrayContaining(Object.keys(part)));
    expect([undefined, "string", "number", "integer", "boolean", "array", "object"]).toContain(part.type);
    expect(part.required).not.toEqual([]);
    for (const [flag, bound] of Object.entries({ exclusiveMinimum: "minimum", exclusiveMaximum: "maximum" })) {
      expect([undefined, true]).toContain(part[flag]);
      if (part[flag]) part[flag] = part[bound];
    }
    if ("example" in part) part.examples = [part.example];
    delete part.example;
  }
  return schema;
}

const schemaOf = (parser, side, target = "draft-2020-12") => parser["~standard"].jsonSchema[side]({ target });

describe.each([
  { target: "draft-2020-12", ajv: strictAjv(Ajv2020), adapt: (schema) => schema },
  { target: "draft-07", ajv: strictAjv(Ajv), adapt: (schema) => schema },
  { target: "openapi-3.0", ajv: strictAjv(Ajv), adapt: fromOpenApi },
])("$target", ({ target, ajv, adapt }) => {
  const describeSide = (parser, side) => adapt(schemaOf(parser, side, target));
  const misfits = (schema, data) => data.filter((it) => !ajv.validate(schema, it));

  describe.each([...values, ...composites])("$name", ({ parser, usual, inputs }) => {
    const stored = inputs.map((input) => throughJson(parser.createOrThrow(input)));

    test("every stored form fits the output schema", () => {
      expect(misfits(describeSide(parser, "output"), stored)).toEqual([]);
    });

    test("usual input fits the input schema", () => {
      expect(misfits(describeSide(parser, "input"), usual)).toEqual([]);
    });

    test("made optional, it may be absent from an object, and null in input", () => {
      const Entity = object({ field: optional(parser) });
      const present = (data) => data.map((field) => ({ field }));

      expect(misfits(describeSide(Entity, "input"), [{}, ...present([null, ...usual])])).toEqual([]);
      expect(misfits(describeSide(Entity, "output"), [{}, ...present(stored)])).toEqual([]);
    });
  });

  const examplesOf = (schema) => [schema, ...(schema.anyOf ?? [])].flatMap((part) => part.examples ?? []);

  describe.each(["input", "output"])("%s examples", (side) => {
    test("each value type has one, under some of its options at least", () => {
      const typeOf = ({ parser, inputs }) => parser.createOrThrow(inputs[0]).constructor.name;
      const shown = new Set(values.filter(({ parser }) => examplesOf(describeSide(parser, side)).length).map(typeOf));

      expect(values.map(typeOf).filter((type) => !shown.has(type))).toEqual(["TaxId", "Price"]);
    });

    test.each(values)("those of $name fit the schema and parse", ({ parser }) => {
      const schema = describeSide(parser, side);
      const read = side === "input" ? parser.tryCreate : parser.fromJSON;

      expect(misfits(schema, examplesOf(schema))).toEqual([]);
      expect(examplesOf(schema).filter((example) => read(example).isErr())).toEqual([]);
    });
  });

  test.each([
    { why: "an address with no @", parser: EmailAddress, json: "jo" },
    { why: "a national number", parser: PhoneNumber, json: "202 555 0142" },
    { why: "another scheme", parser: WebsiteUrl, json: "ftp://example.com/" },
    { why: "the other IP version", parser: IpAddress.with({ version: 4 }), json: "::1" },
    { why: "a postal code with no country", parser: PostalCode, json: { value: "02134" } },
    { why: "a name as one string", parser: PersonName, json: "Jo Doe" },
    { why: "a day that never was", parser: DateOfBirth, json: "1990-02-30" },
    { why: "a day for an instant", parser: DateRange, json: { start: "2031-05-15", end: null } },
    { why: "an open end", parser: DateOnlyRange.with({ requireEnd: true }), json: { start: "2031-05-15", end: null } },
    { why: "a start at 24:00", parser: TimeOnlyRange, json: { start: "24:00:00", end: "24:00:00" } },
    { why: "an unknown country", parser: CountryCode, json: "XX" },
    { why: "another choice", parser: optional(oneOf(["a"])), json: "b" },
    { why: "an excluded bound", parser: number(greaterThan(0)), json: 0 },
    { why: "a fraction", parser: optional(number(integer())), json: 0.5 },
    { why: "short text", parser: text(length(2, 3)), json: "a" },
    { why: "a broken uuid", parser: text(uuid()), json: "7" },
    { why: "too many items", parser: array(number(), { maxItems: 1 }), json: [1, 2] },
    { why: "a missing key", parser: object({ a: text() }), json: {} },
    { why: "an unknown key", parser: object({}, { unknownKeys: "refuse" }), json: { a: 1 } },
    { why: "a required field cleared", parser: partial(object({ a: text() })), json: { a: null } },
    { why: "another library's limit", parser: object({ a: z.number().positive().nullable() }), json: { a: 0 } },
  ])("the output schema refuses $why", ({ parser, json }) => {
    expect(ajv.validate(describeSide(parser, "output"), json)).toBe(false);
  });

  test("the input schema demands an optional field that a rule demands", () => {
    const schema = describeSide(object({ a: refine(optional(text()), required()) }), "input");

    expect(misfits(schema, [{}, { a: null }, { a: "a" }])).toEqual([{}, { a: null }]);
  });

  test("another library's schema is written in the same dialect", () => {
    const Entity = object({
      kind: z.literal("a"),
      note: z.string().nullable(),
      size: z.union([z.string(), z.number()]),
    });
    const data = [
      { kind: "a", note: null, size: 1 },
      { kind: "a", note: "", size: "1" },
    ];

    expect(misfits(describeSide(Entity, "input"), [...data, { ...data[0], kind: "b" }])).toMatchObject([{ kind: "b" }]);
  });
});

describe("the converter", () => {
  const Booking = object({ seats: optional(number(integer(), greaterThan(0), lessThanOrEqual(9))) });

  test("writes null and exclusive bounds as each dialect does", () => {
    expect(schemaOf(Booking, "input", "draft-07").properties.seats).toEqual({
      type: ["integer", "null"],
      exclusiveMinimum: 0,
      maximum: 9,
    });
    expect(schemaOf(Booking, "input", "openapi-3.0").properties.seats).toEqual({
      type: "integer",
      nullable: true,
      minimum: 0,
      exclusiveMinimum: true,
      maximum: 9,
    });
  });

  test("gives a copy, which the caller may change", () => {
    schemaOf(EmailAddress, "input").examples.length = 0;

    expect(schemaOf(EmailAddress, "input").examples).toHaveLength(1);
  });

  test("throws for a target that it does not know", () => {
    expect(() => schemaOf(Booking, "input", "draft-04")).toThrow(
      /^target must be .*draft-2020-12.*draft-07.*openapi-3.0/,
    );
  });
});
