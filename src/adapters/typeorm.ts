import type { Dialect } from "../storage/cell.js";
import { columnCodec, type StoredParser } from "../storage/column.js";
import type { SqlType } from "../storage/sql-type.js";

/** The part of TypeORM's `ColumnOptions` that `valueColumn` sets. */
export interface ValueColumn extends SqlType {
  readonly name: string;
  readonly transformer: { to: (value: unknown) => unknown; from: (cell: unknown) => unknown };
}

/**
 * TypeORM stringifies what is written to a JSON column, but hands a filter's parameter to the driver as it is. This
 * gives the same text on both ways: pg calls `toPostgres`, and mysql2 `toString`.
 */
class JsonParameter {
  constructor(private readonly text: string) {}

  toJSON(): unknown {
    return JSON.parse(this.text);
  }

  toPostgres(): string {
    return this.text;
  }

  toString(): string {
    return this.text;
  }
}

/**
 * The options of a column that takes and gives a parser's values. A damaged cell throws a `ValidationError`.
 *
 * @param options `dialect` is `"postgres"` by default. It decides the column's type.
 *
 * @example
 * const columns = { website: { ...valueColumn(WebsiteUrl, "website"), nullable: true } };
 */
export function valueColumn(
  parser: StoredParser<unknown>,
  name: string,
  { dialect = "postgres" }: { readonly dialect?: Dialect | undefined } = {},
): ValueColumn {
  const { sqlType, write, read } = columnCodec(parser, dialect);
  const isJson = sqlType.type === "json" || sqlType.type === "jsonb";

  function to(value: unknown): unknown {
    const cell = write(value);
    return isJson && typeof cell === "string" && typeof value !== "string" ? new JsonParameter(cell) : cell;
  }

  return { name, ...sqlType, transformer: { to, from: (cell) => read(cell, name) } };
}
