import type { ParseOptions } from "../../core/parser.js";
import { isRefusal, refuser, type Outcome } from "../../core/refusal.js";
import { readText } from "../../core/text.js";
import { valueClass } from "../../core/value-class.js";
import { TextValue } from "../../core/value.js";
import { isScript, preferredLanguage, preferredRegion } from "./subtag-registry.js";
import { isWellFormed, joinTag, splitTag, type Subtags } from "./subtags.js";

/** The English messages of `LanguageTag`. */
export const languageTagMessages = {
  "language_tag.invalid": "Enter the code of one language, such as en or pt-BR",
  "language_tag.unknown_language": "Start with the code of a known language, such as en or ja",
  "language_tag.unknown_script": "Use the code of a known script, such as Hant in zh-Hant",
  "language_tag.unknown_region": "Use the code of a known country or region, such as BR in pt-BR",
};

const refuse = refuser(languageTagMessages);

/** BCP 47 sets no limit, and asks that at least 35 characters fit (RFC 5646, section 4.4.1). */
const MAX_LENGTH = 100;

function readSubtags(input: unknown): Outcome<Subtags> {
  const text = readText(input, MAX_LENGTH);
  if (typeof text !== "string") return text;
  const tag = text.replace(/[_\p{Pd}]/gu, "-");
  const subtags = splitTag(tag);
  return subtags && isWellFormed(tag) ? subtags : refuse("language_tag.invalid");
}

function readTag(input: unknown): Outcome<string> {
  const typed = readSubtags(input);
  if (isRefusal(typed)) return typed;
  const language = preferredLanguage(typed.language);
  if (!language) return refuse("language_tag.unknown_language");
  if (typed.script && !isScript(typed.script)) return refuse("language_tag.unknown_script");
  const region = typed.region && preferredRegion(typed.region);
  if (typed.region && !region) return refuse("language_tag.unknown_region");
  return joinTag({ ...typed, language, region });
}

/** It asks no table, so a tag that one runtime stored loads in another that knows fewer languages. */
function loadTag(json: unknown): Outcome<string> {
  const subtags = readSubtags(json);
  return isRefusal(subtags) ? subtags : joinTag(subtags);
}

/**
 * A language tag by BCP 47 (RFC 5646), such as `pt-BR`. It serves as the option `locale` of any parser.
 *
 * Its language, script and region must exist. Variants and extensions are checked for their form alone.
 *
 * @example
 * LanguageTag.tryCreate("zh_hant_tw").map(String); // ok("zh-Hant-TW")
 */
export class LanguageTag extends valueClass<LanguageTag, string, ParseOptions, typeof TextValue>(TextValue, {
  name: "LanguageTag",
  field: "language",
  options: {},
  stored: () => ({ kind: "text", maxLength: MAX_LENGTH }),
  isImpersonal: true,
  headers: ["Language", "Language code", "Locale"],
  reader: () => readTag,
  load: loadTag,
  create: (seal, value): LanguageTag => new LanguageTag(seal, value),
  schema: (_, side) => ({
    type: "string",
    pattern: side === "output" ? "^[a-z]{2,3}(-[A-Za-z0-9]{1,8})*$" : "^[A-Za-z]{2,3}([-_][A-Za-z0-9]{1,8})*$",
    maxLength: MAX_LENGTH,
    examples: ["pt-BR"],
  }),
}) {
  declare static readonly "~messages": typeof languageTagMessages;
  declare readonly "~brand": "LanguageTag";

  static override get name(): string {
    return "LanguageTag";
  }

  /** The code of the language, such as `pt`. */
  get language(): string {
    return this.value.replace(/-.*/, "");
  }

  /** The code of the country, such as `BR`, or of a wider region, such as `419`. A tag need not have one. */
  get region(): string | undefined {
    return splitTag(this.value)?.region;
  }

  /** All of it, since it says nothing about a person. */
  override get masked(): string {
    return this.value;
  }
}
