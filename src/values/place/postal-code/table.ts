import type { CountryCode } from "../country-code.js";

// The table is our own: validator's `isPostalCode` knows under half of these countries, and gives no spelling.

/**
 * The postal codes of one or more countries.
 *
 * A mask shows a code as the post office writes it, so it gives both the check and the spelling:
 *
 *     #      a digit                  [AR]   one of these characters
 *     @      a letter                 (LV-)  a prefix that is always written, but need not be typed
 *     ?      a letter or a digit      *      any run of characters (in `never` only)
 *
 * A letter or digit stands for itself. A space or hyphen is written where it stands, wherever it was typed.
 */
export type Row = readonly [
  /** Country codes, between spaces. */
  countries: string,
  /** Masks, between commas. Today's usual one comes first. */
  masks: string,
  /** Masks of what the post office rules out, between commas. A range that is merely vacant does not belong here. */
  never?: string,
  /** The code that messages show. By default, the first mask filled in. */
  example?: string,
];

/** Every country that has postal codes. A spelling is a stored format: add masks, but do not respell one. */
export const TABLE: readonly Row[] = [
  // Countries with finer rules.
  ["AT BE CH HU", "####", "0*"],
  ["AU", "####", "0[0134567]*", "2000"],
  ["BR", "#####-###", "00*", "01310-100"],
  ["CA", "@#@ #@#", "[WZ]*, *[DFIOQU]*", "K1A 0B1"],
  ["CN", "######", "00*", "100000"],
  ["CZ", "### ##", "[089]*", "110 00"],
  ["DE", "#####", "00*", "10115"],
  ["DK NZ", "####", "00*"],
  // The first two digits are one of 52 provinces.
  ["ES", "#####", "00*, 5[3456789]*, [6789]*", "28013"],
  ["FI", "#####", "00000", "00100"],
  // 00 is no department, but the armed forces have codes such as 00200.
  ["FR", "#####", "000*, 96*", "75008"],
  // Each position has letters that it does not take, and no district has a leading zero.
  [
    "GB",
    "@# #@@, @#? #@@, @@# #@@, @@#? #@@, GIR 0AA, BFPO #, BFPO ##, BFPO ###, BFPO ####",
    "[QVX]*, @[IJZ]#*, @#[ILMNOQRVXYZ] *, @@#[CDFGIJKLOQSTUZ] *, *0? *, *[CIKMOV]@, *[CIKMOV]",
    "SW1A 1AA",
  ],
  ["IE", "@## ????, D6W ????", "*[BGIJLMOQSUZ]*", "A65 F4E2"],
  ["IN", "######", "0*", "110001"],
  ["IT", "#####", "0000*", "00184"],
  ["JP", "###-####", "000*", "100-0001"],
  // Five digits, from 01 to 63, replaced six in 2015.
  ["KR", "#####, ###-###", "00*, 6[456789]###, [789]####, [089]*-*", "03051"],
  // Mexico City's range starts at 00 and ends at 16, and the states' ranges start at 20.
  ["MX", "#####", "1[789]*", "06000"],
  ["NL", "#### @@", "0*, *S[ADS]"],
  ["NO ZA", "####", "0000"],
  ["PL", "##-###", "00-000", "00-950"],
  ["PT", "####-###", "0*", "1100-148"],
  ["RU", "######", "0*", "101000"],
  ["SE", "### ##", "0*", "114 55"],
  ["SG", "######", "00*", "018956"],
  ["US", "#####, #####-####", "00[01234]*"],

  // Digits alone.
  ["FO GN IS LS MG OM PG", "###"],
  ["AL BD BG CY ET GE GW HM LR LU MK NE PH SI SJ SV TN", "####"],
  ["BA BT CU DO DZ EE EH GT HN HR ID IQ JO KE KW LA LK LT MA", "#####"],
  ["ME MV MY NA NI PK SD SN TH TR UA UY XK ZM", "#####"],
  ["BY CO EC KG MW NG RO TJ TM TT UZ", "######"],
  ["CL", "#######"],
  ["GR SK", "### ##"],
  ["IR", "#####-#####"],

  // A short and a long form.
  ["BH", "###, 1[012]##"],
  ["CV", "####, ####-###"],
  ["LB", "#### ####, ####"],
  ["MN SA", "#####, #####-####"],
  ["MZ", "####, ####-##"],
  ["TW", "###, #####, ######"],
  ["VE", "####, ####-@"],

  // An old and a new form, both in use.
  ["AF PY", "######, ####"],
  ["AM", "####, 37####"],
  ["AR", "@####@@@, @####, ####", "", "C1070AAM"],
  ["CR TZ", "#####, ####"],
  ["EG MM NP", "#####, #######"],
  ["IL", "#######, #####"],
  ["KH", "######, #####"],
  ["KZ", "######, @##@#@#"],
  ["MT", "@@@ ####, @@@ ##"],
  // A is Agalega and R is Rodrigues.
  ["MU", "#####, [AR]####, ###@@###"],
  ["PE", "#####, LIMA #, LIMA ##, CALLAO #, CALLAO ##"],
  ["RS VN", "#####, ######"],

  // With letters.
  ["BM", "@@ ##, @@ @@"],
  ["BN", "@@####"],
  ["SO", "@@ #####"],
  ["SZ", "[HLMS]###"],

  // The prefix is part of the code at home.
  ["AD", "(AD)###", "", "AD500"],
  ["AI", "(AI-)2640"],
  ["AZ", "(AZ )####"],
  ["BB", "(BB)#####"],
  ["HT", "(HT)####"],
  ["KN", "(KN)####"],
  ["KY", "(KY)#-####"],
  ["LC", "(LC)## ###"],
  ["LV", "(LV-)####"],
  ["MD", "(MD-)####"],
  ["MS", "(MSR )####"],
  ["VC", "(VC)####"],
  ["VG", "(VG)####"],
  ["WS", "(WS)####"],

  // Within the system of the United States.
  ["AS", "96799, 96799-####"],
  ["FM", "9694#, 9694#-####"],
  ["GU", "969[123]#, 969[123]#-####"],
  ["MH", "969[67]#, 969[67]#-####", "", "96960"],
  ["MP", "9695#, 9695#-####"],
  ["PR", "00[679]##, 00[679]##-####"],
  ["PW", "969[34]#, 969[34]#-####", "", "96940"],
  ["UM", "96898, 96898-####"],
  ["VI", "008##, 008##-####"],

  // Within the British system.
  ["AC", "ASCN 1ZZ"],
  ["FK", "FIQQ 1ZZ"],
  ["GG", "GY# #@@, GY## #@@"],
  ["GI", "GX11 1AA"],
  ["GS", "SIQQ 1ZZ"],
  ["IM", "IM# #@@, IM## #@@"],
  ["IO", "BBND 1ZZ"],
  ["JE", "JE# #@@, JE## #@@"],
  ["PN", "PCRN 1ZZ"],
  // ISO 3166 counts Ascension and Tristan da Cunha as part of Saint Helena.
  ["SH", "STHL 1ZZ, ASCN 1ZZ, TDCU 1ZZ"],
  ["TA", "TDCU 1ZZ"],
  ["TC", "TKCA 1ZZ"],

  // Within the French system. Business codes (CEDEX) spill into 970 in the Caribbean, and 977 and 978 in Réunion.
  ["BL GP MF", "97[10]##"],
  ["GF", "973##"],
  ["MC", "980##"],
  ["MQ", "972##"],
  ["NC", "988##"],
  ["PF", "987##"],
  ["PM", "975##"],
  ["RE", "97[478]##"],
  ["WF", "986##"],
  ["YT", "976##"],

  // Within another neighbour's system, or with a single code.
  ["AX", "22###"],
  ["CC", "6799"],
  ["CX", "6798"],
  ["GL", "39##"],
  ["LI", "94[89]#", "", "9490"],
  ["NF", "2899"],
  ["NR", "NRU68"],
  ["NU", "9974"],
  ["SM", "4789#"],
  ["VA", "00120"],
];

/**
 * What people write before a code, beside the country's two letters: its vehicle sign, the country whose system it
 * shares, or the local short form of "postal code".
 */
export const PREFIXES: Readonly<Partial<Record<CountryCode, string>>> = {
  AT: "A",
  AX: "FI, FIN",
  BE: "B",
  BR: "CEP",
  CU: "CP",
  DE: "D",
  EE: "EST",
  ES: "E, CP",
  FI: "FIN",
  FR: "F",
  GB: "UK",
  GL: "DK",
  HU: "H",
  IE: "IRL",
  IT: "I",
  LI: "FL",
  LU: "L",
  MX: "CP",
  NO: "N",
  OM: "PC",
  PT: "P",
  SE: "S",
  SG: "S",
  SI: "SLO",
  SJ: "N, NO",
  SM: "RSM",
  SV: "CP",
  VA: "V",
};
