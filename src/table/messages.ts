import { refuser } from "../core/refusal.js";

/** The English messages of `readTable`. */
export const tableMessages = {
  "table.empty": "Choose a file that has a header and rows",
  "table.workbook": "This is a workbook (.xlsx, .xls or .ods) or a ZIP archive: save the sheet as CSV",
  "table.not_text": "This file is not text: choose a CSV file",
  "table.unreadable": ({ cause }: { cause: string }): string => `The file could not be read to its end (${cause})`,
  "table.no_header": "Add a header row that names the columns",
  "table.too_many_columns": ({ max }: { max: number }): string => `Use at most ${max} columns`,
  "table.missing_column": "Add a column for this field",
  "table.duplicate_column": ({ columns }: { columns: readonly number[] }): string =>
    `Keep only one of the columns ${columns.join(", ")}, as they are for the same field`,
  "table.too_many_cells": ({ max }: { max: number }): string =>
    `The row has more cells than the header's ${max}: remove them, or put quotes around a cell that holds the separator`,
  "table.broken_quote": "Close the quote at the end of its cell, and double any quote inside the cell",
  "table.row_too_long": ({ max }: { max: number }): string => `Use at most ${max} characters in a row`,
  "table.wrong_encoding": "Type the damaged characters again, or save the file as UTF-8",
  "table.sheet_error": "Enter the value, as the spreadsheet saved an error in its place",
  "table.ambiguous_date": "The day or the month could come first: put the year first, or set the table's locale",
  "table.other_date_order": "Write the day and the month in the same order as in the rest of the column",
  "table.other_decimal_sign": "Use the same decimal sign as in the rest of the column",
};

/** Refuses with a `table.…` code. */
export const refuseTable = /* @__PURE__ */ refuser(tableMessages);
