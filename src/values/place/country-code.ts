import { codeParser } from "../../core/code-parser.js";
import type { Parser } from "../../core/parser.js";
import { refuser, type Outcome } from "../../core/refusal.js";
import { readText } from "../../core/text.js";
import { spellCountry } from "./country-spelling.js";

// ISO 3166-1 alpha-2, with AC, TA and XK, which post and telephone use. validator's list lacks these, and has no type.
// Stored data loads by this list, so a code that ISO withdraws stays in it.
const CODES = `\
AC AD AE AF AG AI AL AM AO AQ AR AS AT AU AW AX AZ BA BB BD BE BF BG BH BI BJ BL BM BN BO BQ BR BS BT BV BW \
BY BZ CA CC CD CF CG CH CI CK CL CM CN CO CR CU CV CW CX CY CZ DE DJ DK DM DO DZ EC EE EG EH ER ES ET FI FJ \
FK FM FO FR GA GB GD GE GF GG GH GI GL GM GN GP GQ GR GS GT GU GW GY HK HM HN HR HT HU ID IE IL IM IN IO IQ \
IR IS IT JE JM JO JP KE KG KH KI KM KN KP KR KW KY KZ LA LB LC LI LK LR LS LT LU LV LY MA MC MD ME MF MG MH \
MK ML MM MN MO MP MQ MR MS MT MU MV MW MX MY MZ NA NC NE NF NG NI NL NO NP NR NU NZ OM PA PE PF PG PH PK PL \
PM PN PR PS PT PW PY QA RE RO RS RU RW SA SB SC SD SE SG SH SI SJ SK SL SM SN SO SR SS ST SV SX SY SZ TA TC \
TD TF TG TH TJ TK TL TM TN TO TR TT TV TW TZ UA UG UM US UY UZ VA VC VE VG VI VN VU WF WS XK YE YT ZA ZM ZW`;

type Words<Text, Found = never> = Text extends `${infer Word} ${infer Rest}` ? Words<Rest, Found | Word> : Found | Text;

/** A country's two-letter code: one of ISO 3166-1, or `AC`, `TA` or `XK`. */
export type CountryCode = Words<typeof CODES>;

/** The English messages of `CountryCode`. */
export const countryMessages = {
  "country.unknown": "Enter a country's two-letter code, such as US or DE",
};

const refuse = refuser(countryMessages);

function read(input: unknown): Outcome<CountryCode> {
  const text = readText(input);
  if (typeof text !== "string") return text;
  const code = spellCountry(text);
  return code && CODES.includes(code) ? (code as CountryCode) : refuse("country.unknown");
}

/**
 * Reads a country's two-letter code, in any case. `UK` reads as `GB`.
 *
 * @example
 * CountryCode.tryCreate(" uk "); // ok("GB")
 */
export const CountryCode: Parser<CountryCode, string> = /* @__PURE__ */ codeParser({
  name: "CountryCode",
  field: "country",
  cell: { kind: "text", maxLength: 2 },
  headers: ["Country", "Country code"],
  read,
  load: read,
  schema: (side) => ({
    type: "string",
    ...(side === "output" ? { enum: CODES.split(" ") } : { pattern: "^[A-Za-z]{2}$" }),
    maxLength: 2,
    examples: ["US"],
  }),
});
