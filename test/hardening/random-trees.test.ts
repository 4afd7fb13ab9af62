import Ajv from "ajv";
import Ajv2020 from "ajv/dist/2020.js";
import { applyPatch, redact, toPlain } from "domain-primitives";
import { toZod } from "domain-primitives/zod";
import fc from "fast-check";
import { expect, test } from "vitest";
import { holds } from "../support/property.js";
import { placesOf, throughJson } from "../support/results.js";
import { nearly } from "./damage.js";
import { cases } from "./random-trees.js";

const verdictOf = (result) => (result.isOk() ? throughJson(result.value) : placesOf(result));

/** Checks a property of each value, and that most input gave one. */
function holdsOfValues(check, numRuns) {
  let [runs, accepted] = [0, 0];
  holds(
    fc.property(cases, ({ tree, input }) => {
      const result = tree.parser.tryCreate(input);
      runs++;
      if (result.isErr()) return;
      accepted++;
      check(tree, result.value, input);
    }),
    numRuns,
  );
  expect(accepted).toBeGreaterThan(runs / 2);
}

function entriesOf(data, name) {
  if (typeof data === "string") return [[name, data]];
  return Object.entries(data).flatMap(([key, part]) =>
    entriesOf(part, Array.isArray(data) ? `${name}[${key}]` : `${name}.${key}`),
  );
}

const isAllBlank = (data) => (typeof data === "string" ? data === "" : Object.values(data).every(isAllBlank));

/** In data, a record's keys say something even beside blanks. A form sends the name of every box, filled or not. */
const holdsBlankRecord = (data) =>
  typeof data !== "string" &&
  ((("de" in data || "FR" in data) && isAllBlank(data)) || Object.values(data).some(holdsBlankRecord));

test("nothing throws, whatever the damage", () => {
  const damaged = cases.chain(({ tree, input }) =>
    fc.record({ tree: fc.constant(tree), input: fc.constant(input), odd: nearly([input]) }),
  );
  holds(
    fc.property(damaged, ({ tree: { parser }, input, odd }) => {
      const patched = parser.tryCreate(input).andThen((stored) => applyPatch(parser, stored, odd));
      for (const result of [parser.tryCreate(odd), parser.fromJSON(odd), patched]) {
        expect(result.isOk() ? Object.isFrozen(result.value) : result.error.issues.length > 0).toBe(true);
      }
    }),
    1500,
  );
});

test("JSON loads back equal, also through toPlain and structuredClone", () => {
  holdsOfValues(({ parser }, value) => {
    for (const json of [throughJson(value), structuredClone(toPlain(value))]) {
      expect(verdictOf(parser.fromJSON(json))).toEqual(throughJson(value));
    }
  }, 1500);
});

test.each([
  ["draft-2020-12", Ajv2020],
  ["draft-07", Ajv],
])("a value fits its schema in %s", (target, Dialect) => {
  const ajv = new Dialect({
    validateFormats: false,
    allowUnionTypes: true,
    strictTypes: true,
    code: { optimize: false },
  });
  holdsOfValues(({ parser }, value) => {
    const { input, output } = parser["~standard"].jsonSchema;
    const fits = ajv.compile(output({ target }));

    expect(fits(throughJson(value)) || fits.errors).toBe(true);
    expect(ajv.validateSchema(input({ target }))).toBe(true);
    expect(JSON.stringify(output({ target: "openapi-3.0" }))).not.toMatch(/"type":\[|"propertyNames"|"examples"/);
  }, 400);
});

test("data and a form give the same result", () => {
  holds(
    fc.property(cases, ({ tree: { parser }, input }) => {
      fc.pre(!holdsBlankRecord(input));
      const form = new URLSearchParams(entriesOf(input.it, "it"));

      expect(verdictOf(parser.tryCreate(form))).toEqual(verdictOf(parser.tryCreate(input)));
    }),
    1500,
  );
});

test("waiting, Standard Schema and zod give the same result too", async () => {
  for (const { tree, input } of fc.sample(cases, { seed: 7, numRuns: 400 })) {
    const result = tree.parser.tryCreate(input);

    // A call that can wait spares another library the items of a list that is too long.
    if (placesOf(result).some((place) => place.endsWith("length.too_long")) && /zod|lazy|recursive/.test(tree.name))
      continue;

    expect(verdictOf(await tree.parser.tryCreateAsync(input)), tree.name).toEqual(verdictOf(result));
    expect(toZod(tree.parser).safeParse(input).success, tree.name).toBe(result.isOk());
  }
});

test("an empty patch changes nothing, and a patch of the same input changes no more", () => {
  holdsOfValues(({ parser }, value, input) => {
    expect(applyPatch(parser, value, {})._unsafeUnwrap()).toEqual(value);
    expect(verdictOf(applyPatch(parser, value, input))).toEqual(throughJson(value));
  }, 1500);
});

test("a redacted value is plain data that holds no free text", () => {
  holdsOfValues(({ parser }, value) => {
    const shown = redact(parser, value);

    expect(structuredClone(shown)).toStrictEqual(shown);
    expect(JSON.stringify(shown)).not.toMatch(/ü😀|"ab"/);
  }, 500);
});
