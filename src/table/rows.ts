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

/** A row whose cells are read, and that is yet to be parsed. */
interface ReadRow {
  readonly row: RawRow;
  readonly inputs: Inputs;
  /** What the parser is given. */
  readonly input: unknown;
}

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

  function readCells(row: RawRow): ReadRow {
    const inputs = row.damage ? [] : cellReaders.map(({ read, column }) => read(row.cells[column]));
    return { row, inputs, input: binding.inputOf(inputs) };
  }

  // Reading cells has no side effects, and is faster in one go than in turns with parsing.
  async function* readBatches(): AsyncGenerator<ReadRow[]> {
    for await (const batch of rows) yield batch.map(readCells);
  }

  function judge({ row: { line, cells, damage }, inputs, input }: ReadRow): Eventually<TableRow<T>> {
    if (damage) return { line, cells, result: err(report(damage.findings)) };
    return andThen(parse(input), (result) => ({ line, cells, result: withHeaders(result, inputs) }));
  }

  return oneByOne(readBatches(), judge, close);
}
