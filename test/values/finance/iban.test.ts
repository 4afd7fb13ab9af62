import { Iban } from "domain-primitives";
import fc from "fast-check";
import { isValidIBAN } from "ibantools";
import { expect, test } from "vitest";
import { holds } from "../../support/property.js";
import { codesOf, issuesOf } from "../../support/results.js";

const GERMAN = "DE89370400440532013000";

/** An IBAN with right check digits, worked out with a bigint. */
function ibanOf(country, account) {
  const digits = `${account}${country}00`.replace(/[A-Z]/g, (letter) => String(parseInt(letter, 36)));
  return country + String(98n - (BigInt(digits) % 97n)).padStart(2, "0") + account;
}

test.each([
  "de89 3704 0044 0532 0130 00",
  "IBAN: DE89-3704-0044-0532-0130-00",
  "DE89\u00a03704\u202f0044\u200b0532.0130\n00",
  "ＤＥ８９370400440532013000",
])("reads %j", (input) => {
  expect(Iban.createOrThrow(input).value).toBe(GERMAN);
});

test.each([
  ["BY", "NB23324232T78YR7823HR32U"],
  ["DO", "B4GR00000001212453611324"],
  ["PK", "SCBL00000011234567AB"],
  ["PS", "PALS0000000004001234567AB"],
])("reads the letters and digits that the registry allows in %s", (country, account) => {
  expect(Iban.createOrThrow(ibanOf(country, account)).country).toBe(country);
});

test.each([
  ["an account number alone", "0532013000", "iban.unknown_country"],
  ["a country with no IBANs", ibanOf("US", "370400440532013000"), "iban.unknown_country"],
  ["a label alone", "IBAN", "iban.unknown_country"],
  ["a digit too few", ibanOf("DE", "37040044053201300"), "iban.wrong_length"],
  ["a letter O for a zero", "DE8937040044053201300O", "iban.invalid_format"],
  ["letters for check digits", "DEAA370400440532013000", "iban.invalid_format"],
  ["a digit in an Irish bank's code", ibanOf("IE", "A1BK93115212345678"), "iban.invalid_format"],
  ["a mistyped digit", "DE89370400440532013001", "check_digits.mismatch"],
  ["01 where 98 is right", "NL01INGB0001393698", "check_digits.mismatch"],
  ["a wrong national check", ibanOf("BE", "539007547035"), "check_digits.mismatch"],
  ["a letter whose capital is ASCII", "ıe29AIBK93115212345678", "code.invalid_character"],
  ["a number", 89370400440532, "wrong_type"],
])("refuses %s", (_why, input, code) => {
  expect(codesOf(Iban.tryCreate(input))).toEqual([code]);
});

test("names the length that the country has", () => {
  expect(issuesOf(Iban.tryCreate("NO93 8601"))).toMatchObject([
    { field: "iban", message: "An IBAN that starts with NO has 15 letters and digits" },
  ]);
});

test("agrees with ibantools on IBANs with one character changed", () => {
  const samples = [GERMAN, "GB82WEST12345698765432", "FR1420041010050500013M02606", "MT84MALT011000012345MTLCAST001S"];
  holds(
    fc.property(fc.constantFrom(...samples), fc.nat(), fc.constantFrom(..."0123456789AMZ"), (sample, at, character) => {
      const changed = [...sample].with(2 + (at % (sample.length - 2)), character).join("");
      for (const iban of [changed, ibanOf(changed.slice(0, 2), changed.slice(4))]) {
        expect(Iban.tryCreate(iban).isOk()).toBe(isValidIBAN(iban));
      }
    }),
  );
});

test("is written in fours, and masked", () => {
  const iban = Iban.createOrThrow(GERMAN);

  expect([iban.format(), iban.masked]).toEqual(["DE89 3704 0044 0532 0130 00", "DE•••3000"]);
  expect(Iban.createOrThrow("BE68539007547034").format()).toBe("BE68 5390 0754 7034");
});

test("loads by its check digits, and by no country's format", () => {
  expect(Iban.fromJSON(ibanOf("DE", "37040044053201300")).isOk()).toBe(true);
  expect(codesOf(Iban.fromJSON("DE89370400440532013001"))).toEqual(["check_digits.mismatch"]);
});
