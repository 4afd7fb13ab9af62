import type { PathKey } from "../../core/issue.js";
import { isPlaceholder } from "../cells/placeholder.js";
import {
  fieldsOf,
  PLAIN_CONTENT,
  TAG_OUTLINE,
  type CollectionOutline,
  type Content,
  type Outline,
  type Pair,
  type PartsOutline,
  type VariantOutline,
} from "../outline.js";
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

/** How a header row serves an entity. */
export interface Layout {
  readonly binding: Binding;
  readonly slots: readonly Slot[];
  /** The fields with no column. Without a demanded one, no row could be accepted. */
  readonly missing: readonly { readonly path: Path; readonly isDemanded: boolean }[];
  /** The fields with more than one. */
  readonly duplicates: readonly { readonly path: Path; readonly columns: readonly number[] }[];
}

/** What has been found of a layout so far. */
type Draft = { readonly [Key in Exclude<keyof Layout, "binding">]: Layout[Key][number][] };

/** Where in the entity a field lies. */
interface Place {
  readonly path: Path;
  readonly claims: Claims;
  /** Every row needs what holds this field. */
  readonly isDemanded: boolean;
  /** Cases of a variant give its key different types, so not every column that claims it is meant for this one. */
  readonly isShared?: boolean;
  readonly draft: Draft;
}

const UNBOUND: Binding = { inputOf: () => undefined, columnOf: () => undefined };

const below = ({ path, claims, isDemanded, draft }: Place, key: PathKey): Place => ({
  path: [...path, key],
  claims: claims.below.get(key) ?? noClaims(),
  isDemanded,
  draft,
});

function bindMissing({ path, isDemanded, draft }: Place): Binding {
  draft.missing.push({ path, isDemanded });
  return UNBOUND;
}

function bindColumn(place: Place, content: Content, collection?: Slot["collection"]): Binding {
  const { path, claims, draft } = place;
  const [column] = claims.columns;
  if (column === undefined) return bindMissing(place);
  if (claims.columns.length > 1) draft.duplicates.push({ path, columns: claims.columns });
  const slot = draft.slots.push({ column, path, content, collection }) - 1;
  return { inputOf: (inputs) => inputs[slot], columnOf: () => column };
}

/** Blank cells are left out, as a key that was not sent. */
function bindKeys(bindings: ReadonlyMap<PathKey, Binding>): Binding {
  const entries = [...bindings].filter(([, binding]) => binding !== UNBOUND);
  return {
    inputOf(inputs) {
      const fields: Record<PathKey, unknown> = {};
      for (const [key, { inputOf }] of entries) {
        const input = inputOf(inputs);
        if (input !== undefined) fields[key] = input;
      }
      return fields;
    },
    columnOf: ([key = "", ...rest], inputs) => bindings.get(key)?.columnOf(rest, inputs),
  };
}

/** Binds something that has no input at all in a row where each of its cells is blank. */
function unlessBlank({ draft }: Place, bindIt: () => Binding): Binding {
  const start = draft.slots.length;
  const { inputOf, columnOf } = bindIt();
  const end = draft.slots.length;
  return {
    inputOf(inputs) {
      for (let slot = start; slot < end; slot++) if (inputs[slot] !== undefined) return inputOf(inputs);
      return undefined;
    },
    columnOf,
  };
}

function bindFields(fields: Iterable<readonly [string, Outline]>, place: Place, shared?: Set<string>): Binding {
  const bound = Array.from(fields, ([key, field]): [string, Binding] => [
    key,
    bind(field, { ...below(place, key), isShared: shared?.has(key) ?? false }),
  ]);
  return bindKeys(new Map(bound));
}

/** "Total" beside "Currency" is the amount. An amount that is blank stays so, whatever currency its row names. */
function bindPair({ content }: PartsOutline, { principal, alternatives, qualifier }: Pair, place: Place): Binding {
  const keys = [principal, ...alternatives].filter((key) => place.claims.below.has(key));
  const [key = principal] = keys;
  const columns = [place, ...keys.map((it) => below(place, it))].flatMap(({ claims }) => claims.columns);
  const main = bindColumn(
    { ...(keys.length > 0 ? below(place, key) : place), claims: { ...noClaims(), columns } },
    content,
  );
  if (main === UNBOUND) return main;

  const other = place.claims.below.has(qualifier) ? bindColumn(below(place, qualifier), PLAIN_CONTENT) : UNBOUND;
  return {
    inputOf(inputs) {
      const input = main.inputOf(inputs);
      const qualifying = other.inputOf(inputs);
      const isWhole = input === undefined || (qualifying === undefined && key === principal) || isPlaceholder(input);
      return isWhole ? input : { [key]: input, [qualifier]: qualifying };
    },
    columnOf: (path, inputs) => (path[0] === qualifier && other !== UNBOUND ? other : main).columnOf(path, inputs),
  };
}

function bindSpread({ parts }: PartsOutline, place: Place): Binding {
  const bindings = new Map<string, Binding>();
  for (const [key, part] of parts) {
    if (place.claims.below.has(key) || part.isMain || !part.isOptional)
      bindings.set(key, bind(part, below(place, key)));
  }
  const { inputOf, columnOf } = bindKeys(bindings);
  const bound = [...bindings].flatMap(([key, binding]) => (binding === UNBOUND ? [] : [key]));
  const main = bound.find((key) => parts.get(key)?.isMain) ?? bound[0] ?? "";
  return { inputOf, columnOf: (path, inputs) => columnOf(path.length > 0 ? path : [main], inputs) };
}

