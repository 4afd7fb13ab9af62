import { CountryCode, object, sibling, VatNumber } from "domain-primitives";
import fc from "fast-check";
import { stdnum } from "stdnum";
import { describe, expect, test } from "vitest";
import { holds } from "../../support/property.js";
import { codesOf, issuesOf, placesOf } from "../../support/results.js";

test.each([
  ["de 136.695.976", {}, "DE136695976", "DE"],
  ["BE 403.019.261", {}, "BE0403019261", "BE"],
  ["BE1000000021", {}, "BE1000000021", "BE"],
  ["CZ640903926", {}, "CZ640903926", "CZ"],
  ["BG7523169263", {}, "BG7523169263", "BG"],
  ["GB 980 7806 84", {}, "GB980780684", "GB"],
  ["GR 94259216", {}, "EL094259216", "GR"],
  ["NL4495445B01", {}, "NL004495445B01", "NL"],
  ["NL002455799B11", {}, "NL002455799B11", "NL"],
  ["CHE-107.787.577 MWST", {}, "CHE107787577", "CH"],
  ["NO 995 525 828 MVA", {}, "NO995525828", "NO"],
  ["IE 8+79739I", {}, "IE8+79739I", "IE"],
  ["XI 432525179", { country: "GB" }, "XI432525179", "GB"],
  ["432525179", { country: "xi" }, "XI432525179", "GB"],
  ["GD001", { country: "UK" }, "GBGD001", "GB"],
  ["094259216", { country: "Greece" }, "EL094259216", "GR"],
  ["U13585627", { country: "Österreich", locale: "de" }, "ATU13585627", "AT"],
  ["107.787.577", { country: "CH" }, "CHE107787577", "CH"],
  ["B58378431", { country: "ES" }, "ESB58378431", "ES"],
  ["K7399859412", { country: "FR" }, "FRK7399859412", "FR"],
  ["FR FR 405313578", {}, "FRFR405313578", "FR"],
])("reads %s with %j", (input, options, value, country) => {
  expect(VatNumber.createOrThrow(input, options)).toMatchObject({ value, country });
});

test.each([
  ["no prefix", "136695976", {}, "vat.country_required"],
  ["a country outside Europe", "US136695976", {}, "vat.unsupported_country"],
  ["such a country in the option", "136695976", { country: "US" }, "vat.unsupported_country"],
  ["an unknown country in the option", "136695976", { country: "Narnia" }, "country.unknown"],
  ["another country", "DE136695976", { country: "FR" }, "vat.wrong_country"],
  ["Britain's prefix for Northern Ireland", "GB432525179", { country: "XI" }, "vat.wrong_country"],
  ["the prefix twice", "DE DE136695976", {}, "vat.invalid_format"],
  ["zeros", "PL0000000000", {}, "vat.invalid_format"],
  ["Dutch zeros", "NL000000000B01", {}, "vat.invalid_format"],
  ["a mistyped digit", "DE136695977", {}, "check_digits.mismatch"],
  ["a foreigner's wrong Czech check", "CZ610903926", {}, "check_digits.mismatch"],
  ["a Polish check of 10", "PL5260001000", {}, "check_digits.mismatch"],
  ["a wrong French key with a letter", "FRK8399859412", {}, "check_digits.mismatch"],
  ["a sign", "DE+136695976", {}, "code.invalid_character"],
])("refuses %s", (_why, input, options, code) => {
  expect(codesOf(VatNumber.tryCreate(input, options))).toEqual([code]);
});

const PREFIXES = "AT BE BG CH CY CZ DE DK EE EL ES FI FR GB HR HU IE IT LT LU LV MT NL NO PL PT RO SE SI SK XI";

test.each(PREFIXES.split(" "))("the example that %s's message shows is a valid number", (prefix) => {
  const [{ params }] = issuesOf(VatNumber.tryCreate(`${prefix}1`));

  expect(VatNumber.createOrThrow(params.example).value.slice(0, 2)).toBe(prefix);
});

test("a country that failed is blamed once", () => {
  const Company = object({ country: CountryCode, vat: VatNumber.with({ country: sibling("country") }) });

  expect(Company.createOrThrow({ country: "de", vat: "136695976" }).vat.value).toBe("DE136695976");
  expect(placesOf(Company.tryCreate({ country: "?", vat: "136695976" }))).toEqual(["country country.unknown"]);
});

