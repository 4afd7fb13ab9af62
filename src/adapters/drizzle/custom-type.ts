import { isValue } from "../../core/value.js";
import type { Dialect } from "../../storage/cell.js";
import { columnCodec, type StoredParser } from "../../storage/column.js";
import { printSqlType } from "../../storage/sql-type.js";

/** Where a column departs from the default. */
export interface ValueColumnOptions {
  /** Another SQL type for the same stored form, such as `"varchar(11)"` or `"numeric(12, 2)"`. */
  readonly sqlType?: string | undefined;
}

/** What each dialect's `customType` takes. */
interface CustomType<T> {
  dataType: () => string;
  toDriver: (value: T) => unknown;
  fromDriver: (cell: unknown) => T;
}

/** The hooks of a column that holds a parser's values. */
export function customTypeOf<T>(
  parser: StoredParser<T>,
  name: string,
  dialect: Dialect,
  options: ValueColumnOptions = {},
): CustomType<T> {
  const codec = columnCodec(parser, dialect);
  return {
    dataType: () => options.sqlType ?? printSqlType(codec.sqlType),
    toDriver(value) {
      const cell = codec.write(value);
      // Plain data can arrive typed as `any`. Unlike the other ORMs, Drizzle sends no LIKE pattern this way.
      if (!isValue(value)) codec.read(cell, name);
      return cell;
    },
    fromDriver: (cell) => codec.read(cell, name),
  };
}
