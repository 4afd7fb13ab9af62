import type { StandardSchemaV1 } from "@standard-schema/spec";
import { isBlank } from "../core/blank.js";
import { gather, gatherRows, oneOrList, splitForm, type Form, type FormList } from "../core/form.js";
import { configured, coreOf, holding, type Node } from "../core/node.js";
import { createParser, type Infer, type InferInput } from "../core/parser.js";
import type { Scope } from "../core/scope.js";
import { refuseKind } from "../core/shared-issues.js";
import { partlyRead, UNREAD } from "../core/unread.js";
import { itemLimit, MAX_ITEMS, refuseItems, type ArrayOptions } from "./item-limit.js";
import { nodeOf } from "./node-of.js";
import { isKind, someNode } from "./tree.js";
import type { ParserFor, WaitsOf } from "./waiting.js";

/** The node of a list. */
export interface ArrayNode extends Node {
  readonly kind: "array";
  readonly item: Node;
  /** The same list under a rule that refuses more items than this, so that no query is made for the items of one. */
  readonly cappedAt: (longest: number) => Node;
}

type List = readonly unknown[] & FormList;

/** A list that was stored under a higher limit still loads. Only a length that no items back up is too long. */
const storedLimit = (json: List): number =>
  json.length > MAX_ITEMS ? Math.max(Object.keys(json).length, MAX_ITEMS) : MAX_ITEMS;

/** A form sends nothing for an empty list, and one bare value for a list of one. */
function typedList(input: unknown): List {
  if (!Array.isArray(input)) return isBlank(input) ? [] : [input];
  return input as List;
}

const mayWait = (node: Node): boolean => node.isAsync || someNode(node, (it) => isKind(it, "lazy", "foreign"));

function gatherList(item: Node, form: Form, depth: number): unknown {
  const { bare, below } = splitForm(form);
  // A hidden blank field, which lets a patch clear the list, is no item. Where a blank reads as an item, it holds its place.
  const readsBlank = item.mayBeAbsent("input") || isKind(coreOf(item), "boolean", "array");
  const sent = readsBlank ? bare : bare.filter((entry) => !isBlank(entry));
  if (below.size === 0) return sent.length > 0 ? oneOrList(sent) : "";
  return gatherRows(sent, below, (row) => gather(item, row, depth)) ?? gather(item, form, depth);
}

function arrayNode(item: Node, maxItems: number, longest = Infinity): ArrayNode {
  const { run } = item;

  /** Keeps the outcome of the next item, and tells whether it failed. */
  function keep(list: List, items: unknown[], outcome: unknown, { ledger }: Scope, mark: number): boolean {
    const hasFailed = ledger.failedSince(mark, outcome);
    items.push(hasFailed ? ledger.placeUnder(list.indexes?.[items.length] ?? items.length, mark, outcome) : outcome);
    return hasFailed;
  }

  /** Reads the items that `items` still lacks. It waits only for one that gives a promise. */
  function readItems(list: List, items: unknown[], scope: Scope, start: number, hasFailed: boolean): unknown {
    const { ledger } = scope;
    while (items.length < list.length) {
      if (hasFailed && ledger.isFull) return UNREAD;
      const mark = ledger.size;
      const outcome = run(list[items.length], scope);
      if (scope.canWait && outcome instanceof Promise)
        return resume(outcome, mark, list, items, scope, start, hasFailed);
      hasFailed = keep(list, items, outcome, scope, mark) || hasFailed;
    }
    if (!hasFailed) return Object.freeze(items);
    return ledger.size === start ? UNREAD : partlyRead(items);
  }

  async function resume(
    pending: Promise<unknown>,
    mark: number,
    list: List,
    items: unknown[],
    scope: Scope,
    start: number,
    hasFailed: boolean,
  ): Promise<unknown> {
    return readItems(list, items, scope, start, keep(list, items, await pending, scope, mark) || hasFailed);
  }

  const node: ArrayNode = {
    ...holding([item]),
    kind: "array",
    item,
    rebuild: ([other = item]) => arrayNode(other, maxItems, longest),
    cappedAt: (cap) => (cap < longest ? arrayNode(item, maxItems, cap) : node),
    with(options) {
      const other = configured(item, options);
      return other === item ? node : arrayNode(other, maxItems, longest);
    },
    run(input, scope) {
      const { ledger, isStored } = scope;
      if (scope.source === "data" && !Array.isArray(input)) return ledger.add(refuseKind(input, "list"));
      const list = typedList(input);
      const limit = isStored ? storedLimit(list) : maxItems;
      if (list.length > limit) return ledger.add(refuseItems(limit));
      if (!scope.canWait) return readItems(list, [], scope, ledger.size, false);
      if (list.length > longest && mayWait(item)) return partlyRead(Array.from(list, () => UNREAD));
      // A copy, since the caller may change the list while a check waits.
      return readItems(Object.assign(Array.from(list), { indexes: list.indexes }), [], scope, ledger.size, false);
    },
    schema: (request) => ({ type: "array", items: item.schema({ ...request, isProperty: false }), maxItems }),
    gather: (form, depth) => gatherList(item, form, depth),
  };
  return node;
}

/** Parses a list: a frozen array of values, or every item's issues. */
export function array<P extends StandardSchemaV1>(
  parser: P,
  options?: ArrayOptions,
): ParserFor<readonly Infer<P>[], InferInput<P>[], WaitsOf<P>>;
export function array(parser: StandardSchemaV1, options: ArrayOptions = {}): unknown {
  const maxItems = itemLimit(options);
  return createParser(arrayNode(nodeOf(parser), maxItems));
}
