// Where features meet.
import vm from "node:vm";
import * as library from "domain-primitives";
import { de, fr } from "domain-primitives/locales";
import * as rules from "domain-primitives/rules";
import { toZod } from "domain-primitives/zod";
import { afterEach, describe, expect, test, vi } from "vitest";
import * as z from "zod";
import { codesOf, issuesOf, placesOf, throughJson } from "../support/results.js";

const { array, boolean, combine, combineAsync, extend, mapInput, mapOutput, nullable, number, object } = library;
const { omit, oneOf, optional, partial, pick, refine, refineAsync, sibling, text, valueType, withContext } = library;
const { DateOfBirth, DateOnlyRange, EmailAddress, IpAddress, PersonName, PhoneNumber, PostalCode } = library;
const { ValidationReport, WebsiteUrl } = library;
const { check, checkAsync, field, integer, matches, maxLength, minLength, normalize, notEqual, precisionScale } = rules;

const form = (query) => new URLSearchParams(query);
const foreign = (validate) => ({ "~standard": { version: 1, vendor: "other", validate } });
const schemaOf = (parser, side) => parser["~standard"].jsonSchema[side]({ target: "draft-07" });

afterEach(() => vi.restoreAllMocks());

describe("a rule on digits", () => {
  const cents = precisionScale(20, 2);

  test.each([
    { where: "in number", parser: number(cents) },
    { where: "in refine", parser: refine(number(), cents) },
    { where: "around optional", parser: refine(optional(number()), cents) },
    { where: "in stopAtFirst", parser: number(rules.stopAtFirst(rules.greaterThan(0), cents)) },
    { where: "around a type of one's own", parser: refine(valueType("Price", number()), cents) },
    {
      where: "around lazy",
      parser: refine(
        library.lazy(() => number()),
        cents,
      ),
    },
    { where: "after convert", parser: library.convert(number(), (it) => it, number(cents)) },
    { where: "in parsesAs", parser: number(rules.parsesAs(number(cents))) },
    {
      where: "after a rewrite",
      parser: refine(
        object({ a: number() }),
        normalize((it) => it),
        field("a", cents),
      ).shape.a,
    },
    { where: "on a field", parser: refine(object({ a: number() }), field("a", cents)).shape.a },
  ])("refuses what a number would round, $where", ({ parser }) => {
    expect(codesOf(parser.tryCreate("90071992547409.93"))).toEqual(["number.inexact"]);
    expect(throughJson(parser.createOrThrow("1200.50"))).toBe(1200.5);
  });

  test("integer sees a fraction that is too small for a number", () => {
    expect(codesOf(number(integer()).tryCreate("7.00000000000000000001"))).toEqual(["number.inexact"]);
    expect(number().createOrThrow("7.00000000000000000001")).toBe(7);
  });
});

