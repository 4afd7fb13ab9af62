import type { StandardSchemaV1 } from "@standard-schema/spec";
import { isFields, storedForm } from "../core/kind.js";
import { coreOf, type Node } from "../core/node.js";
import type { Infer } from "../core/parser.js";
import { storedScope } from "../core/scope.js";
import { isUnread } from "../core/unread.js";
import { HIDDEN, isValue, typeNameOf } from "../core/value.js";
import { nodeOf } from "./node-of.js";
import { fieldOf } from "./object/read-fields.js";
import { isAbsent } from "./rule.js";
import { asTree, isKind } from "./tree.js";

/** Plain data for a log. */
export type Redacted = string | number | boolean | null | undefined | Redacted[] | { [key: string]: Redacted };

/** The value as a leaf loads it, so that nothing else can pass for it. */
function loaded(leaf: Node, value: unknown): unknown {
  const outcome = leaf.run(value, storedScope());
  return isUnread(outcome) ? HIDDEN : outcome;
}

function redactNode(node: Node, value: unknown): unknown {
  if (isAbsent(value)) return value;
  const tree = asTree(node);
  switch (tree.kind) {
    case "text":
    case "foreign":
      return HIDDEN;
    case "number":
    case "boolean":
    case "choice":
    case "code":
      return loaded(tree, value);
    case "value": {
      const own = typeNameOf(value) === tree.spec.name ? value : loaded(tree, value);
      if (!isValue(own)) return HIDDEN;
      return tree.spec.isImpersonal ? own.toJSON() : own.masked;
    }
    case "own":
      if (!isValue(value) || !("value" in value)) return redactNode(tree.inner, value);
      if (!tree.hasOwnMask) return redactNode(tree.inner, value.value);
      // A method of that name shows nothing.
      return typeof (value.masked as unknown) === "string" ? value.masked : HIDDEN;
    case "object": {
      if (!isFields(value)) return HIDDEN;
      const fields = Object.entries(tree.fields).map(([key, field]) => [key, redactNode(field, fieldOf(value, key))]);
      return Object.fromEntries(fields.filter(([, field]) => field !== undefined));
    }
    case "variant": {
      const chosen = isFields(value) && tree.cases.get(value[tree.tag] as string);
      return chosen ? redactNode(chosen, value) : HIDDEN;
    }
    case "array":
      return Array.isArray(value) ? value.map((item) => redactNode(tree.item, item)) : HIDDEN;
    case "record": {
      if (!isFields(value)) return HIDDEN;
      const areKeysChosen = isKind(coreOf(tree.keys), "choice", "code");
      const keyOf = (key: string, index: number): string =>
        areKeysChosen && redactNode(tree.keys, key) === key ? key : `${HIDDEN}${index + 1}`;
      return Object.fromEntries(
        Object.entries(value).map(([key, it], index) => [keyOf(key, index), redactNode(tree.values, it)]),
      );
    }
    case "lazy":
      return redactNode(tree.resolve(), value);
    case "mapOutput":
      return redactNode(tree.inner, isValue(value) ? value : storedForm(value));
    default:
      return redactNode(tree.inner, value);
  }
}

/**
 * An entity as plain data for a log. Numbers, booleans, choices and impersonal values, such as money, ids and instants,
 * stay. A personal value shows its `masked`. Text, the free keys of a record and other libraries' fields are hidden.
 *
 * @example
 * redact(Customer, customer); // { email: "j•••@example.com", note: "•••", visits: 3 }
 */
export function redact<P extends StandardSchemaV1>(parser: P, value: NoInfer<Infer<P>>): Redacted {
  return redactNode(nodeOf(parser), value) as Redacted;
}
