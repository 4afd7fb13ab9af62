import { standsOutInCapitals, suffixCertainty, titleCertainty } from "./name-words.js";

/** The words between two commas. */
export type Clause = readonly string[];

/** A name's text, sorted by what each clause holds. */
export interface Clauses {
  /** One for "Jo Doe" and two for "Doe, Jo". */
  readonly names: readonly Clause[];
  /** The words of the clauses that hold only titles, as in "Müller, Hans, Dr." */
  readonly titles: readonly string[];
  /** The clauses that hold only suffixes, as in "Jo Doe, Jr., PhD". */
  readonly suffixes: readonly Clause[];
}

/** A comma, or a word. Brackets and "Ph. D." keep their words together. The katakana middle dot stands for a space. */
const TOKEN = /[,،、，]|\([^()]{1,254}\)(?![^ ,])|Ph\. D\.|[^ ,،、，・]{1,256}/g;
const COMMA = /^[,،、，]$/;

/** An abbreviation with no space before the next word, as in Dr.Rao. */
const UNSPACED = /^(\p{L}{2,4}\.)(\p{Lu}.*)$/u;

/** Letters after a name, such as LCSW or PA-C, of which no list can hold all. */
const CREDENTIAL = /^[A-Z][A-Z.-]{1,7}$/;

function spaceTitle(word: string): readonly string[] {
  const [, title = "", rest = ""] = UNSPACED.exec(word) ?? [];
  return titleCertainty(title) && !titleCertainty(word) ? [title, rest] : [word];
}

function splitAtCommas(text: string): readonly Clause[] {
  const clauses: string[][] = [[]];
  for (const token of text.match(TOKEN) ?? []) {
    if (COMMA.test(token)) clauses.push([]);
    else clauses.at(-1)?.push(...spaceTitle(token));
  }
  // The first one stays though it is empty: in ", Jo", only the family name is missing.
  return clauses.filter((clause, index) => clause.length > 0 || index === 0);
}

/**
 * Splits a name at its commas.
 *
 * @param expected How many clauses of names there should be. Until then, what may be initials is no suffix.
 */
export function readClauses(text: string, expected: number): Clauses {
  const names: Clause[] = [];
  const titles: string[] = [];
  const suffixes: Clause[] = [];
  const isTitle = (word: string): boolean => titleCertainty(word) === "certain";
  const isSuffix = (word: string): boolean => {
    const before = names.flat();
    const certainty = suffixCertainty(word, before);
    if (certainty === "certain") return true;
    const followsWholeName = names.length >= expected && before.length > 1;
    return (
      followsWholeName && (certainty !== undefined || (CREDENTIAL.test(word) && standsOutInCapitals(word, before)))
    );
  };

  for (const clause of splitAtCommas(text)) {
    if (names.length === 0) names.push(clause);
    else if (clause.every(isSuffix)) suffixes.push(clause);
    else if (clause.every(isTitle)) titles.push(...clause);
    else names.push(clause);
  }
  return { names, titles, suffixes };
}