describe("normalize", () => {
  const lower = normalize((user) => ({ ...user, login: user.login.toLowerCase() }));
  const User = object({ login: text(), age: number() });
  const isNoRoot = check(["login"], ({ login }) => login !== "root", { at: "login" });

  test.each([
    { what: "NaN", parser: number(normalize(Math.sqrt)), input: -1, place: "number.invalid" },
    { what: "a NUL", parser: text(normalize((it) => `${it}\0`)), input: "a", place: "text.invalid_character" },
    {
      what: "an infinite field",
      parser: refine(
        User,
        normalize((it) => ({ ...it, age: 1 / it.age })),
      ),
      input: { login: "a", age: 0 },
      place: "age number.invalid",
    },
  ])("cannot give $what, which would not load", ({ parser, input, place }) => {
    expect(placesOf(parser.tryCreate(input))).toEqual([place]);
  });

  test.each([
    { how: "directly", make: (rule) => refine(User, lower, rule) },
    { how: "in a later refine", make: (rule) => refine(refine(User, lower), rule) },
    { how: "around optional", make: (rule) => refine(optional(User), lower, rule) },
    { how: "inside nullable", make: (rule) => refine(nullable(refine(User, lower)), rule) },
  ])("runs before the rules written after it, $how", ({ make }) => {
    expect(placesOf(make(isNoRoot).tryCreate({ login: "ROOT", age: 1 }))).toEqual(["login check.failed"]);
    expect(placesOf(make(field("login", notEqual("root"))).tryCreate({ login: "ROOT", age: 1 }))).toEqual([
      "login comparison.equal",
    ]);
    const isLower = check(["login"], ({ login }) => login === "jo");
    expect(placesOf(make(isLower).tryCreate({ login: "JO", age: "x" }))).toEqual(["age number.invalid"]);
  });

  test("runs after the rules written before it", () => {
    expect(refine(User, isNoRoot, lower).createOrThrow({ login: "ROOT", age: 1 }).login).toBe("root");
  });

  test("lets a later field rule read a sibling and rewrite its field", () => {
    const Pair = refine(
      object({ login: text(), alias: text() }),
      lower,
      field(
        "alias",
        normalize((it) => it.toLowerCase()),
        notEqual(sibling("login")),
      ),
    );

    expect(Pair.createOrThrow({ login: "A", alias: "B" })).toEqual({ login: "a", alias: "b" });
    expect(placesOf(Pair.tryCreate({ login: "A", alias: "A" }))).toEqual(["alias comparison.equal"]);
  });
});

describe("a check beside failed fields", () => {
  const Fields = object({ low: number(), high: number(), name: text() });
  const isOrdered = check(["low", "high"], ({ low, high }) => low < high, { at: "high" });

  test.each([
    { around: "optional", parser: optional(Fields) },
    { around: "mapInput", parser: mapInput(Fields, (it) => it) },
    { around: "withContext", parser: withContext(Fields, 1) },
  ])("runs around $around", ({ parser }) => {
    expect(placesOf(refine(parser, isOrdered).tryCreate({ low: 2, high: 1 }))).toEqual([
      "name required",
      "high check.failed",
    ]);
  });

  test("is not fed a field that extend lets be absent", () => {
    const Base = object({ email: EmailAddress });
    const isWork = ({ email }) => email.domain === "example.com";

    for (const rule of [check(["email"], isWork), check(isWork)]) {
      for (const loosen of [optional, nullable]) {
        const Looser = extend(refine(Base, rule), { email: loosen(EmailAddress) });
        expect(codesOf(Looser.tryCreate({}))).toEqual([]);
        expect(codesOf(Looser.tryCreate({ email: "jo@example.net" }))).toEqual(["check.failed"]);
      }
    }
  });
});

describe("a list", () => {
  test("is refused for its length beside its items", () => {
    expect(placesOf(refine(array(number()), minLength(3)).tryCreate([1, "x"]))).toEqual([
      "[1] number.invalid",
      "length.too_short",
    ]);
  });

  test("that is too long costs no query, unless a rewrite may shorten it", async () => {
    const query = vi.fn(async () => true);
    const List = optional(array(refineAsync(text(), checkAsync(query))));
    const distinct = normalize((items) => [...new Set(items)]);

    expect(codesOf(await refine(List, maxLength(2)).tryCreateAsync(["a", "a", "a"]))).toEqual(["length.too_long"]);
    expect(query).not.toHaveBeenCalled();
    expect((await refine(List, distinct, maxLength(2)).tryCreateAsync(["a", "a", "a"])).value).toEqual(["a"]);
  });

  test("and an entity are read as they were, though they change while a check waits", async () => {
    const Slow = refineAsync(
      text(),
      checkAsync(async () => true),
    );
    const [list, entity] = [["a", "b"], { first: "a", second: "b" }];
    const pending = [array(Slow).tryCreateAsync(list), object({ first: Slow, second: text() }).tryCreateAsync(entity)];
    list.length = 0;
    entity.second = "changed";

    expect((await combineAsync(pending)).value).toEqual([["a", "b"], { first: "a", second: "b" }]);
  });
});

