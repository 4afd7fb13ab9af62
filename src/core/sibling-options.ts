import { readOption } from "./declared-options.js";
import type { Fields } from "./kind.js";
import { perLocale } from "./locale.js";
import { isRefusal, refusal, type Outcome } from "./refusal.js";
import type { Scope } from "./scope.js";
import { refuseSibling, siblingNode, siblingOutcome, type Dependency } from "./sibling.js";
import { isUnread } from "./unread.js";
import { unwrap } from "./value.js";
import type { AnyValueSpec, Reader, Reading } from "./value-spec.js";

/** The options that come from siblings, each with its field. */
export type Sources = readonly (readonly [option: string, dependency: Dependency])[];

/** Reads input under a locale. */
export type LocalReader = (
  input: unknown,
  scope: Scope,
  locale: string | undefined,
  reading: Reading,
) => Outcome<unknown>;

/** A sibling is input, so only this many of its values keep the reader that was made for them. */
const MAX_READERS = 512;
const MAX_KEPT_TEXT = 64;

const isKept = (held: unknown): boolean =>
  typeof held === "string" ? held.length <= MAX_KEPT_TEXT : typeof held !== "object";

/** Makes the reader of a value of whose options some come from siblings. Those are input, so a bad one is an issue. */
export function readerWithSiblings(spec: AnyValueSpec, fixed: Fields, sources: Sources): LocalReader {
  const readersIn = perLocale(() => new Map<unknown, Reader>());
  const refuseAll = (): Outcome<never> => refuseSibling(sources.map(([, { label }]) => label).join(", "));

  function makeReader(held: readonly unknown[], locale: string | undefined): Reader {
    const complain = (message: string): never => {
      throw new RangeError(message);
    };
    try {
      const options: Record<string, unknown> = { ...fixed, locale };
      for (const [index, [name]] of sources.entries()) {
        options[name] = readOption(spec.options, name, held[index], complain) ?? options[name];
      }
      return spec.reader(options);
    } catch {
      return refuseAll;
    }
  }

  function readerFor(held: readonly unknown[], locale: string | undefined): Reader {
    if (!held.every(isKept)) return makeReader(held, locale);
    const readers = readersIn(locale ?? "");
    const key = held.length === 1 ? held[0] : JSON.stringify(held.map((it) => [typeof it, String(it)]));
    if (readers.size >= MAX_READERS) readers.clear();
    return readers.get(key) ?? readers.set(key, makeReader(held, locale)).get(key) ?? refuseAll;
  }

  return (input, scope, locale, reading) => {
    const held: unknown[] = [];
    let hasFailedSibling = false;
    for (const [name, dependency] of sources) {
      const outcome = siblingOutcome(dependency, scope);
      const hasFailed = isUnread(outcome);
      const setting = hasFailed ? undefined : (unwrap(outcome) ?? undefined);
      const isReserved = typeof setting === "string" && spec.reservedSettings?.[name]?.includes(setting);
      if (isReserved && !siblingNode(dependency, scope)?.offers?.(setting)) return refuseSibling(dependency.label);
      hasFailedSibling ||= hasFailed;
      held.push(setting);
    }
    const state = readerFor(held, locale)(input, reading);
    return hasFailedSibling && isRefusal(state) ? refusal(state.findings.filter((it) => !it.needsOption)) : state;
  };
}
