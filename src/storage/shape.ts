import type { Cell } from "../core/facts.js";

/**
 * What a column holds. Another library's schema may allow text beside other kinds, which is `mixed`, or not say what
 * it allows, which is `unknown`.
 */
export type CellKind = Cell["kind"] | "integer" | "json" | "mixed" | "unknown";

/** Whether a part of an entity can be empty, and how its JSON then looks. */
export interface Presence {
  /** The entity may lack it. */
  readonly isOptional?: boolean | undefined;
  /** It may be null. */
  readonly isNullable?: boolean | undefined;
  /** It loads as its default where all its columns are NULL, as in the rows from before it was added. */
  readonly hasDefault?: boolean | undefined;
  /** What its column holds where the JSON lacks it, as with the flags of a range. */
  readonly fallback?: unknown;
}

interface Typed extends Presence {
  /** The name of the value type whose instances it stands for, if it does. */
  readonly typeName?: string | undefined;
}

/** Data that takes one column. */
export interface CellShape extends Typed {
  readonly kind: CellKind;
  readonly maxLength?: number | undefined;
  /** Format 1 gives it a text column, though it is read and written as its kind. */
  readonly hasTextColumn?: boolean | undefined;
}

/** Data with fixed fields, which can spread over columns. */
export interface GroupShape extends Typed {
  readonly kind: "group";
  readonly fields: ReadonlyMap<string, Shape>;
}

/** Data whose fields depend on a tag. */
export interface VariantShape extends Typed {
  readonly kind: "variant";
  readonly tag: string;
  readonly cases: ReadonlyMap<string, Shape>;
}

/** What a parser stores. Columns follow from it, so that no adapter knows a parser or a value type. */
export type Shape = CellShape | GroupShape | VariantShape;

/** Room for choices to come, so that adding one needs no migration. */
const MIN_CHOICE_LENGTH = 255;

/** The cell that holds one of some choices of text. */
export function choiceShape(choices: readonly unknown[]): CellShape {
  return { kind: "text", maxLength: Math.max(MIN_CHOICE_LENGTH, ...choices.map((choice) => String(choice).length)) };
}

/** The shape of the same data in one column. */
export function asCell(shape: Shape): CellShape {
  return shape.kind === "group" || shape.kind === "variant" ? { ...shape, kind: "json" } : shape;
}

/** Whether a part's columns can all be NULL. */
export const canBeEmpty = ({ isOptional = false, isNullable = false }: Presence): boolean => isOptional || isNullable;
