import Papa from "papaparse";
import { isDate } from "../core/kind.js";
import type { ColumnReader } from "./cells/column-reader.js";
import { unmistakable } from "./cells/decimal-sign.js";
import { withGuard } from "./cells/guard.js";
import { printDate, shownNumber } from "./cells/workbook-cell.js";
import type { Header } from "./header/find-header.js";
import type { Table } from "./table.js";

/** They come first, so that the cells of a row that is too long stay beyond the last header. */
const NOTE_HEADERS = ["Import line", "Import errors"];

/** Without it, Excel reads UTF-8 in the machine's own code page. */
const BYTE_ORDER_MARK = "\ufeff";

/** The codes of a row whose cells may be cut short, or cut in the wrong places. */
const BROKEN_OFF = ["table.broken_quote", "table.row_too_long", "table.too_many_columns", "table.unreadable"];

const LINE_END = "\r\n";

/** A spreadsheet may split the file at any of these, whichever was meant, so a cell that holds one is quoted. */
const ANY_SEPARATOR = /[,;\t]/;

/** A date is written as its column read it, since the same one may be a day, a time or an instant. */
function printDateCell(cell: Date, reader: ColumnReader | undefined): string {
  const input = reader?.read(cell);
  if (typeof input === "string") return input;
  return isDate(input) && !Number.isNaN(input.getTime()) ? input.toISOString() : printDate(cell);
}

function printCell(cell: unknown, reader: ColumnReader | undefined): string {
  if (typeof cell === "string") return reader?.spellOut(cell) ?? cell;
  if (typeof cell === "number") return unmistakable(String(shownNumber(cell)));
  if (typeof cell === "boolean" || typeof cell === "bigint") return String(cell);
  if (isDate(cell)) return printDateCell(cell, reader);
  try {
    return cell === undefined || cell === null ? "" : JSON.stringify(cell);
  } catch {
    // A reader's own object for a cell may hold itself.
    return "";
  }
}

/** Makes a table's `refusedCsv`. */
export function refusedCsvWriter(
  { names: headers, layout }: Header,
  slotReaders: readonly ColumnReader[],
  separator = ",",
): Table<unknown>["refusedCsv"] {
  const readers = new Map(layout.slots.map(({ column }, slot) => [column, slotReaders[slot]]));
  // A file that is refused a second time already has the notes of the first.
  const firstColumn = NOTE_HEADERS.every((note, column) => headers[column] === note) ? NOTE_HEADERS.length : 0;
  const printRow = (notes: readonly string[], cells: readonly string[]): string =>
    Papa.unparse([[...notes, ...cells.slice(firstColumn)].map(withGuard)], {
      delimiter: separator,
      quotes: (cell: string) => ANY_SEPARATOR.test(cell),
    }) + LINE_END;

  return (rows, { withHeader = true } = {}) => {
    let csv = withHeader ? BYTE_ORDER_MARK + printRow(NOTE_HEADERS, headers) : "";
    for (const { line, cells, result } of rows) {
      if (result.isOk()) continue;
      const printed = Array.from(cells, (cell, column) => printCell(cell, readers.get(column)));
      const messages = result.error.toSingleMessage();
      // Written as sound CSV, such a row could pass. A cell beyond the header keeps it out until a person has seen it.
      if (BROKEN_OFF.includes(result.error.issues[0].code)) {
        printed.push(...Array<string>(Math.max(headers.length - printed.length, 0)).fill(""), messages);
      }
      csv += printRow([String(line), messages], printed);
    }
    return csv;
  };
}
