import { runInNewContext } from "node:vm";
import {
  boolean,
  DateOnlyRange,
  EmailAddress,
  IpAddress,
  number,
  object,
  oneOf,
  optional,
  refine,
  sibling,
  text,
  TimeOnlyRange,
  valueType,
} from "domain-primitives";
import { required } from "domain-primitives/rules";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { codesOf, issuesOf, placesOf } from "../support/results.js";

const email = EmailAddress.createOrThrow("Jo@example.com");

describe("a value", () => {
  test("is frozen, with its state in own fields", () => {
    expect(email).toSatisfy(Object.isFrozen);
    expect({ ...email }).toStrictEqual({ value: "Jo@example.com" });
    expect(email).toBeInstanceOf(EmailAddress);
  });

  test("has no public constructor", () => {
    expect(() => new EmailAddress("x", "y")).toThrow("Call tryCreate, not new");
  });

  test.each([
    { why: "its text", other: "jo@example.com" },
    { why: "a look-alike", other: { key: "jo@example.com", value: "Jo@example.com" } },
    { why: "another value", other: EmailAddress.createOrThrow("al@example.com") },
    { why: "another type of the same name", other: valueType("EmailAddress", text()).createOrThrow("jo@example.com") },
    { why: "null", other: null },
    { why: "undefined", other: undefined },
  ])("does not equal $why", ({ other }) => {
    expect(email.equals(other)).toBe(false);
  });

  test("is known by its type alone", () => {
    const candidates = [email, IpAddress.createOrThrow("::1"), { ...email }, "jo@example.com", null, EmailAddress];

    expect(candidates.map(EmailAddress.is)).toEqual([true, false, false, false, false, false]);
  });

  test("has a key that folds both sigmas into one, or else is its text", () => {
    expect(EmailAddress.createOrThrow("ΟΔΟΣ@b.co").key).toBe("οδοσ@b.co");
    expect(IpAddress.createOrThrow("::1").key).toBe("::1");
  });

  test("goes to pg as text, or as JSON", () => {
    expect(email.toPostgres()).toBe("Jo@example.com");
    expect(DateOnlyRange.createOrThrow({ start: "2031-05-15" }).toPostgres()).toBe('{"start":"2031-05-15","end":null}');
  });
});

describe("a value type", () => {
  test("cannot be changed", () => {
    expect(() => (EmailAddress.tryCreate = null)).toThrow(TypeError);
    expect([EmailAddress.with({}), EmailAddress["~standard"]].map(Object.isFrozen)).toEqual([true, true]);
  });

  test("works detached, as in map", () => {
    expect(["a@b.co", "x"].map(EmailAddress.tryCreate).map(codesOf)).toEqual([[], ["email.missing_at"]]);
  });

  test("checks an existing value against the options", () => {
    const dotless = EmailAddress.createOrThrow("jo@localhost", { allowDotlessDomain: true });

    expect(codesOf(EmailAddress.tryCreate(dotless))).toEqual(["email.domain_dotless"]);
    expect(EmailAddress.fromJSON(dotless)._unsafeUnwrap()).toStrictEqual(dotless);
  });

  test("reports the parts that are wrong, and no others", () => {
    expect(placesOf(DateOnlyRange.tryCreate({ start: new Date(0), end: 5 }))).toEqual(["dateRange.end wrong_type"]);
  });

  test("takes null for an option", () => {
    expect(EmailAddress.with({ lowercase: null }).createOrThrow("Jo@b.co").value).toBe("Jo@b.co");
  });

  test("refuses a value of another type", () => {
    expect(codesOf(IpAddress.tryCreate(email))).toEqual(["wrong_type"]);
  });

  test("lays later options over bound ones, except those left undefined", () => {
    const Lower = EmailAddress.with({ lowercase: true }).with({ field: "login" });

    expect(Lower.createOrThrow("Jo@b.co", { lowercase: undefined }).value).toBe("jo@b.co");
    expect(Lower.createOrThrow("Jo@b.co", { lowercase: false }).value).toBe("Jo@b.co");
    expect(issuesOf(Lower.tryCreate(""))[0].field).toBe("login");
    expect(issuesOf(Lower.fromJSON(""))[0].field).toBe("login");
    expect(issuesOf(Lower.tryCreate("", { field: "user" }))[0].field).toBe("user");
  });

  test("keeps the options that it was given, though their object changes", () => {
    const options = { lowercase: true };
    const Lower = EmailAddress.with(options);
    options.lowercase = false;

    expect(Lower.createOrThrow("Jo@b.co").value).toBe("jo@b.co");
  });

  test("with a sibling needs an object around it", () => {
    expect(() => IpAddress.with({ version: sibling("v") }).tryCreate("::1")).toThrow(
      new TypeError('A parser with a sibling belongs in an object() that has the field "v"'),
    );
  });

  test("is a Standard Schema", () => {
    const { version, vendor, validate } = EmailAddress["~standard"];

    expect({ version, vendor }).toEqual({ version: 1, vendor: "domain-primitives" });
    expect(validate("Jo@example.com")).toStrictEqual({ value: email });
    expect(validate("Jo@example.com", {})).toStrictEqual({ value: email });
    expect(validate("")).toMatchObject({ issues: [{ message: "Fill in this field", path: [], field: "email" }] });
  });

  test("can be awaited", async () => {
    expect((await EmailAddress.tryCreateAsync("Jo@b.co", { lowercase: true }))._unsafeUnwrap().value).toBe("jo@b.co");
    expect(issuesOf(await EmailAddress.tryCreateAsync("", { field: "login" }))[0].field).toBe("login");
  });

  test("refuses a JSON Schema target that it does not know", () => {
    expect(() => EmailAddress["~standard"].jsonSchema.input({ target: "draft-04" })).toThrow(
      new RangeError('target must be one of ["draft-2020-12","draft-07","openapi-3.0"]'),
    );
  });
});

