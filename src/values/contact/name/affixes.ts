import { suffixCertainty, titleCertainty, type Certainty } from "./name-words.js";

/** Words with the titles and suffixes taken off their ends. */
export interface Affixed {
  readonly titles: readonly string[];
  readonly names: readonly string[];
  readonly suffixes: readonly string[];
}

function mayTake(certainty: Certainty, namesLeft: number, namesKept: number): boolean {
  if (certainty === "possible") return namesLeft >= namesKept;
  return certainty === "certain" || (certainty === "doubtful" && namesLeft >= 2);
}

/** Takes titles and suffixes off. A word that may also be a name stays, unless this many names remain without it. */
export function takeAffixes(words: readonly string[], namesKept: { byTitle: number; bySuffix: number }): Affixed {
  const names = [...words];
  const titles: string[] = [];
  const suffixes: string[] = [];

  for (const word of words) {
    if (!mayTake(titleCertainty(word), names.length - 1, namesKept.byTitle)) break;
    titles.push(word);
    names.shift();
  }
  for (const word of [...names].reverse()) {
    const certainty = suffixCertainty(word, words);
    if (!mayTake(certainty, names.length - 1, namesKept.bySuffix)) break;
    suffixes.unshift(word);
    names.pop();
  }
  return { titles, names, suffixes };
}
