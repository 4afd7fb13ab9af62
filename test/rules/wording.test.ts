import { array, EmailAddress, number, object, PersonName, refine, sibling, text } from "domain-primitives";
import * as rules from "domain-primitives/rules";
import { describe, expect, test } from "vitest";
import { issuesOf } from "../support/results.js";
import { anything, messagesOf } from "./support.js";

const { check, equal, greaterThan, minLength, parsesAs, required } = rules;

/** Each rule with its arguments, an input that it refuses, and its placeholders with what they give. */
const FAILURES = [
  ["required", [], null],
  ["notNull", [], null],
  ["isNull", [], 1],
  ["notEmpty", [], []],
  ["isEmpty", [], 1],
  ["length", [2, 3], "a", "{min} {max} {unit}", "2 3 characters"],
  ["minLength", [2], [1], "{min} {unit}", "2 items"],
  ["maxLength", [1], "ab", "{max}", "1"],
  ["matches", [/^a{2}$/], "b", "{pattern}", "^a{2}$"],
  ["alpha", [], "1"],
  ["alphanumeric", [], "-"],
  ["base64", [], "-", "{urlSafe}", "false"],
  ["uuid", [], "-"],
  ["macAddress", [], "-"],
  ["creditCard", [], "-"],
  ["enumName", [["a", "b"]], "c", "{choices}", "a, b"],
  ["equal", [1], 2, "{operand}", "1"],
  ["notEqual", [1], 1, "{operand}", "1"],
  ["lessThan", [1], 2, "{limit} {max} {inclusive}", "1 1 false"],
  ["lessThanOrEqual", [1], 2, "{limit} {max} {inclusive}", "1 1 true"],
  ["greaterThan", [1], 0, "{limit} {min}", "1 1"],
  ["greaterThanOrEqual", [1], 0, "{limit} {min}", "1 1"],
  ["between", [1, 2], 3, "{min} {max} {limit}", "1 2 2"],
  ["beforeToday", [], "9000-01-01", "{allowToday}", "false"],
  ["afterToday", [], "1900-01-01", "{allowToday}", "false"],
  ["integer", [], 0.5],
  ["latitude", [], 91],
  ["longitude", [], 181],
  ["precisionScale", [3, 1], 100, "{precision} {scale} {max}", "3 1 2"],
  ["unique", [undefined], [1, 1]],
  ["check", [() => false], 1],
  ["parsesAs", [EmailAddress], "jo"],
];

test("the table has every rule that takes wording", () => {
  const others = ["checkAsync", "field", "loadRules", "normalize", "stopAtFirst"];
  expect([...FAILURES.map(([name]) => name), ...others].sort()).toEqual(Object.keys(rules).sort());
});

describe.each(FAILURES)("%s", (name, args, input, template = "Mend it", filled = "Mend it") => {
  const reportWith = (options) =>
    refine(anything, rules[name](...args, options))
      .tryCreate(input)
      ._unsafeUnwrapErr();
  const [plain] = reportWith(undefined).issues;
  const pack = { [plain.code]: "Übersetzt" };

  test("takes a code, and keeps its message and translations", () => {
    expect(reportWith({ code: "mine" }).issues).toEqual([{ ...plain, code: "mine", defaultCode: plain.code }]);
    expect(reportWith({ code: "mine" }).localize(pack).issues[0].message).toBe("Übersetzt");
  });

  test("takes a message, which survives translation", () => {
    expect(reportWith({ message: template }).localize(pack).issues).toEqual([{ ...plain, message: filled, template }]);
  });

  test("refuses wording of another form", () => {
    for (const options of ["Too short", null, { code: 5 }, { message: () => "" }]) {
      expect(() => reportWith(options)).toThrow(
        new TypeError('A rule takes its wording as { code: "…", message: "…" }'),
      );
    }
  });
});

test("{field} is the last name, and {path} the whole way", () => {
  const Name = text(minLength(2, { message: "{field} at {path}" }));
  const Team = object({ members: array(object({ name: Name })), tags: array(Name) });
  expect(messagesOf(Team.tryCreate({ members: [{ name: "a" }], tags: ["b"] }))).toEqual({
    "members[0].name": ["name at members[0].name"],
    "tags[0]": ["tags at tags[0]"],
  });
  expect(issuesOf(Name.tryCreate("a", { field: "nick" }))[0].message).toBe("nick at nick");
});

test("{other} is the field compared with", () => {
  const options = { message: "{field} and {other}" };
  const Pair = object({ a: number(), b: number(greaterThan(sibling("a"), options), equal(sibling("a"), options)) });
  expect(messagesOf(Pair.tryCreate({ a: 2, b: 1 }))).toEqual({ b: ["b and a", "b and a"] });
});

test("the input is in a report only if the message asks for it", () => {
  const refused = (message) => JSON.stringify(issuesOf(text(minLength(9, { message })).tryCreate("secret")));
  expect(refused("{field} needs {min}")).not.toContain("secret");
  expect(refused("{value} is short")).toContain("secret is short");
});

const cyclic = { password: "secret" };
cyclic.self = cyclic;

test.each([
  ["text with a placeholder in it", "{field} $&", "{field} $&"],
  ["zero", 0, "0"],
  ["false", false, "false"],
  ["a bigint", 5n, "5"],
  ["nothing", null, ""],
  ["a value", EmailAddress.createOrThrow("jo@example.com"), "jo@example.com"],
  ["a Date", new Date(0), "1970-01-01T00:00:00.000Z"],
  ["an invalid Date", new Date(NaN), "…"],
  ["a list", [1, "a"], "1, a"],
  ["no field of an entity", cyclic, "…"],
])("{value} prints %s", (_, input, printed) => {
  expect(
    issuesOf(
      refine(
        anything,
        check(() => false, { message: "<{value}>" }),
      ).tryCreate(input),
    )[0].message,
  ).toBe(`<${printed}>`);
});

test("in a check across fields, {value} is the field that gets the issue", () => {
  const rule = check(() => false, { at: ["name", "first"], message: "{value}" });
  const Login = refine(object({ name: PersonName, password: text() }), rule);
  expect(messagesOf(Login.tryCreate({ name: { first: "Jo" }, password: "secret" }))).toEqual({ "name.first": ["Jo"] });
});

test("an unknown placeholder stays, and a missing value is empty", () => {
  expect(issuesOf(text(required({ message: "{nope} {constructor} <{value}>" })).tryCreate(null))[0].message).toBe(
    "{nope} {constructor} <>",
  );
});

test("a custom message stands once for several issues, and a custom code for each", () => {
  const inner = text(minLength(2), minLength(3));
  expect(issuesOf(text(parsesAs(inner, { message: "No" })).tryCreate("a"))).toHaveLength(1);
  expect(issuesOf(text(parsesAs(inner, { code: "no" })).tryCreate("a"))).toMatchObject([
    { code: "no" },
    { code: "no" },
  ]);
});
