import { abandon } from "./eventually.js";
import type { Fields } from "./kind.js";
import { Ledger } from "./ledger.js";
import type { Node } from "./node.js";

/** Where input comes from. A form and a table hold only what was typed. Data may also be what `toJSON()` wrote. */
export type Source = "data" | "form" | "table";

/** An entity that is being read, in which fields look their siblings up. */
export interface Group {
  readonly fields: Readonly<Record<string, Node>>;
  /** The outcomes so far. */
  readonly read: Fields;
  readonly outer: Group | undefined;
}

/** What travels down the tree beside the input. A node that changes it for its children makes a copy. */
export interface Scope {
  readonly ledger: Ledger;
  readonly source: Source;
  /** This is stored data, of which only the form is checked: no clock, locale, options or rules. */
  readonly isStored: boolean;
  /** The caller awaits the result, so a node may give a promise. */
  readonly canWait: boolean;
  /** A canonical language tag. */
  readonly locale: string | undefined;
  /** What the caller handed to asynchronous checks. */
  readonly context: unknown;
  readonly group: Group | undefined;
  /** How many `lazy` nodes lie above. */
  readonly depth: number;
}

/** The scope at the root of a parse of input. */
export function inputScope(canWait: boolean, locale?: string, context?: unknown, source: Source = "data"): Scope {
  return { ledger: new Ledger(), source, isStored: false, canWait, locale, context, group: undefined, depth: 0 };
}

/** The scope in which stored data loads: at the root, or below another scope, with which it shares its ledger. */
export function storedScope({ ledger, depth }: Scope = inputScope(false)): Scope {
  return {
    ledger,
    source: "data",
    isStored: true,
    canWait: false,
    locale: undefined,
    context: undefined,
    group: undefined,
    depth,
  };
}

/** The scope of the fields of an entity that read each other. Each member is named, since a spread is much slower. */
export function inGroup(scope: Scope, fields: Group["fields"], read: Fields): Scope {
  const { ledger, source, isStored, canWait, locale, context, group: outer, depth } = scope;
  return { ledger, source, isStored, canWait, locale, context, group: { fields, read, outer }, depth };
}

/** The scope for what the program itself gave, such as a converted value. No form or locale has a say in it. */
export function plainScope(scope: Scope): Scope {
  return scope.source === "data" && scope.locale === undefined
    ? scope
    : { ...scope, source: "data", locale: undefined };
}

/** Throws before a synchronous call starts work that it could not wait for. */
export function requireWaiting({ canWait, isStored }: Scope): void {
  if (canWait) return;
  throw new TypeError(
    isStored ? "fromJSON cannot wait: move that check to refineAsync" : "Call tryCreateAsync on this parser",
  );
}

/** What a user's function gave. If that is a promise that nobody will wait for, this throws. */
export function awaitable(result: unknown, scope: Scope): unknown {
  if (!(result instanceof Promise) || scope.canWait || scope.isStored) return result;
  abandon(result);
  requireWaiting(scope);
  return result;
}
