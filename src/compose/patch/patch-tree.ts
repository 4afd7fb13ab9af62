import { andThen } from "../../core/eventually.js";
import { formOf, gather } from "../../core/form.js";
import { isFields, isPlainObject, storedForm, type Fields } from "../../core/kind.js";
import { coreOf, wrapping, type Node } from "../../core/node.js";
import { refusal, under } from "../../core/refusal.js";
import { refuseShared } from "../../core/shared-issues.js";
import { plainScope, storedScope, type Group, type Scope } from "../../core/scope.js";
import { dependencyOf, groupOf, outcomeAt, siblingOutcome, type Dependency } from "../../core/sibling.js";
import { isUnread } from "../../core/unread.js";
import type { ValueNode } from "../../core/value-node.js";
import { isValue } from "../../core/value.js";
import { forPatch } from "../absence/absence-node.js";
import { sendableFields } from "../absence/blank-group.js";
import type { ConvertNode } from "../convert.js";
import type { MapOutputNode } from "../map-output.js";
import type { RecordNode } from "../record.js";
import { objectNode } from "../object/object-node.js";
import { fieldOf } from "../object/read-fields.js";
import { refinedNode } from "../refined-node.js";
import { isAbsent, mapRules, type RuleDefinition } from "../rule.js";
import { asTree, fieldsOf, hasLayer, isKind, readerOf } from "../tree.js";
import { isSameData } from "./is-same-data.js";
import { mergeData } from "./merge-data.js";
import { mergeParts } from "./merge-parts.js";
import { questioning } from "./questioning.js";

// A patch is read by a tree of its own, which is made from the parser's and holds the stored values.
// `around` is the chain of stored entities that a node lies in.

/** The same node with another `run` for input. */
function readingBy(node: Node, run: Node["run"]): Node {
  return {
    ...wrapping(node, (other) => readingBy(other, run)),
    kind: "patching",
    run: (input, scope) => (scope.isStored ? node.run(input, scope) : run(input, scope)),
  };
}

/** Those of these siblings that the patch changes. One that failed has its own issue. */
function changedSiblings(siblings: readonly Dependency[], scope: Scope, around: Group | undefined): Dependency[] {
  return siblings.filter((dependency) => {
    const now = siblingOutcome(dependency, scope);
    return !isUnread(now) && !isSameData(now, outcomeAt(dependency, groupOf(dependency, around).read));
  });
}

/** What was not sent stays as it is, unless a sibling has changed so that it no longer holds. */
function keep(node: Node, stored: unknown, scope: Scope, around: Group | undefined): unknown {
  const judge = questioning(node, changedSiblings(node.siblings, scope, around));
  return andThen(judge.run(stored, plainScope(scope)), (outcome) => (isUnread(outcome) ? outcome : stored));
}

function patchField(field: Node, stored: unknown, around: Group): Node {
  const sent = patchTree(isAbsent(stored) ? field : forPatch(field), stored, around);
  // An edit form sends every field again, a date that has passed among them.
  const isResent = (input: unknown): boolean =>
    typeof input === "string" && isValue(stored) && input === stored.toJSON() && !hasLayer(field, "convert", "lazy");
  return readingBy(sent, (input, scope) =>
    input === undefined || isResent(input) ? keep(field, stored, scope, around) : sent.run(input, scope),
  );
}

function patchParts(node: ValueNode, stored: unknown, around: Group | undefined): Node {
  const form = node.stored();
  if (form.kind !== "parts") return node;
  return readingBy(node, (input, scope) => {
    if (!isPlainObject(input)) return node.run(input, scope);
    // An option such as `currency` supplies the part of its name, so a new one outdates the stored part.
    const isSuppliedAnew = (name: string): boolean => {
      const dependency = dependencyOf(node.options[name]);
      return dependency !== undefined && changedSiblings([dependency], scope, around).length > 0;
    };
    const merged = mergeParts(form.parts, storedForm(stored) as Fields, input, isSuppliedAnew);
    const mark = scope.ledger.size;
    const outcome = node.run(merged.input, merged.keepsDecimal ? plainScope(scope) : scope);
    scope.ledger.renameSince(mark, (key) => merged.sentAs.get(key));
    return outcome;
  });
}

function patchRecord(record: RecordNode, stored: Fields, around: Group | undefined): Node {
  const merging = record.patching({ stored, nodeFor: (it) => patchTree(forPatch(record.values), it, around) });
  return readingBy(merging, (input, scope) =>
    andThen(merging.run(input, scope), (merged) => {
      if (isUnread(merged) || record.siblings.length === 0) return merged;
      const unsent = Object.entries(merged as Fields).filter(([key, value]) => value === fieldOf(stored, key));
      return andThen(keep(record, Object.fromEntries(unsent), scope, around), (kept) =>
        isUnread(kept) ? kept : merged,
      );
    }),
  );
}

