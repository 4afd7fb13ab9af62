import { isBlank } from "../../core/blank.js";
import { andThen } from "../../core/eventually.js";
import type { Fields } from "../../core/kind.js";
import { changeInner, isWrapper, wrapping, type Node, type Wrapper } from "../../core/node.js";
import type { Scope } from "../../core/scope.js";
import { UNREAD } from "../../core/unread.js";
import { hasLayer, isKind, readerOf, someNode } from "../tree.js";
import { clearsGroup, isBlankGroup } from "./blank-group.js";

/** The node of `optional`, `nullable` or `withDefault`, which differ only in what they give for a blank. */
export interface AbsenceNode extends Wrapper {
  readonly kind: "optional" | "nullable" | "default";
  /** The same node for a patch, where a blank part of a group clears only that part. */
  readonly inPatch: () => Node;
}

/** What one of the three gives where nothing was entered, or nothing was stored. */
export interface Absence extends Pick<AbsenceNode, "kind" | "mayBeAbsent" | "schema" | "offers"> {
  readonly whenBlank: (input: unknown, scope: Scope) => unknown;
  readonly whenNotStored: (json: null | undefined, scope: Scope) => unknown;
}

/** Whether a blank group is a group left empty. `{}` for an email address is a mistake instead, which is then noted. */
function isLeftEmpty(inner: Node, group: Fields, scope: Scope): boolean | Promise<boolean> {
  const reader = readerOf(inner);
  if (isKind(reader, "object", "variant", "mapInput")) return true;
  // Only by trying does a value or another library's schema show whether it takes a group at all.
  const { ledger } = scope;
  const mark = ledger.size;
  return andThen(reader.run(group, scope), () => {
    const tried = ledger.takeSince(mark);
    const isMistake = tried.findings.some(
      ({ code, path }) => /^(?:wrong_type|schema\.invalid)$/.test(code) && path.length === 0,
    );
    if (isMistake) ledger.add(tried);
    return !isMistake;
  });
}

/** Makes the node of one of the three. `describe` tells what it does around a node. */
export function absenceNode(inner: Node, describe: (inner: Node) => Absence, isInPatch = false): AbsenceNode {
  const { whenBlank, whenNotStored, ...traits } = describe(inner);
  // In what `partial` made, a blank says "clear this field", so a group of blanks is not blank itself.
  const holdsPatch = someNode(inner, ({ kind }) => kind === "patch");

  function isBlankFor(input: unknown, { source }: Scope): input is Fields {
    if (holdsPatch || !isBlankGroup(input, traits.kind !== "default")) return false;
    // The keys of a record are data too.
    if (source === "data" && isKind(readerOf(inner), "record")) return false;
    return !isInPatch || clearsGroup(inner, input, source);
  }

  return {
    ...wrapping(inner, (other) => absenceNode(other, describe, isInPatch)),
    ...traits,
    inPatch: () => absenceNode(forPatch(inner), describe, true),
    run(input, scope) {
      if (scope.isStored)
        return input === undefined || input === null ? whenNotStored(input, scope) : inner.run(input, scope);
      if (isBlank(input)) return whenBlank(input, scope);
      if (typeof input !== "object" || !isBlankFor(input, scope)) return inner.run(input, scope);
      return andThen(isLeftEmpty(inner, input, scope), (isEmpty) => (isEmpty ? whenBlank(input, scope) : UNREAD));
    },
  };
}

/** The same node for a patch, in which only all of a group's required fields, sent blank, clear it. */
export function forPatch(node: Node): Node {
  if (isKind(node, "optional", "nullable", "default")) return node.inPatch();
  return isWrapper(node) ? changeInner(node, forPatch) : node;
}

/** Whether a node reads a blank as something, even if a rule then refuses that. */
export function takesBlank(node: Node): boolean {
  return hasLayer(node, "optional", "nullable", "default") || node.mayBeAbsent("output");
}
