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

/** A pattern that finds a mask's groups in bare characters, and the replacement that spells them: `LV-$1`, `$1 $2`. */
function toSpelling(mask: string, prefixes: string): readonly [RegExp, string] {
  const [, prefix = "", body = ""] = /^(?:\((.+)\))?([^(].*)/.exec(mask) ?? [];
  const groups = body.split(/[ -]/).map(toSource).join(")(");
  let group = 0;
  return [
    new RegExp(`^(?:${toSource(prefixes)}|${prefix.replace(/[ -]/, "")})?(${groups})$`, "i"),
    prefix + body.replace(/[^ -]+/g, () => `$${++group}`),
  ];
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
      for (const [pattern, replacement] of spellings) {
        if (pattern.test(characters)) return characters.replace(pattern, replacement).toUpperCase();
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
