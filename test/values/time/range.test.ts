import Ajv from "ajv";
import addFormats from "ajv-formats";
import { DateOnlyRange, DateRange, TimeOnlyRange } from "domain-primitives";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { holds } from "../../support/property.js";
import { issuesOf, placesOf, throughJson } from "../../support/results.js";
import { verdictOf } from "./support.js";

const KINDS = [
  { name: "DateRange", Type: DateRange, field: "dateRange", at: (n) => `2031-05-15T08:00:00.00${n}Z` },
  { name: "DateOnlyRange", Type: DateOnlyRange, field: "dateRange", at: (n) => `2031-05-1${n}` },
  { name: "TimeOnlyRange", Type: TimeOnlyRange, field: "timeRange", at: (n) => `1${n}:00:00` },
];

describe.each(KINDS)("$name", ({ name, Type, field, at }) => {
  const [start, end] = [at(1), at(5)];

  test("stores a flag only when it is false", () => {
    const stored = (flags) => verdictOf(Type.tryCreate({ start, end, other: 1, ...flags }));
    expect(stored({ inclusiveStart: true })).toStrictEqual({ start, end });
    expect(stored({ inclusiveStart: false })).toStrictEqual({ start, end, inclusiveStart: false });
    expect(stored({ inclusiveEnd: false })).toStrictEqual({ start, end, inclusiveEnd: false });
  });

  test.each([
    [true, [true, "true", " On ", "YES", "1", 1, "", null, undefined]],
    [false, [false, "False", "off", "no", "0", 0]],
  ])("reads a flag as %s in each spelling", (flag, spellings) => {
    for (const inclusiveEnd of spellings)
      expect(Type.createOrThrow({ start, end, inclusiveEnd }).inclusiveEnd).toBe(flag);
  });

  test.each(["maybe", "none", "10", 2, [], "1".repeat(2000)])("refuses a flag that is no boolean (%#)", (flag) => {
    const result = Type.tryCreate({ start, end, inclusiveStart: flag });
    expect(placesOf(result)).toEqual([`${field}.inclusiveStart wrong_type`]);
  });

  test("lets the options win over the input's flags", () => {
    const input = { start, end, inclusiveStart: false, inclusiveEnd: "junk" };
    const range = Type.createOrThrow(input, { inclusiveStart: true, inclusiveEnd: false });
    expect(range).toMatchObject({ inclusiveStart: true, inclusiveEnd: false });
    expect(Type.createOrThrow(range, { inclusiveEnd: true }).inclusiveEnd).toBe(true);
    expect(() => Type.with({ inclusiveEnd: 0 })).toThrow(RangeError);
  });

  test("reports both ends at once", () => {
    expect(issuesOf(Type.tryCreate({ start: " ", end: 5 }))).toMatchObject([
      { code: "required", path: ["start"], field: `${field}.start` },
      { code: "wrong_type", path: ["end"], field: `${field}.end` },
    ]);
  });

  const EMPTY = { code: "range.empty", message: "Choose a later end, as the range is empty", path: ["end"] };

  test.each([
    ["null", null, { code: "required", path: [] }],
    ["a list", [start, end], { code: "wrong_type", path: [] }],
    [
      "reversed ends",
      { start: end, end: start },
      { code: "range.reversed", message: "The end must not be before the start", path: ["end"] },
    ],
    ["one point, left out as the start", { start, end: start, inclusiveStart: false }, EMPTY],
    ["one point, left out as the end", { start, end: start, inclusiveEnd: false }, EMPTY],
  ])("neither accepts nor loads %s", (_why, input, issue) => {
    if (!(name === "TimeOnlyRange" && issue.code === "range.reversed")) {
      expect(issuesOf(Type.fromJSON(input))).toMatchObject([issue]);
    }
    expect(issuesOf(Type.tryCreate(input))).toMatchObject([issue]);
  });

  test("loads the stored form alone", () => {
    expect(verdictOf(Type.fromJSON({ start, end, inclusiveStart: true }))).toStrictEqual({ start, end });
    expect(placesOf(Type.fromJSON({ start }))).toEqual([`${field}.end required`]);
    expect(placesOf(Type.fromJSON({ start: new Date(0), end }))).toEqual([`${field}.start wrong_type`]);
    expect(placesOf(Type.fromJSON({ start, end, inclusiveEnd: "false" }))).toEqual([
      `${field}.inclusiveEnd wrong_type`,
    ]);
    for (const damaged of [` ${end}`, `${end} `]) {
      expect(verdictOf(Type.fromJSON({ start, end: damaged }))).toMatch(/\.invalid_format$/);
      expect(verdictOf(Type.fromJSON({ start: damaged, end }))).toMatch(/\.invalid_format$/);
    }
  });

  test("says which type a stored part must have", () => {
    expect(issuesOf(Type.fromJSON({ start: 1, end, inclusiveEnd: 0 }))).toMatchObject([
      { message: "Enter text, not a number" },
      { message: "Enter true or false, not a number" },
    ]);
  });

  test("has interval notation as its key and its text", () => {
    expect(Type.createOrThrow({ start, end }).key).toBe(`[${start},${end}]`);
    expect(String(Type.createOrThrow({ start, end, inclusiveStart: false }))).toBe(`(${start},${end}]`);
    expect(Type.createOrThrow({ start, end, inclusiveEnd: false }).key).toBe(`[${start},${end})`);
  });

  test("is frozen, and works as a clone of its own fields", () => {
    const range = Type.createOrThrow({ start, end, inclusiveEnd: false });
    const clone = Object.assign(Object.create(Object.getPrototypeOf(range)), throughJson({ ...range }));
    expect(Object.isFrozen(range)).toBe(true);
    expect(clone).toStrictEqual(range);
    expect([clone.equals(range), clone.overlaps(range), clone.contains(at(3))]).toEqual([true, true, true]);
  });

  test("throws when asked about no point, or about another type of range", () => {
    const range = Type.createOrThrow({ start, end });
    const error = new TypeError(`other must be a ${name}: make one with tryCreate`);
    expect(() => range.contains("soon")).toThrow(RangeError);
    expect(() => range.contains(undefined)).toThrow(TypeError);
    expect(() => range.overlaps({ start, end })).toThrow(error);
    for (const other of KINDS.filter((kind) => kind.name !== name)) {
      expect(() => range.overlaps(other.Type.createOrThrow({ start: other.at(1), end: other.at(2) }))).toThrow(error);
    }
  });

  test.each(["input", "output"])("fits its %s schema, as its example does", (side) => {
    const schema = Type["~standard"].jsonSchema[side]({ target: "draft-07" });
    const fits = addFormats(new Ajv()).compile(schema);
    expect(fits(Type.createOrThrow({ start, end, inclusiveEnd: false }).toJSON())).toBe(true);
    expect(fits(schema.examples[0])).toBe(true);
    expect(verdictOf(Type.fromJSON(schema.examples[0]))).toEqual(schema.examples[0]);
    expect([{ end }, { start: "x", end }, { start, end: "x" }].map((json) => fits(json))).toEqual([
      false,
      false,
      false,
    ]);
    expect(schema.properties.inclusiveStart).toEqual({ type: "boolean", default: true });
  });

  test("never throws on any parts", () => {
    const part = fc.oneof(fc.anything(), fc.date(), fc.nat(9).map(at));
    holds(
      fc.property(fc.record({ start: part, end: part, inclusiveEnd: fc.option(part) }), (input) => {
        const result = Type.tryCreate(input);
        if (result.isOk()) expect(Type.fromJSON(throughJson(result.value))._unsafeUnwrap().key).toBe(result.value.key);
        else expect(result.error.issues[0].path).toHaveLength(1);
      }),
    );
  });
});

