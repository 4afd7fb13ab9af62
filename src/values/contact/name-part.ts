import { isBlank } from "../../core/blank.js";
import { refuser, type Outcome } from "../../core/refusal.js";
import { refuseLength } from "../../core/shared-issues.js";
import { foldCase, readText } from "../../core/text.js";

/** The English messages of one part of a name, be it a person's or a place's. */
export const namePartMessages = {
  "name.no_letter": "Use at least one letter",
  "name.angle_bracket": "Remove the < and > signs",
  "name.invisible_character": "Type the name again, as it has an invisible character",
};

const refuse = /* @__PURE__ */ refuser(namePartMessages);

/** The length of the longest part. */
export const MAX_PART_LENGTH = 256;

/**
 * What cannot be seen, or marks text that was decoded wrongly. Names are spelled with some invisible characters, which
 * pass: joiners (Persian, Sinhala), variation selectors (Japanese) and the Mongolian vowel separator.
 */
const INVISIBLE = /(?!\p{Join_C}|\p{VS}|\u180e)[\p{Cc}\p{Cf}\p{Cs}\p{DI}\p{NChar}\u2028\u2029\ufffc\ufffd]/u;

/** The fast path: Latin words, the later ones with any digits, that need no trimming and are in NFC. */
const COMMON = /^[A-Za-zÀ-ÖØ-öø-ž]+(?:[ '-][\dA-Za-zÀ-ÖØ-öø-ž]+)*$/;

const LETTER = /\p{L}/u;
const LETTER_OR_NUMBER = /[\p{L}\p{N}]/u;

/** What one part must be. */
export interface PartRules {
  readonly isRequired: boolean;
  /** A number will do in place of a letter, as for the suffix "3" or the flat "12". */
  readonly allowsNumber: boolean;
}

/** Whether the input is an everyday part that needs no tidying. */
export function isCommonPart(input: unknown): input is string {
  return typeof input === "string" && input.length <= MAX_PART_LENGTH && COMMON.test(input);
}

/** Tidies one part: trimmed, with single spaces, in NFC, and with its case kept. A blank gives `undefined`, if it may. */
export function readNamePart(input: unknown, rules: PartRules): Outcome<string | undefined> {
  if (input === undefined && !rules.isRequired) return undefined;
  return isCommonPart(input) ? input : readAnyPart(input, rules);
}

function readAnyPart(input: unknown, { isRequired, allowsNumber }: PartRules): Outcome<string | undefined> {
  if (!isRequired && isBlank(input)) return undefined;
  const text = readText(input, MAX_PART_LENGTH);
  if (typeof text !== "string") return text;
  if (INVISIBLE.test(text)) return refuse("name.invisible_character");
  if (/[<>]/.test(text)) return refuse("name.angle_bracket");
  if (!(allowsNumber ? LETTER_OR_NUMBER : LETTER).test(text)) return refuse("name.no_letter");
  const part = text.replace(/\p{Zs}+/gu, " ").normalize();
  // NFC splits a few letters in two, and what is stored must load again.
  return part.length > MAX_PART_LENGTH ? refuseLength(MAX_PART_LENGTH) : part;
}

/** A part as a `key` holds it. It passes through capitals, by which Weiß is WEISS and Ali is ALİ. */
export function caselessKey(part = ""): string {
  // The capital of the Turkish i comes back from lower case as an I with a dot of its own.
  return foldCase(part.toLowerCase().toUpperCase().replaceAll("I\u0307", "I"));
}
