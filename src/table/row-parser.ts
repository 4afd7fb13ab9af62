import type { Result } from "neverthrow";
import { isKind } from "../compose/tree.js";
import type { Eventually } from "../core/eventually.js";
import type { IssueDraft } from "../core/issue.js";
import { layersOf, type Node } from "../core/node.js";
import { resultOf } from "../core/parser.js";
import { ValidationReport } from "../core/report.js";
import { inputScope } from "../core/scope.js";
import { forTable } from "./for-table.js";

/** A parser, as it serves a table. */
export interface RowParser<T> {
  readonly parse: (input: unknown) => Eventually<Result<T, ValidationReport>>;
  /** Reports what is wrong with a file or with a row as a whole, in the language that `withLocale` gave the parser. */
  readonly report: (issues: readonly IssueDraft[]) => ValidationReport;
}

/** Makes it from a parser's node. */
export function rowParser<T>(node: Node, locale: string | undefined, context: unknown): RowParser<T> {
  const { run } = forTable(node);
  const pack = layersOf(node)
    .flatMap((layer) => (isKind(layer, "locale") && layer.pack ? [layer.pack] : []))
    .at(-1);
  return {
    parse(input) {
      const scope = inputScope(true, locale, context, "table");
      const outcome = run(input, scope);
      if (!(outcome instanceof Promise)) return resultOf(outcome, scope, "");
      return outcome.then((settled) => resultOf(settled, scope, ""));
    },
    report: (issues) => (pack ? new ValidationReport(issues).localize(pack) : new ValidationReport(issues)),
  };
}
