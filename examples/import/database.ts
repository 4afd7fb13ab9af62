import { isDeepStrictEqual } from "node:util";
import { PGlite } from "@electric-sql/pglite";
import { rowMapper } from "domain-primitives";
import { Customer } from "./customer.js";

const mapper = rowMapper(Customer);

/** One statement inserts this many rows, which keeps it under PostgreSQL's limit on parameters. */
const BATCH_SIZE = 500;

function insertStatement(rowCount: number): string {
  const width = mapper.columns.length;
  const rows = Array.from({ length: rowCount }, (_, row) => mapper.columns.map((_, at) => `$${row * width + at + 1}`));
  return `insert into customers (${mapper.columns.join()}) values (${rows.join("), (")}) returning *`;
}

/** Stores customers in an embedded PostgreSQL, and counts those that load from their row as they were. */
export async function store(customers: AsyncIterable<Customer>): Promise<{ stored: number; unchanged: number }> {
  const database = await PGlite.create();
  const counts = { stored: 0, unchanged: 0 };

  async function insert(batch: readonly Customer[]): Promise<void> {
    const values = batch.flatMap((customer) => Object.values(mapper.toRow(customer)));
    const { rows } = await database.query(insertStatement(batch.length), values);
    const loaded = rows.map(mapper.fromRow);
    counts.stored += rows.length;
    counts.unchanged += loaded.filter((it, at) => it.isOk() && isDeepStrictEqual(it.value, batch[at])).length;
  }

  try {
    await database.exec(mapper.createTable("customers", { extra: ["id serial primary key"] }));
    const waiting: Customer[] = [];
    for await (const customer of customers) if (waiting.push(customer) === BATCH_SIZE) await insert(waiting.splice(0));
    if (waiting.length > 0) await insert(waiting);
    return counts;
  } finally {
    await database.close();
  }
}