/** A conversion has no inverse to merge a group with, so the group is sent whole, or not at all. */
function patchConverted(node: ConvertNode, stored: unknown): Node {
  const { fields } = readerOf(node.from);
  if (!fields) return node;
  return readingBy(node, (sent, scope) => {
    const form = formOf(sent);
    const input = form ? gather(node, form, scope.depth) : sent;
    const inside: Scope = form ? { ...scope, source: "form" } : scope;
    if (!isPlainObject(input)) return node.run(input, inside);
    if (Object.keys(input).length === 0) return stored;
    const unsent = sendableFields(fields, inside.source).filter(([key]) => input[key] === undefined);
    if (unsent.length === 0) return node.run(input, inside);
    return scope.ledger.add(refusal(unsent.flatMap(([key]) => under(key, refuseShared("required")))));
  });
}

function patchMapped(node: MapOutputNode, stored: unknown, around: Group | undefined): Node {
  const before = node.inner.run(storedForm(stored), storedScope());
  const isFaithful = !isUnread(before) && isSameData(node.run(storedForm(stored), storedScope()), stored);
  if (isFaithful) return node.around(patchTree(node.inner, before, around));
  return readingBy(node, (input, scope) => {
    if (!fieldsOf(node.inner) || !(isPlainObject(input) || formOf(input))) return node.run(input, scope);
    throw new TypeError("A patch cannot merge into what mapOutput made: give it a toJSON() that its parser loads");
  });
}

/** A check that runs only if something that it reads has changed. */
function whenChanged(check: RuleDefinition, stored: unknown, around: Group | undefined): RuleDefinition {
  const { reads, siblings = [] } = check;
  const hasChanged = (entity: unknown): boolean =>
    reads && isFields(entity) && isFields(stored)
      ? reads.some((key) => !isSameData(fieldOf(entity, key), fieldOf(stored, key)))
      : !isSameData(entity, stored);
  return {
    ...check,
    apply: (entity, scope) =>
      hasChanged(entity) || changedSiblings(siblings, scope, around).length > 0 ? check.apply(entity, scope) : entity,
  };
}

/** The node that reads a patch to what another node gave. Whatever has no parts is replaced whole, as a list is. */
export function patchTree(node: Node, stored: unknown, around?: Group): Node {
  // Where nothing is stored, a patch is read as input, but for what takes `null` to mean "remove".
  if (isAbsent(stored) && (!isKind(coreOf(node), "record", "foreign") || hasLayer(node, "own", "mapOutput")))
    return node;
  const tree = asTree(node);
  switch (tree.kind) {
    case "object": {
      if (!isFields(stored)) return node;
      const group = { fields: tree.fields, read: stored, outer: around };
      const fields = Object.entries(tree.fields).map(
        ([key, it]) => [key, patchField(it, fieldOf(stored, key), group)] as const,
      );
      return objectNode(Object.fromEntries(fields), tree.refusesUnknownKeys);
    }
    case "variant": {
      const name = (stored as Fields)[tree.tag] as string;
      const chosen = tree.cases.get(name);
      return chosen ? tree.assuming(name, patchTree(chosen, stored, around)) : node;
    }
    case "record":
      return patchRecord(tree, (stored ?? {}) as Fields, around);
    case "convert":
      return patchConverted(tree, stored);
    case "lazy":
      return tree.map((resolved) => patchTree(forPatch(resolved), stored, around));
    case "value":
      return patchParts(tree, stored, around);
    case "foreign":
      return readingBy(node, (input, scope) =>
        node.run(input === null && node.mayBeAbsent("input") ? undefined : mergeData(stored, input), scope),
      );
    case "refined": {
      const inner = patchTree(tree.inner, stored, around);
      const isEntity = isPlainObject(stored) && (fieldsOf(node) !== undefined || isKind(coreOf(node), "lazy"));
      // An edit form sends every field again, and an address is not taken by its own user.
      const rules = mapRules(tree.rules, (rule) => [isEntity || rule.async ? whenChanged(rule, stored, around) : rule]);
      return refinedNode(inner, rules);
    }
    case "own": {
      const merging = tree.around(patchTree(tree.inner, (stored as Fields).value, around));
      return readingBy(merging, (input, scope) => (isValue(input) ? node : merging).run(input, scope));
    }
    case "mapOutput":
      return patchMapped(tree, stored, around);
    case "optional":
    case "nullable":
    case "default":
    case "patch":
    case "mapInput":
    case "locale":
    case "context":
      return tree.around(patchTree(tree.inner, stored, around));
    default:
      return node;
  }
}
