import { quoteName } from "./dialect.js";
import type { Column, Layout } from "./layout.js";
import { printSqlType, type SqlType } from "./sql-type.js";

/** What a table has beyond the columns of its entity. */
export interface CreateTableOptions {
  /** Further lines of your own SQL, such as `"id serial primary key"`. They are not quoted or checked. */
  readonly extra?: readonly string[] | undefined;
}

/** The type of a column. Throws if it has none. */
export function requireSqlType({ sqlType, owner }: Column): SqlType {
  if (sqlType) return sqlType;
  throw new TypeError(
    `The schema of "${owner}" does not tell what it holds: give its column's type in the option sqlTypes`,
  );
}

/** The statement that makes the table of a layout. */
export function createTable(
  { columns, dialect }: Layout,
  name: string,
  { extra = [] }: CreateTableOptions = {},
): string {
  if (typeof name !== "string" || name === "") throw new TypeError('A table needs a name, such as "bookings"');
  const definitions = columns.map((column) => {
    const type = printSqlType(requireSqlType(column));
    return `${quoteName(column.name, dialect)} ${type}${column.isNullable ? "" : " not null"}`;
  });
  // SQLite wants a table's constraints after all its columns.
  return `create table ${quoteName(name, dialect)} (\n  ${definitions.concat(extra).join(",\n  ")}\n)`;
}
