import type { JsonSchema, SchemaRequest } from "../../core/json-schema.js";
import { isFields, type Fields } from "../../core/kind.js";
import { holding, type Node } from "../../core/node.js";
import { refuser } from "../../core/refusal.js";
import type { Scope } from "../../core/scope.js";
import { partlyRead, UNREAD } from "../../core/unread.js";
import { readOtherThanFields } from "../read-other-than-fields.js";
import { gatherFields } from "./gather-fields.js";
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

type Entity = Record<string, unknown>;

/** The field of a key. Every object seems to have a `constructor` and a `toString`, which are none. */
export function fieldOf(fields: Fields, key: string): unknown {
  const value = fields[key];
  return typeof value === "function" && !Object.hasOwn(fields, key) ? undefined : value;
}

/** The fields that are there of those with these keys, in their order. */
function fieldsIn(keys: readonly string[], fields: Fields): Entity {
  const copy: Entity = {};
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

  /** Keeps the outcome of a field, and tells whether it failed. */
  function keep(entity: Entity, key: string, outcome: unknown, { ledger }: Scope, mark: number): boolean {
    const hasFailed = ledger.failedSince(mark, outcome);
    if (hasFailed) entity[key] = ledger.placeUnder(key, mark, outcome);
    else if (outcome !== undefined) entity[key] = outcome;
    return hasFailed;
  }

  /** Reads the fields from one on, and tells whether any failed. It waits only for a field that gives a promise. */
  function readFields(input: Fields, entity: Entity, scope: Scope, from: number): boolean | Promise<boolean> {
    let hasFailed = false;
    for (let index = from; index < steps.length && !(hasFailed && scope.ledger.isFull); index++) {
      const { key, run } = steps[index] as (typeof steps)[number];
      const mark = scope.ledger.size;
      const outcome = run(fieldOf(input, key), scope);
      if (scope.canWait && outcome instanceof Promise) {
        return resume(outcome, fieldsIn(keys, input), entity, scope, index, mark).then((it) => it || hasFailed);
      }
      hasFailed = keep(entity, key, outcome, scope, mark) || hasFailed;
    }
    return hasFailed;
  }

  async function resume(
    pending: Promise<unknown>,
    input: Fields,
    entity: Entity,
    scope: Scope,
    index: number,
    mark: number,
  ): Promise<boolean> {
    const hasFailed = keep(entity, order[index] as string, await pending, scope, mark);
    return scope.ledger.isFull || (await readFields(input, entity, scope, index + 1)) || hasFailed;
  }

  function finish(
    entity: Entity,
    hasFailed: boolean,
    sentKeys: string[] | undefined,
    scope: Scope,
    mark: number,
  ): unknown {
    const { ledger } = scope;
    if (hasFailed && isReordered) ledger.sortSince(mark, ({ path }) => keys.indexOf(path[0] as string));
    for (const key of sentKeys ?? []) {
      if (Object.hasOwn(fields, key) || ledger.isFull) continue;
      ledger.add(refuse("object.unknown_key"));
      ledger.placeUnder(key, ledger.size - 1);
    }
    if (ledger.size !== mark) return partlyRead(entity);
    return hasFailed ? UNREAD : Object.freeze(isReordered ? fieldsIn(keys, entity) : entity);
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
      const entity: Entity = {};
      const mark = scope.ledger.size;
      const sentKeys = refusesUnknownKeys && !scope.isStored ? Object.keys(input) : undefined;
      const inside = hasSiblings ? { ...scope, group: { fields, read: entity, outer: scope.group } } : scope;
      const hasFailed = readFields(input, entity, inside, 0);
      if (typeof hasFailed === "boolean") return finish(entity, hasFailed, sentKeys, scope, mark);
      return hasFailed.then((settled) => finish(entity, settled, sentKeys, scope, mark));
    },
    schema: (request) => describe(fields, request, refusesUnknownKeys),
    gather: (form, depth) => gatherFields(fields, form, depth),
  };
  return node;
}
