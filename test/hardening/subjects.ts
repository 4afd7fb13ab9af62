// Every parser, with inputs that it accepts. The properties start from these, and damage them.
import { existsSync, readdirSync } from "node:fs";
import * as library from "domain-primitives";
import * as rules from "domain-primitives/rules";
import { z } from "zod";

const { array, boolean, number, object, oneOf, optional, sibling, text } = library;
const now = new Date("2026-06-15T12:00:00Z");

// Not by `import.meta.glob`, since a process of its own reads this file too.
const families = await Promise.all(
  readdirSync("test/values")
    .filter((family) => existsSync(`test/values/${family}/subjects.ts`))
    .map(async (family) => (await import(`../values/${family}/subjects.ts`)).valueTypes),
);

/** For each value type: sets of options, and inputs. */
export const valueTypes = Object.assign({}, ...families);

const Person = library.refine(
  object({
    country: library.CountryCode,
    postalCode: optional(library.PostalCode.with({ country: sibling("country") })),
    low: number(),
    high: optional(number(rules.greaterThan(sibling("low")))),
    tags: array(text()),
    isPublic: boolean(),
  }),
  rules.check(["tags"], ({ tags }) => tags.length < 9, { at: "tags" }),
);
const PEOPLE = [
  { country: "nl", postalCode: "1012js", low: "1", high: 2, tags: ["a"], isPublic: "on" },
  { country: "US", low: 0, tags: [], isPublic: false },
  new URLSearchParams("country=GB&low=1&tags=a&tags=b"),
];

const onText = (rule, sample) => [text(rule), [sample]];
const onNumber = (rule) => [number(rule), [5, "5.0"]];

const others = {
  CountryCode: [library.CountryCode, ["uk", "DE"]],
  text: [text(), [" a😀 "]],
  "untrimmed text": [text({ trim: false }), [" a "]],
  number: [number(), [1.5, "-1e3", "１２"]],
  boolean: [boolean(), [true, "off", 1]],
  oneOf: [oneOf(["a", 2]), ["a", "2"]],
  array: [array(array(library.IpAddress)), [[["::1", "192.0.2.1"], []]]],
  optional: [array(optional(library.PersonName)), [[{ first: "Jo" }, { first: "" }]]],
  object: [Person, PEOPLE],
  partial: [library.partial(Person), [...PEOPLE, { high: null }]],
  mapInput: [library.mapInput(object({ a: text() }), (row) => ({ a: row.a ?? row.b.c })), [{ b: { c: "x" } }]],
  mapOutput: [library.mapOutput(array(number()), (list) => Object.freeze(list.toSorted())), [[2, "1"]]],
  "a zod field": [object({ a: z.string("Enter text").max(5) }), [{ a: "x" }]],
  "an own text type": [
    library.valueType(
      "Id",
      text(
        rules.normalize((id) => id.replace(/[\s-]/g, "")),
        rules.length(2, 9),
      ),
    ),
    ["12-34"],
  ],
  "an own entity type": [library.valueType("Person", Person), PEOPLE],
  length: onText(rules.length(1, 3), "👨‍👩‍👧e\u0301"),
  matches: onText(rules.matches(/^a+$/), "aaa"),
  alpha: onText(rules.alpha({ locale: "de-DE" }), "Größe"),
  alphanumeric: onText(rules.alphanumeric(), "a1"),
  base64: onText(rules.base64(), "YQ=="),
  uuid: onText(rules.uuid(), "123e4567-e89b-42d3-a456-426614174000"),
  macAddress: onText(rules.macAddress(), "00:00:5e:00:53:01"),
  creditCard: onText(rules.creditCard(), "4111 1111 1111 1111"),
  enumName: onText(rules.enumName(["Red"], { ignoreCase: true }), "red"),
  notEqual: onText(rules.notEqual("a", { ignoreCase: true }), "b"),
  parsesAs: onText(rules.parsesAs(library.EmailAddress), "a@b.co"),
  lessThan: onText(rules.lessThan("2031-05-15"), "2031-05-14T10:00Z"),
  beforeToday: onText(rules.beforeToday({ now, timeZone: "Asia/Tokyo" }), "2001-05-14T10:00+02:00"),
  between: onNumber(rules.between(1, 9)),
  integer: onNumber(rules.integer()),
  latitude: onNumber(rules.latitude()),
  precisionScale: onNumber(rules.precisionScale(3, 1)),
};

export const valueSubjects = Object.entries(valueTypes).flatMap(([name, [optionSets, samples]]) =>
  optionSets.map((options, index) => ({
    name: `${name} with options ${index}`,
    parser: library[name].with(options),
    options,
    samples,
  })),
);

export const subjects = [
  ...valueSubjects,
  ...Object.entries(others).map(([name, [parser, samples]]) => ({ name, parser, samples })),
];
