import { andThen } from "../core/eventually.js";
import type { FormList } from "../core/form.js";
import { notNullable } from "../core/json-schema.js";
import type { Fields } from "../core/kind.js";
import { coreOf, layersOf, wrapping, type Node, type Wrapper } from "../core/node.js";
import { requireField } from "../core/options.js";
import { plainScope, requireWaiting, storedScope, type Scope } from "../core/scope.js";
import { isPartlyRead, isUnread, UNREAD, type PartlyRead } from "../core/unread.js";
import { applyRules, type Recheck } from "./apply-rules.js";
import { prepare } from "./prepare.js";
import {
  beforeRewrite,
  describeRules,
  forbidFieldRules,
  isAbsent,
  isMissing,
  mapRules,
  whenMissingOf,
  type RuleDefinition,
} from "./rule.js";
import { fieldsOf, hasLayer, isKind } from "./tree.js";
import { withoutMappings } from "./without-mappings.js";

/** A node with rules on top. They judge input, so stored data loads without them. */
export interface RefinedNode extends Wrapper {
  readonly kind: "refined";
  readonly rules: readonly RuleDefinition[];
}

const normalizes = (rule: RuleDefinition): boolean => rule.normalizes === true;

/** Whether what a node gives may have been rewritten by a rule. */
export const isNormalized = (node: Node): boolean =>
  layersOf(node).some((layer) => isKind(layer, "refined") && layer.rules.some(normalizes));

/** What a rule wrote must load again, as Infinity would not. Rewritten text is trimmed again, too. */
function recheckerFor(inner: Node): Recheck {
  const core = coreOf(inner);
  if (isKind(core, "text", "number", "choice") && !hasLayer(inner, "mapOutput", "own")) {
    return (rewritten, scope, rule) => {
      const reread = core.run(rewritten, plainScope(scope));
      // Padding that the rule would put back is meant.
      const isPadded =
        reread !== rewritten &&
        typeof reread === typeof rewritten &&
        !rule.async &&
        rule.apply(reread, scope) === rewritten;
      return isPadded ? rewritten : reread;
    };
  }
  const loader = withoutMappings(inner);
  return (rewritten, scope) => (isUnread(loader.run(rewritten, storedScope(scope))) ? UNREAD : rewritten);
}

/** Applies the rules that can judge a group or a list without the parts that failed. */
function judgeValidParts(rules: readonly RuleDefinition[], { parts }: PartlyRead, scope: Scope): unknown {
  if (Array.isArray(parts))
    return applyRules(
      mapRules(rules, (rule) => (rule.skipsUnreadItems ? [rule] : [])),
      parts,
      scope,
    );
  const failed: string[] = [];
  const valid: Record<string, unknown> = {};
  for (const [key, part] of Object.entries(parts as Fields)) {
    if (isUnread(part)) failed.push(key);
    else valid[key] = part;
  }
  const ready = mapRules(rules, (rule) => (failed.some((key) => rule.reads?.includes(key) ?? true) ? [] : [rule]));
  return applyRules(ready, Object.freeze(valid), scope);
}

/** A rule counts the items of a list from 0, but an issue belongs at the index that a form sent. */
function atSentIndexes(judging: unknown, indexes: readonly number[], { ledger }: Scope, mark: number): unknown {
  return andThen(judging, (outcome) => {
    ledger.renameSince(mark, (key) => (typeof key === "number" ? indexes[key] : undefined));
    return outcome;
  });
}

function requireNamedFields(inner: Node, rules: readonly RuleDefinition[]): void {
  const fields = fieldsOf(inner);
  if (fields)
    for (const { reads = [], at } of rules) for (const key of reads.concat(at ?? [])) requireField(fields, key);
}

/** Puts rules on top of a node. Each runs when what it reads is valid, and every one that fails is reported. */
export function refinedNode(base: Node, rules: readonly RuleDefinition[]): Node {
  if (rules.length === 0) return base;
  const whenMissing = whenMissingOf(rules);
  // One list is quicker than layers. But of two layers that word a missing value, the outer one wins.
  if (isKind(base, "refined") && !whenMissing) return refinedNode(base.inner, [...base.rules, ...rules]);
  forbidFieldRules(rules);
  requireNamedFields(base, rules);

  const early = beforeRewrite(rules);
  const inner = prepare(base, {
    exactDigits: early.some((rule) => rule.needsExactDigits),
    longest: Math.min(...early.map(({ longest }) => longest ?? Infinity)),
  });
  const { run } = inner;
  const waits = rules.some((rule) => rule.async);
  const rewrites = rules.some(normalizes);
  const recheck = rewrites ? recheckerFor(inner) : undefined;
  const isPatch = hasLayer(inner, "patch");

  function judgeUnread(outcome: unknown, scope: Scope, mark: number): unknown {
    const { ledger } = scope;
    if (whenMissing && isMissing(ledger.since(mark))) {
      ledger.takeSince(mark);
      return ledger.add(whenMissing);
    }
    if (!isPartlyRead(outcome)) return outcome;
    // No rule further out may see what these would have rewritten.
    return andThen(judgeValidParts(early, outcome, scope), () => (rewrites ? UNREAD : outcome));
  }

  function judge(input: unknown, outcome: unknown, scope: Scope, mark: number): unknown {
    if ((isPatch && outcome === undefined) || scope.ledger.isFull) return outcome;
    const ownMark = scope.ledger.size;
    const judging = isUnread(outcome) ? judgeUnread(outcome, scope, mark) : applyRules(rules, outcome, scope, recheck);
    const indexes = scope.source === "form" && !isAbsent(input) && (input as FormList).indexes;
    return Array.isArray(indexes) ? atSentIndexes(judging, indexes, scope, ownMark) : judging;
  }

  // Not a closure inside `run`, for which every call would allocate its variables.
  async function judgeLater(input: unknown, pending: Promise<unknown>, scope: Scope, mark: number): Promise<unknown> {
    return judge(input, await pending, scope, mark);
  }

  const node: RefinedNode = {
    ...wrapping(inner, (other) => refinedNode(other, rules)),
    kind: "refined",
    rules,
    isAsync: inner.isAsync || waits,
    siblings: [inner, ...rules].flatMap(({ siblings }) => siblings ?? []),
    mayBeAbsent: (side) =>
      (isPatch || side === "output" || !whenMissing || hasLayer(inner, "default")) && inner.mayBeAbsent(side),
    run(input, scope) {
      if (scope.isStored) return run(input, scope);
      if (waits) requireWaiting(scope);
      const mark = scope.ledger.size;
      const outcome = run(input, scope);
      // The fast path: text or a number, which has no parts and is no promise.
      if (typeof outcome === "string" || typeof outcome === "number") return applyRules(rules, outcome, scope, recheck);
      const isPending = scope.canWait && outcome instanceof Promise;
      return isPending ? judgeLater(input, outcome, scope, mark) : judge(input, outcome, scope, mark);
    },
    schema(request) {
      const schema = inner.schema(rewrites ? { ...request, isRewritten: true } : request);
      const isInput = request.side === "input";
      const demanded = whenMissing && isInput ? notNullable(schema) : schema;
      // The rules say nothing of data that was changed before they saw it.
      const isChanged =
        hasLayer(inner, "mapOutput") || (isInput && (isNormalized(inner) || hasLayer(inner, "convert")));
      return isChanged ? demanded : describeRules(rules, demanded, request);
    },
  };
  return node;
}
