import type { Result } from "neverthrow";
import { definitionOf } from "../compose/definition-of.js";
import { storedForm, type Fields } from "../core/kind.js";
import type { AsyncParser } from "../core/parser.js";
import type { ValidationReport } from "../core/report.js";
import { checkDialect, storedSchema, type Dialect } from "./cell.js";
import { layOut, type LayoutOptions } from "./layout.js";
import { readRow } from "./read-row.js";
import type { PathOf, Row, ValuePath } from "./row.js";
import { fieldOf, writePart } from "./write-row.js";

/** How `rowMapper` lays out a row. A path is dotted, as in `"stay.start"`. */
export interface RowMapperOptions<T> {
  /** By default `"postgres"`. SQLite binds no booleans, and MySQL spells instants its own way. */
  readonly dialect?: Dialect;
  /** The name of a path's column, or the prefix of a group's columns. By default it is the path in snake_case. */
  readonly columns?: { readonly [Path in PathOf<T>]?: string };
  /** The groups to keep in one JSON column each. Lists always are. */
  readonly json?: readonly PathOf<T, object>[];
  /** Further columns, each of which holds the `key` of a value: for a unique index that agrees with `equals`. */
  readonly keys?: { readonly [Path in ValuePath<T>]?: string };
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

/**
 * Maps an entity to a flat row, for Kysely, Knex or a plain driver. A composite value spreads over several columns.
 *
 * @example
 * const bookings = rowMapper(object({ guest: EmailAddress, stay: DateOnlyRange }));
 * bookings.columns; // guest, stay_start, stay_end, stay_inclusive_start, stay_inclusive_end
 */
export function rowMapper<T, const Options extends RowMapperOptions<T> = object>(
  parser: AsyncParser<T, unknown, never>,
  options?: Options & Record<Exclude<keyof Options, keyof RowMapperOptions<T>>, never>,
): RowMapper<T, Row<T, Options>>;
export function rowMapper(
  parser: AsyncParser<unknown, unknown, never>,
  { dialect = "postgres", ...options }: LayoutOptions & { readonly dialect?: Dialect } = {},
): RowMapper<Fields, Fields> {
  checkDialect(dialect);
  const definition = definitionOf(parser);
  if (Object.values(definition.fields ?? {}).some(({ optional }) => optional === "patch")) {
    throw new TypeError("A row cannot tell absent from null: map the whole entity, and give toPartialRow the changes");
  }
  const { entity, names } = layOut(storedSchema(definition), options);

  return Object.freeze<RowMapper<Fields, Fields>>({
    columns: Object.freeze(names),
    toRow: (value) => Object.fromEntries(writePart(entity, value, dialect)),
    toPartialRow(changes) {
      const fields = storedForm(changes) as Fields;
      const changed = entity.parts.filter(([key]) => fieldOf(fields, key) !== undefined);
      return Object.fromEntries(changed.flatMap(([key, part]) => writePart(part, fields[key], dialect)));
    },
    fromRow: (row) => readRow(row, entity, definition.load, dialect) as Result<Fields, ValidationReport>,
  });
}
