// Imports a file of customers: `npm run example`, or `npm run example -- your-file.csv`. `--help` lists the options.
import { openSync, writeSync } from "node:fs";
import type { Table } from "domain-primitives/table";
import { readArguments, USAGE } from "./arguments.js";
import type { Customer } from "./customer.js";
import { store } from "./database.js";
import { openFile } from "./open-file.js";
import { Refusals } from "./refusals.js";

const SHOWN_CUSTOMERS = 10;
const ROWS_PER_PROGRESS_LINE = 10_000;

function fail(message: string): never {
  console.error(message);
  process.exit(1);
}

function orFail<T>(attempt: () => T, hint = ""): T {
  try {
    return attempt();
  } catch (error) {
    return fail(`${(error as Error).message}${hint}`);
  }
}

function printColumns({ columns, ignored, missing }: Table<Customer>): void {
  console.log("Columns:");
  for (const [path, header] of Object.entries(columns)) console.log(`  ${path.padEnd(20)}${header}`);
  if (ignored.length > 0) console.log(`Ignored: ${ignored.join(", ")}`);
  if (missing.length > 0) console.log(`No column for: ${missing.join(", ")}`);
  console.log();
}

function printCustomer({ name, email, phone, birthDate, address, balance, newsletter }: Customer): void {
  const details = [name, email, phone, birthDate, address, balance, newsletter ? "newsletter" : undefined];
  console.log(`  ${details.filter(Boolean).join(" | ")}`);
}

const { path, refusedPath, options, wantsHelp } = orFail(readArguments, `\n\n${USAGE}`);
if (wantsHelp) {
  console.log(USAGE);
  process.exit(0);
}

const opened = await openFile(path, options);
if (opened.isErr()) fail(`Cannot import ${path}\n${opened.error}\n\nRun with --help to see how to name a column.`);
const { rows, table } = opened.value;
if (table) printColumns(table);
else if (refusedPath) fail("--refused needs a CSV file or a workbook");

const refusedFile = refusedPath === undefined ? undefined : orFail(() => openSync(refusedPath, "w"));
function writeRefused(csv = ""): void {
  if (refusedFile !== undefined) writeSync(refusedFile, csv);
}

const refusals = new Refusals();
let rowCount = 0;

async function* acceptedCustomers(): AsyncGenerator<Customer> {
  writeRefused(table?.refusedCsv([]));
  for await (const row of rows) {
    if (++rowCount % ROWS_PER_PROGRESS_LINE === 0) console.error(`${rowCount} rows read, ${refusals.count} refused`);
    if (row.result.isOk()) {
      const accepted = rowCount - refusals.count;
      if (accepted === 1) console.log("The first customers:");
      if (accepted <= SHOWN_CUSTOMERS) printCustomer(row.result.value);
      yield row.result.value;
    } else {
      refusals.add(`${table ? "line" : "record"} ${row.line}`, row.result.error);
      if (refusedPath) writeRefused(table?.refusedCsv([row], { withHeader: false }));
    }
  }
}

const { stored, unchanged } = await store(acceptedCustomers());
refusals.print();

console.log(`\nAccepted ${rowCount - refusals.count} of ${rowCount} rows.`);
console.log(`Stored ${stored} in an embedded PostgreSQL, and read ${unchanged} back unchanged.`);
if (refusedPath) console.log(`Wrote ${refusals.count} refused rows to ${refusedPath}`);
if (unchanged < stored) process.exitCode = 1;
