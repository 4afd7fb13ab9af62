// The facts are those of Google's address data (https://github.com/google/libaddressinput), © Google Inc., CC BY 4.0.
// They are changed here: names, organisations, sorting codes and capitals are left out, as is a prefix that the postal
// code already has. FO, KR and MZ gain a separator, and KN, LC, MS, MW, NR, NU, TT and WS an optional postal
// code.
import type { AddressLabel, TextPart } from "./parts.js";

/**
 * How one or more countries write an address.
 *
 * A layout shows a label, with `|` between its lines:
 *
 *     s  the street, on one or two lines     c  the city       p  the postal code
 *     d  the district                        r  the region
 *
 * All else stands for itself. Capitals that are joined to a part, as in `CH-p`, are written only with that part.
 */
export type Row = readonly [
  /** Country codes, between spaces. */
  countries: string,
  /** One layout, or one for the country's own script and one for Latin script. */
  layout: string | readonly [own: string, latin: string],
  /** The letters of the parts that are required, beside the street. */
  required: string,
  /** What the country calls its parts, where it is not the usual word. */
  labels?: Readonly<Partial<Record<TextPart, AddressLabel>>>,
];

/** The row of every country that the table leaves out. */
export const USUAL_ROW: Row = ["", "s|c", "c"];

/** What to ask for while no country is known. */
export const OPEN_ROW: Row = ["", "s|c|r|p", ""];

