import type { JsonSchema, SchemaRequest } from "../../core/json-schema.js";
import { isFields, type Fields } from "../../core/kind.js";
import { holding, type Node } from "../../core/node.js";
import { refuser } from "../../core/refusal.js";
import { inGroup, type Scope } from "../../core/scope.js";
import { partlyRead, UNREAD } from "../../core/unread.js";
import { readOtherThanFields } from "../read-other-than-fields.js";
import { draftConstructor, type Draft } from "./draft.js";
import { gatherFields } from "./gather-fields.js";
import { fieldOf, readFields } from "./read-fields.js";
import { liesOutside, readingOrder } from "./reading-order.js";

/** The English messages of `object`. */
export const objectMessages = { "object.unknown_key": "Remove this field" };

const refuse = /* @__PURE__ */ refuser(objectMessages);

/** The node of each field of an entity. */
export type FieldNodes = Readonly<Record<string, Node>>;

/** The node of an entity. Its children are its fields. */
export interface ObjectNode extends Node {
  readonly kind: "object";
  readonly fields: FieldNodes;
  readonly refusesUnknownKeys: boolean;
}

/** The fields that are there of those with these keys, in their order. */
function fieldsIn(keys: readonly string[], fields: Fields): Draft {
  const copy: Draft = {};
  for (const key of keys) {
    const value = fieldOf(fields, key);
    if (value !== undefined) copy[key] = value;
  }
  return copy;
}

function describe(fields: FieldNodes, request: SchemaRequest, isClosed: boolean): JsonSchema {
  const properties: JsonSchema = {};
  const required: string[] = [];
  for (const [key, field] of Object.entries(fields)) {
    properties[key] = field.schema({ ...request, isProperty: true });
    if (!field.mayBeAbsent(request.side)) required.push(key);
  }
  // OpenAPI 3.0 forbids an empty `required`.
  return {
    type: "object",
    properties,
    ...(required.length > 0 && { required }),
    ...(isClosed && { additionalProperties: false }),
  };
}

/** Reads every field, and gives a frozen entity. Its issues come in the order of the fields. */
export function objectNode(fields: FieldNodes, refusesUnknownKeys: boolean): ObjectNode {
  const keys = Object.keys(fields);
  if (keys.includes("__proto__")) throw new RangeError('A field cannot be named "__proto__"');
  const base = holding(Object.values(fields));
  const hasSiblings = base.siblings.length > 0;
  const order = readingOrder(fields);
  const isReordered = order.some((key, index) => key !== keys[index]);
  const steps = order.map((key) => ({ key, run: (fields[key] as Node).run }));
  const EmptyDraft = draftConstructor();

  function refuseUnknownKeys(sentKeys: readonly string[], { ledger }: Scope): void {
    for (const key of sentKeys) {
      if (Object.hasOwn(fields, key) || ledger.isFull) continue;
      ledger.add(refuse("object.unknown_key"));
      ledger.placeUnder(key, ledger.size - 1);
    }
  }

  function finish(input: Fields, draft: Draft, hasFailed: boolean, scope: Scope, mark: number): unknown {
    const { ledger } = scope;
    if (hasFailed && isReordered) ledger.sortSince(mark, ({ path }) => keys.indexOf(path[0] as string));
    if (refusesUnknownKeys && !scope.isStored) refuseUnknownKeys(Object.keys(input), scope);
    if (ledger.size !== mark) return partlyRead(draft);
    return hasFailed ? UNREAD : Object.freeze(isReordered ? fieldsIn(keys, draft) : draft);
  }

  async function finishLater(
    input: Fields,
    draft: Draft,
    hasFailed: Promise<boolean>,
    scope: Scope,
    mark: number,
  ): Promise<unknown> {
    return finish(input, draft, await hasFailed, scope, mark);
  }

  const node: ObjectNode = {
    ...base,
    kind: "object",
    fields,
    refusesUnknownKeys,
    siblings: base.siblings.filter((dependency) => liesOutside(fields, dependency)),
    rebuild: (children) =>
      objectNode(
        Object.fromEntries(children.map((child, index) => [keys[index], child])) as FieldNodes,
        refusesUnknownKeys,
      ),
    run(input, scope) {
      if (!isFields(input)) return readOtherThanFields(node, input, scope);
      const draft = new EmptyDraft();
      const mark = scope.ledger.size;
      const inside = hasSiblings ? inGroup(scope, fields, draft) : scope;
      const hasFailed = readFields(steps, input, draft, inside);
      if (typeof hasFailed === "boolean") return finish(input, draft, hasFailed, scope, mark);
      return finishLater(input, draft, hasFailed, scope, mark);
    },
    schema: (request) => describe(fields, request, refusesUnknownKeys),
    gather: (form, depth) => gatherFields(fields, form, depth),
  };
  return node;
}