describe("a form", () => {
  test.each([
    { why: "a key with a dot", shape: { "a.b": text(), a: text() }, query: "a.b=1&a=2", value: { "a.b": "1", a: "2" } },
    {
      why: "a key with brackets",
      shape: { "ids[]": array(number()) },
      query: "ids[]=1&ids[]=2",
      value: { "ids[]": [1, 2] },
    },
    { why: "numbers as keys", shape: { 7: object({ 9: text() }) }, query: "7[9]=x", value: { 7: { 9: "x" } } },
    {
      why: "a hidden blank beside rows",
      shape: { a: array(object({ n: number() })) },
      query: "a=&a[3].n=1",
      value: { a: [{ n: 1 }] },
    },
    {
      why: "a hidden blank beside a group",
      shape: { a: optional(object({ n: number() })) },
      query: "a=&a.n=1",
      value: { a: { n: 1 } },
    },
  ])("is read by the shape with $why", ({ shape, query, value }) => {
    expect(object(shape).createOrThrow(form(query))).toEqual(value);
  });

  test("names its unknown keys, and is no blank group for them", () => {
    expect(placesOf(object({}, { unknownKeys: "refuse" }).tryCreate(form("a.b=1&c=")))).toEqual([
      "a object.unknown_key",
      "c object.unknown_key",
    ]);
    expect(placesOf(object({ a: optional(object({ b: text() })) }).tryCreate(form("a.c=1")))).toEqual(["a.b required"]);
  });
});

describe("partial", () => {
  const Patch = partial(
    object({
      home: optional(object({ street: text(), city: text(), floor: optional(number()), lift: boolean() })),
      name: optional(PersonName),
      stay: optional(DateOnlyRange),
      extras: optional(object({ a: optional(text()), b: optional(text()) })),
    }),
  );

  test.each([
    { home: null },
    { home: "" },
    { home: { street: "", city: null, lift: null } },
    { name: { first: "", last: "" } },
    { stay: { start: "" } },
    { extras: { a: "", b: "" } },
  ])("clears a group for %j", (body) => {
    expect(Object.values(Patch.createOrThrow(body))).toEqual([null]);
  });

  test.each([
    { home: { floor: null } },
    { home: { street: "" } },
    { home: {} },
    { name: { middle: null } },
    { stay: { end: null } },
  ])("does not clear a group for %j", (body) => {
    expect(codesOf(Patch.tryCreate(body))).toContain("required");
  });

  test("needs no unticked box to clear a group from a form", () => {
    expect(Patch.createOrThrow(form("home.street=&home.city="))).toEqual({ home: null });
  });
});

