import {
  array,
  EmailAddress,
  lazy,
  object,
  optional,
  record,
  refine,
  refineAsync,
  sibling,
  text,
  variant,
} from "domain-primitives";
import { checkAsync, equal, field, maxLength } from "domain-primitives/rules";
import { toZod } from "domain-primitives/zod";
import { expect, test, vi } from "vitest";
import * as z from "zod";
import { codesOf, placesOf, throughJson } from "../support/results.js";

const Employee = object({ email: EmailAddress, reports: array(lazy(() => Employee)) });
const Chain = object({ next: optional(lazy(() => Chain)), name: text() });
const chainOf = (links) => Array.from({ length: links }).reduce((next) => ({ name: "a", next }), { name: "a" });
const schemaOf = (parser, target) => parser["~standard"].jsonSchema.output({ target });

test("keeps codes and paths at any depth", () => {
  const input = {
    email: "a@example.com",
    reports: [{ email: "b@example.com", reports: [{ email: "c", reports: [] }] }],
  };

  expect(placesOf(Employee.tryCreate(input))).toEqual(["reports[0].reports[0].email email.missing_at"]);
});

test("passes 200 times and no more, as input, stored data or a form", () => {
  const formOf = (links) =>
    new URLSearchParams(Array.from({ length: links + 1 }, (_, depth) => [`${"next.".repeat(depth)}name`, "a"]));

  for (const parse of [
    (links) => Chain.tryCreate(chainOf(links)),
    (links) => Chain.fromJSON(chainOf(links)),
    (links) => Chain.tryCreate(formOf(links)),
  ]) {
    expect(throughJson(parse(200).value)).toEqual(chainOf(200));
    expect(codesOf(parse(201))).toEqual(["too_deep"]);
  }
});

test("gives one issue for cyclic input, however it branches and whatever else is wrong", () => {
  const boss = { email: "no address", reports: [] };
  boss.reports.push(boss, boss, boss);
  const Json = record(
    text(),
    lazy(() => Json),
  );
  const cycle = {};
  Object.assign(cycle, { a: cycle, b: cycle });

  expect(codesOf(Employee.tryCreate(boss))).toEqual(["too_deep"]);
  expect(codesOf(Json.tryCreate(cycle))).toEqual(["too_deep"]);
});

test("gives one issue for an object that is held twice at each level", () => {
  const Nested = array(lazy(() => Nested));

  expect(codesOf(Nested.tryCreate(Array.from({ length: 80 }).reduce((inner) => [inner, inner], [])))).toEqual([
    "too_long",
  ]);
});

test("asks for its parser once, and at its first use", () => {
  const getParser = vi.fn(() => text());
  const List = optional(array(lazy(getParser)));
  expect(getParser).not.toHaveBeenCalled();

  expect(List.createOrThrow(["a", "b"])).toEqual(["a", "b"]);
  expect(getParser).toHaveBeenCalledOnce();
});

test("never skips or starts a check that must be awaited", async () => {
  const query = vi.fn(async () => false);
  const List = array(lazy(() => refineAsync(text(), checkAsync(query))));

  expect(() => List.tryCreate(["a"])).toThrow("Call tryCreateAsync");
  expect(query).not.toHaveBeenCalled();
  expect(placesOf(await List.tryCreateAsync(["a"]))).toEqual(["[0] check.failed"]);
});

test("passes a rule on to a field, and recurses through a variant", () => {
  const Term = variant("op", { name: object({ name: text() }), not: object({ term: lazy(() => Term) }) });

  expect(
    placesOf(
      refine(
        lazy(() => Chain),
        field("name", maxLength(1)),
      ).tryCreate({ name: "ab" }),
    ),
  ).toEqual(["name length.too_long"]);
  expect(placesOf(Term.tryCreate({ op: "not", term: { op: "not", term: { op: "name" } } }))).toEqual([
    "term.term.name required",
  ]);
});

test("is a $ref in each dialect", () => {
  expect(schemaOf(Employee, "draft-2020-12").$defs.schema1.properties.reports.items).toEqual({
    $ref: "#/$defs/schema1",
  });
  for (const target of ["draft-07", "openapi-3.0"]) {
    expect(schemaOf(Employee, target).definitions.schema1.properties.reports.items).toEqual({
      allOf: [{ $ref: "#/definitions/schema1" }],
    });
  }
});

test("has a schema even if each level is a new parser", () => {
  const tree = () => object({ children: array(lazy(() => tree())) });

  expect(Object.keys(schemaOf(tree(), "draft-2020-12").$defs)).toHaveLength(100);
});

test("leaves no $ref that leads nowhere in zod's schema", () => {
  expect(JSON.stringify(z.toJSONSchema(z.object({ boss: toZod(Employee) })))).not.toContain("$ref");
});

test("throws on a programmer's mistake", () => {
  expect(() => lazy(EmailAddress)).toThrow("lazy needs a function");
  expect(() => object({ a: lazy(() => text(equal(sibling("b")))), b: text() }).tryCreate({ a: "x" })).toThrow(
    "through lazy",
  );
});
