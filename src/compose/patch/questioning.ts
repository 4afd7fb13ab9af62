import { andThen } from "../../core/eventually.js";
import { storedForm, type Fields } from "../../core/kind.js";
import { wrapping, type Node } from "../../core/node.js";
import { storedScope } from "../../core/scope.js";
import type { Dependency } from "../../core/sibling.js";
import { isUnread } from "../../core/unread.js";
import { AS_GIVEN } from "../as-given.js";
import { refinedNode } from "../refined-node.js";
import { isAbsent, mapRules } from "../rule.js";
import { asTree, changeChildren } from "../tree.js";

/** Judges what `contentOf` finds in a stored value, if it finds anything, and gives that value as it is. */
function judgingContent(inner: Node, contentOf: (stored: unknown) => unknown): Node {
  return {
    ...wrapping(inner, (other) => judgingContent(other, contentOf)),
    kind: "questioning",
    run(stored, scope) {
      const content = isAbsent(stored) ? stored : contentOf(stored);
      if (isAbsent(content) || isUnread(content)) return stored;
      return andThen(inner.run(content, scope), (outcome) => (isUnread(outcome) ? outcome : stored));
    },
  };
}

/** The tree that takes a stored value, and judges only those of its options and rules that read a changed sibling. */
export function questioning(node: Node, changed: readonly Dependency[]): Node {
  const readsChange = ({ siblings = [] }: { siblings?: readonly Dependency[] }): boolean =>
    siblings.some((dependency) => changed.includes(dependency));
  if (!readsChange(node)) return AS_GIVEN;
  const tree = asTree(node);
  switch (tree.kind) {
    case "refined": {
      const rules = mapRules(tree.rules, (rule) => (readsChange(rule) ? [rule] : []));
      return refinedNode(questioning(tree.inner, changed), rules);
    }
    case "convert":
    case "mapInput":
      return questioning(tree.inner, changed);
    case "optional":
    case "nullable":
    case "default":
    case "patch":
      return judgingContent(questioning(tree.inner, changed), (stored) => stored);
    case "own":
      return judgingContent(questioning(tree.inner, changed), (stored) => (stored as Fields).value);
    case "mapOutput":
      return judgingContent(questioning(tree.inner, changed), (stored) =>
        tree.inner.run(storedForm(stored), storedScope()),
      );
    default:
      return changeChildren(node, (child) => questioning(child, changed));
  }
}