describe("text on its way in", () => {
  test.each([..." \t\n\u00a0\u0085\u061c\u180e\u200b\u200e\u200f\u202a\u202e\u2060\u2066\u2069\u3000\ufeff"])(
    "loses %j at its ends",
    (pasted) => {
      expect(EmailAddress.createOrThrow(`${pasted}${pasted}a@b.co${pasted}${pasted}`).value).toBe("a@b.co");
      expect(codesOf(EmailAddress.tryCreate(pasted))).toEqual(["required"]);
    },
  );

  test("keeps a letter at its ends, though there is a space inside", () => {
    expect(text().createOrThrow("é à")).toBe("é à");
  });

  test("is blank up to a million characters, and too long from there", () => {
    expect(codesOf(optional(text()).tryCreate(" ".repeat(1_000_000)))).toEqual([]);
    expect(codesOf(optional(text()).tryCreate(" ".repeat(1_000_001)))).toEqual(["too_long"]);
  });

  test.each([
    { why: "full-width digits and letters", end: "５：３０\u3000ＰＭ" },
    { why: "Arabic-Indic digits", end: "١٧:٣٠" },
  ])("has $why rewritten in ASCII", ({ end }) => {
    expect(TimeOnlyRange.createOrThrow({ start: "9:00", end }).end).toBe("17:30:00");
  });

  test("keeps numbers apart at any kind of space", () => {
    expect(DateOnlyRange.createOrThrow({ start: "2031\u00a05\t15" }).start).toBe("2031-05-15");
  });

  test.each([
    { why: "ends in a word for it", input: "casino", code: "boolean.invalid" },
    { why: "is a list of such a word", input: ["yes"], code: "wrong_type" },
  ])("spells no boolean if it $why", ({ input, code }) => {
    expect(codesOf(boolean().tryCreate(input))).toEqual([code]);
  });

  test("is named as text where it does not belong", () => {
    expect(issuesOf(object({}).tryCreate("May"))).toMatchObject([{ params: { received: "text" } }]);
  });

  test("may have 1,024 characters", () => {
    expect(codesOf(EmailAddress.tryCreate("a@b.co".padEnd(1024)))).toEqual([]);
    expect(issuesOf(EmailAddress.tryCreate("a@b.co".padEnd(1025)))).toMatchObject([
      { code: "too_long", message: "Use at most 1024 characters", params: { max: 1024, unit: "characters" } },
    ]);
  });

  test.each([
    { input: 1, received: "number", words: "a number" },
    { input: false, received: "boolean", words: "true or false" },
    { input: new Date(NaN), received: "date", words: "a date" },
    { input: runInNewContext("new Date()"), received: "date", words: "a date" },
    { input: [], received: "list", words: "a list" },
    { input: Object.create(null), received: "object", words: "a group of fields" },
    { input: new File([], "a"), received: "file", words: "a file" },
    { input: new Blob([]), received: "file", words: "a file" },
    { input: Symbol(), received: "other", words: "other data" },
    { input: new Map(), received: "other", words: "other data" },
  ])("is not $words", ({ input, received, words }) => {
    expect(issuesOf(EmailAddress.tryCreate(input))).toMatchObject([
      { code: "wrong_type", message: `Enter text, not ${words}`, params: { expected: "text", received } },
    ]);
  });
});

