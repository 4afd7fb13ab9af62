import { DATE_MARKS, dateVocabulary, ENGLISH_MONTHS, type DateWord } from "./locale-dates.js";
import { emptyVocabulary, tokensOf, type Token, type Vocabulary } from "./vocabulary.js";

/** A number in a date, or a word with what it names. */
export interface DatePiece extends DateWord {
  readonly text: string;
  readonly isNumber: boolean;
  /** It is a word such as `de`, which only joins the others. */
  readonly isFiller: boolean;
}

const MONTHS = /* @__PURE__ */ ENGLISH_MONTHS.split(" ");
const WEEKDAYS = ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"];

const NO_WORDS = /* @__PURE__ */ emptyVocabulary<DateWord>(DATE_MARKS);

/** The ending of an ordinal, and the small words of `the 15th of May`. */
const ORNAMENTS = /(?<=\d)(?:(?:st|nd|rd|th)\b|[ºª°])| of\b|\bthe /g;

/** A name may be cut to this many letters. */
const SHORTEST_NAME = 3;

/** The place, from 1, of the English name that a word starts. */
function placeIn(names: readonly string[], word: string): number | undefined {
  const index = word.length < SHORTEST_NAME ? -1 : names.findIndex((name) => name.startsWith(word));
  return index < 0 ? undefined : index + 1;
}

/** The one month whose name in a locale a word starts. French `jui` starts two. */
function monthStartedBy(word: string, { phrases }: Vocabulary<DateWord>): number | undefined {
  if (word.length < SHORTEST_NAME) return undefined;
  const months = new Set<number>();
  for (const [name, { month }] of phrases) if (month && name.startsWith(word)) months.add(month);
  return months.size === 1 ? [...months][0] : undefined;
}

/** A locale's own name wins over an English one, and that over a name of the locale that was cut short. */
function pieceOf({ text, meaning }: Token<DateWord>, vocabulary: Vocabulary<DateWord>): DatePiece {
  const isFiller = meaning !== undefined && !meaning.month && !meaning.weekdays;
  const isNumber = /^\d+$/.test(text);
  if (isNumber || isFiller) return { text, isNumber, isFiller };
  const month = meaning?.month ?? placeIn(MONTHS, text) ?? monthStartedBy(text, vocabulary);
  const inEnglish = placeIn(WEEKDAYS, text);
  const weekdays = inEnglish ? [inEnglish, ...(meaning?.weekdays ?? [])] : meaning?.weekdays;
  return { text, isNumber, isFiller, month, weekdays };
}

/** The numbers and words of a date in lower case, or `undefined` if it holds other signs. */
export function datePiecesOf(text: string, locale: string | undefined): DatePiece[] | undefined {
  const vocabulary = locale === undefined ? NO_WORDS : dateVocabulary(locale);
  return tokensOf(text.replace(ORNAMENTS, ""), vocabulary)?.map((token) => pieceOf(token, vocabulary));
}

/** The number of the month that a text names and says no more, or else 0. */
export function monthNamedBy(text: string, locale: string | undefined): number {
  const [piece, extra] = datePiecesOf(text, locale) ?? [];
  return extra ? 0 : (piece?.month ?? 0);
}
