import { object, PersonName } from "domain-primitives";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { holds } from "../../support/property.js";
import { issuesOf, placesOf } from "../../support/results.js";
import { countCalls, expectStable, textOf, verdictOf } from "../network/support.js";

const name = PersonName.createOrThrow;
const PARTS = ["title", "first", "middle", "last", "suffix"];
const WHOLE = { title: "Dr", first: "Mary Jane", middle: "Ann", last: "van der Berg", suffix: "III" };

describe("accepts", () => {
  test.each([
    ["every part", WHOLE, WHOLE, { required: PARTS }],
    ["blank parts", { title: " ", first: "Jo", middle: null, last: "\u200b" }, { first: "Jo" }],
    ["a middle name alone", { middle: "Jo" }, { middle: "Jo" }],
    ["unknown keys", { last: "Doe", age: 7 }, { last: "Doe" }],
    ["spaces of any kind", { first: "\ufeff Mary \u00a0Jane\u3000Ann\n" }, { first: "Mary Jane Ann" }],
    ["a combining accent, as NFC", { first: "Rene\u0301e" }, { first: "Renée" }],
    [
      "a number for a title or suffix",
      { title: "1.", last: "Doe", suffix: "3" },
      { title: "1.", last: "Doe", suffix: "3" },
    ],
  ])("%s", (_, input, stored, options?) => {
    expect(name(input, options).toJSON()).toStrictEqual(stored);
    expectStable(PersonName, name(input, options), options);
  });

  test.each([
    ["apostrophes and hyphens", "O’Brien-d'Arc"],
    ["one character", "王"],
    ["a letter beyond the BMP", "𠮷田"],
    ["a Persian non-joiner", "گل\u200cناز"],
    ["a Malayalam joiner at the end", "രാമന്\u200d"],
    ["a Japanese variation selector", "葛\u{e0100}城"],
    ["a Mongolian vowel separator", "ᠨᠠᠷ\u180eᠠ"],
    ["a private-use character, as registers have for rare ones", "\ue000田"],
    ["digits and signs beside a letter", "X Æ A-12"],
    ["256 letters", "a".repeat(256)],
    ["256 letters of another script", "я".repeat(256)],
  ])("%s as it is", (_, last) => {
    expect(name({ last }).last).toBe(last);
  });
});

describe("the other names of a part", () => {
  test.each([
    { firstName: "Jo", middleName: "Ann", lastName: "Doe" },
    { givenName: "Jo", middle: "Ann", familyName: "Doe" },
    { given_name: "Jo", middle_name: "Ann", family_name: "Doe" },
    { first_name: "Jo", middle: "Ann", last_name: "Doe" },
    { firstname: "Jo", middlename: "Ann", lastname: "Doe" },
    { first: "Jo", firstName: "Joanne", middle: "Ann", surname: "Doe" },
    { first: "Jo", middle: null, middleName: "Ann", last: " ", lastName: "", surname: "Doe" },
  ])("are read in %j", (input) => {
    expect(name(input, { required: ["last"] }).toJSON()).toStrictEqual({ first: "Jo", middle: "Ann", last: "Doe" });
  });

  test("are where their issues are reported", () => {
    const result = PersonName.tryCreate({ givenName: "123", lastName: "" }, { required: ["middle", "last"] });

    expect(placesOf(result)).toEqual([
      "name.givenName name.no_letter",
      "name.middle required",
      "name.lastName required",
    ]);
  });

  test("are read from a form", () => {
    const form = new URLSearchParams("name.firstName=Jo&name.surname=Doe");

    expect(object({ name: PersonName }).createOrThrow(form).name.toJSON()).toEqual({ first: "Jo", last: "Doe" });
  });

  test("are not read from stored data", () => {
    expect(placesOf(PersonName.fromJSON({ firstName: "Jo" }))).toEqual(["name required"]);
  });
});

test.each([
  [WHOLE, "M••• A••• v•••"],
  [{ first: "小明", last: "王" }, "小••• •••"],
])("%j is masked as %s", (input, masked) => {
  expect(name(input).masked).toBe(masked);
});

