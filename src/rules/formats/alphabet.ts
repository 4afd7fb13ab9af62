import importedIsAlpha from "validator/lib/isAlpha.js";
import importedIsAlphanumeric from "validator/lib/isAlphanumeric.js";
import type { Rule } from "../../compose/rule.js";
import { unwrapDefault } from "../../core/interop.js";
import { composed } from "../spelling.js";
import { textRule, type RuleInput } from "../subject.js";
import type { RuleOptions } from "../wording.js";
import { refuseFormat } from "./messages.js";

type AlphabetOptions = RuleOptions & {
  /** The language whose letters count, as validator names it: `"de-DE"`, `"ru-RU"`. By default, A to Z. */
  readonly locale?: string | undefined;
};

const PATTERNS = { "text.not_alpha": "^[A-Za-z]+$", "text.not_alphanumeric": "^[A-Za-z0-9]+$" };

// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- each of validator's checks has its own list
function alphabetRule<Locale extends string>(
  isWritten: (text: string, locale?: Locale) => boolean,
  code: keyof typeof PATTERNS,
  options: AlphabetOptions | undefined,
): Rule<RuleInput<string>> {
  // Whether validator knows it is tried below.
  const locale = options?.locale as Locale | undefined;
  try {
    isWritten("", locale);
  } catch {
    throw new RangeError('locale must be one whose alphabet validator knows, such as "de-DE"');
  }
  // validator lists composed letters only, and macOS hands over decomposed ones.
  const passes = (text: string): boolean => isWritten(locale ? composed(text) : text, locale);
  return textRule(
    (text) => (passes(text) ? undefined : refuseFormat(code, locale ? { locale } : {})),
    options,
    () => (locale ? {} : { pattern: PATTERNS[code] }),
  );
}

/** Letters only. */
export function alpha(options?: AlphabetOptions): Rule<RuleInput<string>> {
  return alphabetRule(unwrapDefault(importedIsAlpha), "text.not_alpha", options);
}

/** Letters and digits only. */
export function alphanumeric(options?: AlphabetOptions): Rule<RuleInput<string>> {
  return alphabetRule(unwrapDefault(importedIsAlphanumeric), "text.not_alphanumeric", options);
}
