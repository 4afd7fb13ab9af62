import { PostalCode } from "domain-primitives";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { holds } from "../../../support/property.js";
import { codesOf, issuesOf, throughJson } from "../../../support/results.js";

/** Codes as each post office writes them: one for each form, and the ends of the ranges in use. */
const SPELLED = {
  AC: "ASCN 1ZZ",
  AD: "AD100, AD700",
  AF: "1001, 100101",
  AI: "AI-2640",
  AM: "0010, 375010",
  AR: "C1070AAM, B1900, 1900",
  AS: "96799, 96799-1234",
  AT: "1010, 9992",
  AU: "0200, 0299, 0800, 0999, 1000, 9999",
  AX: "22100",
  AZ: "AZ 1000",
  BB: "BB23026",
  BE: "1000, 9992",
  BH: "317, 1216",
  "BL GP MF": "97133, 97095",
  BM: "FL 07, HM GX",
  BN: "BT2328",
  BR: "01000-000, 99999-999",
  CA: "A0A 1A0, H0H 0H0, V6Z 1W9, Y1A 9Z9",
  CC: "6799",
  CH: "1000, 9658",
  CL: "8340457",
  CN: "010000, 860000",
  CR: "10101, 1000",
  CV: "7600, 7600-001",
  CX: "6798",
  CZ: "100 00, 798 62",
  DE: "01001, 99998",
  DK: "0800, 9990",
  "EG MM NP": "11181, 4460232",
  ES: "01001, 49999, 52080",
  FI: "00002, 99999",
  FK: "FIQQ 1ZZ",
  FM: "96941, 96944-1234",
  FR: "00200, 01000, 20000, 95880, 97400, 98000",
  GB: "M1 1AE, B33 8TH, W1A 0AX, N1C 4AG, CR0 2YR, DN55 1PT, E10 5NP, EC1V 9LB, GIR 0AA, BF1 3AA, BFPO 2, BFPO 57, BFPO 105, BFPO 1234",
  GF: "97300",
  GG: "GY1 1AA, GY10 1SF",
  GI: "GX11 1AA",
  GL: "3900",
  "GR SK": "151 24",
  GS: "SIQQ 1ZZ",
  GU: "96910, 96932-1234",
  HT: "HT6120",
  HU: "1011, 9985",
  IE: "A65 F4E2, D02 X285, D6W PV38, Y35 0000",
  IL: "9614303, 96143",
  IM: "IM2 1AA, IM99 1PS",
  IN: "110001, 999999",
  IO: "BBND 1ZZ",
  IR: "11936-12345",
  IT: "00010, 98168",
  JE: "JE2 2BT",
  JP: "001-0000, 999-8531",
  KH: "120101, 12203",
  KN: "KN0101",
  KR: "01000, 63644, 110-110, 799-823",
  KY: "KY1-1100",
  KZ: "040900, D03K5Y2",
  LB: "2038 3054, 1000",
  LC: "LC04 101",
  LI: "9485, 9498",
  LV: "LV-1050",
  MC: "98000",
  MD: "MD-2012",
  MH: "96960, 96970-1234",
  "MN SA": "11564, 12987-7318",
  MP: "96950, 96952-1234",
  MQ: "97220",
  MS: "MSR 1110",
  MT: "VLT 1117, MTP 1001, NXR 01",
  MU: "42602, R1301, A1101, 742CU001",
  MX: "01000, 16999, 20000, 99999",
  MZ: "1102, 0101-01",
  NC: "98800",
  NF: "2899",
  NL: "1000 AA, 1012 SB, 1012 AS, 9999 ZZ",
  NO: "0001, 9991",
  NR: "NRU68",
  NU: "9974",
  NZ: "0110, 9893",
  PE: "15001, LIMA 1, LIMA 23, CALLAO 2, CALLAO 02",
  PF: "98709",
  PL: "00-001, 99-440",
  PM: "97500",
  PN: "PCRN 1ZZ",
  PR: "00601, 00930-1234",
  PT: "1000-001, 9980-999",
  PW: "96939, 96940-1234",
  PY: "001001, 1209",
  RE: "97400, 97705",
  "RS VN": "11000, 106314",
  RU: "101000, 694923",
  SE: "100 05, 984 99",
  SG: "018956, 828761",
  SH: "STHL 1ZZ, ASCN 1ZZ, TDCU 1ZZ",
  SM: "47890",
  SO: "JH 09010",
  SZ: "H100",
  TA: "TDCU 1ZZ",
  TC: "TKCA 1ZZ",
  TW: "104, 10603, 106409",
  TZ: "34413, 6090",
  UM: "96898, 96898-1234",
  US: "00501, 99950, 22162-1010",
  VA: "00120",
  VC: "VC0100",
  VE: "1010, 1010-A",
  VG: "VG1110",
  VI: "00802, 00802-1222",
  WF: "98600",
  WS: "WS1330",
  YT: "97600",
  ZA: "0001, 9999",
  "FO GN IS LS MG OM PG": "101",
  "AL BD BG CY ET GE GW HM LR LU MK NE PH SI SJ SV TN": "1000",
  "BA BT CU DO DZ EE EH GT HN HR ID IQ JO KE KW LA LK LT MA ME MV MY NA NI PK SD SN TH TR UA UY XK ZM": "10000",
  "BY CO EC KG MW NG RO TJ TM TT UZ": "220050",
};

