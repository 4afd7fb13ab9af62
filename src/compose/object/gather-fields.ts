import { isBlank } from "../../core/blank.js";
import {
  firstKey,
  gather,
  gatherRows,
  groupBeside,
  oneOrList,
  splitForm,
  type Form,
  type Sent,
} from "../../core/form.js";
import type { Node } from "../../core/node.js";
import { MAX_ISSUES } from "../../core/refusal.js";

/** What is left of a name after the keys of another, if it starts with them. */
function restAfter(prefix: string, name: string): string | undefined {
  const [wanted, furtherWanted] = firstKey(prefix);
  if (wanted === "") return name;
  const [key, rest] = firstKey(name);
  return key === wanted ? restAfter(furtherWanted, rest) : undefined;
}

/** Takes out what was sent for a field. Its key may itself be spelled as a path, as `page[size]` is. */
function takeField(below: Map<string, Sent[]>, fieldKey: string): Form {
  const [head, tail] = firstKey(fieldKey);
  const taken: Sent[] = [];
  const left: Sent[] = [];
  for (const sent of below.get(head) ?? []) {
    const name = restAfter(tail, sent.name);
    if (name === undefined) left.push(sent);
    else taken.push({ name, entry: sent.entry });
  }
  if (left.length > 0) below.set(head, left);
  else below.delete(head);
  return taken;
}

/** The input of an entity, out of what a form sent for it. */
export function gatherFields(fields: Readonly<Record<string, Node>>, form: Form, depth: number): unknown {
  const { bare, below } = splitForm(form);
  if (below.size === 0 && bare.length > 0) return oneOrList(bare);
  const sent: [string, unknown][] = [];
  // The longest keys go first, so that `hub.mode` is not taken for a part of `hub`.
  for (const [key, field] of Object.entries(fields).sort(([one], [other]) => other.length - one.length)) {
    const part = takeField(below, key);
    if (part.length > 0) sent.push([key, gather(field, part, depth)]);
  }
  // Rows where a group belongs are a list, and not unknown keys to drop.
  const rows = sent.length === 0 && below.size > 0 ? gatherRows(bare, below, () => null) : undefined;
  if (rows) return rows;
  // Of an unknown key, it only matters that it was sent, and whether it was blank.
  const unknown = [...below.keys()].slice(0, MAX_ISSUES + 1).filter((key) => !Object.hasOwn(fields, key));
  for (const key of unknown) sent.push([key, below.get(key)?.find(({ entry }) => !isBlank(entry))?.entry ?? ""]);
  return groupBeside(bare, Object.fromEntries(sent));
}
