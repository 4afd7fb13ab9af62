import type { CountryCode } from "../country-code.js";
import { spellCountry } from "../country-spelling.js";
import { PREFIXES, TABLE, WITHOUT_CODES, type Row } from "./table.js";

/** A row of the table, compiled for one country. */
export interface Format {
  readonly example: string;
  /** Matches a code that is spelled, but for its case, as the post office spells it, and that the post office does not rule out. */
  readonly valid: RegExp;
  /** Spells a code given as letters and digits alone, if it fits a mask. */
  readonly spell: (characters: string) => string | undefined;
}

/** A country, with its format if it has postal codes. */
export interface Country {
  readonly code: CountryCode;
  readonly format: Format | undefined;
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
  return {
    example,
    // The masks come first, since they bound the length that a `*` can run over.
    valid: new RegExp(`^(?=(?:${toSource(masks)})$)(?!(?:${toSource(never)})$)`, "i"),
    spell(characters) {
      const spelling = spellings.find(([pattern]) => pattern.test(characters));
      return spelling && characters.replace(...spelling).toUpperCase();
    },
  };
}

const compiled = new Map<unknown, Country>();

/** The country that the input names, if it names one. Its format is compiled when it is first asked for. */
export function findCountry(input: unknown): Country | undefined {
  const code = (compiled.has(input) ? input : spellCountry(input)) as CountryCode | "";
  if (code && !compiled.has(code)) {
    const row = TABLE.find(([countries]) => countries.includes(code));
    if (row ?? WITHOUT_CODES.includes(code)) compiled.set(code, { code, format: row && compile(code, row) });
  }
  return compiled.get(code);
}

let listed: readonly CountryCode[] | undefined;

/** The countries of the table, in alphabetical order. */
export function listCountries(): readonly CountryCode[] {
  return (listed ??= Object.freeze(TABLE.flatMap(([countries]) => countries.split(" ") as CountryCode[]).sort()));
}
