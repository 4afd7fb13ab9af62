import { addRules } from "../compose/add-rules.js";
import { nodeOf } from "../compose/node-of.js";
import { requireEntity } from "../compose/object/derive-entity.js";
import type { AnyObjectParser } from "../compose/object/object.js";
import { parserOf } from "../compose/parser-of.js";
import type { Refined } from "../compose/refine.js";
import { onField, ruleDefinition, type AsyncRule, type Rule, type RuleDefinition } from "../compose/rule.js";
import { fieldsOf } from "../compose/tree.js";
import type { WaitsOf } from "../compose/waiting.js";
import { isFields } from "../core/kind.js";
import type { Node } from "../core/node.js";
import type { Infer } from "../core/parser.js";
import { sibling } from "../core/sibling.js";
import * as catalogue from "./catalogue.js";
import { worded, type RuleOptions } from "./wording.js";

/** A rule kept as data, as in a row of a table. */
export interface RuleRow {
  /** The field, such as `"address.city"`. None for a check of your own on the whole entity. */
  readonly field?: string | null | undefined;
  /** The name of a rule of the catalogue, or of one of your own. */
  readonly rule: string;
  /** The rule's arguments, such as `[9, 11]`. `{ "sibling": "start" }` stands for another field. */
  readonly args?: readonly unknown[] | null | undefined;
  readonly code?: string | null | undefined;
  readonly message?: string | null | undefined;
}

/** A rule on anything. Which field it will judge is known only at run time. */
interface AnyRule {
  readonly "~rule": "synchronous" | "asynchronous";
}

/** Rules by name: each a rule, or a function from a row's `args` to one. */
type NamedRules<R = AnyRule> = Readonly<Record<string, R | ((...args: never[]) => R)>>;

type Made<Entry> = Entry extends (...args: never[]) => infer R ? R : Entry;

const toArgument = (arg: unknown): unknown =>
  isFields(arg) && (typeof arg.sibling === "string" || Array.isArray(arg.sibling))
    ? sibling(arg.sibling as string | string[])
    : arg;

/** Data holds a pattern as text, followed by its flags if it has any. */
function matchesText(pattern: unknown, flags: unknown = "u", options?: RuleOptions): AnyRule {
  if (typeof pattern !== "string" || typeof flags !== "string")
    throw new TypeError("args must be a pattern and its flags");
  return catalogue.matches(new RegExp(pattern, flags), options);
}

/** An empty cell is null in one table and "" in another. */
const cell = (text: string | null | undefined): string | undefined => (text === "" || text === null ? undefined : text);

function makeRule({ field, rule: name, args }: RuleRow, own: NamedRules): RuleDefinition {
  const known: NamedRules = { ...catalogue, matches: matchesText, ...own };
  const entry = Object.hasOwn(known, name) && known[name];
  if (!entry) throw new RangeError(`There is no rule "${name}"`);
  if (!field && !Object.hasOwn(own, name)) throw new RangeError(`The rule "${name}" needs a field`);
  const given = args ?? [];
  if (!Array.isArray(given)) throw new TypeError("args must be a list, such as [9, 11]");
  if (typeof entry === "function") return ruleDefinition(Reflect.apply(entry, undefined, given.map(toArgument)));
  if (given.length > 0) throw new TypeError(`The rule "${name}" takes no args`);
  return ruleDefinition(entry);
}

/** The keys that lead to a row's field. A key of the entity may itself hold a dot. */
function pathOf(entity: Node, field: unknown): string[] {
  if (field === undefined) return [];
  if (typeof field !== "string") throw new TypeError('field must be text, such as "address.city"');
  const nodeAt = (whole: Node | undefined, key: string): Node | undefined => {
    const fields = (whole && fieldsOf(whole)) ?? {};
    return Object.hasOwn(fields, key) ? fields[key] : undefined;
  };
  const path = nodeAt(entity, field) ? [field] : field.split(".");
  const found = path.reduce(nodeAt, entity);
  if (!found) throw new RangeError(`There is no field "${field}"`);
  return path;
}

function addRow(entity: Node, row: RuleRow, own: NamedRules): Node {
  if (!isFields(row)) throw new TypeError('A row is an object, such as { field: "name", rule: "alpha" }');
  const rule = worded(makeRule(row, own), { code: cell(row.code), message: cell(row.message) });
  return addRules(entity, [pathOf(entity, cell(row.field)).reduceRight((inner, key) => onField(key, [inner]), rule)]);
}

/**
 * Adds rules that are kept as data to an entity's parser. Names are looked up, and nothing is evaluated as code.
 * It throws a `RangeError` that names every row with an unknown rule, an unknown field or bad arguments.
 *
 * @param own Rules of your own, by the names that rows use.
 */
export function loadRules<P extends AnyObjectParser, Own extends NamedRules>(
  parser: P,
  rows: Iterable<RuleRow>,
  // The second part only tells an inline `check` the type of the entity.
  own?: Own & NamedRules<Rule<Infer<P>> | AsyncRule<Infer<P>> | AnyRule>,
): Refined<P, WaitsOf<Made<Own[keyof Own]>>>;
export function loadRules(parser: AnyObjectParser, rows: Iterable<RuleRow>, own?: NamedRules): unknown {
  const entity = nodeOf(parser);
  requireEntity(entity);
  const faults: string[] = [];
  const loaded = Array.from(rows).reduce((built, row, index) => {
    try {
      return addRow(built, row, own ?? {});
    } catch (error) {
      faults.push(`- row ${index}: ${(error as Error).message}`);
      return built;
    }
  }, entity);
  if (faults.length > 0) throw new RangeError(`These rules cannot be loaded:\n${faults.join("\n")}`);
  return parserOf(loaded, parser.shape);
}
