import { boolean, object } from "domain-primitives";
import { expect, test } from "vitest";
import { codesOf } from "../support/results.js";

const read = (input, locale?) => boolean().createOrThrow(input, { locale });

test.each([
  ["de", "Ja", "nein"],
  ["de-AT", "WAHR", "FALSCH"],
  ["de_CH", "j", "n"],
  ["es", "sí", "no"],
  ["es-MX", "SI", "FALSO"],
  ["es", "si\u0301", "No"],
  ["fr", " oui ", "FAUX"],
  ["it", "Sì", "falso"],
  ["pt-BR", "Sim", "NAO"],
  ["nl", "WAAR", "ONWAAR"],
  ["pl", "tak", "FAŁSZ"],
  ["tr", "EVET", "HAYIR"],
  ["el", "ΑΛΗΘΕΣ", "ΟΧΙ"],
  ["ru", "Да", "ЛОЖЬ"],
  ["ar", "نعم", "لا"],
  ["hi", "हाँ", "नहीं"],
  ["ja", "はい", "いいえ"],
  ["ko", "예", "아니요"],
  ["zh-Hant-TW", "是", "否"],
])("%s reads %s and %s", (locale, yes, no) => {
  expect([read(yes, locale), read(no, locale)]).toEqual([true, false]);
});

test.each([undefined, "de", "ja", "sw"])("English words and letters are read with the locale %s", (locale) => {
  expect(["true", "yes", "on", "Y", "t", "1", 1].map((input) => read(input, locale))).not.toContain(false);
  expect(["false", "no", "off", "N", "f", "0", 0].map((input) => read(input, locale))).not.toContain(true);
});

test("a locale's own meaning comes first", () => {
  expect([read("Y", "id"), read("T", "id")]).toEqual([true, false]);
});

test.each([
  { why: "a word with no locale", input: "ja", locale: undefined, code: "boolean.invalid" },
  { why: "another language's word", input: "oui", locale: "de", code: "boolean.invalid" },
  { why: "two words", input: "ja nein", locale: "de", code: "boolean.invalid" },
  { why: "a blank", input: " ", locale: "de", code: "required" },
  { why: "another number", input: 2, locale: "de", code: "wrong_type" },
])("refuses $why", ({ input, locale, code }) => {
  expect(codesOf(boolean().tryCreate(input, { locale }))).toEqual([code]);
});

test("the locale reaches a box in a form", () => {
  const Consent = object({ terms: boolean(), news: boolean() });

  expect(Consent.createOrThrow(new URLSearchParams("terms=ja"), { locale: "de" })).toEqual({
    terms: true,
    news: false,
  });
});
