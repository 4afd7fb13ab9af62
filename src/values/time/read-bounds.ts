import { isBlank } from "../../core/blank.js";
import { isFields } from "../../core/kind.js";
import type { ParseOptions } from "../../core/parser.js";
import { isRefusal, refusal, refuseParts, type Outcome, type Refusal } from "../../core/refusal.js";
import { refuseKind } from "../../core/shared-issues.js";
import { spelledBoolean } from "../../core/text.js";
import { checkFlags, type FlagOptions } from "./argument.js";
import { givenParts, sentKeys, type GivenParts, type OtherNames } from "./range-parts.js";
import { splitRange, type RangeNotation } from "./range-text.js";
import type { Bounds } from "./range.js";
import { readTypedText } from "./typed-text.js";

/** The options that every range takes. The flags win over those of the input. */
export interface RangeOptions extends ParseOptions, FlagOptions {}

/** The plain data of a range. */
export interface RangeInput<Point> extends FlagOptions {
  readonly start: Point;
  readonly end?: Point | null | undefined;
}

/** Reads one part of a range. */
type ReadPart<T> = (input: unknown) => Outcome<T>;

/** How one kind of range reads its ends, and judges them together. */
export interface RangeRules<End> {
  readonly start: ReadPart<string>;
  readonly end: ReadPart<End>;
  /** The range that these ends make, or what is wrong with them, at the part that should change. */
  readonly judge: (bounds: Bounds<End>, given: GivenParts) => Outcome<Bounds<End>>;
}

/** The same, with the other ways in which input may give a range. */
export interface RangeInputRules<End> extends RangeRules<End> {
  readonly otherNames: OtherNames;
  readonly notation: RangeNotation;
}

function loadFlag(json: unknown = true): Outcome<boolean> {
  return typeof json === "boolean" ? json : refuseKind(json, "boolean");
}

const readFlag = (input: unknown): Outcome<boolean> => isBlank(input) || (spelledBoolean(input) ?? loadFlag(input));

/** Reads each part, and reports every bad one at once. */
function readParts<End>(
  given: GivenParts,
  rules: RangeRules<End>,
  flag: ReadPart<boolean>,
  options: FlagOptions,
): Outcome<Bounds<End>> {
  const start = rules.start(given.start);
  const end = rules.end(given.end);
  const inclusiveStart = options.inclusiveStart ?? flag(given.inclusiveStart);
  const inclusiveEnd = options.inclusiveEnd ?? flag(given.inclusiveEnd);
  if (isRefusal(start) || isRefusal(end) || isRefusal(inclusiveStart) || isRefusal(inclusiveEnd)) {
    return refuseParts({ start, end, inclusiveStart, inclusiveEnd });
  }
  return rules.judge({ start, end, inclusiveStart, inclusiveEnd }, given);
}

/** One text has no fields for its ends, so their issues are its own, and each cause is named once. */
function asWhole({ findings }: Refusal): Refusal {
  const distinct = findings.filter(({ code }, index) => findings.findIndex((it) => it.code === code) === index);
  return refusal(distinct.map((finding) => ({ ...finding, path: [] })));
}

/** Moves each issue to the key under which its end was sent, so that a form finds its field. */
function atKeys({ findings }: Refusal, keys: Readonly<Record<PropertyKey, string>>): Refusal {
  return refusal(findings.map((finding) => ({ ...finding, path: finding.path.map((part) => keys[part] ?? part) })));
}

function readOneText<End>(input: string, rules: RangeInputRules<End>, options: FlagOptions): Outcome<Bounds<End>> {
  const text = readTypedText(input, "text");
  const given = isRefusal(text) ? text : splitRange(text, rules.notation);
  const bounds = isRefusal(given) ? given : readParts(given, rules, readFlag, options);
  return isRefusal(bounds) ? asWhole(bounds) : bounds;
}

/** Makes a reader of a range as parts or as one text. Throws if a flag is a programmer's mistake. */
export function boundsReader<End>(rules: RangeInputRules<End>, options: FlagOptions): ReadPart<Bounds<End>> {
  checkFlags(options);
  return (input) => {
    if (typeof input === "string") return readOneText(input, rules, options);
    if (!isFields(input)) return refuseKind(input, "object");
    const bounds = readParts(givenParts(input, rules.otherNames), rules, readFlag, options);
    return isRefusal(bounds) ? atKeys(bounds, sentKeys(input, rules.otherNames)) : bounds;
  };
}

/** Reads a stored range, which has its parts under their own names. */
export function loadBounds<End>(json: unknown, rules: RangeRules<End>): Outcome<Bounds<End>> {
  return isFields(json) ? readParts(json, rules, loadFlag, {}) : refuseKind(json, "object");
}
