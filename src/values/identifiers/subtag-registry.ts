// Which subtags exist is asked of the runtime's `Intl`, since IANA's registry has some 8,000 languages.

type Kind = "language" | "script" | "region";

const names: Partial<Record<Kind, Intl.DisplayNames>> = {};

function hasName(type: Kind, subtag: string): boolean {
  names[type] ??= new Intl.DisplayNames("en", { type, fallback: "none" });
  return names[type].of(subtag) !== undefined;
}

/** The two-letter codes that ISO 639 has replaced. `Intl` also renames some that are in use, such as `tl` and `tw`. */
const REPLACED: Readonly<Record<string, string>> = { in: "id", iw: "he", ji: "yi", jw: "jv", mo: "ro" };

/** `Intl` has a name for this code, which is "Unknown Region". */
const UNKNOWN_REGION = "ZZ";

/** The code that a tag uses for a language, such as `de` for `deu`, or undefined if there is no such language. */
export function preferredLanguage(code: string): string | undefined {
  const locale = new Intl.Locale(code);
  // `Intl` names a few hundred languages, and knows the usual script of thousands more.
  if (!hasName("language", code) && locale.maximize().script === undefined) return undefined;
  if (code.length === 2) return REPLACED[code] ?? code;
  // Montenegrin, `cnr`, stays: `Intl` would make it Serbian with a region.
  return locale.baseName.includes("-") ? code : locale.baseName;
}

/** Whether there is such a script. */
export function isScript(code: string): boolean {
  return hasName("script", code);
}

/** The code that a tag uses for a region, such as `GB` for `UK`, or undefined if there is no such region. */
export function preferredRegion(code: string, language: string): string | undefined {
  // Where a country was split, the language tells which part is meant.
  const { region = code } = new Intl.Locale(`${language}-${code}`);
  return region !== UNKNOWN_REGION && hasName("region", region) ? region : undefined;
}
