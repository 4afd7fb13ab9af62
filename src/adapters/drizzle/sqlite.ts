import { customType } from "drizzle-orm/sqlite-core";
import type { StoredParser } from "../../storage/codec.js";
import type { TableMapper } from "../../storage/row-mapper.js";
import { buildRowColumns, buildValueColumn, type DrizzleDialect, type ValueColumnOptions } from "./custom-type.js";

const DRIZZLE: DrizzleDialect = { dialect: "sqlite", customType };

/** The builder of a custom column. Drizzle 0.x and 1.0 spell its type differently, so it is taken from `customType`. */
type Builder<T> = ReturnType<ReturnType<typeof customType<{ data: NonNullable<T>; driverData: unknown }>>>;

/** In Drizzle 0.x, a builder's type holds the name of its column. */
type Named<Column, Name> = Column extends { _: { name: string } } ? Column & { _: { name: Name } } : Column;

type RowColumns<Row> = {
  [Name in keyof Row]: null extends Row[Name] ? Builder<Row[Name]> : ReturnType<Builder<Row[Name]>["notNull"]>;
};

/**
 * A SQLite column that takes and gives a parser's values. A damaged cell throws a `ValidationError`.
 *
 * @example
 * const customers = sqliteTable("customers", { email: valueColumn(EmailAddress, "email").notNull() });
 */
export function valueColumn<T, Name extends string>(
  parser: StoredParser<T>,
  name: Name,
  options?: ValueColumnOptions,
): Named<Builder<T>, Name> {
  return buildValueColumn(DRIZZLE, parser, name, options) as Named<Builder<T>, Name>;
}

/**
 * The SQLite columns of a mapper's rows, each under its own name.
 *
 * @example
 * const bookings = sqliteTable("bookings", { id: integer().primaryKey(), ...rowColumns(mapper) });
 */
export function rowColumns<T, Row>(mapper: TableMapper<T, Row>): RowColumns<Row> {
  return buildRowColumns(DRIZZLE, mapper) as RowColumns<Row>;
}
