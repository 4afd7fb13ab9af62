// Which subtags exist, and which one a tag should use. IANA's registry has some 8,000 languages, so `Intl` is asked
// whether a rare one exists. It is never asked to rename one: runtimes disagree on that, and a tag gets stored.
import { LANGUAGE_CODES } from "./language-codes.js";

type Kind = "language" | "script" | "region";

const names: Partial<Record<Kind, Intl.DisplayNames>> = {};

function hasName(type: Kind, subtag: string): boolean {
  names[type] ??= new Intl.DisplayNames("en", { type, fallback: "none" });
  return names[type].of(subtag) !== undefined;
}

let twoLetterCodes: ReadonlyMap<string, string> | undefined;

/** A language that has a two-letter code goes by it alone (RFC 5646, section 2.2.1). */
function twoLetterCodeOf(code: string): string | undefined {
  twoLetterCodes ??= new Map(
    LANGUAGE_CODES.split(" ").flatMap((entry) => entry.split("/").map((other) => [other, entry.slice(0, 2)] as const)),
  );
  return twoLetterCodes.get(code);
}

/** `Intl` names a few hundred languages, and knows the usual script of thousands more. */
function isKnownToIntl(language: string): boolean {
  return hasName("language", language) || new Intl.Locale(language).maximize().script !== undefined;
}

/** The code that a tag uses for a language, such as `de` for `deu`, or undefined if there is no such language. */
export function preferredLanguage(code: string): string | undefined {
  return twoLetterCodeOf(code) ?? (code.length > 2 && isKnownToIntl(code) ? code : undefined);
}

/** Whether there is such a script. */
export function isScript(code: string): boolean {
  return hasName("script", code);
}

/** The withdrawn codes for which the registry names a successor, and the usual slip for Britain. */
const REPLACED_REGIONS: Readonly<Record<string, string>> = {
  BU: "MM",
  DD: "DE",
  FX: "FR",
  TP: "TL",
  UK: "GB",
  YD: "YE",
  ZR: "CD",
};

/** Codes that `Intl` may have a name for, though they were withdrawn, are for private use, or mean "unknown". */
const NO_REGIONS = "AN CS CT DY FQ HV JT MI NH NQ NT PC PU PZ QO QU RH SU VD WK XA XB YU ZZ";

/** The world and its parts, by UN M.49. A country goes by its letters, never by its number (section 2.2.4). */
const WIDER_REGIONS = `\
001 002 003 005 009 011 013 014 015 017 018 019 021 029 030 034 035 039 053 054 057 061 142 143 145 150 151 154 155 \
202 419`;

/** The code that a tag uses for a region, such as `GB` for `UK`, or undefined if there is no such region. */
export function preferredRegion(code: string): string | undefined {
  if (/^\d/.test(code)) return WIDER_REGIONS.includes(code) ? code : undefined;
  return REPLACED_REGIONS[code] ?? (!NO_REGIONS.includes(code) && hasName("region", code) ? code : undefined);
}
