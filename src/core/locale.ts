/** BCP 47 sets no limit, but no tag in use comes near this. */
const MAX_TAG_LENGTH = 100;

/** A locale often comes from a request's header, so only this many are remembered. */
const MAX_REMEMBERED = 256;

/** Does the work for a locale once, at its first use. */
export function perLocale<T>(prepare: (locale: string) => T): (locale: string) => T {
  const prepared = new Map<string, T>();
  return (locale) => {
    if (!prepared.has(locale)) {
      if (prepared.size >= MAX_REMEMBERED) prepared.clear();
      prepared.set(locale, prepare(locale));
    }
    return prepared.get(locale) as T;
  };
}

const usableTag = /* @__PURE__ */ perLocale((tag): string | undefined => {
  try {
    // For a language that it has no data for, `Intl` would use the machine's own without a word.
    return Intl.NumberFormat.supportedLocalesOf(tag.trim().replaceAll("_", "-"))[0];
  } catch {
    return undefined;
  }
});

/** The canonical tag of a locale that the runtime knows, given as text, a `LanguageTag` or an `Intl.Locale`. */
export function readLocale(given: unknown): string | undefined {
  const isTagObject = typeof given === "object" && given !== null && "language" in given;
  const tag = isTagObject ? (given as Intl.Locale).toString() : given;
  return typeof tag === "string" && tag.length <= MAX_TAG_LENGTH ? usableTag(tag) : undefined;
}

/** What a programmer is told of a locale that cannot be used. */
export const LOCALE_CURE = 'locale must be a language tag that this runtime knows, such as "de" or "en-US"';

/** The canonical tag of a locale that a programmer named. Throws if it cannot be used. */
export function requireLocale(given: unknown): string {
  const locale = readLocale(given);
  if (locale === undefined) throw new RangeError(LOCALE_CURE);
  return locale;
}

/** A locale as an option takes it: a tag such as `"de"` or `"en-US"`, a `LanguageTag` or an `Intl.Locale`. */
export type LocaleInput = string | { readonly language: string; toString(): string };
