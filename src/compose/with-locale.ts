import type { StandardSchemaV1 } from "@standard-schema/spec";
import { andThen } from "../core/eventually.js";
import { readLocale, requireLocale, type LocaleInput } from "../core/locale.js";
import type { Translations } from "../core/message.js";
import { configured, wrapping, type Node, type Wrapper } from "../core/node.js";
import { nodeOf } from "./node-of.js";
import { parserOf, shapeOf } from "./parser-of.js";
import type { Refined } from "./refine.js";

/** The node of `withLocale`. */
export interface LocaleNode extends Wrapper {
  readonly kind: "locale";
  readonly locale: string;
  readonly pack: Translations | undefined;
}

/** Reads with a node in a locale, and reports in a pack. The nearest of each wins. */
export function localeNode(inner: Node, locale: string, pack?: Translations): LocaleNode {
  return {
    ...wrapping(inner, (other) => localeNode(other, locale, pack)),
    kind: "locale",
    locale,
    pack,
    with: (options) => localeNode(configured(inner, options), readLocale(options.locale) ?? locale, pack),
    run(input, scope) {
      const mark = scope.ledger.size;
      return andThen(inner.run(input, scope.isStored ? scope : { ...scope, locale }), (outcome) => {
        for (const entry of scope.ledger.since(mark)) entry.pack ??= pack;
        return outcome;
      });
    },
  };
}

/**
 * A parser that reads input as a locale writes it and, given a pack, reports in that language. Both hold through
 * Standard Schema too, where no option can be passed. It throws if the runtime does not know the locale.
 *
 * @example
 * withLocale(Customer, "de", de);
 */
export function withLocale<P extends StandardSchemaV1>(parser: P, locale: LocaleInput, pack?: Translations): Refined<P>;
export function withLocale(parser: StandardSchemaV1, locale: LocaleInput, pack?: Translations): unknown {
  return parserOf(localeNode(nodeOf(parser), requireLocale(locale), pack), shapeOf(parser));
}