describe("refuses", () => {
  test.each([
    [{ title: "Dr" }, "missing_name", [], "Enter a first or last name"],
    [{ first: "123" }, "no_letter", ["first"], "Use at least one letter"],
    [{ last: "<Doe" }, "angle_bracket", ["last"], "Remove the < and > signs"],
    [{ middle: "J\0o" }, "invisible_character", ["middle"], "Type the name again, as it has an invisible character"],
  ])("%j as %s", (input, cause, path, message) => {
    expect(issuesOf(PersonName.tryCreate(input))).toEqual([
      { code: `name.${cause}`, path, field: ["name", ...path].join("."), message, params: {} },
    ]);
  });

  test.each([
    ["nothing", null, "name required"],
    ["blank parts alone", { first: " ", last: "" }, "name required"],
    ["a string, which is not split", "Jo Doe", "name wrong_type"],
    ["a list", ["Jo", "Doe"], "name wrong_type"],
    ["a suffix alone", { suffix: "Jr" }, "name name.missing_name"],
    ["a number for a part", { first: 7 }, "name.first wrong_type"],
    ["257 letters", { first: "a".repeat(257) }, "name.first too_long"],
    ["257 characters before NFC", { first: `${"a".repeat(255)}e\u0301` }, "name.first too_long"],
    ["257 characters after NFC", { first: `${"a".repeat(255)}\u0958` }, "name.first too_long"],
    ["a closing angle bracket", { first: "Jo>" }, "name.first name.angle_bracket"],
    ["a title of signs", { title: "--", last: "Doe" }, "name.title name.no_letter"],
    ["a suffix of a joiner", { last: "Doe", suffix: "\u200d" }, "name.suffix name.no_letter"],
    ["a multiplication sign", { first: "×" }, "name.first name.no_letter"],
  ])("%s", (_, input, place) => {
    expect(placesOf(PersonName.tryCreate(input))).toEqual([place]);
  });

  test.each([
    ["a line break", "\n"],
    ["a line separator", "\u2028"],
    ["a direction override", "\u202e"],
    ["a lone surrogate", "\ud800"],
    ["a zero-width space", "\u200b"],
    ["the Hangul filler, a letter that shows nothing", "\u3164"],
    ["the mark of a wrong decoding", "\ufffd"],
  ])("%s inside a part", (_, character) => {
    expect(placesOf(PersonName.tryCreate({ first: `J${character}o` }))).toEqual([
      "name.first name.invisible_character",
    ]);
  });

  test.each(PARTS)("a missing %s, if it is required", (part) => {
    const result = PersonName.tryCreate({ ...WHOLE, [part]: " " }, { required: [part] });

    expect(placesOf(result)).toEqual([`name.${part} required`]);
  });

  test("a string, saying that it wants parts", () => {
    expect(issuesOf(PersonName.tryCreate("Jo Doe"))).toMatchObject([{ message: "Enter a group of fields, not text" }]);
  });

  test("every bad part at once", () => {
    const result = PersonName.tryCreate({ title: 1, first: "1", middle: "2", suffix: "<" }, { required: ["last"] });

    expect(placesOf(result)).toEqual([
      "name.title wrong_type",
      "name.first name.no_letter",
      "name.middle name.no_letter",
      "name.last required",
      "name.suffix name.angle_bracket",
    ]);
  });

  test("a bad title and the missing name at once", () => {
    expect(placesOf(PersonName.tryCreate({ title: "<" }))).toEqual([
      "name name.missing_name",
      "name.title name.angle_bracket",
    ]);
  });

  test.each([["first"], [["first", "surname"]]])("required: %j, by throwing", (required) => {
    expect(() => PersonName.with({ required })).toThrow(
      new TypeError("required must be a list of parts, out of title, first, middle, last, suffix"),
    );
  });
});