/** Codes of the right shape that the post office rules out: one for each rule, and the ends of each range. */
const NEVER_USED = {
  "AT BE CH HU": "0999",
  AU: "0000, 0199, 0300, 0799",
  BR: "00999-999",
  CA: "W1A 0B1, Z1A 0B1, D1A 0B1, K1F 0B1, K1A 0I1, K1O 0B1, Q1A 0B1, K1A 0U1",
  "CN SG": "009999",
  CZ: "099 99, 800 00, 999 99",
  DE: "00999",
  "DK NZ": "0099",
  ES: "00999, 53000, 59999, 60000, 99999",
  FI: "00000",
  FR: "00099, 96000",
  GB: "Q1 1AA, V1 1AA, X1 1AA, AI1 1AA, AJ1 1AA, AZ1 1AA, W1I 1AA, EC1C 1AA, SW01 1AA, M1 1CA, M1 1AV",
  IE: "B65 F4E2, D02 XO12, D02 X28Z",
  "IN RU": "099999",
  IT: "00009",
  JP: "000-9999",
  KR: "00999, 64000, 70000, 099-999, 800-000",
  MX: "17000, 19999",
  NL: "0999 AB, 1012 SA, 1012 SD, 1012 SS",
  "NO ZA": "0000",
  PL: "00-000",
  PT: "0999-999",
  SE: "099 99",
  US: "00000, 00499, 00499-1234",
};

/** What people put before a code, beside the ISO letters: vehicle signs, and local words for "postal code". */
const PREFIXED = {
  AT: "A-1010",
  AX: "FI-22100, FIN-22100",
  BE: "B-1000",
  BR: "CEP 01310-100",
  "CU MX": "CP 10400",
  DE: "D-10115",
  EE: "EST-10111",
  ES: "E-28013, CP 28013",
  FI: "FIN-00100",
  FR: "F-75008",
  GL: "DK-3900",
  HU: "H-1011",
  IE: "IRL-D02 X285",
  IT: "I-00184",
  LI: "FL-9490",
  LU: "L-4750",
  NO: "N-0150",
  OM: "PC 112",
  PT: "P-1100-148",
  SE: "S-114 55",
  SG: "S 018956",
  SI: "SLO-1000",
  SJ: "N-9170, NO-9170",
  SM: "RSM-47890",
  SV: "CP 1101",
  VA: "V-00120",
};

const rowsOf = (table) =>
  Object.entries<string>(table).flatMap(([countries, codes]) =>
    countries.split(" ").flatMap((country) => codes.split(", ").map((code) => ({ country, code }))),
  );

const SAMPLES = rowsOf(SPELLED);

describe("the table of postal codes", () => {
  test("has the countries of these tests, each once and in order", () => {
    expect(PostalCode.countries).toEqual([...new Set(SAMPLES.map(({ country }) => country))].sort());
  });

  test.each(SAMPLES)("spells $code in $country", ({ country, code }) => {
    const bare = code.replace(/[ -]/g, "").toLowerCase();
    const prefixed = code.startsWith(country) ? code : `${country}-${code}`;

    for (const input of [code, bare, prefixed, bare.split("").join(" ")]) {
      const value = PostalCode.createOrThrow(input, { country });

      expect(value.toJSON()).toEqual({ country, value: code });
      expect(PostalCode.fromJSON(throughJson(value))._unsafeUnwrap()).toEqual(value);
    }
  });

  test.each(rowsOf(PREFIXED))("drops the prefix of $code in $country", ({ country, code }) => {
    expect(PostalCode.createOrThrow(code, { country }).value).toBe(code.replace(/^[A-Z]+[ -]/, ""));
  });

  test.each(rowsOf(NEVER_USED))("rules out $code in $country", ({ country, code }) => {
    expect(codesOf(PostalCode.tryCreate(code, { country }))).toEqual(["postal_code.never_used"]);
  });

  test.each(PostalCode.countries)("gives %s an example that passes as it stands", (country) => {
    const [{ params }] = issuesOf(PostalCode.tryCreate("?", { country }));

    expect(PostalCode.createOrThrow(params.example, { country }).value).toBe(params.example);
  });

  test.each([
    { why: "digits count up from 1, and 0 follows 9", country: "IR", example: "12345-67890" },
    { why: "letters count up from A, in the first mask", country: "MT", example: "ABC 1234" },
    { why: "a choice takes its first character", country: "SZ", example: "H123" },
    { why: "a prefix is spelled out", country: "LV", example: "LV-1234" },
  ])("makes an example in which $why", ({ country, example }) => {
    expect(issuesOf(PostalCode.tryCreate("?", { country }))).toMatchObject([{ params: { example } }]);
  });

  test("refuses text before or after a code", () => {
    const padded = SAMPLES.flatMap(({ country, code }) =>
      [`QQQQ ${code}`, `${code} QQQQ`].map((value) => ({ country, value })),
    );

    expect(padded.filter((input) => PostalCode.tryCreate(input).isOk())).toEqual([]);
  });

  test("the fast path agrees with the full one, and what passes parses again to itself", () => {
    const edit = fc.tuple(fc.nat(11), fc.nat(1), fc.constantFrom("", ..."0159ABDILMSWZ -".split("")));
    const outcome = (result) => result.map(String).unwrapOr(codesOf(result));

    holds(
      fc.property(fc.constantFrom(...SAMPLES), fc.array(edit, { maxLength: 2 }), ({ country, code }, edits) => {
        const text = edits.reduce((text, [at, cut, added]) => text.slice(0, at) + added + text.slice(at + cut), code);
        const result = PostalCode.tryCreate(text, { country });

        // No mask has a dot, so one forces the full path.
        expect(outcome(result)).toEqual(outcome(PostalCode.tryCreate(`${text}.`, { country })));
        if (result.isOk()) expect(PostalCode.createOrThrow(result.value)).toEqual(result.value);
      }),
      5000,
    );
  });
});
