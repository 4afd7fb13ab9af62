import type { CountryCode } from "../country-code.js";
import { PREFIXES, TABLE, type Row } from "./table.js";

/** A row of the table, compiled for one country. */
export interface Format {
  readonly example: string;
  /** Matches a code that is spelled, but for its case, as the post office spells it, and that the post office does not rule out. */
  readonly valid: RegExp;
  /** The same, in capitals only. */
  readonly spelled: RegExp;
  /** Spells a code given as letters and digits alone, if it fits a mask. */
  readonly spell: (characters: string) => string | undefined;
}

/** The source of a regular expression for a list of masks. */
const toSource = (masks: string): string =>
  masks
    .replaceAll("#", "\\d")
    .replaceAll("@", "[A-Z]")
    .replaceAll("?", "[A-Z\\d]")
    .replaceAll("*", ".*")
    .replaceAll(", ", "|")
    .replace(/[()]/g, "");

/** How one mask spells a code. */
interface Spelling {
  /** Finds the mask's groups in bare characters. */
  readonly pattern: RegExp;
  /** What is written before each group: a prefix such as `LV-` or nothing, and then the spaces and hyphens. */
  readonly leads: readonly string[];
}

function toSpelling(mask: string, prefixes: string): Spelling {
  const [, prefix = "", body = ""] = /^(?:\((.+)\))?([^(].*)/.exec(mask) ?? [];
  const groups = body.split(/[ -]/).map(toSource).join(")(");
  return {
    pattern: new RegExp(`^(?:${toSource(prefixes)}|${prefix.replace(/[ -]/, "")})?(${groups})$`, "i"),
    leads: [prefix, ...(body.match(/[ -]/g) ?? [])],
  };
}

/** A code that fits the first of some masks: `@@ ###` gives `AB 123`. */
function fillIn(masks: string): string {
  let digits = 0;
  let letters = 0;
  return masks
    .replace(/\[(.)\w*\]|[()]|,.*/g, "$1")
    .replace(/[#@]/g, (symbol) => (symbol === "#" ? `${++digits % 10}` : "ABC".charAt(letters++)));
}

function compile(code: CountryCode, [, masks, never = "", example = fillIn(masks)]: Row): Format {
  const spellings = masks.split(", ").map((mask) => toSpelling(mask, `${code}, ${PREFIXES[code] ?? ""}`));
  // The masks come first, since they bound the length that a `*` can run over.
  const spelled = new RegExp(`^(?=(?:${toSource(masks)})$)(?!(?:${toSource(never)})$)`);
  return {
    example,
    spelled,
    valid: new RegExp(spelled, "i"),
    spell(characters) {
      for (const { pattern, leads } of spellings) {
        const groups = pattern.exec(characters);
        if (groups)
          return leads.reduce((code, lead, index) => code + lead + (groups[index + 1] ?? ""), "").toUpperCase();
      }
      return undefined;
    },
  };
}

const compiled = new Map<CountryCode, Format | undefined>();

/** A country's format, if it has postal codes. It is compiled when it is first asked for. */
export function formatOf(country: CountryCode): Format | undefined {
  const known = compiled.get(country);
  if (known || compiled.has(country)) return known;
  const row = TABLE.find(([countries]) => countries.includes(country));
  return compiled.set(country, row && compile(country, row)).get(country);
}

let listed: readonly CountryCode[] | undefined;

/** The countries of the table, in alphabetical order. */
export function countriesWithCodes(): readonly CountryCode[] {
  return (listed ??= Object.freeze(TABLE.flatMap(([countries]) => countries.split(" ") as CountryCode[]).sort()));
}