describe("options", () => {
  const LOGIN = "https://jo:secret@example.com";

  test.each([
    ["false", false],
    ["no", false],
    ["0", false],
    ["", false],
    ["TRUE", true],
    ["y", true],
  ])("the flag %j is read as boolean() reads it", (allowCredentials, isOk) => {
    const Site = object({ flag: optional(text()), url: WebsiteUrl.with({ allowCredentials: sibling("flag") }) });

    expect(WebsiteUrl.tryCreate(LOGIN, { allowCredentials }).isOk()).toBe(isOk);
    expect(Site.tryCreate({ flag: allowCredentials, url: LOGIN }).isOk()).toBe(isOk);
  });

  test("a flag that cannot be read opens nothing, and is named", () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});

    expect(WebsiteUrl.tryCreate(LOGIN, { allowCredentials: "maybe" }).isOk()).toBe(false);
    expect(WebsiteUrl.tryCreate("http://example.com", { httpsOnly: "maybe" }).isOk()).toBe(false);
    expect(warn.mock.calls.map(([line]) => /\w+ must be true or false/.exec(line)[0])).toEqual([
      "allowCredentials must be true or false",
      "httpsOnly must be true or false",
    ]);
  });

  test.each([
    ["min_age", "minAge"],
    ["timezone", "timeZone"],
    ["dateOrdr", "dateOrder"],
    ["loacle", "locale"],
    ["owner", undefined],
    ["age", undefined],
  ])("the unknown option %s is taken for %s", (typed, meant) => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    DateOfBirth.with({ [typed]: 1 });

    expect(warn.mock.calls.map(([line]) => /mean "(\w+)"/.exec(line)[1])).toEqual(meant ? [meant] : []);
  });

  test.each([
    ["optional", optional],
    ["nullable", nullable],
    ["refine", (parser) => refine(parser, maxLength(99))],
    ["mapOutput", (parser) => mapOutput(parser, String)],
    ["valueType", (parser) => valueType("Site", parser)],
    ["lazy", (parser) => library.lazy(() => parser)],
    ["convert", (parser) => library.convert(parser, String, text())],
  ])("those of a call pass through %s", (_, wrap) => {
    expect(wrap(WebsiteUrl).tryCreate("http://example.com", { httpsOnly: true }).isOk()).toBe(false);
    expect(wrap(WebsiteUrl).tryCreate("http://example.com").isOk()).toBe(true);
  });

  test("they are copied, and read with their getters", () => {
    const now = new Date("2030-06-15T12:00:00Z");
    const Adult = DateOfBirth.with(
      new (class {
        now = now;
        get minAge() {
          return 18;
        }
      })(),
    );
    now.setFullYear(2090);

    expect(codesOf(Adult.tryCreate("2020-01-01", { timeZone: "UTC" }))).toEqual(["date_of_birth.too_young"]);
  });

  test("a sibling in a lone call is an issue, unless the call gives the option", () => {
    const Phone = PhoneNumber.with({ defaultCountry: sibling("country") });

    expect(codesOf(Phone.tryCreate("020 7946 0958", { field: "mobile" }))).toEqual(["depends_on_field"]);
    expect(Phone.createOrThrow("020 7946 0958", { defaultCountry: "GB" }).value).toBe("+442079460958");
  });

  test.each([
    { from: "free text", country: text(), isOk: false },
    { from: "another library's free text", country: z.string(), isOk: false },
    { from: "a choice", country: optional(oneOf(["DE", "any"])), isOk: true },
    { from: "another library's choice", country: z.enum(["DE", "any"]), isOk: true },
  ])('the country "any" from $from: $isOk', ({ country, isOk }) => {
    const Place = object({ country, code: PostalCode.with({ country: sibling("country") }) });

    expect(Place.tryCreate({ country: "any", code: "ABC" }).isOk()).toBe(isOk);
  });
});

describe("another library's schema", () => {
  test("fails though it names no issue", () => {
    expect(placesOf(array(foreign(() => ({ issues: [] }))).tryCreate([1]))).toEqual(["[0] schema.invalid"]);
  });

  test("is awaited when its promise is of another realm", async () => {
    const List = array(foreign(vm.runInNewContext("async (value) => ({ value: value + 1 })")));

    expect((await List.tryCreateAsync([1, 2])).value).toEqual([2, 3]);
    expect(() => List.tryCreate([1])).toThrow("Call tryCreateAsync");
  });

  test("leaves no rejection behind a refused call", async () => {
    const onRejection = vi.fn();
    process.once("unhandledRejection", onRejection);

    expect(() => array(foreign(() => Promise.reject(new Error("down")))).tryCreate([1])).toThrow(TypeError);
    await new Promise((resolve) => setTimeout(resolve));
    expect(onRejection).not.toHaveBeenCalled();
    process.off("unhandledRejection", onRejection);
  });

  test("is not run while a parser is built, so it may hold that parser", () => {
    const validate = vi.fn((value) => ({ value }));
    partial(extend(object({ a: foreign(validate) }), { b: library.withDefault(foreign(validate), 1) }));
    const Folder = object({ folders: array(z.lazy(() => toZod(Folder))) });

    expect(validate).not.toHaveBeenCalled();
    expect(Folder.createOrThrow({ folders: [{ folders: [] }] })).toEqual({ folders: [{ folders: [] }] });
  });

  test("cannot give a value that is too deep to store", () => {
    const deep = JSON.parse(`${"[".repeat(20_000)}${"]".repeat(20_000)}`);

    expect(
      codesOf(
        valueType(
          "Any",
          foreign((value) => ({ value })),
        ).tryCreate(deep),
      ),
    ).toEqual(["too_deep"]);
  });
});