describe.each(KINDS.slice(0, 2))("$name", ({ Type, at }) => {
  test.each([undefined, null, " ", { year: "", month: "", day: "" }])("is open with the end %j", (end) => {
    expect(verdictOf(Type.tryCreate({ start: at(1), end }))).toStrictEqual({ start: at(1), end: null });
    expect(placesOf(Type.tryCreate({ start: at(1), end }, { requireEnd: true }))).toEqual(["dateRange.end required"]);
  });

  test("has one key for an open end, whatever its flag", () => {
    const keys = [true, false].map((inclusiveEnd) => Type.createOrThrow({ start: at(1), inclusiveEnd }).key);
    expect(keys).toEqual([`[${at(1)},)`, `[${at(1)},)`]);
  });

  test("says in its schema whether the end may be missing", () => {
    const schemaOf = (parser, side) => parser["~standard"].jsonSchema[side]({ target: "draft-07" });
    const open = { properties: { end: { type: ["string", "null"] } } };
    const closed = { properties: { end: { type: "string" } }, required: ["start", "end"] };
    expect(schemaOf(Type, "input")).toMatchObject({ ...open, required: ["start"] });
    expect(schemaOf(Type, "output")).toMatchObject({ ...open, required: ["start", "end"] });
    expect(schemaOf(Type.with({ requireEnd: true }), "input")).toMatchObject(closed);
  });

  test("throws on an unknown time zone", () => {
    expect(() => Type.with({ timeZone: "Nowhere" })).toThrow(RangeError);
    expect(() => Type.createOrThrow({ start: at(1) }).contains(at(1), { timeZone: "Nowhere" })).toThrow(RangeError);
  });

  test("agrees with brute force on every pair of small ranges", () => {
    const points = [0, 1, 2, 3, 4, 5, 6];
    const ranges = [];
    for (const start of [1, 2, 3, 4]) {
      for (const end of [1, 2, 3, 4, null]) {
        for (const flags of [0, 1, 2, 3]) {
          const [inclusiveStart, inclusiveEnd] = [flags > 1, flags % 2 === 1];
          const held = points
            .filter((point) => point > start || (point === start && inclusiveStart))
            .filter((point) => end === null || point < end || (point === end && inclusiveEnd));
          const result = Type.tryCreate({ start: at(start), end: end && at(end), inclusiveStart, inclusiveEnd });
          expect(result.isOk()).toBe(held.length > 0);
          const identity = String([start, inclusiveStart, end, end && inclusiveEnd]);
          if (result.isOk()) ranges.push({ range: result.value, held, identity });
        }
      }
    }

    const heldBy = (range) => points.filter((point) => range.contains(at(point)));
    for (const one of ranges) {
      expect(heldBy(one.range)).toEqual(one.held);
      for (const other of ranges) {
        const shared = one.held.filter((point) => other.held.includes(point));
        const intersection = one.range.intersection(other.range);
        expect(one.range.overlaps(other.range)).toBe(shared.length > 0);
        expect(intersection && heldBy(intersection)).toEqual(shared.length > 0 ? shared : undefined);
        expect(intersection?.toJSON()).toEqual(other.range.intersection(one.range)?.toJSON());
        if (intersection) expect(Object.isFrozen(intersection) && Type.fromJSON(intersection).isOk()).toBe(true);
        expect(one.range.equals(other.range)).toBe(one.identity === other.identity);
        expect(one.range.key === other.range.key).toBe(one.identity === other.identity);
      }
    }
  });
});
