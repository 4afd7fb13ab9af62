import { isBlank } from "../../core/blank.js";
import { isPlainObject, type Fields } from "../../core/kind.js";
import { coreOf, type Node } from "../../core/node.js";
import type { Source } from "../../core/scope.js";
import type { ValueNode } from "../../core/value-node.js";
import { asTree, isKind } from "../tree.js";

/** How deep groups may nest and still count as blank. It also ends the search in an object that holds itself. */
const MAX_DEPTH = 4;

/** Whether the input is a group of fields that were all left blank. */
export function isBlankGroup(input: unknown, depth = MAX_DEPTH): input is Fields {
  if (depth === 0 || !isPlainObject(input)) return false;
  for (const key in input) {
    const part = input[key];
    if (!isBlank(part) && !(Array.isArray(part) && part.length === 0) && !isBlankGroup(part, depth - 1)) return false;
  }
  return true;
}

/** For each main part of a value, the names that it may be sent under. */
function mainPartsOf(node: ValueNode): (readonly string[])[] {
  const stored = node.stored();
  if (stored.kind !== "parts") return node.spec.inputParts?.map((name) => [name]) ?? [];
  return Object.entries(stored.parts)
    .filter(([, { isMain, whenEmpty }]) => isMain ?? whenEmpty === undefined)
    .map(([name, { aliases = [] }]) => [name, ...aliases]);
}

/** Whether a blank group in a patch holds all the required fields of a node, and so is meant to clear it. */
export function clearsGroup(node: Node, group: Fields, source: Source): boolean {
  const core = asTree(coreOf(node));
  const isSent = (key: string): boolean => Object.hasOwn(group, key) && group[key] !== undefined;
  switch (core.kind) {
    case "lazy":
      return clearsGroup(core.resolve(), group, source);
    case "variant":
      return isSent(core.tag);
    case "value":
      return mainPartsOf(core).every((names) => names.some(isSent));
    case "object": {
      // A form sends nothing for an unticked box or an empty list.
      const fields = Object.entries(core.fields).filter(
        ([, field]) => source === "data" || !isKind(coreOf(field), "boolean", "array", "record"),
      );
      const required = fields.filter(([, field]) => !field.mayBeAbsent("input"));
      return (required.length > 0 ? required : fields).every(([key, field]) => {
        const part = group[key];
        return isSent(key) && (!isPlainObject(part) || clearsGroup(field, part, source));
      });
    }
    default:
      return false;
  }
}