test("an option that a sibling cannot give is an issue", () => {
  const Host = object({ v: text(), w: text(), ip: IpAddress.with({ version: sibling("v"), allowZone: sibling("w") }) });

  expect(issuesOf(Host.tryCreate({ v: "five", w: "x", ip: "::1" }))).toMatchObject([
    { code: "depends_on_field", field: "ip", message: "Correct v, w first", params: { other: "v, w" } },
  ]);
});

test("a fixed option holds beside one that a sibling gives", () => {
  const Host = object({ v: number(), ip: IpAddress.with({ version: sibling("v"), allowZone: true }) });

  expect(placesOf(Host.tryCreate({ v: 6, ip: "fe80::1%eth0" }))).toEqual([]);
  expect(placesOf(Host.tryCreate({ v: 4, ip: "fe80::1%eth0" }))).toEqual(["ip ip.wrong_version"]);
});

describe("a JSON Schema", () => {
  const schemaOf = (parser, target = "draft-07", side = "input") => parser["~standard"].jsonSchema[side]({ target });
  const TEXT = { type: "string", minLength: 1 };
  const NULL = { type: ["string", "null"], enum: [null] };

  test.each([
    { why: "a plain type", parser: text(), nullable: { ...TEXT, type: ["string", "null"] } },
    { why: "choices", parser: oneOf(["a"]), nullable: { anyOf: [{ type: "string", enum: ["a"] }, NULL] } },
    { why: "a constant", parser: z.literal("a"), nullable: { anyOf: [{ type: "string", const: "a" }, NULL] } },
    { why: "no type", parser: z.unknown(), nullable: { anyOf: [{}, NULL] } },
  ])("of $why lets null in when it is optional, and not when it is required again", ({ parser, nullable }) => {
    const Required = refine(optional(parser), required());

    expect(schemaOf(optional(parser))).toStrictEqual(nullable);
    expect(schemaOf(Required)).toStrictEqual(schemaOf(refine(parser, required())));
    expect(JSON.stringify(schemaOf(Required))).not.toContain("null");
    expect(schemaOf(Required, "draft-07", "output")).toStrictEqual(nullable);
  });

  test("lets null in once", () => {
    expect(schemaOf(optional(optional(text())))).toStrictEqual({ ...TEXT, type: ["string", "null"] });
  });

  test("stays as it is when it is required and never let null in", () => {
    expect(schemaOf(text(required()))).toStrictEqual(TEXT);
    expect(schemaOf(refine(IpAddress, required()))).toStrictEqual(schemaOf(IpAddress));
  });

  test("says nullable and gives one example for OpenAPI 3.0 alone", () => {
    const common = { format: "idn-email", maxLength: 254 };

    expect(schemaOf(optional(EmailAddress), "openapi-3.0")).toStrictEqual({
      ...common,
      type: "string",
      nullable: true,
      example: "name@example.com",
    });
    expect(schemaOf(optional(EmailAddress))).toStrictEqual({
      ...common,
      type: ["string", "null"],
      examples: ["name@example.com"],
    });
    expect(schemaOf(optional(oneOf(["a"])), "openapi-3.0")).toStrictEqual({
      anyOf: [
        { type: "string", enum: ["a"] },
        { type: "string", nullable: true, enum: [null] },
      ],
    });
  });

  test("differs by side", () => {
    const Entity = object({ note: optional(text()) });

    expect(schemaOf(Entity).properties.note.type).toEqual(["string", "null"]);
    expect(schemaOf(Entity, "draft-07", "output").properties.note.type).toBe("string");
  });
});
