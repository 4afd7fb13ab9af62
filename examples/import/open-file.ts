import { createReadStream, readFileSync } from "node:fs";
import { extname } from "node:path";
import { err, ok, type Result } from "domain-primitives";
import { readTable, type Table, type TableOptions, type TableRow, type TableSource } from "domain-primitives/table";
import readWorkbook from "read-excel-file/node";
import { Customer } from "./customer.js";

/** The rows of a file. JSON has records, and no table. */
export interface OpenFile {
  readonly rows: AsyncIterable<TableRow<Customer>> | Iterable<TableRow<Customer>>;
  readonly table?: Table<Customer>;
}

type Opened = Result<OpenFile, string>;

async function openTable(source: TableSource, options: TableOptions): Promise<Opened> {
  const opened = await readTable(Customer, source, options);
  return opened.map((table) => ({ rows: table.rows, table })).mapErr((report) => report.toBulletList());
}

/** Opens the first sheet that holds customers. */
async function openWorkbook(path: string, options: TableOptions): Promise<Opened> {
  const reasons: string[] = [];
  for (const { sheet, data } of await readWorkbook(path)) {
    const opened = await openTable(data, options);
    if (opened.isOk()) return opened;
    reasons.push(`Sheet "${sheet}":\n${opened.error}`);
  }
  return err(reasons.join("\n"));
}

/** Windows tools save JSON as UTF-16, which shows in a byte-order mark or in the zero beside the first bracket. */
function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff || second === 0) return "utf-16le";
  return first === 0xfe || first === 0 ? "utf-16be" : "utf-8";
}

function openJson(path: string, { locale, encoding }: TableOptions): Opened {
  const bytes = readFileSync(path);
  const json: unknown = JSON.parse(new TextDecoder(encoding ?? encodingOf(bytes), { fatal: true }).decode(bytes));
  if (typeof json !== "object" || json === null) return err("The JSON must hold a list of customers");
  const results = [json].flat().map((record) => Customer.tryCreate(record, { locale }));
  return ok({ rows: results.map((result, index) => ({ line: index + 1, cells: [], result })) });
}

/** Opens a workbook, a JSON file or, whatever else its name ends in, CSV. */
export async function openFile(path: string, options: TableOptions): Promise<Opened> {
  const extension = extname(path).toLowerCase();
  try {
    if (extension === ".json") return openJson(path, options);
    if (extension === ".xlsx" || extension === ".xlsm") return await openWorkbook(path, options);
    return await openTable(createReadStream(path), options);
  } catch (error) {
    // A damaged workbook, text that is not JSON, or an option that cannot be used.
    return err(error instanceof Error ? error.message : String(error));
  }
}
