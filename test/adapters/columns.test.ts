import {
  array,
  CountryCode,
  DateOfBirth,
  EmailAddress,
  IpAddress,
  object,
  oneOf,
  optional,
  PhoneNumber,
  refine,
  TimeOfDay,
  valueType,
} from "domain-primitives";
import { pgTable } from "drizzle-orm/pg-core";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { valueColumn as drizzleColumn } from "domain-primitives/drizzle/pg";
import { modelMapper } from "domain-primitives/prisma";
import { valueColumn } from "domain-primitives/typeorm";
import { throughJson } from "../support/results.js";
import format from "./format-1.json" with { type: "json" };
import { storedTypes } from "./stored-types.js";

// The real ORMs run in test/integration. These are the cases that need no database.

const email = EmailAddress.createOrThrow("jo@example.com");
const born = DateOfBirth.createOrThrow("1990-05-15");

describe.each(["postgres", "mysql", "sqlite"])("a converter for %s", (dialect) => {
  test.each(Object.keys(storedTypes))("can be called twice on %s, and on null", (field) => {
    const { to, from } = valueColumn(storedTypes[field], field, { dialect }).transformer;
    const value = storedTypes[field].fromJSON(format[field][0].json)._unsafeUnwrap();

    expect(to(to(value))).toStrictEqual(to(value));
    expect(from(from(throughJson(to(value))))).toEqual(value);
    expect([to(null), to(undefined), from(null)]).toEqual([null, undefined, null]);
  });
});

test.each([
  { why: "one IP version", parser: IpAddress.with({ version: 4 }), postgres: "inet", mysql: "varchar" },
  { why: "an optional value", parser: optional(IpAddress), postgres: "inet", mysql: "varchar" },
  { why: "an own type of an address", parser: valueType("Host", IpAddress), postgres: "inet", mysql: "varchar" },
  { why: "an address kept as typed", parser: refine(z.ipv6()), postgres: "text", mysql: "mediumtext" },
  { why: "a choice", parser: oneOf(["a", "b"]), postgres: "text", mysql: "varchar" },
  { why: "a country", parser: CountryCode, postgres: "text", mysql: "varchar" },
  { why: "a list", parser: array(EmailAddress), postgres: "jsonb", mysql: "json" },
  { why: "an entity", parser: object({ email: EmailAddress }), postgres: "jsonb", mysql: "json" },
])("the column of $why is $postgres", ({ parser, postgres, mysql }) => {
  expect(valueColumn(parser, "it").type).toBe(postgres);
  expect(valueColumn(parser, "it", { dialect: "mysql" }).type).toBe(mysql);
});

test("Drizzle takes another SQL type", () => {
  const table = pgTable("t", { weight: drizzleColumn(storedTypes.weight, "weight", { sqlType: "numeric(5, 2)" }) });

  expect(table.weight.getSQLType()).toBe("numeric(5, 2)");
  expect(table.weight.mapFromDriverValue("72.50").value).toBe(72.5);
});

test("a column refuses a value of another type", () => {
  const { to } = valueColumn(PhoneNumber, "phone").transformer;

  expect(() => to(email)).toThrow(new TypeError("This column holds PhoneNumber values, not EmailAddress"));
});

test("a parser of mixed kinds needs a value type, whose JSON text tells them apart", () => {
  const Mixed = valueType("Mixed", oneOf([1, "1"]));
  const { type, transformer } = valueColumn(Mixed, "it");

  const cells = [1, "1"].map((choice) => transformer.to(Mixed.createOrThrow(choice)));

  expect([type, ...cells]).toEqual(["text", "1", '"1"']);
  expect(cells.map((cell) => transformer.from(cell).value)).toEqual([1, "1"]);
  expect(() => valueColumn(oneOf([1, "1"]), "it")).toThrow(/wrap it in valueType/);
});

describe("Prisma", () => {
  const { result, data, where } = modelMapper({ email: EmailAddress, born: optional(DateOfBirth) });

  test("null loads only for an optional field", () => {
    expect(result.born.compute({ born: null })).toBeNull();
    expect(() => result.email.compute({ email: null })).toThrow("email: Fill in this field");
  });

  test("arguments are converted at any depth of logic, once, and not in another model's fields", () => {
    const converted = where({ NOT: { OR: [{ born: { not: { in: [born] } } }, { email }] }, owner: { email } });

    expect(converted).toStrictEqual({
      NOT: { OR: [{ born: { not: { in: ["1990-05-15T00:00:00.000Z"] } } }, { email: "jo@example.com" }] },
      owner: { email },
    });
    expect(where(converted)).toStrictEqual(converted);
    expect(data(data({ id: 1, born }))).toStrictEqual({ id: 1, born: "1990-05-15T00:00:00.000Z" });
  });
});

test("Drizzle writes no plain data that would not load again", () => {
  const { email } = pgTable("t", { email: drizzleColumn(EmailAddress, "email") });

  expect(email.mapToDriverValue("jo@example.com")).toBe("jo@example.com");
  expect(() => email.mapToDriverValue("jo")).toThrow("email: Add the @");
});

test("a column of text refuses a part of a value, which TypeORM's update lets through", () => {
  const { to } = valueColumn(EmailAddress, "email").transformer;

  expect(() => to({ value: "jo@example.com" })).toThrow("give it a whole value");
});

test("TypeORM gets no default with which it would drop the column", () => {
  const copies = storedTypes.copies.createOrThrow([]);

  expect(() => valueColumn(storedTypes.copies, "it", { dialect: "mysql", default: copies })).toThrow("in the entity");
});

test("Prisma compares times of day one by one, and keeps the other conditions", () => {
  const { where } = modelMapper({ at: TimeOfDay });
  const noon = TimeOfDay.createOrThrow("12:00");
  const isNoon = { OR: [{ at: "1970-01-01T12:00:00.000Z" }] };

  expect(where({ id: 1, AND: { id: 2 }, at: { notIn: [noon], not: { in: [noon] }, in: [] } })).toEqual({
    id: 1,
    AND: [{ id: 2 }, { NOT: isNoon }, { NOT: { AND: [isNoon] } }, { at: { in: [] } }],
  });
});
