import { isFields, isPlainObject, storedForm, type Fields } from "../../core/kind.js";
import { coreOf, wrapping, type Node } from "../../core/node.js";
import { plainScope, storedScope, type Group, type Scope } from "../../core/scope.js";
import { groupOf, outcomeAt, siblingOutcome, type Dependency } from "../../core/sibling.js";
import { isUnread } from "../../core/unread.js";
import { isValue } from "../../core/value.js";
import { forPatch } from "../absence/absence-node.js";
import { lazyNode } from "../lazy.js";
import { fieldOf, objectNode } from "../object/object-node.js";
import { refinedNode } from "../refined-node.js";
import { isAbsent, mapRules, type RuleDefinition } from "../rule.js";
import { asTree, fieldsOf, isKind } from "../tree.js";
import { withoutConversions } from "../without-conversions.js";
import { isSameData } from "./is-same-data.js";
import { mergeData, mergeParts } from "./merge-parts.js";

// A patch is read by a tree of its own, which is made from the parser's and holds the stored values.
// `around` is the chain of stored entities that a node lies in.

/** The same node with another `run` for input. */
function readingBy(node: Node, run: Node["run"]): Node {
  const around = (other: Node): Node => (other === node ? reading : other);
  const reading: Node = {
    ...wrapping(node, around),
    kind: "patching",
    run: (input, scope) => (scope.isStored ? node.run(input, scope) : run(input, scope)),
  };
  return reading;
}

/** Whether the patch changes one of these siblings. One that failed has its own issue. */
function changesSibling(siblings: readonly Dependency[], scope: Scope, around: Group | undefined): boolean {
  return siblings.some((dependency) => {
    const now = siblingOutcome(dependency, scope);
    return !isUnread(now) && !isSameData(now, outcomeAt(dependency, groupOf(dependency, around).read));
  });
}

/** A field that was not sent stays, and is judged again only if a sibling that it reads has changed. */
function patchField(field: Node, stored: unknown, around: Group): Node {
  const sent = patchTree(forPatch(field), stored, around);
  return readingBy(sent, (input, scope) => {
    if (input !== undefined) return sent.run(input, scope);
    if (!changesSibling(field.siblings, scope, around)) return stored;
    const plain = withoutConversions(forPatch(field));
    // In a group, only the fields that read the sibling are in question.
    if (fieldsOf(plain) && isFields(stored)) return patchTree(plain, stored, around).run({}, plainScope(scope));
    return plain.run(stored, plainScope(scope));
  });
}

/** A check on an entity runs only if something that it reads has changed. */
function whenChanged(check: RuleDefinition, stored: Fields, around: Group | undefined): RuleDefinition {
  const { reads, siblings = [] } = check;
  const hasChanged = (entity: unknown): boolean =>
    reads && isFields(entity)
      ? reads.some((key) => !isSameData(fieldOf(entity, key), fieldOf(stored, key)))
      : !isSameData(entity, stored);
  return {
    ...check,
    apply: (entity, scope) =>
      hasChanged(entity) || changesSibling(siblings, scope, around) ? check.apply(entity, scope) : entity,
  };
}

/** The node that reads a patch to what another node gave. Whatever has no parts is replaced whole, as a list is. */
export function patchTree(node: Node, stored: unknown, around?: Group): Node {
  if (isAbsent(stored)) return node;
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
      return tree.patching({ stored: stored as Fields, nodeFor: (it) => patchTree(forPatch(tree.values), it, around) });
    case "lazy":
      return lazyNode(() => patchTree(forPatch(tree.resolve()), stored, around));
    case "value": {
      const form = tree.stored();
      if (form.kind !== "parts") return node;
      return readingBy(node, (input, scope) => {
        if (!isPlainObject(input)) return node.run(input, scope);
        const merged = mergeParts(form.parts, storedForm(stored) as Fields, input);
        const mark = scope.ledger.size;
        const outcome = node.run(merged.input, merged.keepsDecimal ? plainScope(scope) : scope);
        scope.ledger.renameSince(mark, (key) => merged.sentAs.get(key));
        return outcome;
      });
    }
    case "foreign":
      return readingBy(node, (input, scope) => node.run(mergeData(stored, input), scope));
    case "refined": {
      const inner = patchTree(tree.inner, stored, around);
      if (!isPlainObject(stored) || !(fieldsOf(node) ?? isKind(coreOf(node), "lazy"))) return tree.around(inner);
      return refinedNode(
        inner,
        mapRules(tree.rules, (check) => [whenChanged(check, stored, around)]),
      );
    }
    case "own": {
      const merging = tree.around(patchTree(tree.inner, (stored as Fields).value, around));
      return readingBy(merging, (input, scope) => (isValue(input) ? node : merging).run(input, scope));
    }
    case "mapOutput": {
      const before = tree.inner.run(storedForm(stored), storedScope());
      return isUnread(before) ? node : tree.around(patchTree(tree.inner, before, around));
    }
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
