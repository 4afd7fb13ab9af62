import { isBlank } from "./blank.js";
import { kindOf, tagOf, type Fields } from "./kind.js";
import type { Node } from "./node.js";

/** One entry of a form, with what is left of its name below some node. */
export interface Sent {
  readonly name: string;
  readonly entry: unknown;
}

/** What a form sent for one node. Nodes take it apart only as far as their shape goes, so its size bounds the work. */
export type Form = readonly Sent[];

/** A list from a form knows the indexes that its items were sent under, which is where their issues belong. */
export interface FormList {
  readonly indexes?: readonly number[] | undefined;
}

/** How far names nest in a value that has no nodes below it, such as the `start.year` of a range. */
const VALUE_DEPTH = 4;

/** How far names nest for another library's schema or a user's mapping, whose shape is unknown. */
export const OPEN_DEPTH = 32;

/** Names nest by dots or brackets: `name.first`, `contacts[2][email]`. */
const NEXT_KEY = /^[.[\]]*([^.[\]]*)/;

/** In brackets, with or without quotes, the key of a record may hold dots: `prices[example.com]`. */
const NEXT_FREE_KEY = /^\]?\["?([^\]"]+)"?\]/;

/** A browser sends an empty, nameless file for a file input that was left alone. */
const isUnchosenFile = (entry: unknown): boolean =>
  kindOf(entry) === "file" && (entry as File).size === 0 && !(entry as File).name;

/** The entries of a `FormData` or `URLSearchParams`, or undefined for any other input. */
export function formOf(input: unknown): Form | undefined {
  if (!["[object FormData]", "[object URLSearchParams]"].includes(tagOf(input))) return undefined;
  const form: Sent[] = [];
  (input as FormData).forEach((entry, name) => {
    if (!isUnchosenFile(entry) && firstKey(name)[0] !== "") form.push({ name, entry });
  });
  return form;
}

/** How many keys the names of a form have, all told, beyond the few that everyday names do. */
export function countDeepKeys(form: Form): number {
  return form.reduce((count, { name }) => count + Math.max((name.match(/[.[\]]+/g)?.length ?? 0) - VALUE_DEPTH, 0), 0);
}

/** The first key of a name, which is empty if there is none, and the rest. */
export function firstKey(name: string, isFree = false): [key: string, rest: string] {
  const [head = "", key = ""] = (isFree ? NEXT_FREE_KEY.exec(name) : null) ?? NEXT_KEY.exec(name) ?? [];
  return [key, name.slice(head.length)];
}

/** What was sent under a node's own name, and under each key below it. */
export function splitForm(form: Form, hasFreeKeys = false): { bare: unknown[]; below: Map<string, Sent[]> } {
  const bare: unknown[] = [];
  const below = new Map<string, Sent[]>();
  for (const { name, entry } of form) {
    const [key, rest] = firstKey(name, hasFreeKeys);
    const earlier = below.get(key);
    if (key === "") bare.push(entry);
    else if (earlier) earlier.push({ name: rest, entry });
    else below.set(key, [{ name: rest, entry }]);
  }
  return { bare, below };
}

/** A name that was sent once gives its entry, and one that was repeated a list. */
export const oneOrList = (entries: unknown[]): unknown => (entries.length === 1 ? entries[0] : entries);

/** A group, unless something that is no group was sent under its own name too. A hidden blank field does not count. */
export function groupBeside(bare: readonly unknown[], group: Fields): unknown {
  return bare.every(isBlank) ? group : [...bare, group];
}

/** The rows of a list, if every key is an index. Gaps are closed: a page that removed its second row sends 0 and 2. */
export function gatherRows(
  bare: readonly unknown[],
  below: ReadonlyMap<string, Form>,
  gatherRow: (row: Form) => unknown,
): unknown[] | undefined {
  const rows = [...below];
  if (!rows.every(([key]) => /^\d{1,15}$/.test(key))) return undefined;
  rows.sort(([one], [other]) => Number(one) - Number(other));
  const items = rows.map(([, row]) => gatherRow(row));
  if (!bare.every(isBlank)) return bare.concat(items);
  const indexes = rows.map(([key]) => Number(key));
  return indexes.every((index, place) => index === place) ? items : Object.assign(items, { indexes });
}

/** Nests names where no shape tells how. Past `levels`, the rest of a name is one key. */
export function nestForm(form: Form, levels: number): unknown {
  // `Object.fromEntries` makes own properties, so `__proto__` is a key like any other.
  if (levels === 0) return Object.fromEntries(form.map(({ name, entry }) => [name, entry]));
  const { bare, below } = splitForm(form);
  if (below.size === 0) return oneOrList(bare);
  const nest = (part: Form): unknown => nestForm(part, part.some(({ name }) => firstKey(name)[0]) ? levels - 1 : 1);
  return (
    gatherRows(bare, below, nest) ??
    groupBeside(bare, Object.fromEntries(Array.from(below, ([key, part]) => [key, nest(part)])))
  );
}

/** The input of a node, out of what a form sent for it. */
export function gather(node: Node, form: Form, depth: number): unknown {
  return node.gather ? node.gather(form, depth) : nestForm(form, VALUE_DEPTH);
}