test("pick and omit take numbers as keys", () => {
  const Years = object({ 2030: number(), 2031: number() });

  expect(Object.keys(pick(Years, [2030]).shape)).toEqual(["2030"]);
  expect(Object.keys(omit(Years, [2030]).shape)).toEqual(["2031"]);
});

test("a long chain of siblings is put in order", () => {
  const below = (index) => [rules.greaterThan(sibling(`f${index + 1}`)), notEqual(sibling(`f${index + 1}`))];
  const keys = Array.from({ length: 60 }, (_, index) => `f${index}`);
  const Chain = object(
    Object.fromEntries(keys.map((key, index) => [key, number(...(index < 59 ? below(index) : []))])),
  );

  expect(Object.keys(Chain.createOrThrow(Object.fromEntries(keys.map((key, index) => [key, -index]))))).toEqual(keys);
});

describe("a JSON Schema", () => {
  test("holds every pattern", () => {
    expect(schemaOf(text(matches(/a/), matches(/b/), matches(/c/)), "input")).toMatchObject({
      pattern: "a",
      allOf: [{ pattern: "b" }, { pattern: "c" }],
    });
  });

  test("allows what a sibling may permit", () => {
    const Host = object({ zones: boolean(), ip: IpAddress.with({ allowZone: sibling("zones") }) });

    expect(schemaOf(Host, "output").properties.ip).toEqual(schemaOf(IpAddress.with({ allowZone: true }), "output"));
  });

  test("says nothing of input from rules that see it rewritten", () => {
    const Short = refine(optional(text(normalize((it) => it.slice(0, 2)))), maxLength(2));

    expect(schemaOf(Short, "input").maxLength).toBeUndefined();
  });
});

describe("a report", () => {
  test("grows in step with its JSON", () => {
    const issue = { code: "mine", message: "Mend it", template: "{a}".repeat(500), params: { a: "x".repeat(5000) } };

    expect(ValidationReport.fromJSON({ issues: [issue] }).value.issues[0].message.length).toBeLessThan(7000);
  });

  test("keeps a custom message through a pack that lacks it", () => {
    const { error } = text(minLength(6, { code: "short_code", message: "Too short" })).tryCreate("1");

    for (const short_code of ["Mindestens {min}", ({ min }) => `Mindestens ${min}`]) {
      expect(error.localize({ custom: { short_code } }).localize(fr).issues[0].message).toBe("Mindestens 6");
    }
  });

  test("keeps a message whose translation needs params that it lacks", () => {
    const report = new ValidationReport([{ code: "length.too_long", message: "Choose a smaller file" }]);

    expect(report.localize(de).issues[0].message).toBe("Choose a smaller file");
    expect(report.localize({ "length.too_long": () => "Zu lang …" }).issues[0].message).toBe("Zu lang …");
  });

  test("cuts a key that came from the input", () => {
    const [{ path }] = issuesOf(library.record(text(), number()).tryCreate({ ["k".repeat(5000)]: "x" }));

    expect(path).toEqual(["k".repeat(100)]);
  });
});

test("combine takes a Set as a list and a Map as a record", async () => {
  const [good, bad] = [number().tryCreate(1), number().tryCreate("x")];

  expect(combine(new Set([good])).value).toEqual([1]);
  expect(
    placesOf(
      combine(
        new Map([
          ["a", good],
          ["b", bad],
        ]),
      ),
    ),
  ).toEqual(["b number.invalid"]);
  expect(codesOf(await combineAsync(new Set([Promise.resolve(bad)])))).toEqual(["number.invalid"]);
});