describe("a value", () => {
  test("has its parts, and prints them", () => {
    expect(name(WHOLE)).toMatchObject({
      ...WHOLE,
      fullName: "Dr Mary Jane Ann van der Berg III",
      displayName: "Mary Jane Ann van der Berg",
      key: '["dr","mary jane","ann","van der berg","iii"]',
    });
    expect(String(name({ title: "Dr", last: "Doe" }))).toBe("Dr Doe");
  });

  test.each([
    [WHOLE, undefined, "Mary Jane Ann van der Berg"],
    [WHOLE, { order: "first-last" }, "Mary Jane Ann van der Berg"],
    [WHOLE, { order: "last-first" }, "van der Berg Mary Jane Ann"],
    [WHOLE, { order: "sorting" }, "van der Berg, Mary Jane Ann"],
    [{ last: "Doe" }, { order: "sorting" }, "Doe"],
    [{ first: "Jo" }, { order: "sorting" }, "Jo"],
  ])("%j in the format %j is %s", (parts, options, text) => {
    expect(name(parts).format(options)).toBe(text);
  });

  test("keeps the place of an absent part in its key", () => {
    expect(name({ last: "Doe" }).key).toBe('["","","","doe",""]');
  });

  test("throws for an unknown order", () => {
    expect(() => name(WHOLE).format({ order: "reverse" })).toThrow(
      new RangeError('order must be one of ["first-last","last-first","sorting"]'),
    );
  });

  test.each([
    ["one capital a part", WHOLE, "MAV"],
    ["a letter beyond the BMP", { last: "𠮷田" }, "𠮷"],
    ["a letter with a mark that does not compose", { first: "ọ\u0300la" }, "Ọ\u0300"],
    ["a vowel sign", { first: "राम" }, "रा"],
    ["the letter after a sign", { first: "ʻIolani", last: "'t Hooft" }, "IT"],
    ["a modifier letter, if it is the only one", { first: "々" }, "々"],
    ["no capital in Georgian", { first: "ნინო" }, "ნ"],
  ])("has initials: %s", (_, parts, initials) => {
    expect(name(parts).initials).toBe(initials);
  });

  test.each([
    [{ first: "ÉVA" }, { first: "e\u0301va" }, true],
    [{ first: "ΝΙΚΟΣ" }, { first: "νικοσ" }, true],
    [{ first: "Éva" }, { first: "Eva" }, false],
    [{ first: "Jo" }, { last: "Jo" }, false],
    [{ first: "Jo Ann", last: "Doe" }, { first: "Jo", middle: "Ann", last: "Doe" }, false],
    [{ first: 'a","b' }, { first: "a", middle: "b" }, false],
    [{ title: "Dr", last: "Doe" }, { last: "Doe" }, false],
  ])("%j equals %j: %s", (one, other, expected) => {
    expect(name(one).equals(name(other))).toBe(expected);
    expect(name(one).key === name(other).key).toBe(expected);
  });

  test("has JSON Schemas of its five parts", () => {
    const schemaOf = (parser, side) => parser["~standard"].jsonSchema[side]({ target: "draft-07" });
    const each = (schema) => Object.fromEntries(PARTS.map((part) => [part, schema]));
    const text = { type: "string", minLength: 1, maxLength: 256 };
    const object = {
      type: "object",
      examples: [{ title: "Dr", first: "Jo", middle: "Ann", last: "Doe", suffix: "Jr." }],
    };
    const anyParts = each({ type: ["string", "null"], maxLength: 256 });
    const withLast = PersonName.with({ required: ["last", "last"] });

    expect(schemaOf(withLast, "output")).toEqual({ ...object, properties: each(text) });
    expect(schemaOf(withLast, "input")).toEqual({
      ...object,
      properties: { ...anyParts, last: text },
      required: ["last"],
    });
    expect(schemaOf(PersonName, "input")).toEqual({ ...object, properties: anyParts });
  });
});

test.each([
  ["Renée", 0],
  ["van der Berg-O'Neil", 0],
  ["王", 1],
])("%s takes the full path %d times", (last, calls) => {
  expect(countCalls(() => name({ last }), String.prototype, "normalize")).toBe(calls);
});

describe("for any input", () => {
  const partsOf = (text) => fc.record(Object.fromEntries(PARTS.map((part) => [part, text])), { requiredKeys: [] });

  test("the fast path agrees with the full path, which a leading space forces", () => {
    const latin = Array.from({ length: 0x180 }, (_, code) => String.fromCharCode(code));
    const text = fc.oneof(textOf([..."aZéŽ1 '-"], 5), textOf(latin, 2));

    holds(
      fc.property(partsOf(text), fc.subarray(PARTS), (parts, required) => {
        const padded = Object.fromEntries(Object.entries(parts).map(([part, text]) => [part, ` ${text}`]));
        const read = (input) => verdictOf(PersonName.tryCreate(input, { required }));

        expect(read(parts)).toEqual(read(padded));
      }),
      3000,
    );
  });

  test("a plain first and last name hide no other part, under any of its names", () => {
    const key = fc.constantFrom("title", "middle", "middleName", "middle_name", "middlename", "suffix", "firstName");
    const others = fc.dictionary(key, fc.constantFrom("Al", "<", "", null, undefined, 0), { maxKeys: 2 });

    holds(
      fc.property(others, fc.subarray(PARTS, { maxLength: 2 }), (others, required) => {
        const read = (first) => verdictOf(PersonName.tryCreate({ first, last: "Doe", ...others }, { required }));

        expect(read("Jo")).toEqual(read(" Jo"));
      }),
    );
  });

  test("what is accepted is stable", () => {
    const text = fc.oneof(
      textOf([..."aZΣİ王 \u0301\u0958\u2000\u200d\u180e"], 5),
      fc.string({ unit: "grapheme", maxLength: 4 }),
    );

    holds(
      fc.property(partsOf(text), (parts) => {
        const result = PersonName.tryCreate(parts);
        fc.pre(result.isOk());

        expectStable(PersonName, result.value);
      }),
    );
  });
});

test.each([
  ["Weiß", "WEISS"],
  ["Weiß", "WEIẞ"],
  ["Ali", "ALİ"],
  ["İbrahim", "İBRAHİM"],
  ["Işık", "IŞIK"],
])("%s equals %s", (last, capitals) => {
  expect(PersonName.createOrThrow({ last }).equals(PersonName.createOrThrow({ last: capitals }))).toBe(true);
});
