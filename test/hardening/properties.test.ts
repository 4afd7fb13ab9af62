import * as library from "domain-primitives";
import { ru } from "domain-primitives/locales";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { holds } from "../support/property.js";
import { throughJson } from "../support/results.js";
import { nearly, ODDITIES, SECRET } from "./damage.js";
import { subjects, valueSubjects } from "./subjects.js";

const isDeeplyFrozen = (data) =>
  typeof data !== "object" || data === null || (Object.isFrozen(data) && Object.values(data).every(isDeeplyFrozen));

function expectSoundReport(report) {
  expect(report.issues).toSatisfy(isDeeplyFrozen);
  expect(report.toBulletList().split("\n")).toHaveLength(report.issues.length);
  expect(JSON.stringify([report, report.localize(ru), report.toProblemDetails()])).not.toMatch(
    new RegExp(`${SECRET}|undefined`, "i"),
  );
}

// A card number has no stored form, so its own tests fuzz it.
test("every value type is a subject", () => {
  const types = Object.keys(library).filter((name) => "is" in library[name] && name !== "CardNumber");

  expect(new Set(valueSubjects.map(({ name }) => name.split(" ")[0]))).toEqual(new Set(types));
});

describe.each(subjects)("$name", ({ parser, samples }) => {
  test("gives a sound report, or a frozen value that parses and loads to itself", () => {
    let accepted = 0;
    holds(
      fc.property(nearly(samples), (input) => {
        const result = parser.tryCreate(input);
        if (result.isErr()) return expectSoundReport(result.error);
        accepted++;
        const json = throughJson(result.value);
        expect(result.value).toSatisfy(isDeeplyFrozen);
        for (const again of [parser.tryCreate(result.value), parser.tryCreate(json), parser.fromJSON(json)]) {
          expect(again.map(throughJson).mapErr(String)).toEqual({ value: json });
        }
      }),
    );
    expect(accepted).toBeGreaterThan(0);
  });

  test("loads damaged data to a value that loads again, or to a report", () => {
    const stored = library.partition(samples.map(parser.tryCreate)).values.map(throughJson);
    holds(
      fc.property(nearly(stored), (input) => {
        const result = parser.fromJSON(input);
        if (result.isErr()) return expectSoundReport(result.error);
        const json = throughJson(result.value);
        expect(parser.fromJSON(json).map(throughJson).mapErr(String)).toEqual({ value: json });
      }),
      150,
    );
  });
});

describe.each(valueSubjects)("$name", ({ parser, samples }) => {
  test("equals agrees with key", () => {
    holds(
      fc.property(fc.array(nearly(samples), { minLength: 8, maxLength: 12 }), (inputs) => {
        const { values } = library.partition(inputs.map(parser.tryCreate));
        for (const one of values) {
          expect(parser.fromJSON(throughJson(one))._unsafeUnwrap().key).toBe(one.key);
          for (const other of values) expect(one.equals(other)).toBe(one.key === other.key);
        }
      }),
      30,
    );
  });

  test("refuses every oddity", () => {
    const accepted = Object.entries(ODDITIES).filter(
      ([, input]) => parser.tryCreate(input).isOk() || parser.fromJSON(input).isOk(),
    );

    expect(accepted.map(([what]) => what)).toEqual([]);
  });
});
