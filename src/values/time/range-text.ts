import { isRefusal, type Outcome } from "../../core/refusal.js";
import { everydayWords } from "./everyday-words.js";
import { refuseRange } from "./range-issues.js";
import type { GivenParts } from "./range-parts.js";
import { hasLetter } from "./vocabulary.js";

/** How one kind of range is written in one text. */
export interface RangeNotation {
  /** What a message shows. */
  readonly example: string;
  /** Reads either end. */
  readonly readPoint: (text: string) => Outcome<unknown>;
  /** Spells out a start that only its end makes plain, such as the `9` of `9-11am`. */
  readonly completeStart?: (text: string) => string;
  readonly locale?: string | undefined;
}

/** `[a,b)`, as `toString()` and PostgreSQL write it. PostgreSQL quotes an end that holds a space. */
const INTERVAL = /^([[(]) ?("[^"]{0,200}"|[^", ][^",]{0,200})?, ?("[^"]{0,200}"|[^", ][^",]{0,200})?([\])])$/;

/** What may stand between the ends. ISO 8601 has `/` and `--`. Whether a word may is decided later. */
const SEPARATORS = / ?(?:--|[-/~]|\.\.) ?|(?<= )[\p{L}/]{1,7} /gu;

const ENGLISH_SEPARATORS = "to until till through thru";

/** Two timestamps with their zones have fewer separators than this. */
const MAX_CUTS = 32;

/** An open end, in ISO 8601-2. */
const OPEN_END = "/..";

const unquote = (text: string): string => (text.startsWith('"') ? text.slice(1, -1) : text);

function readInterval([, opening, start = "", quotedEnd = "", closing]: readonly string[]): GivenParts {
  const end = unquote(quotedEnd).replace(/^infinity$/, "");
  // An open end is always written with a round bracket, which says nothing about its flag.
  return { start: unquote(start), end, inclusiveStart: opening === "[", inclusiveEnd: !end || closing === "]" };
}

/** Each way to cut a text in two. The marks between the ends also stand within a date, so there are several. */
function cutsOf(whole: string, { locale, completeStart }: RangeNotation): { start: string; end: string }[] {
  const { from = "", until = "" } = locale === undefined ? {} : everydayWords(locale);
  const opening = `from ${from}`.split(" ").find((word) => whole.startsWith(`${word} `)) ?? "";
  const text = whole.slice(opening.length).trim();
  const words = `${ENGLISH_SEPARATORS} ${until}`.split(" ");
  return Array.from(text.matchAll(SEPARATORS))
    .filter(([separator]) => !hasLetter(separator) || words.includes(separator.trim()))
    .map(({ 0: separator, index }) => {
      const start = text.slice(0, index).trim();
      return { start: completeStart?.(start) ?? start, end: text.slice(index + separator.length) };
    });
}

/** Whether text is written as an end is, though it may be a wrong one, such as 30 February. */
function hasForm(point: Outcome<unknown>): boolean {
  return (
    !isRefusal(point) || point.findings.every(({ code }) => code !== "required" && !code.endsWith(".invalid_format"))
  );
}

/** Finds the parts of a range in one text, which is in lower case with ASCII dashes and single spaces. */
export function splitRange(text: string, notation: RangeNotation): Outcome<GivenParts> {
  const interval = INTERVAL.exec(text);
  if (interval) return readInterval(interval);
  // PostgreSQL's word for a range that holds nothing.
  if (text === "empty") return refuseRange("range.empty");
  if (text.endsWith(OPEN_END)) return { start: text.slice(0, -OPEN_END.length) };

  const cuts = cutsOf(text, notation);
  const tried = (cuts.length > MAX_CUTS ? [] : cuts).map((cut) => ({
    cut,
    points: [notation.readPoint(cut.start), notation.readPoint(cut.end)],
  }));
  const readable = tried.filter(({ points }) => !points.some(isRefusal));
  const [only, other] = readable.length > 0 ? readable : tried.filter(({ points }) => points.every(hasForm));
  return only && !other ? only.cut : refuseRange("range.invalid_format", { example: notation.example });
}
