import { isBlank } from "./blank.js";
import { isDate, isPlainObject, type Fields } from "./kind.js";
import { LOCALE_CURE, readLocale } from "./locale.js";
import { spelledBoolean } from "./text.js";
import { unwrap } from "./value.js";

/** A `permission` is a flag that lets more input through. A `setting` is anything that is no flag. */
export type OptionKind = "flag" | "permission" | "setting";

/** The kind of each option of a type, beyond those that every parser takes. */
export type OptionKinds<Options> = { readonly [Name in Exclude<keyof Options, "field" | "locale">]-?: OptionKind };

/** The kinds of any type's options. */
export type AnyOptionKinds = Readonly<Record<string, OptionKind>>;

/** Hears of an option that cannot be used as it was given. */
export type Complain = (message: string) => void;

/** Tells a programmer. It does not throw, since programs run with such options. */
export const warn: Complain = (message) => {
  console.warn(`domain-primitives: ${message}`);
};

/** A flag that was given as text is read as `boolean()` reads it. */
export function readFlag(name: string, kind: OptionKind, given: unknown, complain: Complain): unknown {
  if (typeof given !== "string") return given;
  const flag = spelledBoolean(given);
  if (flag !== undefined || isBlank(given)) return flag;
  complain(`${name} must be true or false`);
  // Whatever was meant, it opens nothing.
  return kind === "permission" ? false : given;
}

/** A copy, so that a later change to what the caller holds changes no parser. */
function copyOf(given: unknown): unknown {
  if (Array.isArray(given)) return Object.freeze(Array.from(given, unwrap));
  if (isDate(given)) return new Date(given);
  return isPlainObject(given) ? { ...given } : given;
}

/** The option `locale`, as a canonical tag. */
export function readLocaleOption(given: unknown, complain: Complain): string | undefined {
  if (isBlank(given)) return undefined;
  const locale = readLocale(given);
  if (locale === undefined) complain(LOCALE_CURE);
  return locale;
}

/** One option as readers get it. A value, such as a `TimeZone`, stands for what it holds. */
export function readOption(kinds: AnyOptionKinds, name: string, given: unknown, complain: Complain): unknown {
  if (name === "locale") return readLocaleOption(given, complain);
  const kind = kinds[name] ?? "setting";
  return kind === "setting" ? copyOf(unwrap(given)) : readFlag(name, kind, unwrap(given), complain);
}

const SHARED_OPTIONS = ["field", "locale", "context"];

/** Shorter names are too often one letter away from another word. */
const MIN_GUESSED_LENGTH = 5;

const spelling = (name: string): string => name.toLowerCase().replace(/[_-]/g, "");

/** Whether two names differ by no more than their case, and one letter added, dropped, changed or moved. */
function isNearly(typed: string, known: string): boolean {
  const [one, other] = [spelling(typed), spelling(known)];
  if (one === other) return true;
  if (one.length < MIN_GUESSED_LENGTH || Math.abs(one.length - other.length) > 1) return false;
  const shortened = (name: string): string[] => [
    name,
    ...Array.from(name, (_, index) => name.slice(0, index) + name.slice(index + 1)),
  ];
  const variants = shortened(other);
  return shortened(one).some((variant) => variants.includes(variant));
}

/** An unknown option is ignored, since callers share option objects. One that is nearly a known one is named. */
export function noteMisspellings(own: readonly string[], given: Fields, complain: Complain): void {
  for (const typed in given) {
    if (own.includes(typed) || SHARED_OPTIONS.includes(typed)) continue;
    const meant = [...own, ...SHARED_OPTIONS].find((name) => given[name] === undefined && isNearly(typed, name));
    if (meant) complain(`The option "${typed}" is ignored. Did you mean "${meant}"?`);
  }
}
