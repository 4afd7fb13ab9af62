import type { StandardSchemaV1 } from "@standard-schema/spec";
import { isFields, type Fields } from "../core/kind.js";
import { holding, type Node } from "../core/node.js";
import { createParser, type Infer, type InferInput } from "../core/parser.js";
import { inputScope } from "../core/scope.js";
import { nodeOf } from "./node-of.js";
import { deriveEntity, requireEntity } from "./object/derive-entity.js";
import { gatherFields } from "./object/gather-fields.js";
import { objectNode } from "./object/object-node.js";
import { fieldOf } from "./object/read-fields.js";
import type { AnyObjectParser, Flat } from "./object/object.js";
import { choiceNode } from "./plain/one-of.js";
import { readOtherThanFields } from "./read-other-than-fields.js";
import type { ParserFor, WaitsOf } from "./waiting.js";

/** The node of a variant. Its children are its cases. */
export interface VariantNode extends Node {
  readonly kind: "variant";
  /** The key of the field that names the case. */
  readonly tag: string;
  /** Each is an entity, perhaps under rules and a locale, whose first field is the tag. */
  readonly cases: ReadonlyMap<string, Node>;
  /** The same node with another for one case, which input with no tag belongs to. */
  readonly assuming: (name: string, node: Node) => Node;
}

const withoutNulls = (fields: Fields): Fields =>
  Object.fromEntries(Object.entries(fields).filter(([, field]) => field !== null));

function variantNode(tag: string, cases: ReadonlyMap<string, Node>, assumed?: string): VariantNode {
  const names = [...cases.keys()];
  const tagNode = choiceNode(names);
  const caseOf = (name: unknown): Node | undefined => cases.get(name as string);

  const node: VariantNode = {
    ...holding([...cases.values()]),
    kind: "variant",
    tag,
    cases,
    rebuild: (children) =>
      variantNode(tag, new Map(children.map((child, index) => [names[index] as string, child])), assumed),
    assuming: (name, other) => variantNode(tag, new Map(cases).set(name, other), name),
    run(input, scope) {
      if (!isFields(input)) return readOtherThanFields(node, input, scope);
      const sent = fieldOf(input, tag);
      const mark = scope.ledger.size;
      const chosen = caseOf(tagNode.run(sent === undefined ? assumed : sent, scope));
      if (!chosen) return scope.ledger.placeUnder(tag, mark);
      // A patch to another case removes the old one's fields by sending null for them.
      return chosen.run(assumed === undefined || chosen === caseOf(assumed) ? input : withoutNulls(input), scope);
    },
    schema: (request) => ({ oneOf: node.children.map((child) => child.schema({ ...request, isProperty: false })) }),
    gather(form, depth) {
      const tagged = gatherFields({ [tag]: tagNode }, form, depth);
      const chosen = isFields(tagged) && caseOf(tagNode.run(fieldOf(tagged, tag) ?? assumed, inputScope(false)));
      return chosen && chosen.gather ? chosen.gather(form, depth) : tagged;
    },
  };
  return node;
}

function taggedCase(tag: string, name: string, parser: StandardSchemaV1): Node {
  const node = nodeOf(parser);
  const { fields, refusesUnknownKeys } = requireEntity(node);
  if (Object.hasOwn(fields, tag)) throw new RangeError(`Leave "${tag}" out of the case "${name}": variant adds it`);
  return deriveEntity(node, objectNode({ [tag]: choiceNode([name]), ...fields }, refusesUnknownKeys));
}

type Cases = Readonly<Record<string, AnyObjectParser>>;

type Name<C> = keyof C & (string | number);

type Tagged<Tag extends string, C extends Cases> = {
  [Case in Name<C>]: Flat<{ readonly [Key in Tag]: `${Case}` } & Infer<C[Case]>>;
}[Name<C>];

type TaggedInput<Tag extends string, C extends Cases> = {
  [Case in Name<C>]: Flat<{ [Key in Tag]: `${Case}` } & InferInput<C[Case]>>;
}[Name<C>];

/**
 * Parses one of several entities, told apart by a tag. It reads the tag, and then that case alone, and gives the case's
 * fields with the tag.
 *
 * @example
 * variant("kind", { person: object({ name: PersonName }), company: object({ vat: VatNumber }) });
 */
export function variant<Tag extends string, C extends Cases>(
  tag: Tag,
  cases: C,
): ParserFor<Tagged<Tag, C>, TaggedInput<Tag, C>, WaitsOf<C[keyof C]>>;
export function variant(tag: string, cases: Cases): unknown {
  if (typeof tag !== "string") throw new TypeError('variant needs the key of its tag first, such as "kind"');
  const nodes = Object.entries(cases).map(([name, parser]) => [name, taggedCase(tag, name, parser)] as const);
  if (nodes.length === 0) throw new RangeError("variant needs at least one case");
  return createParser(variantNode(tag, new Map(nodes)));
}