test("no query is made for a list that is too long, wherever the check hides", async () => {
  const query = vi.fn(async () => true);
  const Item = refineAsync(text(), checkAsync(query));

  for (const List of [
    array(library.lazy(() => Item)),
    library.lazy(() => array(Item)),
    array(z.string().refine(query)),
  ]) {
    expect(codesOf(await refine(List, maxLength(1)).tryCreateAsync(["a", "b"]))).toEqual(["length.too_long"]);
  }
  expect(query).not.toHaveBeenCalled();
});

test("a promise from a user's function never passes for a value", () => {
  const later = async (it) => it;

  for (const parser of [mapOutput(text(), later), text(normalize(later)), library.convert(text(), later, text())]) {
    expect(() => object({ a: parser }).tryCreate({ a: "x" })).toThrow("Call tryCreateAsync");
  }
});

test("what lies deep in input is read as it was, though it changes while a check waits", async () => {
  const input = { first: "a", rows: [{ tags: ["a"] }] };
  const pending = object({
    first: refineAsync(
      text(),
      checkAsync(async () => true),
    ),
    rows: array(object({ tags: array(text()) })),
  }).tryCreateAsync(input);
  input.rows[0].tags.push("b");

  expect((await pending).value.rows).toEqual([{ tags: ["a"] }]);
});

test("a rule reads its flags as a type does", () => {
  expect(
    text(rules.equal("a", { ignoreCase: "false" }))
      .tryCreate("A")
      .isOk(),
  ).toBe(false);
  expect(
    number(rules.between(1, 2, { exclusive: "no" }))
      .tryCreate(1)
      .isOk(),
  ).toBe(true);
});

test("a field's rule after a rewrite keeps its words, and goes with its field", () => {
  const Base = refine(
    object({ a: text() }),
    normalize((it) => it),
    field("a", rules.required({ code: "mine" }), minLength(2)),
  );

  expect(placesOf(Base.tryCreate({}))).toEqual(["a mine"]);
  expect(extend(Base, { a: number() }).createOrThrow({ a: 1 })).toEqual({ a: 1 });
});

test("a check gets the kind of emptiness that it was written for", () => {
  const Base = refine(
    object({ a: optional(text()) }),
    check(["a"], ({ a }) => a === undefined || a.length > 1),
  );

  expect(extend(Base, { a: nullable(text()) }).createOrThrow({})).toEqual({ a: null });
});

test("a rewrite is checked beside another library's field, and under lazy", () => {
  const invert = (number) => 1 / number;

  expect(
    codesOf(
      refine(
        library.lazy(() => number()),
        normalize(invert),
      ).tryCreate(0),
    ),
  ).toEqual(["number.invalid"]);
  expect(
    codesOf(
      refine(
        object({ a: number(), b: z.string() }),
        normalize((it) => ({ ...it, a: invert(it.a) })),
      ).tryCreate({ a: 0, b: "" }),
    ),
  ).toEqual(["number.invalid"]);
});

test("a type of one's own does not map its own value again", () => {
  const Moved = valueType(
    "Moved",
    mapInput(object({ a: optional(text()) }), ({ b }) => ({ a: b })),
  );

  expect(Moved.createOrThrow(Moved.createOrThrow({ b: "x" })).value).toEqual({ a: "x" });
});

test("a form keeps the place of a blank that reads as an item, and refuses rows for a group", () => {
  expect(object({ a: array(boolean()) }).createOrThrow(form("a=&a=on"))).toEqual({ a: [false, true] });
  expect(placesOf(object({ a: object({ b: array(text()) }) }).tryCreate(form("a[0][b]=x")))).toEqual(["a wrong_type"]);
});

test("a number that a rule rounds first may have any digits", () => {
  const Rounded = number(
    normalize((it) => Math.round(it * 100) / 100),
    precisionScale(5, 2),
  );

  expect(Rounded.createOrThrow("1.23456789012345678901")).toBe(1.23);
});
