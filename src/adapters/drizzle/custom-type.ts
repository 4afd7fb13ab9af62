import { isSQLWrapper, sql, type SQL } from "drizzle-orm";
import { isValue } from "../../core/value.js";
import { cellCodec, valueCodec, type Codec, type StoredParser } from "../../storage/codec.js";
import type { Dialect } from "../../storage/dialect.js";
import { MYSQL_JSON_CAST, printMysqlJson } from "../../storage/json-parameter.js";
import { layoutOf, type TableMapper } from "../../storage/row-mapper.js";
import { parseSqlType, printDefault, printSqlType } from "../../storage/sql-type.js";

/** Where a column departs from the default. */
export interface ValueColumnOptions {
  /** Another SQL type for the same stored form, such as `"varchar(11)"` or `"numeric(12, 2)"`. */
  readonly sqlType?: string | undefined;
}

/** Drizzle 1.0 gives an array of these types as one piece of text, unless its column names a codec. */
const POSTGRES_CODECS = {
  date: "date:string",
  timestamp: "timestamp:string",
  timestamptz: "timestamptz:string",
  numeric: "numeric",
} as const;

/** What each dialect's `customType` takes. */
interface Hooks {
  dataType: () => string;
  toDriver: (value: unknown) => unknown;
  fromDriver: (cell: unknown) => unknown;
}

/** What the builders of all dialects and versions have in common. */
interface Builder {
  default(value: unknown): unknown;
  notNull(): unknown;
}

/** One dialect of Drizzle. */
export interface DrizzleDialect {
  readonly dialect: Dialect;
  readonly customType: (hooks: Hooks) => (name: string) => Builder;
}

/**
 * JSON text that MySQL compares as JSON. Drizzle puts SQL from a column into its statement. But what fills a
 * placeholder goes to the driver as it is, so this is also a parameter that drivers know how to print.
 */
function mysqlJson(text: string): SQL {
  const cast = sql`${sql.raw(MYSQL_JSON_CAST.before)}${text}${sql.raw(MYSQL_JSON_CAST.after)}`;
  return Object.assign(cast, { toSqlString: () => printMysqlJson(text), toString: () => text, toJSON: () => text });
}

function hooksOf(codec: Codec, name: string, dialect: Dialect, sqlType = printSqlType(codec.sqlType)): Hooks {
  const { type } = parseSqlType(sqlType.toLowerCase());
  const isMysqlJson = dialect === "mysql" && type === "json";
  return {
    ...(dialect === "postgres" &&
      Object.hasOwn(POSTGRES_CODECS, type) && { codec: POSTGRES_CODECS[type as keyof typeof POSTGRES_CODECS] }),
    dataType: () => sqlType,
    toDriver(value) {
      const cell = codec.write(value);
      // Plain data can arrive typed as `any`. Unlike the other ORMs, Drizzle sends no LIKE pattern this way.
      if (!isValue(value)) codec.read(cell, name);
      return isMysqlJson && typeof cell === "string" ? mysqlJson(cell) : cell;
    },
    fromDriver: (cell) => codec.read(cell, name),
  };
}

/** drizzle-kit prints a default without asking its column, so the builder turns it into SQL first. */
function printDefaults(builder: Builder, print: (value: unknown) => string): void {
  const setDefault = builder.default.bind(builder);
  builder.default = (value) =>
    setDefault(typeof value === "object" && value !== null && !isSQLWrapper(value) ? sql.raw(print(value)) : value);
}

/** The builder of a column that holds a parser's values. */
export function buildValueColumn(
  { dialect, customType }: DrizzleDialect,
  parser: StoredParser<unknown>,
  name: string,
  { sqlType }: ValueColumnOptions = {},
): unknown {
  const codec = valueCodec(parser, dialect);
  const builder = customType(hooksOf(codec, name, dialect, sqlType))(name);
  printDefaults(builder, (value) => printDefault(codec.write(value), codec.sqlType, dialect));
  return builder;
}

/** The builders of a mapper's columns, by name. */
export function buildRowColumns<T, Row>({ dialect, customType }: DrizzleDialect, mapper: TableMapper<T, Row>): unknown {
  const builders = layoutOf(mapper, dialect).columns.map((column) => {
    const builder = customType(hooksOf(cellCodec(column, dialect), column.name, dialect))(column.name);
    return [column.name, column.isNullable ? builder : builder.notNull()];
  });
  return Object.fromEntries(builders);
}
