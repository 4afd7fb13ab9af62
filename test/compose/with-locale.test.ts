import * as library from "domain-primitives";
import { de, fr } from "domain-primitives/locales";
import { check } from "domain-primitives/rules";
import { toZod } from "domain-primitives/zod";
import { afterEach, expect, test, vi } from "vitest";
import { issuesOf, placesOf, throughJson } from "../support/results.js";

const { array, boolean, CalendarDate, CountryCode, LanguageTag, Money, number, object, optional, pick } = library;
const { refine, sibling, text, valueType, withLocale } = library;

const Row = object({
  counts: array(optional(number())),
  day: CalendarDate,
  country: CountryCode,
  isPaid: boolean(),
  total: Money,
});
const typed = { counts: ["12.500"], day: "15. Mai 1990", country: "Österreich", isPaid: "ja", total: "1.234,50 €" };
const read = {
  counts: [12500],
  day: "1990-05-15",
  country: "AT",
  isPaid: true,
  total: { amount: "1234.50", currency: "EUR" },
};
const messagesOf = (result) => issuesOf(result).map(({ message }) => message);

afterEach(() => vi.restoreAllMocks());

test.each(["de", "de_AT", new Intl.Locale("de"), LanguageTag.createOrThrow("de-DE")])(
  "the locale %s reaches every field",
  (locale) => {
    const input = String(locale).includes("AT") ? { ...typed, counts: ["12500"], total: "1234,50 €" } : typed;

    expect(throughJson(Row.createOrThrow(input, { locale }))).toEqual(read);
    expect(throughJson(withLocale(Row, locale)["~standard"].validate(input).value)).toEqual(read);
  },
);

test("the nearest locale wins, and a call's wins at the root", () => {
  const Mixed = object({
    here: number(),
    there: withLocale(number(), "en"),
    own: valueType("Count", number()).with({ locale: "en" }),
  });

  expect(throughJson(Mixed.createOrThrow({ here: "1.500", there: "1.500", own: "1.500" }, { locale: "de" }))).toEqual({
    here: 1500,
    there: 1.5,
    own: 1.5,
  });
  expect(withLocale(number(), "en").createOrThrow("1.500", { locale: "de" })).toBe(1500);
  expect(String(CalendarDate.with({ locale: "en-US" }).createOrThrow("05/06/1990", { locale: "en-GB" }))).toBe(
    "1990-06-05",
  );
});

test("it never applies to an existing value or to stored data", () => {
  const dinars = Money.createOrThrow("12.500 KWD");
  const German = withLocale(object({ total: Money }), "de");

  for (const result of [
    German.tryCreate({ total: dinars }),
    German.tryCreate(throughJson({ total: dinars })),
    German.fromJSON(throughJson({ total: dinars })),
  ]) {
    expect(result.value.total.equals(dinars)).toBe(true);
  }
});

test("a pack words the issues below it, also through Standard Schema and zod", () => {
  const Mixed = withLocale(
    object({ a: text(), b: withLocale(text(), "fr", fr), c: withLocale(text(), "en") }),
    "de",
    de,
  );

  expect(messagesOf(Mixed.tryCreate({}))).toEqual([de.required, fr.required, de.required]);
  expect(Mixed["~standard"].validate({}).issues[0].message).toBe(de.required);
  expect(toZod(Mixed).safeParse({}).error.issues[0].message).toBe(de.required);
  expect(messagesOf(Mixed.fromJSON({}))[0]).toBe(de.required);
});

test("it words the note that ends a full report", () => {
  const { error } = array(number()).tryCreate(Array(2000).fill("x"));

  expect(withLocale(array(number()), "de", de).tryCreate(Array(2000).fill("x")).error).toEqual(error.localize(de));
});

test("an entity stays one, and keeps its locale and pack", () => {
  const Derived = refine(
    pick(withLocale(Row, "de", de), ["counts"]),
    check(({ counts }) => counts[0] < 1000),
  );

  expect(messagesOf(Derived.tryCreate(typed))).toEqual([de["check.failed"]]);
});

test("an unusable locale throws in withLocale, warns as an option, and is an issue from a sibling", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const Dated = object({ language: text(), day: CalendarDate.with({ locale: sibling("language") }) });

  expect(() => withLocale(Row, "no such tag")).toThrow("locale must be a language tag");
  expect(number().createOrThrow("1.500", { locale: "zz" })).toBe(1.5);
  expect(placesOf(Dated.tryCreate({ language: "??", day: "1990-05-15" }))).toEqual(["day depends_on_field"]);
  expect(String(Dated.createOrThrow({ language: "fr", day: "15 mai 1990" }).day)).toBe("1990-05-15");
  expect(warn).toHaveBeenCalledOnce();
});
