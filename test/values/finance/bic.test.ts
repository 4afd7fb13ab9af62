import { Bic } from "domain-primitives";
import { expect, test } from "vitest";
import { codesOf } from "../../support/results.js";

test.each([
  ["deut de ff", "DEUTDEFF", "DE"],
  ["BIC: DEUT-DE-FF-500", "DEUTDEFF500", "DE"],
  ["SWIFT NLPRXKPR", "NLPRXKPR", "XK"],
  ["BICSFRPP", "BICSFRPP", "FR"],
  ["1234DEWWXXX", "1234DEWWXXX", "DE"],
])("reads %s", (input, value, country) => {
  expect(Bic.createOrThrow(input)).toMatchObject({ value, country });
});

test.each([
  ["DEUTDEF", "bic.wrong_length"],
  ["DEUTDEFF50", "bic.wrong_length"],
  ["DEUTZZFF", "bic.unknown_country"],
  ["DEUTUKFF", "bic.unknown_country"],
  ["DEUT12FF", "bic.unknown_country"],
  ["DEUTDEß", "code.invalid_character"],
])("refuses %s", (input, code) => {
  expect(codesOf(Bic.tryCreate(input))).toEqual([code]);
});

test("the head office is one bank with or without XXX, and a branch is another", () => {
  const [short, long, branch] = ["DEUTDEFF", "DEUTDEFFXXX", "DEUTDEFF500"].map((bic) => Bic.createOrThrow(bic));

  expect([short.equals(long), short.equals(branch)]).toEqual([true, false]);
  expect([short.toJSON(), long.toJSON()]).toEqual(["DEUTDEFF", "DEUTDEFFXXX"]);
});

test("loads with a country that has left the list", () => {
  expect(Bic.fromJSON("MCBKANCU").map(String)).toEqual({ value: "MCBKANCU" });
});