/** Every country that has a layout, a requirement or a word of its own. */
export const TABLE: readonly Row[] = [
  // The postal code comes before the city.
  ["AD AZ BA BG CY DO DZ EH ET GE GW HT IS KG KW LA", "s|p c", "c"],
  ["LR MA MD ME MG MK NE PY RS SN TJ TM TN TZ VA XK ZM", "s|p c", "c"],
  ["AL EC MU OM", "s|p|c", "c"],
  ["AM", "s|p|c|r", "c"],
  ["AR CL UZ", "s|p c|r", "c"],
  ["AT BE BL CZ DE DK FR GF GL GP GR MF MQ NC NL PL PM PT RE SK WF YT", "s|p c", "cp"],
  ["AX", "s|AX-p c|ÅLAND", "cp"],
  ["BY", "s|p, c|r", "c"],
  ["CH", "s|CH-p c", "cp"],
  ["CV", "s|p c|r", "c", { region: "Island" }],
  ["EE", "s|p c r", "cp"],
  ["ES IT", "s|p c r", "crp"],
  ["FI", "s|FI-p c", "cp"],
  ["FO", "s|FO-p c", "c"],
  ["GT", "s|p- c", "c"],
  ["HR", "s|HR-p c", "c"],
  ["LI", "s|FL-p c", "cp"],
  ["LT", "s|LT-p c r", "cp"],
  ["LU", "s|L-p c", "cp"],
  ["MC", "s|MC-p c", "c"],
  ["MX", "s|d|p c, r", "crp", { district: "Neighborhood", region: "State" }],
  ["MY", "s|d|p c|r", "cp", { district: "Village or township", region: "State" }],
  ["MZ UY", "s|p c r", "c"],
  ["NI", "s|p|c, r", "c", { region: "Department" }],
  ["NO SJ", "s|p c", "cp", { city: "Post town" }],
  ["PF", "s|p c r", "crp", { region: "Island" }],
  ["RO", "s|p r c", "cp"],
  ["SE", "s|SE-p c", "cp", { city: "Post town" }],
  ["SI", "s|SI-p c", "c"],
  ["SM", "s|p c", "p"],
  ["SV", "s|p-c|r", "cr"],
  ["TR", "s|p c/r", "cp", { city: "District" }],

  // The postal code comes after the city.
  ["AC AF AI KE LC LK MS NA NU SZ TA WS", "s|c|p", "c"],
  ["AS FM MH MP PW VI", "s|c r p", "crp", { region: "State", postalCode: "ZIP code" }],
  ["AU", "s|c r p", "crp", { city: "Suburb", region: "State" }],
  ["BB", "s|c, r p", "c", { region: "Parish" }],
  ["BD", "s|c - p", "c"],
  ["BH BM BN BT IL JO KH LB LS MT MV MW NP SA TT VC", "s|c p", "c"],
  ["BR", "s|d|c-r|p", "crp", { district: "Neighborhood", region: "State" }],
  ["CA", "s|c r p", "crp"],
  ["CC CX HM NF", "s|c r p", "c"],
  ["CO", "s|d|c, r, p", "r", { region: "Department" }],
  ["CR", "s|r, c|p", "cr"],
  ["CU", "s|c r|p", "c"],
  ["EG", "s|c|r|p", "c"],
  ["FK GS IM IO PN SH TC", "s|c|p", "cp"],
  ["GB", "s|c|p", "cp", { city: "Post town" }],
  ["GG", "s|c|GUERNSEY|p", "cp"],
  ["GU", "s|c p", "cp", { postalCode: "ZIP code" }],
  ["HN", "s|c, r|p", "cr", { region: "Department" }],
  ["ID", "s|c|r p", "r"],
  ["IE", "s|d|c|r|p", "c", { district: "Townland", region: "County", postalCode: "Eircode" }],
  ["IN", "s|c p|r", "crp", { region: "State", postalCode: "PIN code" }],
  ["IQ", "s|c, r|p", "cr"],
  ["JE", "s|c|JERSEY|p", "cp"],
  ["KN", "s|c, r|p", "cr", { region: "Island" }],
  ["LV", "s|r|c, p", "cp"],
  ["MM", "s|c, p", "c"],
  ["MN VN", "s|c|r p", "c"],
  ["NG", "s|d|c p|r", "c", { region: "State" }],
  ["NZ", "s|d|c p", "cp"],
  ["PE", "s|c p|r", "c", { city: "District" }],
  ["PG", "s|c p r", "cr"],
  ["PH", "s|d, c|p r", "c"],
  ["PK", "s|d|c-p", "c"],
  ["PR", "s|c PR p", "cp", { postalCode: "ZIP code" }],
  ["RU", "s|c|r|p", "crp", { region: "Oblast" }],
  ["SD", "s|c|p", "c", { city: "District" }],
  ["SO", "s|c, r p", "cr"],
  ["UA", "s|c|r|p", "cp", { region: "Oblast" }],
  ["UM", "s|c r p", "cr", { region: "State", postalCode: "ZIP code" }],
  ["US", "s|c, r p", "crp", { region: "State", postalCode: "ZIP code" }],
  ["VE", "s|c p, r", "cr", { region: "State" }],
  ["VG", "s|c|p", ""],
  ["ZA", "s|d|c|p", "cp"],

  // No postal code, or no city.
  ["AE", "s|r", "r", { region: "Emirate" }],
  ["AG", "s|c", ""],
  ["BS", "s|c, r", "c", { region: "Island" }],
  ["CI", "s c", "c"],
  ["GI", "s|GIBRALTAR|p", ""],
  ["JM", "s|c|r", "cr", { region: "Parish" }],
  ["KI", "s|r|c", "c", { region: "Island" }],
  ["KY", "s|r p", "r", { region: "Island" }],
  ["MO", "s", ""],
  ["NR", "s|r|p", "r", { region: "District" }],
  ["PA SR", "s|c|r", "c"],
  ["SC TV", "s|c|r", "c", { region: "Island" }],
  ["SG", "s|SINGAPORE p", "p"],
  ["SY", "s|c", "c", { city: "District" }],

  // The street does not come first, or there is a second layout for Latin script.
  ["CN", ["p|rcd|s", "s|d|c|r, p"], "crp", { district: "District" }],
  ["GN", "p s c", "c"],
  ["HK", ["r|c|s", "s|c|r"], "r", { city: "District", region: "Area" }],
  ["HU", "c|s|p", "cp"],
  ["IR", "r|c, d|s|p", "c", { district: "Neighborhood" }],
  ["JP", ["〒p|r|s", "s, r|p"], "rp", { region: "Prefecture" }],
  ["KP", ["p|r|c|s", "s|c|r, p"], "c"],
  ["KR", ["r c d|s|p", "s|d|c|r|p"], "crp", { district: "District", region: "Province or city" }],
  ["KZ", "p|r|c|s", "c"],
  ["TH", ["s|d c|r p", "s|d, c|r p"], "c"],
  ["TW", ["p|rc|s", "s|c, r p"], "crp", { city: "District", region: "County" }],
];
