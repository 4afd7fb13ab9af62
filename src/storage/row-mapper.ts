import { ResultAsync, type Result } from "neverthrow";
import { isBlank } from "../core/blank.js";
import type { Fields } from "../core/kind.js";
import type { AsyncParser, ParseOptions } from "../core/parser.js";
import type { ValidationReport } from "../core/report.js";
import { createTable, type CreateTableOptions } from "./create-table.js";
import { checkDialect, type Dialect } from "./dialect.js";
import { layOut, type ColumnChoice, type Layout, type LayoutOptions } from "./layout.js";
import { jsonParser } from "./parse-json.js";
import { overlapCondition, postgresRange, type RangeSqlOptions } from "./range-sql.js";
import { RowReader } from "./read-row.js";
import type { AsKeys, PartAt, PathOf, RangePath, Row, ValuePath } from "./row.js";
import { givesChanges, storedType } from "./stored-type.js";
import { changesWriter, rowWriter } from "./write-row.js";

/** How `rowMapper` lays out a row. A path is dotted, as in `"stay.start"`. */
export interface RowMapperOptions<T> {
  /** By default `"postgres"`. SQLite binds no booleans, and MySQL spells instants its own way. */
  readonly dialect?: Dialect;
  /** The name of a path's column, or the prefix of a group's columns. By default it is the path in snake_case. */
  readonly columns?: { readonly [Path in AsKeys<PathOf<T>>]?: string };
  /** The groups to keep in one JSON column each. Lists always are. */
  readonly json?: readonly PathOf<T, object>[];
  /** Further columns, each of which holds the `key` of a value: for a unique index that agrees with `equals`. */
  readonly keys?: { readonly [Path in AsKeys<ValuePath<T>>]?: string };
}

/** All the options of `rowMapper`. */
interface TableOptions<T> extends Omit<RowMapperOptions<T>, "columns"> {
  /**
   * The name of a path's column, or the prefix of a group's columns. By default it is the path in snake_case. A part
   * has no column if it is `false`, for always absent, or `{ always }`.
   */
  readonly columns?: { readonly [Path in AsKeys<PathOf<T>>]?: ColumnChoice<PartAt<T, Path>> };
  /** Another SQL type for a path's column, such as `"varchar(80)"`, for `createTable` and `rowColumns`. */
  readonly sqlTypes?: { readonly [Path in AsKeys<PathOf<T>>]?: string };
  /** Gives JSON cells as objects that a driver binds as JSON. postgres.js needs it, and so does a filter in MySQL. */
  readonly jsonParameters?: boolean;
}

/** Turns entities into flat rows, and back. Its functions work detached. */
export interface RowMapper<T, Row> {
  /** The names of the columns, in the order of a row's keys. */
  readonly columns: readonly (keyof Row & string)[];
  /** A cell for every column, ready to be bound. What is absent is `null`. */
  readonly toRow: (entity: T) => Row;
  /** The cells for an UPDATE, from what `partial` gives: none for a field that is absent, and `null` for one cleared. */
  readonly toPartialRow: (changes: {
    readonly [Key in keyof T]?: T[Key] | undefined | (undefined extends T[Key] ? null : never);
  }) => Partial<Row>;
  /** Loads a row as `fromJSON` does. Each issue's `field` is a column. Columns that it does not know are ignored. */
  readonly fromRow: (row: unknown) => Result<T, ValidationReport>;
}

/** The locale in which the text of a table was written. */
type ParseRowOptions = Pick<ParseOptions, "locale">;

/** What `rowMapper` gives: a `RowMapper` that also knows its table. */
export interface TableMapper<T, Row> extends RowMapper<T, Row> {
  /** Reads a row as `tryCreate` reads input, for a table that other code filled. Each issue's `field` is a column. */
  readonly parseRow: (row: unknown, options?: ParseRowOptions) => Result<T, ValidationReport>;
  /** `parseRow` for a parser with asynchronous checks, which get `context`. */
  readonly parseRowAsync: (
    row: unknown,
    options?: ParseRowOptions & { readonly context?: unknown },
  ) => ResultAsync<T, ValidationReport>;
  /** The `CREATE TABLE` statement in the mapper's dialect, with every name quoted. */
  readonly createTable: (name: string, options?: CreateTableOptions) => string;
  /** The SQL condition that the range at a path overlaps another. It has no parameters, and can use an index. */
  readonly overlaps: <Path extends RangePath<T>>(
    path: Path,
    range: PartAt<T, Path>,
    options?: RangeSqlOptions,
  ) => string;
  /** The range at a path as a PostgreSQL `daterange` or `tstzrange`: SQL for an exclusion constraint or a GiST index. */
  readonly postgresRange: (path: RangePath<T>, options?: RangeSqlOptions) => string;
  /** @internal What `rowColumns` reads. */
  readonly "~layout": Layout;
}

/** The layout behind a mapper. Throws if it is for another dialect than the one given. */
export function layoutOf(mapper: Pick<TableMapper<never, never>, "~layout">, dialect?: Dialect): Layout {
  const layout = (mapper as Partial<typeof mapper> | undefined)?.["~layout"];
  if (!layout) throw new TypeError("Expected a mapper, as rowMapper() makes one");
  if (dialect === undefined || dialect === layout.dialect) return layout;
  throw new RangeError(`This mapper is for ${layout.dialect}: give rowMapper the option { dialect: "${dialect}" }`);
}

/**
 * Maps an entity to a flat row, for an ORM's `rowColumns`, a query builder or a plain driver. A composite value spreads
 * over several columns.
 *
 * @example
 * const bookings = rowMapper(object({ guest: EmailAddress, stay: DateOnlyRange }));
 * bookings.columns; // guest, stay_start, stay_end, stay_inclusive_start, stay_inclusive_end
 */
export function rowMapper<T, const Options extends TableOptions<T> = object>(
  parser: AsyncParser<T, unknown, never>,
  options?: Options & Record<Exclude<keyof Options, keyof TableOptions<T>>, never>,
): TableMapper<T, Row<T, Options>>;
export function rowMapper(
  parser: AsyncParser<unknown, unknown, never>,
  {
    dialect = "postgres",
    jsonParameters = false,
    ...options
  }: Partial<LayoutOptions> & { jsonParameters?: boolean } = {},
): object {
  checkDialect(dialect);
  const type = storedType(parser);
  if (givesChanges(type)) {
    throw new TypeError("A row cannot tell absent from null: map the whole entity, and give toPartialRow the changes");
  }
  const layout = layOut(type.shape, { ...options, dialect });
  const storedRows = new RowReader(layout, (cell) => cell === null);
  const inputRows = new RowReader(layout, isBlank);
  const { atOnce, waiting } = jsonParser(type.node);

  return Object.freeze<TableMapper<unknown, Fields>>({
    columns: Object.freeze(layout.columns.map(({ name }) => name)),
    toRow: rowWriter(layout, jsonParameters),
    toPartialRow: changesWriter(layout, jsonParameters),
    fromRow: (row) => storedRows.read(row, type.load),
    parseRow: (row, reading) => inputRows.read(row, (json) => atOnce(json, reading)),
    parseRowAsync: (row, reading) => new ResultAsync(inputRows.readAsync(row, (json) => waiting(json, reading))),
    createTable: (name, tableOptions) => createTable(layout, name, tableOptions),
    overlaps: (path, range, sqlOptions) => overlapCondition(layout, path, range, sqlOptions),
    postgresRange: (path, sqlOptions) => postgresRange(layout, path, sqlOptions),
    "~layout": layout,
  });
}
