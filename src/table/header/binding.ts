import { draftConstructor } from "../../compose/object/draft.js";
import type { PathKey } from "../../core/issue.js";
import type { CollectionOutline, Content } from "../outline.js";
import { noClaims, type Claims } from "./claims.js";

type Path = readonly PathKey[];

/** A column, as one field reads it. */
export interface Slot {
  readonly column: number;
  readonly path: Path;
  readonly content: Content;
  /** Its cell holds a whole list or record. */
  readonly collection?: CollectionOutline["kind"] | undefined;
}

/** What each slot holds in one row: `undefined` for a blank. */
export type Inputs = readonly unknown[];

/** How the input of one field is made from a row. */
export interface Binding {
  readonly inputOf: (inputs: Inputs) => unknown;
  /** The column that an issue belongs to, by its path below this field. */
  readonly columnOf: (path: Path, inputs: Inputs) => number | undefined;
}

/** What binding an entity finds on its way. */
export interface Tally {
  readonly slots: Slot[];
  /** The fields with no column. Without a demanded one, no row could be accepted. */
  readonly missing: { readonly path: Path; readonly isDemanded: boolean }[];
  /** The fields with more than one. */
  readonly duplicates: { readonly path: Path; readonly columns: readonly number[] }[];
}

/** Where in the entity a field lies. */
export interface Place {
  readonly path: Path;
  readonly claims: Claims;
  /** Every row needs what holds this field. */
  readonly isDemanded: boolean;
  /** Cases of a variant give its key different types, so not every column that claims it is meant for this one. */
  readonly isShared?: boolean;
  readonly tally: Tally;
}

/** The binding of a field with no column. */
export const UNBOUND: Binding = { inputOf: () => undefined, columnOf: () => undefined };

/** The place of what lies under a key. */
export const below = ({ path, claims, isDemanded, tally }: Place, key: PathKey): Place => ({
  path: [...path, key],
  claims: claims.below.get(key) ?? noClaims(),
  isDemanded,
  tally,
});

/** Notes that a field has no column. */
export function bindMissing({ path, isDemanded, tally }: Place): Binding {
  tally.missing.push({ path, isDemanded });
  return UNBOUND;
}

/** Binds a field to the one column that claims it. */
export function bindColumn(place: Place, content: Content, collection?: Slot["collection"]): Binding {
  const { path, claims, tally } = place;
  const [column] = claims.columns;
  if (column === undefined) return bindMissing(place);
  if (claims.columns.length > 1) tally.duplicates.push({ path, columns: claims.columns });
  const slot = tally.slots.push({ column, path, content, collection }) - 1;
  return { inputOf: (inputs) => inputs[slot], columnOf: () => column };
}

/** Binds an object. Blank cells are left out, as a key that was not sent. */
export function bindKeys(bindings: ReadonlyMap<PathKey, Binding>): Binding {
  const entries = [...bindings].flatMap(([key, binding]) => (binding === UNBOUND ? [] : [{ key, ...binding }]));
  const Draft = draftConstructor();
  return {
    inputOf(inputs) {
      const fields = new Draft();
      for (const { key, inputOf } of entries) {
        const input = inputOf(inputs);
        if (input !== undefined) fields[key] = input;
      }
      return fields;
    },
    columnOf: ([key = "", ...rest], inputs) => bindings.get(key)?.columnOf(rest, inputs),
  };
}

/** Binds something that has no input at all in a row where each of its cells is blank, or counts as blank. */
export function unlessBlank(
  { tally }: Place,
  bindIt: () => Binding,
  countsAsBlank?: (input: unknown) => boolean,
): Binding {
  const start = tally.slots.length;
  const { inputOf, columnOf } = bindIt();
  const end = tally.slots.length;
  return {
    inputOf(inputs) {
      for (let slot = start; slot < end; slot++) {
        if (inputs[slot] !== undefined && !countsAsBlank?.(inputs[slot])) return inputOf(inputs);
      }
      return undefined;
    },
    columnOf,
  };
}
