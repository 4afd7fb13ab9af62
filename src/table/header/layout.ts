import type { PathKey } from "../../core/issue.js";
import { isNoValue } from "../cells/placeholder.js";
import { fieldsOf, PLAIN_CONTENT, type CollectionOutline, type Outline, type VariantOutline } from "../outline.js";
import { bindParts } from "./bind-parts.js";
import {
  below,
  bindColumn,
  bindKeys,
  bindMissing,
  UNBOUND,
  unlessBlank,
  type Binding,
  type Inputs,
  type Place,
  type Tally,
} from "./binding.js";
import type { Claims } from "./claims.js";

/** How a header row serves an entity. */
export interface Layout extends Tally {
  readonly binding: Binding;
}

function bindFields(fields: Iterable<readonly [string, Outline]>, place: Place, shared?: Set<string>): Binding {
  const bound = Array.from(fields, ([key, field]): [string, Binding] => [
    key,
    bind(field, { ...below(place, key), isShared: shared?.has(key) ?? false }),
  ]);
  return bindKeys(new Map(bound));
}

function bindVariant({ tag, cases, caseOf }: VariantOutline, place: Place): Binding {
  const tagged = bindColumn(below(place, tag), PLAIN_CONTENT);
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

/** A collection can do without any item, so a cell that says "no value" holds none, unless the items are free text. */
function noItemTest({ item }: CollectionOutline): (input: unknown) => boolean {
  const outline = item();
  if (outline.kind === "cell" && outline.content.kind === "prose") return () => false;
  return (input) => isNoValue(Array.isArray(input) && input.length === 1 ? input[0] : input);
}

/** The column that holds a collection whole, and the columns of its single items. */
function bindItems(collection: CollectionOutline, place: Place): [whole: Binding, items: Map<PathKey, Binding>] {
  const { kind, item } = collection;
  const outline = item();
  const content = "content" in outline ? outline.content : PLAIN_CONTENT;
  const keys = [...place.claims.below.keys()];
  if (kind === "list") keys.sort((one, other) => Number(one) - Number(other));
  const isNoItem = noItemTest(collection);
  const bindItem = (key: PathKey): Binding =>
    unlessBlank(place, () => bind(outline, { ...below(place, key), isDemanded: false }), isNoItem);
  const bindWhole = (): Binding => unlessBlank(place, () => bindColumn(place, content, kind), isNoItem);
  const isWhole = place.claims.columns.length > 0 || keys.length === 0;
  return [isWhole ? bindWhole() : UNBOUND, new Map(keys.map((key) => [key, bindItem(key)]))];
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
    const columns = [place.claims, ...place.claims.below.values()].flatMap((claims) => claims.columns);
    place.tally.duplicates.push({ path: place.path, columns });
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
  if (outline.kind === "cell") return bindRequired(outline, optional);
  return unlessBlank(place, () => bindRequired(outline, optional), "item" in outline ? noItemTest(outline) : undefined);
}

/** Gives each field of an entity the columns that claim it. */
export function layOut(entity: Outline, claims: Claims): Layout {
  const tally: Tally = { slots: [], missing: [], duplicates: [] };
  const binding = bindRequired(entity, { path: [], claims, isDemanded: true, tally });
  return { ...tally, binding };
}
