import { isBlank } from "../../core/blank.js";
import { isPlainObject, type Fields } from "../../core/kind.js";
import type { Node } from "../../core/node.js";
import type { Source } from "../../core/scope.js";
import type { ValueNode } from "../../core/value-node.js";
import { asTree, isKind, readerOf } from "../tree.js";

/** How deep groups may nest and still count as blank. It also ends the search in an object that holds itself. */
const MAX_DEPTH = 4;

/** Whether the input is a group of fields that were all left blank. To a default, an empty list is an answer. */
export function isBlankGroup(input: unknown, isEmptyListBlank: boolean, depth = MAX_DEPTH): input is Fields {
  if (depth === 0 || !isPlainObject(input)) return false;
  for (const key in input) {
    const part = input[key];
    if (
      !isBlank(part) &&
      !(isEmptyListBlank && Array.isArray(part) && part.length === 0) &&
      !isBlankGroup(part, isEmptyListBlank, depth - 1)
    )
      return false;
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

/** The fields that are always sent when their whole group is. A form sends nothing for an unticked box or an empty list. */
export function sendableFields(fields: Readonly<Record<string, Node>>, source: Source): [string, Node][] {
  return Object.entries(fields).filter(
    ([, field]) => source === "data" || !isKind(readerOf(field), "boolean", "array", "record"),
  );
}

/** Whether a blank group in a patch holds all the required fields of a node, and so is meant to clear it. */
export function clearsGroup(node: Node, group: Fields, source: Source): boolean {
  const core = asTree(readerOf(node));
  const isSent = (key: string): boolean => Object.hasOwn(group, key) && group[key] !== undefined;
  switch (core.kind) {
    case "mapInput": {
      const mapped = core.mapped(group);
      return isPlainObject(mapped) && clearsGroup(core.inner, mapped, source);
    }
    case "variant":
      return isSent(core.tag);
    case "value":
      return mainPartsOf(core).every((names) => names.some(isSent));
    case "foreign": {
      const { properties = {}, required = Object.keys(properties as object) } = core.schema({
        side: "input",
        target: "draft-07",
      });
      return Array.isArray(required) && required.length > 0 && (required as string[]).every(isSent);
    }
    case "object": {
      const hasRequired = Object.values(core.fields).some((field) => !field.mayBeAbsent("input"));
      const main = sendableFields(core.fields, source).filter(
        ([, field]) => !hasRequired || !field.mayBeAbsent("input"),
      );
      // An empty list is a value, unless it stands beside required fields that are blank.
      return (
        main.some(([key]) => !Array.isArray(group[key])) &&
        main.every(([key, field]) => {
          const part = group[key];
          return isSent(key) && (!isPlainObject(part) || clearsGroup(field, part, source));
        })
      );
    }
    default:
      return false;
  }
}
