// The syntax of a language tag, by RFC 5646, section 2.1.

/** The parts of a tag, each in the case that section 2.1.1 gives it. */
export interface Subtags {
  readonly language: string;
  readonly script: string | undefined;
  readonly region: string | undefined;
  /** Variants, extensions and private use, with their hyphens. */
  readonly rest: string | undefined;
}

/** The syntax allows a language of up to eight letters, but none is registered: such text is a name, like "english". */
const TAG = /^([a-z]{2,3})(?:-([a-z]{4}))?(?:-([a-z]{2}|\d{3}))?(?:-([a-z\d-]+))?$/i;

/** `Intl` knows the syntax of variants and extensions, and that none may come twice. */
export function isWellFormed(tag: string): boolean {
  try {
    Intl.getCanonicalLocales(tag);
    return true;
  } catch {
    return false;
  }
}

/** Splits a tag, or gives undefined if the text does not start as one. `Intl.Locale` would also rename its parts. */
export function splitTag(text: string): Subtags | undefined {
  const [, language, script, region, rest] = TAG.exec(text) ?? [];
  if (language === undefined) return undefined;
  return {
    language: language.toLowerCase(),
    script: script && script.charAt(0).toUpperCase() + script.slice(1).toLowerCase(),
    region: region?.toUpperCase(),
    rest: rest?.toLowerCase(),
  };
}

/** The inverse of {@link splitTag}. */
export function joinTag({ language, script, region, rest }: Subtags): string {
  return [language, script, region, rest].filter((subtag) => subtag !== undefined).join("-");
}
