import type { Cell } from "../core/facts.js";

/** What the cells of one column hold. */
export interface Content {
  /** `prose` is free text, and `unknown` is whatever another library's schema takes. */
  readonly kind: Cell["kind"] | "prose" | "unknown";
  /** A locale or an option says whether the day or the month comes first. */
  readonly hasDateOrder: boolean;
  /** A locale says what the decimal sign is. */
  readonly hasDecimalSign: boolean;
  /** An option says in which zone a time without an offset is. */
  readonly hasTimeZone?: boolean;
}

interface Field {
  /** It can do without input. */
  readonly isOptional: boolean;
  /** The spellings of the usual English headers of its type. */
  readonly headers: readonly string[];
  /** It may hold itself, so only a header that names it can reach into it. */
  readonly isLazy?: boolean;
}

/** A field that takes one column. */
export interface CellOutline extends Field {
  readonly kind: "cell";
  readonly content: Content;
}

/** One part of a value. */
export interface PartOutline extends CellOutline {
  /** Its lack is worth telling, and its column stands for the whole value in a report. */
  readonly isMain: boolean;
  /** It only says how to read the others, as a currency does, or an option supplies it. */
  readonly isQualifier: boolean;
}

/** The keys of a value's two parts. */
export interface Pair {
  readonly principal: string;
  /** Other ways to give the principal part, each with a meaning of its own, as `minorUnits` has. */
  readonly alternatives: readonly string[];
  readonly qualifier: string;
}

/** A value that takes one column, or one for each part. */
export interface PartsOutline extends Field {
  readonly kind: "parts";
  readonly content: Content;
  readonly parts: ReadonlyMap<string, PartOutline>;
  /** Only for a value that is one thing and its qualifier, as money is an amount and its currency. */
  readonly pair: Pair | undefined;
}

/** An entity, or a group inside one. */
export interface GroupOutline extends Field {
  readonly kind: "group";
  readonly fields: () => ReadonlyMap<string, Outline>;
}

/** A choice of groups, by a tag. */
export interface VariantOutline extends Field {
  readonly kind: "variant";
  readonly tag: string;
  readonly cases: () => ReadonlyMap<string, Outline>;
  /** The name of the case that a tag's cell chooses. */
  readonly caseOf: (cell: unknown) => string | undefined;
}

/** A list, or a record. */
export interface CollectionOutline extends Field {
  readonly kind: "list" | "record";
  readonly item: () => Outline;
}

/** What a table needs to know of a parser, with every wrapper, rule and conversion looked through. */
export type Outline = CellOutline | PartsOutline | GroupOutline | VariantOutline | CollectionOutline;

/** The content of a column that is handed on as text. */
export const PLAIN_CONTENT: Content = { kind: "unknown", hasDateOrder: true, hasDecimalSign: true };

/** The outline of such a column, as a variant's tag has. */
export const PLAIN_CELL: CellOutline = { kind: "cell", content: PLAIN_CONTENT, isOptional: false, headers: [] };

/** What lies directly below an outline under a fixed key. Cases of a variant may share a key. */
export function fieldsOf(outline: Outline): (readonly [key: string, field: Outline])[] {
  if (outline.kind === "group") return [...outline.fields()];
  if (outline.kind === "parts") return [...outline.parts];
  if (outline.kind !== "variant") return [];
  return [[outline.tag, PLAIN_CELL], ...[...outline.cases().values()].flatMap(fieldsOf)];
}
