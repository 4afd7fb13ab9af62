import { requireOneOf } from "../core/options.js";

/** The family of a database. MariaDB is `mysql`. */
export type Dialect = "postgres" | "mysql" | "sqlite";

/** Throws unless the dialect is one that there is. */
export function checkDialect(dialect: Dialect): void {
  requireOneOf("dialect", dialect, ["postgres", "mysql", "sqlite"]);
}

/** The name of a table or a column, quoted. */
export function quoteName(name: string, dialect: Dialect): string {
  const quote = dialect === "mysql" ? "`" : '"';
  return quote + name.replaceAll(quote, quote + quote) + quote;
}

/** Text as MySQL reads it whatever its `sql_mode`, which decides whether a backslash escapes. */
function hexLiteral(text: string): string {
  const bytes = Array.from(new TextEncoder().encode(text), (byte) => byte.toString(16).padStart(2, "0"));
  return `_utf8mb4 x'${bytes.join("")}'`;
}

/** A cell as an SQL literal, for the places where a statement takes no parameter. */
export function printLiteral(cell: unknown, dialect: Dialect): string {
  if (typeof cell !== "string") return String(cell);
  return dialect === "mysql" && cell.includes("\\") ? hexLiteral(cell) : `'${cell.replaceAll("'", "''")}'`;
}
