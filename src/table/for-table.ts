import { asTree, changeChildren } from "../compose/tree.js";
import { andThen } from "../core/eventually.js";
import type { Part } from "../core/facts.js";
import { isFields, type Fields } from "../core/kind.js";
import { wrapping, type Node, type Wrapper } from "../core/node.js";
import { isRefusal, refuseParts } from "../core/refusal.js";
import type { Scope } from "../core/scope.js";
import { choiceFinder } from "./cells/choice.js";
import { holdsOnlyPlaceholders, isPlaceholder } from "./cells/placeholder.js";

/** Makes the function that puts one way of running around a node. */
function layer(runWith: (run: Node["run"]) => Node["run"]): (inner: Node) => Wrapper {
  const around = (inner: Node): Wrapper => ({ ...wrapping(inner, around), kind: "table", run: runWith(inner.run) });
  return around;
}

function holdsRefusal(parts: Fields): boolean {
  for (const key in parts) if (isRefusal(parts[key])) return true;
  return false;
}

/** A cell that must not be read arrives as its refusal. Its field fails in turn, so siblings and checks know of it. */
function reportingCells(node: Node): Node {
  return layer((run) => (input, scope) => {
    if (!isFields(input)) return run(input, scope);
    if (isRefusal(input)) return scope.ledger.add(input);
    return holdsRefusal(input) ? scope.ledger.add(refuseParts(input)) : run(input, scope);
  })(node);
}

/** Only a field itself knows whether a placeholder is one of its values, as `NA` is a country. */
function blankingPlaceholders(node: Node): Node {
  return layer((run) => (input, scope) => {
    if (!holdsOnlyPlaceholders(input)) return run(input, scope);
    const { ledger } = scope;
    const mark = ledger.size;
    return andThen(run(input, scope), (outcome) => {
      if (!ledger.failedSince(mark, outcome)) return outcome;
      ledger.takeSince(mark);
      return run(undefined, scope);
    });
  })(node);
}

/** The same for the parts that a value can do without, such as a middle name. */
function blankingParts(node: Node, parts: Readonly<Record<string, Part>>): Node {
  if (Object.values(parts).every(({ whenEmpty }) => whenEmpty === undefined)) return node;
  const refusedPlaceholders = (input: Fields, { ledger }: Scope, mark: number): string[] =>
    ledger
      .since(mark)
      .map(({ path }) => String(path[0]))
      .filter((key) => parts[key]?.whenEmpty !== undefined && isPlaceholder(input[key]));

  return layer((run) => {
    const runBlanking: Node["run"] = (input, scope) => {
      const mark = scope.ledger.size;
      const outcome = run(input, scope);
      if (scope.ledger.size === mark || !isFields(input)) return outcome;
      const blanks = refusedPlaceholders(input, scope, mark);
      if (blanks.length === 0) return outcome;
      scope.ledger.takeSince(mark);
      return runBlanking(Object.fromEntries(Object.entries(input).filter(([key]) => !blanks.includes(key))), scope);
    };
    return runBlanking;
  })(node);
}

/** People type "Express" in a sheet, where a form would have sent the very choice. */
function inAnyCase(node: Node, choices: readonly (string | number)[]): Node {
  const find = choiceFinder(choices);
  return layer((run) => (input, scope) => run(find(input) ?? input, scope))(node);
}

function asField(node: Node): Node {
  const reading = forTable(node);
  return node.mayBeAbsent("input") ? blankingPlaceholders(reading) : reading;
}

/** The tree that reads what a row's cells give. */
export function forTable(node: Node): Node {
  const tree = asTree(node);
  switch (tree.kind) {
    case "object":
    case "array":
      return changeChildren(node, asField);
    case "record":
      return reportingCells(changeChildren(node, asField));
    case "lazy":
      return tree.map(forTable);
    case "convert":
      return changeChildren(node, (child) => (child === tree.from ? forTable(child) : child));
    case "mapInput":
      return reportingCells(changeChildren(node, forTable));
    case "choice":
      return reportingCells(inAnyCase(node, tree.choices));
    case "value": {
      const stored = tree.stored();
      return reportingCells(stored.kind === "parts" ? blankingParts(node, stored.parts) : node);
    }
    default:
      return node.children.length > 0 ? changeChildren(node, forTable) : reportingCells(node);
  }
}