function bindParts(outline: PartsOutline, place: Place): Binding {
  const { path, claims, isShared, draft } = place;
  if (outline.pair) return bindPair(outline, outline.pair, place);
  const spread = [...outline.parts].flatMap(([key, part]) => {
    const claimed = claims.below.get(key);
    return claimed ? [{ ...claimed, part }] : [];
  });
  if (claims.isChosen || spread.every(({ part }) => part.isQualifier)) return bindColumn(place, outline.content);
  if (claims.columns.length > 0 && !isShared && !spread.some(({ isChosen }) => isChosen)) {
    draft.duplicates.push({ path, columns: [...claims.columns, ...spread.flatMap(({ columns }) => columns)] });
  }
  return unlessBlank(place, () => bindSpread(outline, place));
}

function bindVariant({ tag, cases, caseOf }: VariantOutline, place: Place): Binding {
  const tagged = bindColumn(below(place, tag), TAG_OUTLINE.content);
  if (place.claims.below.size === 0) return UNBOUND;
  const keys = [...cases().values()].flatMap((it) => fieldsOf(it).map(([key]) => key));
  const shared = new Set(keys.filter((key, index) => keys.indexOf(key) !== index));
  // A file may hold rows of only some cases.
  const inCase = { ...place, isDemanded: false };
  const bindings = new Map(
    Array.from(cases(), ([name, it]) => [
      name,
      it.kind === "group" ? bindFields(it.fields(), inCase, shared) : bind(it, inCase),
    ]),
  );
  const chosenBy = (inputs: Inputs): Binding => bindings.get(caseOf(tagged.inputOf(inputs)) ?? "") ?? UNBOUND;
  return {
    inputOf(inputs) {
      const sent = tagged.inputOf(inputs);
      return { ...(chosenBy(inputs).inputOf(inputs) as object), [tag]: caseOf(sent) ?? sent };
    },
    columnOf: (path, inputs) => (path[0] === tag ? tagged : chosenBy(inputs)).columnOf(path, inputs),
  };
}

/** The column that holds a collection whole, and the columns of its single items. */
function bindItems({ kind, item }: CollectionOutline, place: Place): [whole: Binding, items: Map<PathKey, Binding>] {
  const outline = item();
  const content = "content" in outline ? outline.content : PLAIN_CONTENT;
  const keys = [...place.claims.below.keys()];
  if (kind === "list") keys.sort((one, other) => Number(one) - Number(other));
  const isWhole = place.claims.columns.length > 0 || keys.length === 0;
  const bindItem = (key: PathKey): Binding =>
    unlessBlank(place, () => bind(outline, { ...below(place, key), isDemanded: false }));
  return [isWhole ? bindColumn(place, content, kind) : UNBOUND, new Map(keys.map((key) => [key, bindItem(key)]))];
}

/** Numbered columns follow the items of an unnumbered one, as in "Phone", "Phone 2". Blank ones leave no gap. */
function bindList(outline: CollectionOutline, place: Place): Binding {
  const [whole, numbered] = bindItems(outline, place);
  const items = [...numbered.values()];
  const listed = (inputs: Inputs): readonly unknown[] => (whole.inputOf(inputs) as unknown[] | undefined) ?? [];
  return {
    inputOf: (inputs) => listed(inputs).concat(items.map((it) => it.inputOf(inputs)).filter((it) => it !== undefined)),
    columnOf([index, ...rest], inputs) {
      const filled = items.filter((it) => it.inputOf(inputs) !== undefined);
      const item = typeof index === "number" ? filled[index - listed(inputs).length] : undefined;
      return (item ?? whole).columnOf(rest, inputs);
    },
  };
}

function bindRecord(outline: CollectionOutline, place: Place): Binding {
  const [whole, keyed] = bindItems(outline, place);
  if (whole !== UNBOUND && keyed.size > 0) {
    const columns = place.draft.slots.slice(-keyed.size - 1).map(({ column }) => column);
    place.draft.duplicates.push({ path: place.path, columns });
  }
  if (keyed.size > 0) return bindKeys(keyed);
  return { inputOf: (inputs) => whole.inputOf(inputs) ?? {}, columnOf: whole.columnOf };
}

function bindRequired(outline: Outline, place: Place): Binding {
  switch (outline.kind) {
    case "cell":
      return bindColumn(place, outline.content);
    case "parts":
      return bindParts(outline, place);
    case "group":
      return bindFields(outline.fields(), place);
    case "variant":
      return bindVariant(outline, place);
    case "list":
      return bindList(outline, place);
    case "record":
      return bindRecord(outline, place);
  }
}

function bind(outline: Outline, place: Place): Binding {
  if (!outline.isOptional) return bindRequired(outline, place);
  const optional = { ...place, isDemanded: false };
  if (place.claims.columns.length + place.claims.below.size === 0) return bindMissing(optional);
  return outline.kind === "cell"
    ? bindRequired(outline, optional)
    : unlessBlank(place, () => bindRequired(outline, optional));
}

/** Gives each field of an entity the columns that claim it. */
export function layOut(entity: Outline, claims: Claims): Layout {
  const draft: Draft = { slots: [], missing: [], duplicates: [] };
  const binding = bindRequired(entity, { path: [], claims, isDemanded: true, draft });
  return { ...draft, binding };
}
