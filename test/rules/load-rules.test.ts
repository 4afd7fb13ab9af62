import { array, EmailAddress, number, object, optional, pick, refine, text } from "domain-primitives";
import * as rules from "domain-primitives/rules";
import { describe, expect, test } from "vitest";
import { codesOf, placesOf, throughJson } from "../support/results.js";
import { anything, messagesOf } from "./support.js";

const { check, checkAsync, field, loadRules, minLength } = rules;

const Address = object({ city: text() });
const Order = object({
  name: text(),
  low: number(),
  high: number(),
  home: Address,
  work: optional(Address),
  tags: optional(array(text())),
  email: optional(EmailAddress),
});
const good = { name: "Jo", low: 1, high: 2, home: { city: "Rome" } };

/** Each rule with its args as JSON, an input that it accepts and one that it refuses. */
const CATALOGUE = [
  ["required", null, "a", " "],
  ["notNull", [], "", null],
  ["isNull", undefined, null, "a"],
  ["notEmpty", [], true, false],
  ["isEmpty", [], [], [1]],
  ["length", [2, 3], "ab", "abcd"],
  ["minLength", [2], "ab", "a"],
  ["maxLength", [1], "a", "ab"],
  ["matches", ["^\\p{Lu}$"], "É", "é"],
  ["matches", ["^a\\_$", "i"], "A_", "b_"],
  ["alpha", [{ locale: "de-DE" }], "ä", "é"],
  ["alphanumeric", [], "a1", "a-"],
  ["base64", [{ urlSafe: true }], "-_", "+/"],
  ["uuid", [{ version: 4 }], "123e4567-e89b-42d3-a456-426614174000", "123e4567-e89b-12d3-a456-426614174000"],
  ["macAddress", [], "00:00:5e:00:53:01", "00"],
  ["creditCard", [], "4111111111111111", "4111111111111112"],
  ["enumName", [["Red"], { ignoreCase: true }], "red", "blue"],
  ["equal", [true], true, false],
  ["notEqual", ["a", { ignoreCase: true }], "b", "A"],
  ["lessThan", [new Date(5)], new Date(4), new Date(5)],
  ["lessThanOrEqual", [1], 1, 2],
  ["greaterThan", ["2031-05-15"], "2031-05-16", "2031-05-15"],
  ["greaterThanOrEqual", [1], 1, 0],
  ["between", [1, 3, { exclusive: true }], 2, 3],
  ["beforeToday", [{ timeZone: "UTC" }], "1900-01-01", "9000-01-01"],
  ["afterToday", [], "9000-01-01", "1900-01-01"],
  ["integer", [], 1, 1.5],
  ["latitude", [], 90, 91],
  ["longitude", [], 180, 181],
  ["precisionScale", [2, 1], 1.5, 1.55],
  ["unique", ["id"], [{ id: 1 }, { id: 2 }], [{ id: 1 }, { id: 1 }]],
];

test("the table has every rule whose arguments are data", () => {
  const others = ["check", "checkAsync", "field", "loadRules", "normalize", "parsesAs", "stopAtFirst"];
  expect([...new Set(CATALOGUE.map(([name]) => name)), ...others].sort()).toEqual(Object.keys(rules).sort());
});

test.each(CATALOGUE)("%s loads from JSON with the args %j", (rule, args, accepted, refused) => {
  const Loaded = loadRules(object({ it: anything }), throughJson([{ field: "it", rule, args, code: "mine" }]));
  expect([accepted, refused].map((it) => placesOf(Loaded.tryCreate({ it })))).toEqual([
    [],
    [rule === "unique" ? "it[1] mine" : "it mine"],
  ]);
});

test("rows bring their wording, siblings and paths, and all are reported", () => {
  const Loaded = loadRules(
    Order,
    new Set([
      { field: "name", rule: "minLength", args: [3], message: "{field} needs {min}" },
      { field: "name", rule: "matches", args: ["^A"], code: "", message: null },
      { field: "high", rule: "lessThan", args: [{ sibling: "low" }], message: "Stay below {other}" },
      { field: "home.city", rule: "maxLength", args: [3], code: null, message: "" },
      { field: "work.city", rule: "maxLength", args: [3] },
      { field: "email", rule: "required", message: "We write to you" },
    ]),
  );
  expect(messagesOf(Loaded.tryCreate({ ...good, work: { city: "Oslo" } }))).toEqual({
    name: ["name needs 3", "Enter this in the format that is asked for"],
    high: ["Stay below low"],
    "home.city": ["Use at most 3 characters"],
    "work.city": ["Use at most 3 characters"],
    email: ["We write to you"],
  });
  expect(codesOf(Order.tryCreate(good))).toEqual([]);
});

test("a key may hold a dot", () => {
  const Loaded = loadRules(object({ "a.b": text() }), [{ field: "a.b", rule: "alpha" }]);
  expect(codesOf(Loaded.tryCreate({ "a.b": "1" }))).toEqual(["text.not_alpha"]);
});

test("the result is an entity like any other", () => {
  const Loaded = loadRules(Order, [{ field: "name", rule: "minLength", args: [3] }]);
  expect(placesOf(refine(pick(Loaded, ["name"]), field("name", minLength(4))).tryCreate(good))).toHaveLength(2);
  expect(loadRules(Order, []).createOrThrow(good)).toEqual(good);
});

