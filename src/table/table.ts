import type { Result } from "neverthrow";
import type { LocaleInput } from "../core/locale.js";
import type { ValidationReport } from "../core/report.js";

/** How `readTable` reads a source. */
export interface TableOptions {
  /** How the file writes numbers, dates, countries, and yes and no. Without it, each column's own cells decide. */
  readonly locale?: LocaleInput | undefined;
  /** The header of a field that is not found by its name, by the field's path: `{ "name.first": "Vorname" }`. */
  readonly columns?: Readonly<Record<string, string | undefined>> | undefined;
  /** The encoding of bytes that have no byte-order mark, as `TextDecoder` names it, such as `"shift_jis"`. */
  readonly encoding?: string | undefined;
  /** The character between cells. By default it is a comma, a semicolon, a tab or a bar, whichever fits the header. */
  readonly separator?: string | undefined;
}

/** One row of a table. */
export interface TableRow<T> {
  /** The line of the file on which the row starts, or its place among the rows of a sheet. The first is 1. */
  readonly line: number;
  /** Its cells as the source gave them, in the order of the table's `headers`. */
  readonly cells: readonly unknown[];
  /** The entity, or every issue. An issue's `path` is the field's, and its `field` is the column's header. */
  readonly result: Result<T, ValidationReport>;
}

/** How `refusedCsv` writes. */
export interface RefusedCsvOptions {
  /** `false` leaves out the header, for rows that are added to a file already begun. */
  readonly withHeader?: boolean | undefined;
}

/** A table whose header was found, and whose rows are still to be read. */
export interface Table<T> {
  /** Every header, in the order of the file. */
  readonly headers: readonly string[];
  /** The header that each field was matched to, by the field's path. */
  readonly columns: Readonly<Record<string, string>>;
  /** The headers that match no field. */
  readonly ignored: readonly string[];
  /** The paths of the optional fields that have no column. */
  readonly missing: readonly string[];
  /** The rows that are not empty, read as they are asked for, and only once. Leaving the loop closes the source. */
  readonly rows: AsyncIterableIterator<TableRow<T>>;
  /**
   * The refused ones among these rows as CSV, each after its line and its messages, to be mended and read again. A cell
   * that a spreadsheet would run as a formula gets an apostrophe, which `readTable` takes off again.
   */
  readonly refusedCsv: (rows: Iterable<TableRow<unknown>>, options?: RefusedCsvOptions) => string;
}
