import type { Part } from "../core/facts.js";
import type { JsonSchema } from "../core/json-schema.js";
import { isFields } from "../core/kind.js";
import type { Node } from "../core/node.js";
import type { ValueNode } from "../core/value-node.js";
import { asTree, hasLayer } from "../compose/tree.js";
import type { VariantNode } from "../compose/variant.js";
import { dateOrderOf } from "../values/time/locale-dates.js";
import { choiceFinder } from "./cells/choice.js";
import { spellingOf } from "./header/spelling.js";
import {
  PLAIN_CELL,
  PLAIN_CONTENT,
  type CellOutline,
  type Content,
  type Outline,
  type Pair,
  type PartOutline,
} from "./outline.js";

type Parts = Readonly<Record<string, Part>>;

/** What is known of a node from the wrappers around it. */
interface Setting {
  readonly locale: string | undefined;
  readonly isOptional: boolean;
  readonly isLazy: boolean;
}

/** A mapping, or another library's schema that does not list the fields of a row, gets each cell under its header. */
const OPEN_GROUP = {
  kind: "record",
  headers: [],
  item: (): Outline => PLAIN_CELL,
} as const;

function once<T extends object>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}

function contentOf(kind: Content["kind"], locale: string | undefined, options: ValueNode["options"] = {}): Content {
  const own = options.locale ?? locale;
  // A locale that comes from a sibling is no text, and is trusted to have an order.
  const hasLocalOrder = typeof own === "string" ? dateOrderOf(own) !== undefined : own !== undefined;
  return {
    kind,
    hasDateOrder: hasLocalOrder || options.dateOrder !== undefined,
    hasDecimalSign: own !== undefined,
    hasTimeZone: options.timeZone !== undefined,
  };
}

/** A value of two parts is a pair if one of them could also be given as an option. */
function pairOf({ spec }: ValueNode, parts: Parts): Pair | undefined {
  const keys = Object.keys(parts);
  const qualifier = keys.find((key) => Object.hasOwn(spec.options, key));
  const [principal, other] = keys.filter((key) => key !== qualifier);
  if (qualifier === undefined || principal === undefined || other !== undefined) return undefined;
  return { principal, qualifier, alternatives: parts[principal]?.aliases ?? [] };
}

function outlineOfParts(node: ValueNode, parts: Parts, { locale, ...field }: Setting): Outline {
  const { spec, options } = node;
  const pair = pairOf(node, parts);
  const outlineOfPart = (key: string, { kind, aliases = [], headers = [], whenEmpty, isMain }: Part): PartOutline => {
    const isSupplied = options[key] !== undefined;
    return {
      kind: "cell",
      content: contentOf(kind, locale, options),
      headers: [...(key === pair?.principal ? [] : aliases), ...headers].map(spellingOf),
      isOptional: isSupplied || whenEmpty !== undefined,
      isMain: !isSupplied && (isMain ?? whenEmpty !== "absent"),
      isQualifier: isSupplied || key === pair?.qualifier,
    };
  };
  const outlines = new Map(Object.entries(parts).map(([key, part]) => [key, outlineOfPart(key, part)]));
  const { kind = "text" } = parts[pair?.principal ?? Object.keys(parts)[0] ?? ""] ?? {};
  for (const key of pair?.alternatives ?? []) outlines.set(key, outlineOfPart(key, { kind }));
  // The comma between two numbers in one cell, as in coordinates, says nothing of their decimal sign.
  const content = contentOf(kind === "number" ? "text" : kind, locale, options);
  return { ...field, kind: "parts", content, headers: (spec.headers ?? []).map(spellingOf), parts: outlines, pair };
}

function outlineOfVariant({ tag, cases }: VariantNode, { locale, ...field }: Setting): Outline {
  const outlineOfCase = (node: Node): Outline => {
    const outline = outlineOfField(node, locale);
    if (outline.kind !== "group") return outline;
    return { ...outline, fields: once(() => new Map([...outline.fields()].filter(([key]) => key !== tag))) };
  };
  return {
    ...field,
    kind: "variant",
    headers: [],
    tag,
    cases: once(() => new Map(Array.from(cases, ([name, node]) => [name, outlineOfCase(node)]))),
    caseOf: choiceFinder([...cases.keys()]),
  };
}

