import { customType, type ConvertCustomConfig, type SQLiteCustomColumnBuilder } from "drizzle-orm/sqlite-core";
import type { StoredParser } from "../../storage/column.js";
import { customTypeOf, type ValueColumnOptions } from "./custom-type.js";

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
): SQLiteCustomColumnBuilder<ConvertCustomConfig<Name, { data: NonNullable<T>; driverData: unknown }>> {
  const hooks = customTypeOf(parser as StoredParser<NonNullable<T>>, name, "sqlite", options);
  return customType<{ data: NonNullable<T>; driverData: unknown }>(hooks)<Name>(name, undefined);
}
