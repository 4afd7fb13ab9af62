import type { StandardSchemaV1 } from "@standard-schema/spec";
import { isBlank } from "../core/blank.js";
import { andThen, inTurn } from "../core/eventually.js";
import { gather, groupBeside, splitForm, type Form } from "../core/form.js";
import { isFields, storedForm, type Fields } from "../core/kind.js";
import { configured, holding, type Node } from "../core/node.js";
import { createParser, type Infer, type InferInput } from "../core/parser.js";
import { refuser } from "../core/refusal.js";
import { storedScope, type Scope } from "../core/scope.js";
import { UNREAD } from "../core/unread.js";
import { isValue } from "../core/value.js";
import { itemLimit, refuseItems, type ArrayOptions } from "./item-limit.js";
import { nodeOf } from "./node-of.js";
import { readOtherThanFields } from "./read-other-than-fields.js";
import type { ParserFor, WaitsOf } from "./waiting.js";

/** The English messages of `record`. */
export const recordMessages = { "record.duplicate_key": "Remove this entry, since an earlier one has the same key" };

const refuse = /* @__PURE__ */ refuser(recordMessages);

/** The stored record that a patch changes, and the node that reads a change to one of its values. */
interface Patching {
  readonly stored: Fields;
  readonly nodeFor: (storedValue: unknown) => Node;
}

/** The node of a record. Its children are that of its keys and that of its values. */
export interface RecordNode extends Node {
  readonly kind: "record";
  readonly keys: Node;
  readonly values: Node;
  /** The same node for changes to a stored record: what is not sent stays, and `null` removes an entry. */
  readonly patching: (patching: Patching) => Node;
}

/** The entries of a record, by what makes two keys the same. */
type Entries = Map<string, readonly [key: string, value: unknown]>;

function spell(key: unknown): [identity: string, text: string] {
  const text = storedForm(key);
  if (typeof text !== "string") throw new TypeError("The keys of a record must be text: use text() or oneOf()");
  return [isValue(key) ? key.key : text, text];
}

function storedEntries(keys: Node, stored: Fields): Entries {
  return new Map(
    Object.entries(stored).map(([text, value]) => {
      const key = keys.run(text, storedScope());
      return [isValue(key) ? key.key : text, [text, value]];
    }),
  );
}

function gatherEntries(values: Node, form: Form, depth: number): unknown {
  const { bare, below } = splitForm(form, true);
  // A hidden blank field stays a blank, so that it clears an optional record as it does a list.
  if (below.size === 0 && bare.length > 0 && bare.every(isBlank)) return "";
  return groupBeside(bare, Object.fromEntries(Array.from(below, ([key, part]) => [key, gather(values, part, depth)])));
}

function recordNode(keys: Node, values: Node, maxItems: number, patching?: Patching): RecordNode {
  function readEntries(sent: readonly [string, unknown][], scope: Scope): unknown {
    const { ledger } = scope;
    const patch = scope.isStored ? undefined : patching;
    const entries: Entries = patch ? storedEntries(keys, patch.stored) : new Map<string, never>();
    const seen = new Set<string>();
    let failures = 0;

    function readValue(input: unknown, identity: string): unknown {
      if (!patch) return values.run(input, scope);
      const storedValue = entries.get(identity)?.[1];
      if (input === undefined) return storedValue;
      const isRemoved = scope.source === "data" ? input === null : isBlank(input);
      return isRemoved ? undefined : patch.nodeFor(storedValue).run(input, scope);
    }

    function readEntry([sentKey, input]: [string, unknown]): unknown {
      const mark = ledger.size;
      // A stored key stands, even if today's rules would refuse it.
      const isStoredKey = patch && Object.hasOwn(patch.stored, sentKey);
      return andThen(keys.run(sentKey, isStoredKey ? storedScope(scope) : scope), (key) => {
        const isKeyRead = !ledger.failedSince(mark, key);
        const [identity, text] = spell(isKeyRead ? key : sentKey);
        if (isKeyRead && seen.has(identity)) ledger.add(refuse("record.duplicate_key"));
        if (isKeyRead) seen.add(identity);
        return andThen(readValue(input, identity), (value) => {
          if (!isKeyRead || ledger.failedSince(mark, value)) {
            failures++;
            ledger.placeUnder(sentKey, mark);
          } else if (value === undefined) entries.delete(identity);
          else entries.set(identity, [text, value]);
        });
      });
    }

    const done = inTurn(
      sent.length,
      (index) => readEntry(sent[index] as [string, unknown]),
      () => !ledger.isFull,
    );
    return andThen(done, () => {
      if (failures > 0) return UNREAD;
      // `Object.fromEntries` makes own properties, so `__proto__` is a key like any other.
      return patch && entries.size > maxItems
        ? ledger.add(refuseItems(maxItems))
        : Object.freeze(Object.fromEntries(entries.values()));
    });
  }

  const node: RecordNode = {
    ...holding([keys, values]),
    kind: "record",
    keys,
    values,
    rebuild: ([otherKeys = keys, otherValues = values]) => recordNode(otherKeys, otherValues, maxItems, patching),
    with: (options) => recordNode(keys, configured(values, options), maxItems, patching),
    patching: (patch) => recordNode(keys, values, maxItems, patch),
    run(input, scope) {
      if (input === "" && scope.source === "form") return readEntries([], scope);
      if (!isFields(input)) return readOtherThanFields(node, input, scope);
      // A record that was stored under a higher limit still loads.
      if (!scope.isStored && Object.keys(input).length > maxItems) return scope.ledger.add(refuseItems(maxItems));
      return readEntries(Object.entries(input), scope);
    },
    schema: (request) => ({
      type: "object",
      // OpenAPI 3.0 cannot describe keys.
      ...(request.target !== "openapi-3.0" && { propertyNames: keys.schema({ ...request, isProperty: true }) }),
      additionalProperties: values.schema({ ...request, isProperty: true }),
      maxProperties: maxItems,
    }),
    gather: (form, depth) => gatherEntries(values, form, depth),
  };
  return node;
}

/** Any text is a key of a `Record`. Of a fixed set of keys, some may be missing. */
type RecordOf<Key, Value> = string extends Key
  ? { readonly [key: string]: Value }
  : [Key] extends [string]
    ? { readonly [Name in Key]?: Value }
    : { readonly [key: string]: Value };

/**
 * Parses an object whose keys are data: a frozen object, or the issues of every key and value. An entry whose value
 * reads as `undefined` is left out. Two keys that read alike are refused.
 *
 * @param keys A parser that gives text, or a value that is stored as text.
 *
 * @example
 * record(CountryCode, Money);
 */
export function record<
  Keys extends StandardSchemaV1<unknown, string | { toJSON(): string }>,
  Values extends StandardSchemaV1,
>(
  keys: Keys,
  values: Values,
  options?: ArrayOptions,
): ParserFor<
  RecordOf<Infer<Keys>, Exclude<Infer<Values>, undefined>>,
  RecordOf<InferInput<Keys>, InferInput<Values>>,
  WaitsOf<Keys> | WaitsOf<Values>
>;
export function record(keys: StandardSchemaV1, values: StandardSchemaV1, options: ArrayOptions = {}): unknown {
  return createParser(recordNode(nodeOf(keys), nodeOf(values), itemLimit(options)));
}
