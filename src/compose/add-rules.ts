import { andThen } from "../core/eventually.js";
import type { Fields } from "../core/kind.js";
import { isWrapper, type Node } from "../core/node.js";
import { requireField } from "../core/options.js";
import { inGroup } from "../core/scope.js";
import { applyRules } from "./apply-rules.js";
import { objectNode } from "./object/object-node.js";
import { fieldOf } from "./object/read-fields.js";
import { isNormalized, refinedNode } from "./refined-node.js";
import { beforeRewrite, forbidFieldRules, isAbsent, onField, type RuleDefinition } from "./rule.js";
import { changeChildren, fieldsOf, isKind } from "./tree.js";

/** Moves rules into the node of a field, where they run whatever becomes of the other fields. */
function intoField(node: Node, key: string, rules: readonly RuleDefinition[]): Node {
  if (isKind(node, "object")) {
    return objectNode(
      { ...node.fields, [key]: addRules(requireField(node.fields, key), rules) },
      node.refusesUnknownKeys,
    );
  }
  if (isKind(node, "variant")) {
    requireField(fieldsOf(node) ?? {}, key);
    const hasKey = (child: Node): boolean => Object.hasOwn(fieldsOf(child) ?? {}, key);
    return changeChildren(node, (child) => (hasKey(child) ? addRules(child, [onField(key, rules)]) : child));
  }
  if (isKind(node, "lazy")) return node.map((resolved) => addRules(resolved, [onField(key, rules)]));
  if (isWrapper(node) && !isKind(node, "mapOutput", "own")) return node.around(intoField(node.inner, key, rules));
  forbidFieldRules([onField(key, rules)]);
  return node;
}

/** A field's rules as one rule on its entity, for where they must see what an earlier rule made of that entity. */
function onEntity(node: Node | undefined, rule: RuleDefinition): RuleDefinition {
  if (!rule.field) return rule;
  const [key, given] = rule.field;
  const fields = (node && fieldsOf(node)) ?? {};
  const rules = given.map((inner) => onEntity(fields[key], inner));
  const siblingKeys = rules.flatMap(({ siblings = [] }) => siblings.map(({ path }) => path[0]));
  return {
    reads: [key, ...siblingKeys],
    belongsTo: key,
    async: rules.some(({ async }) => async),
    normalizes: rules.some(({ normalizes }) => normalizes),
    apply(entity, scope) {
      if (isAbsent(entity)) return entity;
      const read = entity as Fields;
      const value = fieldOf(read, key);
      const mark = scope.ledger.size;
      return andThen(applyRules(rules, value, inGroup(scope, fields, read)), (judged) => {
        scope.ledger.placeUnder(key, mark);
        return judged === value ? entity : Object.freeze({ ...read, [key]: judged });
      });
    },
  };
}

/** What a rule asks of the reading of its field, wherever it runs itself: exact digits, and its words for a blank. */
function demandsOf({ field, needsExactDigits = false, whenMissing }: RuleDefinition): RuleDefinition {
  if (field) return onField(field[0], field[1].map(demandsOf));
  return { apply: (value) => value, needsExactDigits, whenMissing };
}

/** Adds rules to any node. Those on one field of an entity join that field's own, unless a rewrite comes first. */
export function addRules(node: Node, rules: readonly RuleDefinition[]): Node {
  // Inside the locale, so that their issues are translated too.
  if (isKind(node, "locale")) return node.around(addRules(node.inner, rules));
  const early = isNormalized(node) ? [] : beforeRewrite(rules);
  const late = rules.slice(early.length);
  const base = [...early, ...late.map(demandsOf)].reduce(
    (whole, { field }) => (field ? intoField(whole, ...field) : whole),
    node,
  );
  return refinedNode(base, [...early.filter(({ field }) => !field), ...late.map((rule) => onEntity(node, rule))]);
}
