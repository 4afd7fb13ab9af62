import { CountryCode, Iban, Money, object, PersonName, refine, sibling, TimeOfDay, Uuid } from "domain-primitives";
import * as packs from "domain-primitives/locales";
import { greaterThan, lessThanOrEqual } from "domain-primitives/rules";
import { describe, expect, test } from "vitest";
import { translate } from "./gaps.js";

const say = (language, result) => result._unsafeUnwrapErr().localize(packs[language]).issues[0].message;

describe("a noun agrees with its count", () => {
  test.each([
    ["pl", "NO", "IBAN zaczynający się od NO ma 15 znaków, nie licząc spacji"],
    ["pl", "DE", "IBAN zaczynający się od DE ma 22 znaki, nie licząc spacji"],
    ["ru", "NO", "IBAN, который начинается с NO, содержит 15 символов, не считая пробелов"],
    ["ru", "CH", "IBAN, который начинается с CH, содержит 21 символ, не считая пробелов"],
    ["ru", "DE", "IBAN, который начинается с DE, содержит 22 символа, не считая пробелов"],
  ])("%s: the length of an IBAN of %s", (language, country, message) => {
    expect(say(language, Iban.tryCreate(`${country}12345678`))).toBe(message);
  });

  test.each([
    ["de", "JPY", "Geben Sie einen ganzen Betrag ohne Dezimalstellen ein"],
    ["de", "EUR", "Geben Sie höchstens 2 Stellen nach dem Dezimalzeichen ein"],
    ["pl", "KWD", "Wpisz maksymalnie 3 cyfry w części dziesiętnej"],
    ["pt", "EUR", "Use no máximo 2 casas decimais"],
    ["ru", "EUR", "Введите не более 2 цифр в дробной части"],
  ])("%s: the decimals of %s", (language, currency, message) => {
    expect(say(language, Money.tryCreate({ amount: "1.23456", currency }))).toBe(message);
  });

  test("the length of a UUID", () => {
    expect(say("pl", Uuid.tryCreate("abc"))).toContain("dokładnie 32 znaki,");
    expect(say("ru", Uuid.tryCreate("abc"))).toContain("ровно 32 символа,");
  });

  test.each([
    ["es", "Use como máximo 5.000.000 de caracteres por fila"],
    ["it", "Usa al massimo 5.000.000 di caratteri per riga"],
    ["nl", "Gebruik maximaal 5.000.000 tekens per rij"],
  ])("%s: whole millions", (language, message) => {
    const issue = { code: "table.row_too_long", message: "", params: { max: 5_000_000 } };

    expect(translate(issue, packs[language])).toBe(message);
  });
});

describe("a time of day has its own noun and gender", () => {
  test.each([
    ["de", "Geben Sie eine Uhrzeit ein, die nicht nach 09:00 Uhr liegt"],
    ["es", "Introduzca una hora igual o anterior a 09:00"],
    ["fr", "Saisissez une heure antérieure ou égale à 09:00"],
    ["it", "Inserisci un orario uguale o precedente alle 09:00"],
    ["nl", "Vul een tijd in die op of vóór 09:00 ligt"],
    ["pl", "Wpisz godzinę nie późniejszą niż 09:00"],
    ["pt", "Informe um horário igual ou anterior a 09:00"],
    ["ru", "Введите время не позже 09:00"],
  ])("%s: against a constant", (language, message) => {
    expect(say(language, refine(TimeOfDay, lessThanOrEqual("09:00")).tryCreate("10:00"))).toBe(message);
  });

  test.each([
    ["de", "Geben Sie eine Uhrzeit nach der Uhrzeit in „start“ ein"],
    ["it", "Inserisci un orario successivo a quello del campo «start»"],
    ["nl", "Vul een tijd in die na de tijd bij ‘start’ ligt"],
    ["pt", "Informe um horário posterior ao do campo “start”"],
  ])("%s: against another field", (language, message) => {
    const Shift = object({ start: TimeOfDay, end: refine(TimeOfDay, greaterThan(sibling("start"))) });

    expect(say(language, Shift.tryCreate({ start: "10:00", end: "09:00" }))).toBe(message);
  });
});

test.each([
  ["de", "Ergänzen Sie den Nachnamen"],
  ["ru", "Добавьте фамилию"],
])("%s: a missing part of a name is in the accusative", (language, message) => {
  expect(say(language, PersonName.tryCreate("Anna", { split: "first-last", required: ["last"] }))).toBe(message);
});

test("every currency that is allowed is named, however many there are", () => {
  const allowedCurrencies = ["EUR", "USD", "GBP", "CHF", "SEK", "NOK", "DKK", "PLN", "CZK", "HUF", "RON"];

  expect(say("de", Money.tryCreate("5 JPY", { allowedCurrencies }))).toBe(
    "Verwenden Sie als Währung EUR, USD, GBP, CHF, SEK, NOK, DKK, PLN, CZK, HUF oder RON",
  );
});

// A pack does not know the parser's locale, and a country's name in the pack's language is read only with one.
test.each(["de", "es", "fr", "it", "nl", "pl", "pt", "ru"])("%s: the sample country needs no locale", (language) => {
  const sample = say(language, CountryCode.tryCreate("Atlantis")).split(" ").at(-1);

  expect(CountryCode.tryCreate(sample).isOk()).toBe(true);
});
