import { foldCase } from "../../core/text.js";
import { toAsciiDigits } from "../../core/typed-digits.js";

/** The words in which a locale writes a date or a time, and what each one means. */
export interface Vocabulary<Meaning> {
  /** By their runs of letters and digits, folded and joined by spaces: `thang 5`. */
  readonly phrases: Map<string, Meaning>;
  /** The punctuation that may stand between them. */
  readonly marks: Set<string>;
}

/** A run of digits, or a phrase. One that is in the vocabulary has a meaning. */
export interface Token<Meaning> {
  readonly text: string;
  readonly meaning?: Meaning | undefined;
}

const RUNS = /\d+|[\p{L}\p{M}]+/gu;
const MARKS = /[^\d\p{L}\p{M}]/gu;

/** The accents that people leave out, and characters that cannot be seen. */
const IGNORED = /[\p{Cf}\u0300-\u036f]/gu;

/** No phrase of any locale has more runs, and no word that is written with no spaces has more letters. */
const MAX_RUNS = 6;
const MAX_WORD_LENGTH = 48;

/** Folds text so that `MÄRZ` meets `marz`, and Turkish `MAYIS` meets `mayıs`. */
function fold(text: string): string {
  if (!/[^ -~]/.test(text)) return text.toLowerCase();
  return foldCase(toAsciiDigits(text).normalize("NFD").replace(IGNORED, "")).replaceAll("ı", "i").replaceAll("’", "'");
}

const keyOf = (runs: readonly string[]): string => runs.map((run) => run.replace(/^0(?=\d$)/, "")).join(" ");

/** A vocabulary that knows no words yet, and these marks. */
export const emptyVocabulary = <Meaning>(marks: string): Vocabulary<Meaning> => ({
  phrases: new Map(),
  marks: new Set(marks),
});

/** Whether text has a letter. */
export const hasLetter = (text: string): boolean => /\p{L}/u.test(text);

/** Adds a phrase. `meaningOf` is told what it already means, if anything. */
export function learnPhrase<Meaning>(
  { phrases, marks }: Vocabulary<Meaning>,
  phrase: string,
  meaningOf: (known: Meaning | undefined) => Meaning,
): void {
  const folded = fold(phrase);
  for (const mark of folded.match(MARKS) ?? []) marks.add(mark);
  if (!hasLetter(folded)) return;
  const key = keyOf(folded.match(RUNS) ?? []);
  phrases.set(key, meaningOf(phrases.get(key)));
}

/** Adds each word of a text that has no meaning yet. */
export function learnWords<Meaning>(vocabulary: Vocabulary<Meaning>, text: string, meaning: Meaning): void {
  for (const piece of fold(text).split(/(?<![\p{L}\p{M}])|(?![\p{L}\p{M}])/u)) {
    learnPhrase(vocabulary, piece, (known) => known ?? meaning);
  }
}

/** Cuts a run into known words, longest first, for languages that join them: Hebrew `במאי` is "in May". */
function splitWord<Meaning>(word: string, phrases: ReadonlyMap<string, Meaning>): Token<Meaning>[] | undefined {
  if (word === "") return [];
  for (let length = word.length; length > 0; length--) {
    const text = word.slice(0, length);
    const meaning = phrases.get(text);
    if (meaning === undefined) continue;
    const rest = splitWord(word.slice(length), phrases);
    return rest && [{ text, meaning }, ...rest];
  }
  return undefined;
}

/** The numbers and phrases of a text, or `undefined` if it starts with a mark or holds an unknown one. */
export function tokensOf<Meaning>(text: string, { phrases, marks }: Vocabulary<Meaning>): Token<Meaning>[] | undefined {
  const folded = fold(text);
  if (folded.search(MARKS) === 0 || folded.match(MARKS)?.some((mark) => !marks.has(mark))) return undefined;

  const runs: string[] = folded.match(RUNS) ?? [];
  if (phrases.size === 0) return runs.map((run) => ({ text: run }));
  const tokens: Token<Meaning>[] = [];
  for (let index = 0; index < runs.length;) {
    let count = Math.min(MAX_RUNS, runs.length - index);
    while (count > 1 && !phrases.has(keyOf(runs.slice(index, index + count)))) count--;
    const phrase = count > 1 ? keyOf(runs.slice(index, index + count)) : (runs[index] ?? "");
    const words = phrase.length > MAX_WORD_LENGTH ? undefined : splitWord(phrase, phrases);
    tokens.push(...(words ?? [{ text: phrase }]));
    index += count;
  }
  return tokens;
}