test("a pattern takes options after its flags", () => {
  const rows = [{ field: "id", rule: "matches", args: ["^a", "u", { code: "id.form" }] }];

  expect(codesOf(rules.loadRules(object({ id: text() }), rows).tryCreate({ id: "b" }))).toEqual(["id.form"]);
});

describe("rules of your own", () => {
  test("a group keeps its row's code when a field has failed", () => {
    const never = rules.stopAtFirst(rules.check(["a"], () => false));
    const parser = rules.loadRules(object({ a: text(), b: text() }), [{ rule: "never", code: "no" }], { never });

    expect(codesOf(parser.tryCreate({ a: "x" }))).toEqual(["required", "no"]);
  });

  const own = {
    descending: check(["low", "high"], ({ low, high }) => low > high, { at: "high", code: "inner", message: "Inner" }),
    multipleOf: (step) => check((value) => value % step === 0),
    longName: field("name", minLength(3)),
    alpha: check(() => false),
    free: checkAsync(async (name, taken) => name !== taken),
  };

  test.each([
    ["a check on the entity", { rule: "descending" }, "high inner"],
    ["one whose field is null, with the row's code", { field: null, rule: "descending", code: "outer" }, "high outer"],
    ["a function of the args", { field: "high", rule: "multipleOf", args: [5] }, "high check.failed"],
    ["rules on a field, with the row's code", { field: "", rule: "longName", code: "outer" }, "name outer"],
    ["one in place of the catalogue's", { field: "name", rule: "alpha" }, "name check.failed"],
  ])("loads %s", (_, row, expected) => {
    expect(placesOf(loadRules(Order, [row], own).tryCreate(good))).toEqual([expected]);
  });

  test("an asynchronous one makes the parser asynchronous", async () => {
    const Loaded = loadRules(Order, [{ field: "name", rule: "free" }], own);
    expect(placesOf(await Loaded.tryCreateAsync(good, { context: "Jo" }))).toEqual(["name check.failed"]);
    expect(() => Loaded.tryCreate(good)).toThrow("tryCreateAsync");
  });
});

describe("loading fails", () => {
  const own = { fixed: minLength(1), bare: () => true, stray: check(["nope"], () => true) };

  test.each([
    ["an unknown rule", { field: "name", rule: "minLenght" }, 'There is no rule "minLenght"'],
    ["a name that every object has", { field: "name", rule: "constructor" }, 'There is no rule "constructor"'],
    ["a rule that needs code", { field: "name", rule: "check", args: ["() => true"] }, 'There is no rule "check"'],
    ["an unknown field", { field: "nmae", rule: "alpha" }, 'There is no field "nmae"'],
    ["a field that every object has", { field: "__proto__", rule: "alpha" }, 'There is no field "__proto__"'],
    ["an unknown field of a group", { field: "work.town", rule: "alpha" }, 'There is no field "work.town"'],
    ["a path into text", { field: "name.first", rule: "alpha" }, 'There is no field "name.first"'],
    ["a path into a list", { field: "tags.0", rule: "alpha" }, 'There is no field "tags.0"'],
    ["a field that is no text", { field: 5, rule: "alpha" }, "field must be text"],
    ["no field", { rule: "alpha" }, 'The rule "alpha" needs a field'],
    ["an unknown sibling", { field: "low", rule: "equal", args: [{ sibling: "nope" }] }, 'There is no field "nope"'],
    [
      "a field that reads itself",
      { field: "low", rule: "equal", args: [{ sibling: "low" }] },
      'The field "low" depends on itself',
    ],
    ["args that were not parsed", { field: "name", rule: "length", args: "[1, 2]" }, "args must be a list"],
    ["too few args", { field: "name", rule: "length", args: [1] }, "max must be a whole number"],
    ["too many args", { field: "name", rule: "minLength", args: [1, 2] }, "A rule takes its wording as"],
    ["a number as text", { field: "low", rule: "lessThan", args: ["5"] }, "A limit must be a number"],
    ["a broken pattern", { field: "name", rule: "matches", args: ["("] }, "Invalid regular expression"],
    ["no pattern", { field: "name", rule: "matches" }, "args must be a pattern and its flags"],
    ["a message that is no text", { field: "name", rule: "alpha", message: 5 }, "A rule takes its wording as"],
    ["args for a rule that takes none", { field: "name", rule: "fixed", args: [5] }, 'The rule "fixed" takes no args'],
    ["a predicate in place of a rule", { rule: "bare" }, "Expected a rule"],
    ["a check that reads an unknown field", { rule: "stray" }, 'There is no field "nope"'],
    ["a row that is none", null, "A row is an object"],
  ])("for %s", (_, row, message) => {
    expect(() => loadRules(Order, [row], own)).toThrow(RangeError);
    expect(() => loadRules(Order, [row], own)).toThrow(message);
  });

  test("with every bad row named at once", () => {
    const rows = [
      { field: "name", rule: "a" },
      { field: "name", rule: "alpha" },
      { field: "b", rule: "alpha" },
    ];
    expect(() => loadRules(Order, rows)).toThrow(
      new RangeError('These rules cannot be loaded:\n- row 0: There is no rule "a"\n- row 2: There is no field "b"'),
    );
  });

  test("on a parser that is no entity", () => {
    expect(() => loadRules(text(), [])).toThrow(new TypeError("Expected a parser made by object()"));
  });
});
