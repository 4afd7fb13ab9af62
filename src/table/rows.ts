import { err, type Result } from "neverthrow";
import { andThen, type Eventually } from "../core/eventually.js";
import { ValidationReport } from "../core/report.js";
import type { Body } from "./body.js";
import type { Header } from "./header/find-header.js";
import type { Inputs } from "./header/binding.js";
import { oneByOne } from "./one-by-one.js";
import type { RowParser } from "./row-parser.js";
import type { RawRow } from "./source/raw-row.js";
import type { TableRow } from "./table.js";

/** The rows of a table, each read when it is asked for. Asynchronous checks thus run one row after another. */
export function readRows<T>(
  { names, layout }: Header,
  { rows, readers }: Body,
  { parse, report }: RowParser<T>,
  close: () => Promise<unknown>,
): AsyncIterableIterator<TableRow<T>> {
  const { binding, slots } = layout;
  const cellReaders = readers.map(({ read }, slot) => ({ read, column: slots[slot]?.column ?? 0 }));

  function withHeaders(result: Result<T, ValidationReport>, inputs: Inputs): Result<T, ValidationReport> {
    if (result.isOk()) return result;
    const issues = result.error.issues.map((issue) => {
      const column = binding.columnOf(issue.path, inputs);
      return column === undefined ? issue : { ...issue, field: names[column] };
    });
    return err(new ValidationReport(issues));
  }

  function judge({ line, cells, damage }: RawRow): Eventually<TableRow<T>> {
    if (damage) return { line, cells, result: err(report(damage.findings)) };
    const inputs = cellReaders.map(({ read, column }) => read(cells[column]));
    return andThen(parse(binding.inputOf(inputs)), (result) => ({ line, cells, result: withHeaders(result, inputs) }));
  }

  return oneByOne(rows, judge, close);
}
