import type { ParseOptions } from "../../core/parser.js";
import { isRefusal, type Outcome } from "../../core/refusal.js";
import { refuseKind } from "../../core/shared-issues.js";
import { readText } from "../../core/text.js";
import { valueClass } from "../../core/value-class.js";
import { TextValue } from "../../core/value.js";
import { refuseZone, type timeZoneMessages } from "./time-zone-issues.js";
import { zoneFormatter } from "./zone-offset.js";

/** Twice the length of the longest name in use. */
const MAX_LENGTH = 64;

/** `UTC`, a place such as `America/Port-au-Prince`, or one of the old names of one word, such as `Japan`. */
const STORED_NAME = /^(?:UTC|[A-Z][a-z]{3,15}|[A-Z][A-Za-z]{1,15}(?:\/[A-Z][\w+-]{0,22}){1,2})$/;

/** In lower case: `+02:00`, `gmt+2` and `est5edt`. */
const OFFSET = /^(?:(?:utc|gmt)_?)?[+\u2212-]_?\d|^[a-z]{3}\d/;

/** In lower case: `z`, `bst` and `cest`. No zone's name has four or five letters and ends in `t`, but for Egypt. */
const ABBREVIATION = /^(?!utc$|egypt$)(?:[a-z]{1,3}|[a-z]{3,4}t|w-su|nz-chat|gb-eire)$/;

/** The words of IANA's other names for zones that have more than a first capital. */
const IRREGULAR_WORDS = "ACT BajaNorte BajaSur ComodRivadavia DeNoronha EasterIsland GMT IN LHI NSW UCT US UTC";

function capitalize(word: string): string {
  const irregular = IRREGULAR_WORDS.split(" ").find((candidate) => candidate.toLowerCase() === word);
  return irregular ?? word.charAt(0).toUpperCase() + word.slice(1);
}

function readZone(input: unknown): Outcome<string> {
  const text = readText(input, MAX_LENGTH);
  if (isRefusal(text)) return text;
  const name = text
    .toLowerCase()
    .replace(/ ?\/ ?/g, "/")
    .replaceAll(" ", "_");
  if (OFFSET.test(name) || ABBREVIATION.test(name)) return refuseZone("time_zone.not_a_place");
  const resolved = zoneFormatter(name)?.resolvedOptions().timeZone;
  if (resolved === undefined) return refuseZone("time_zone.unknown");
  // `Intl` knows the capitals, but may answer with another name of the zone: Europe/Kiev for Europe/Kyiv.
  return loadZone(resolved.toLowerCase() === name ? resolved : name.replace(/[a-z]+/g, capitalize));
}

function loadZone(json: unknown): Outcome<string> {
  if (typeof json !== "string") return refuseKind(json, "text");
  return STORED_NAME.test(json) ? json : refuseZone("time_zone.unknown");
}

/**
 * A time zone of the IANA database, by the name that it was given. It serves as the option `timeZone`.
 *
 * An offset is refused, since it knows nothing of summer time. So is an abbreviation other than `UTC`, since `BST` and
 * `IST` each stand for several zones.
 *
 * @example
 * TimeZone.tryCreate("america/new york").map(String); // ok("America/New_York")
 */
export class TimeZone extends valueClass<TimeZone, string, ParseOptions, typeof TextValue>(TextValue, {
  name: "TimeZone",
  field: "timeZone",
  options: {},
  stored: () => ({ kind: "text", maxLength: MAX_LENGTH }),
  isImpersonal: true,
  headers: ["Time zone", "TZ"],
  reader: () => readZone,
  load: loadZone,
  create: (seal, value): TimeZone => new TimeZone(seal, value),
  schema: () => ({ type: "string", maxLength: MAX_LENGTH, examples: ["Europe/Paris"] }),
}) {
  declare static readonly "~messages": typeof timeZoneMessages;
  declare readonly "~brand": "TimeZone";

  static override get name(): string {
    return "TimeZone";
  }

  /** All of it, since it says nothing about a person. */
  override get masked(): string {
    return this.value;
  }
}