/** Another library reads a cell as it is written, so all that matters is whether it wants text. */
function cellOfSchema({ type }: JsonSchema): CellOutline {
  return type === "string" ? { ...PLAIN_CELL, content: { ...PLAIN_CONTENT, kind: "prose" } } : PLAIN_CELL;
}

/** What another library's JSON Schema tells. An object that takes only its listed keys may have a column for each. */
function outlineOfSchema(schema: JsonSchema): Outline {
  const { properties, required, additionalProperties } = schema;
  if (!isFields(properties) || additionalProperties) return cellOfSchema(schema);
  const parts = new Map(
    Object.entries(properties).map(([key, property]): [string, PartOutline] => {
      const isOptional = !(Array.isArray(required) && required.includes(key));
      return [
        key,
        { ...cellOfSchema(isFields(property) ? property : {}), isOptional, isMain: true, isQualifier: false },
      ];
    }),
  );
  return { ...PLAIN_CELL, kind: "parts", parts, pair: undefined };
}

function outlineOfNode(node: Node, setting: Setting): Outline {
  const { locale, ...field } = setting;
  const cell = (content: Content, headers: readonly string[] = []): Outline => ({
    ...field,
    kind: "cell",
    content,
    headers: headers.map(spellingOf),
  });
  const tree = asTree(node);
  switch (tree.kind) {
    case "value": {
      const stored = tree.stored();
      if (stored.kind === "parts") return outlineOfParts(tree, stored.parts, setting);
      return cell(contentOf(stored.kind === "secret" ? "text" : stored.kind, locale, tree.options), tree.spec.headers);
    }
    case "code":
      return cell(contentOf(tree.spec.cell.kind, locale), tree.spec.headers);
    case "text":
      return cell(contentOf("prose", locale));
    case "choice":
      return cell(contentOf("text", locale));
    case "number":
    case "boolean":
      return cell(contentOf(tree.kind, locale));
    case "foreign":
      return { ...outlineOfSchema(tree.schema({ side: "input", target: "draft-07" })), ...field };
    case "object": {
      const entries = Object.entries(tree.fields);
      const fields = once(() => new Map(entries.map(([key, child]) => [key, outlineOfField(child, locale)])));
      return { ...field, kind: "group", headers: [], fields };
    }
    case "variant":
      return outlineOfVariant(tree, setting);
    case "array": {
      const item = once(() => outlineOfField(tree.item, locale));
      return { ...field, kind: "list", headers: hasLayer(tree.item, "lazy") ? [] : item().headers, item };
    }
    case "record":
      return { ...field, kind: "record", headers: [], item: once(() => outlineOfField(tree.values, locale)) };
    case "mapInput":
      return { ...field, ...OPEN_GROUP };
    case "lazy":
      return outlineOfNode(tree.resolve(), { ...setting, isLazy: true });
    case "convert":
      return outlineOfNode(tree.from, setting);
    case "locale":
      return outlineOfNode(tree.inner, { ...setting, locale: tree.locale });
    default:
      return outlineOfNode(tree.inner, setting);
  }
}

function outlineOfField(node: Node, locale: string | undefined): Outline {
  return outlineOfNode(node, { locale, isOptional: node.mayBeAbsent("input"), isLazy: false });
}

/** The outline of the parser of a row. */
export function outlineOf(node: Node, locale: string | undefined): Outline {
  const outline = outlineOfField(node, locale);
  if (outline.kind === "list") throw new TypeError("readTable needs the parser of one row: leave out array()");
  if (!hasLayer(node, "foreign")) return outline;
  if (outline.kind === "parts") return { kind: "group", isOptional: false, headers: [], fields: () => outline.parts };
  return outline.kind === "cell" ? { ...outline, ...OPEN_GROUP } : outline;
}