test("loads by no country's rules, and is masked", () => {
  expect(VatNumber.fromJSON("DE136695977").map(({ masked }) => masked)).toEqual({ value: "DE•••" });
  expect(codesOf(VatNumber.fromJSON("136695976"))).toEqual(["vat.invalid_format"]);
});

describe("agrees with stdnum on random numbers", () => {
  // `?` is the check, which takes every digit and letter in turn, so each run has numbers that are valid.
  // Left out is what stdnum 1.12 judges otherwise: first digits that it does not restrict, or restricts to too few (BG,
  // SK); Bulgaria's ten digits and the Czech nine that start with 6, whose checks it
  // gets wrong; and a second value that it allows some checks (GB, MT, SI).
  const DATE = "(0[1-9]|1[0-2])(0[1-9]|1\\d|2[0-8])";
  test.each([
    ["AT", stdnum.AT.uid, "U\\d{7}?"],
    ["BE", stdnum.BE.vat, "[01]\\d{8}?"],
    ["BG", stdnum.BG.vat, "[1-3]\\d{7}?"],
    ["CH", stdnum.CH.uid, "E[1-9]\\d{7}?"],
    ["CY", stdnum.CY.vat, "[02-9]\\d{7}?"],
    ["CZ", stdnum.CZ.dic, `(\\d{7}|[017]\\d${DATE}\\d{2,3})?`],
    ["DE", stdnum.DE.vat, "[1-9]\\d{7}?"],
    ["DK", stdnum.DK.cvr, "[1-9]\\d{6}?"],
    ["EE", stdnum.EE.kmkr, "10\\d{6}?"],
    ["EL", stdnum.GR.vat, "\\d[1-9]\\d{6}?"],
    ["ES", stdnum.ES.nif, "[1-9A-Z]\\d{7}?"],
    ["FI", stdnum.FI.alv, "\\d[1-9]\\d{5}?"],
    ["FR", stdnum.FR.tva, "[0-9A-Z]?(399859412|303265045|000047372|\\d{9})"],
    ["GB", stdnum.GB.vat, "00[1-9]\\d{4}[0-8]?"],
    ["HR", stdnum.HR.oib, "\\d[1-9]\\d{8}?"],
    ["HU", stdnum.HU.anum, "\\d[1-9]\\d{5}?"],
    ["IE", stdnum.IE.vat, "(\\d{7}?|\\d{7}?[A-W]|\\d[A-Z]\\d{5}?)"],
    ["IT", stdnum.IT.iva, "\\d{7}[01]\\d\\d?"],
    ["LT", stdnum.LT.pvm, "(\\d{7}|\\d{10})1?"],
    ["LU", stdnum.LU.tva, "[1-9]\\d{6}?"],
    ["LV", stdnum.LV.pvn, "([4-9]\\d{9}|1\\d0[1-9]\\d\\d1\\d{3})?"],
    ["MT", stdnum.MT.vat, "[1-9]\\d{5}[12]?"],
    ["NL", stdnum.NL.btw, "\\d[1-9]\\d{6}?B\\d[1-9]"],
    ["NO", stdnum.NO.orgnr, "[1-9]\\d{7}?"],
    ["PL", stdnum.PL.nip, "[1-9]\\d{8}?"],
    ["PT", stdnum.PT.nif, "\\d{8}?"],
    ["RO", stdnum.RO.cif, "[1-9]\\d{1,8}?"],
    ["SE", stdnum.SE.vat, "[1-9]\\d{8}?01"],
    ["SI", stdnum.SI.ddv, "[1-9]\\d{6}[02-9]"],
    ["SK", stdnum.SK.dph, "[2-4]\\d[2-47-9]\\d{6}?"],
  ])("in %s", (prefix, reference, pattern) => {
    const verdicts = new Set();
    holds(
      fc.property(fc.stringMatching(new RegExp(`^${pattern.replaceAll("?", "#")}$`)), (template) => {
        for (const check of "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ") {
          const number = template.replace("#", check);
          // stdnum needs the Swiss prefix, and without the French one it would drop a key that is "FR".
          const { isValid } = reference.validate(["CH", "FR"].includes(prefix) ? prefix + number : number);
          verdicts.add(isValid);
          expect(VatNumber.tryCreate(prefix + number).isOk(), prefix + number).toBe(isValid);
        }
      }),
      100,
    );
    expect(verdicts.size).toBe(2);
  });
});
