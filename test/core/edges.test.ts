import * as library from "domain-primitives";
import { de } from "domain-primitives/locales";
import { check, lessThan } from "domain-primitives/rules";
import { afterEach, describe, expect, test, vi } from "vitest";
import { codesOf, issuesOf, placesOf } from "../support/results.js";

const { array, boolean, lazy, mapOutput, number, object, oneOf, sibling, text } = library;
const { valueType, withDefault, withLocale } = library;
const { CalendarDate, EmailAddress, Gtin, Money, PhoneNumber, PostalCode } = library;

afterEach(() => vi.restoreAllMocks());

function warningsOf(action) {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => undefined);
  action();
  return warn.mock.calls.map(([message]) => message);
}

describe("warnings", () => {
  test.each([
    { what: "an unknown locale", action: () => text().tryCreate("a", { locale: "no such" }), words: "locale must be" },
    {
      what: "a locale that is no text",
      action: () => text().tryCreate("a", { locale: ["de"] }),
      words: "locale must be",
    },
    { what: "a misspelled option of object", action: () => object({}, { unknownKey: "drop" }), words: '"unknownKeys"' },
    { what: "a misspelled context", action: () => EmailAddress.with({ contxt: 1 }), words: '"context"' },
    { what: "a flag that is neither true nor false", action: () => text({ trim: "maybe" }), words: "trim must be" },
  ])("$what gets one", ({ action, words }) => {
    expect(warningsOf(action)).toEqual([expect.stringContaining(words)]);
  });

  test.each([
    { what: "a known locale", action: () => text().tryCreate("a", { locale: "pt_BR" }) },
    { what: "a known option that is undefined", action: () => array(text(), { maxItems: undefined }) },
    { what: "a short option of the caller's own", action: () => EmailAddress.with({ fild: 1 }) },
  ])("$what gets none", ({ action }) => {
    expect(warningsOf(action)).toEqual([]);
  });
});

test("a pack words only the issues of the fields that it was given to", () => {
  const result = object({ german: withLocale(text(), "de", de), english: text() }).tryCreate({});

  expect(issuesOf(result).map(({ message }) => message)).toEqual([de.required, "Fill in this field"]);
});

test("the locale of a call replaces that of the type", () => {
  const British = CalendarDate.with({ locale: "en-GB" });

  expect(British.createOrThrow("03/04/2020", { locale: "en-US" }).toJSON()).toBe("2020-03-04");
});

test("a value with a sibling reads each call in its own locale", () => {
  const Entity = object({ zone: text(), end: CalendarDate.with({ timeZone: sibling("zone") }) });
  const endIn = (locale) => Entity.createOrThrow({ zone: "UTC", end: "03/04/2020" }, { locale }).end.toJSON();

  expect(["en-GB", "en-US"].map(endIn)).toEqual(["2020-04-03", "2020-03-04"]);
});

describe('a sibling sets the reserved country "any"', () => {
  const codesWith = (country, sent) =>
    codesOf(
      object({ country, zip: PostalCode.with({ country: sibling("country") }) }).tryCreate({
        country: sent,
        zip: "1234",
      }),
    );
  const Choice = oneOf(["NL", "any"]);

  test.each([
    { by: "a default", country: withDefault(text(), "any"), sent: "" },
    { by: "a choice with another default", country: withDefault(Choice, "NL"), sent: "any" },
    { by: "a lazy choice", country: lazy(() => Choice), sent: "any" },
    { by: "a mapping", country: mapOutput(text(), () => "any"), sent: "elsewhere" },
  ])("if the program offers it by $by", ({ country, sent }) => {
    expect(codesWith(country, sent)).toEqual([]);
  });

  test("if the program offers it in a group", () => {
    const Entity = object({
      place: object({ country: Choice }),
      zip: PostalCode.with({ country: sibling(["place", "country"]) }),
    });

    expect(codesOf(Entity.tryCreate({ place: { country: "any" }, zip: "1234" }))).toEqual([]);
  });

  test.each([
    { by: "text with another default", country: withDefault(text(), "NL") },
    { by: "lazy text", country: lazy(() => text()) },
  ])("never if it was only typed into $by", ({ country }) => {
    expect(codesWith(country, "any")).toEqual(["depends_on_field"]);
  });
});

test("a path to a sibling ends in the entity that has it", () => {
  const Limited = object({ limit: number(), count: number(lessThan(sibling(["limit"]))) });

  expect(placesOf(lazy(() => Limited).tryCreate({ limit: 1, count: 2 }))).toEqual(["count comparison.too_large"]);
});

test("a boolean value is written into SQL as a literal", () => {
  expect(valueType("Consent", boolean()).createOrThrow(true).toSqlString()).toBe("true");
});

describe("what a spreadsheet made of a code", () => {
  test.each(["4.00638E+12", "4,00638E+12", "4E+12", "4.00638e12"])("%s has lost digits", (cell) => {
    expect(codesOf(Gtin.tryCreate(cell))).toEqual(["digits.scientific_notation"]);
  });

  test.each(["4006381333931.0", "4006381333931,00", "4006381333931.0000"])("%s has gained only zeros", (cell) => {
    expect(Gtin.createOrThrow(cell).equals(Gtin.createOrThrow("4006381333931"))).toBe(true);
  });

  test.each(["4006381333931.5", "4006381333931.001", "4006381333931.0001"])("%s is no whole number", (cell) => {
    expect(Gtin.tryCreate(cell).isErr()).toBe(true);
  });
});

test("the example of a price's separators has no currency in it", () => {
  const [issue] = issuesOf(Money.tryCreate({ amount: "1.2.3", currency: "EUR" }, { locale: "de" }));

  expect(issue.params).toEqual({ example: "1.234.567,50" });
});

test("a path to a sibling reads a part of a value that also has a `value`", () => {
  const Contact = object({ phone: PhoneNumber, zip: PostalCode.with({ country: sibling(["phone", "country"]) }) });

  expect(Contact.createOrThrow({ phone: "+442079460958", zip: "sw1a2aa" }).zip.value).toBe("SW1A 2AA");
});

test("a list is not read past the last issue that a report holds", () => {
  const predicate = vi.fn(() => false);

  array(number(check(predicate))).tryCreate(Array(2000).fill(1));

  expect(predicate).toHaveBeenCalledTimes(1001);
});

test("withLocale throws on a locale that the runtime does not know", () => {
  expect(() => withLocale(text(), "no such")).toThrow("locale must be a language tag");
});
