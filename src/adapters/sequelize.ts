import { isDate } from "../core/kind.js";
import { ValidationError } from "../core/validation-error.js";
import { cellCodec, valueCodec, type Codec, type StoredParser } from "../storage/codec.js";
import type { Dialect } from "../storage/dialect.js";
import { printMysqlJson } from "../storage/json-parameter.js";
import { layoutOf, type TableMapper } from "../storage/row-mapper.js";
import { needsDefaultExpression, printSqlType, type SqlType } from "../storage/sql-type.js";

/** What this file uses of a Sequelize instance. */
interface Connection {
  getDialect(): string;
  readonly options: { readonly timezone?: string };
}

/** What this file uses of a model's instance. */
interface Instance {
  readonly sequelize: Connection;
  getDataValue(attribute: string): unknown;
  setDataValue(attribute: string, cell: unknown): void;
}

/** What Sequelize hands to a data type along with a value. */
interface Printing {
  readonly escape: (cell: unknown) => string;
  readonly bindParam: (cell: unknown) => string;
  readonly field?: { readonly Model?: { readonly sequelize: Connection } };
  /** The value is a LIKE pattern. */
  readonly acceptStrings?: boolean;
}

/** Sequelize's `AbstractDataType`. */
interface DataType {
  key: string;
  dialectTypes: string;
  toSql(): string;
  toString(): string;
  stringify(value: unknown, options?: object): string;
}

/** The part of Sequelize's `ModelAttributeColumnOptions` that `valueColumn` sets. */
export interface ValueColumn {
  readonly type: DataType;
  readonly field?: string;
  readonly defaultValue?: unknown;
  get(): unknown;
  set(value: unknown): void;
}

interface ValueColumnOptions<T> {
  /** By default `"postgres"`. It decides the type that `sync` gives the column. */
  readonly dialect?: Dialect | undefined;
  /** The column's default. Sequelize's own `defaultValue` cannot print a value in every dialect. */
  readonly default?: T | undefined;
}

type CodecFor = (connection: Connection | undefined) => Codec;

const MS_PER_MINUTE = 60_000;
const MINUTES_PER_HOUR = 60;

function dialectOf(connection: Connection): Dialect {
  const name = connection.getDialect();
  if (name === "mariadb") return "mysql";
  if (name === "postgres" || name === "mysql" || name === "sqlite") return name;
  throw new RangeError(`Values are stored in PostgreSQL, MySQL, MariaDB or SQLite, and not in ${name}`);
}

/** Sequelize reads a DATETIME at the offset in its option `timezone`. This gives the text that the column holds. */
function undoTimezone(cell: unknown, connection: Connection): unknown {
  if (!isDate(cell) || dialectOf(connection) !== "mysql") return cell;
  const [, sign, hours, minutes] = /^([+-])(\d\d):(\d\d)$/.exec(connection.options.timezone ?? "") ?? [];
  if (!sign) return cell;
  const offset = (Number(hours) * MINUTES_PER_HOUR + Number(minutes)) * MS_PER_MINUTE;
  return new Date(cell.getTime() + (sign === "+" ? offset : -offset)).toJSON();
}

/** A data type is all that Sequelize consults about a filter's operand, since that passes no setter. */
class ValueDataType implements DataType {
  readonly key = "VALUE";
  readonly dialectTypes = "";
  /** What `stringify` gives is SQL already. */
  readonly escape = false;

  constructor(
    private readonly sqlType: SqlType,
    private readonly codecFor: CodecFor,
  ) {}

  toSql(): string {
    return printSqlType(this.sqlType);
  }

  toString(): string {
    return this.toSql();
  }

  stringify(value: unknown, { escape, field, acceptStrings }: Printing): string {
    const codec = this.codecFor(field?.Model?.sequelize);
    const cell = codec.write(value);
    const isMysqlJson = codec.sqlType.type === "json" && typeof cell === "string" && !acceptStrings;
    return isMysqlJson ? printMysqlJson(cell) : escape(cell);
  }

  bindParam(value: unknown, { bindParam, field }: Printing): string {
    return bindParam(this.codecFor(field?.Model?.sequelize).write(value));
  }
}

function attributeOf(sqlType: SqlType, codecFor: CodecFor, field: string | undefined): ValueColumn {
  function get(this: Instance, attribute: string): unknown {
    const cell = undoTimezone(this.getDataValue(attribute), this.sequelize);
    return isExpression(cell) ? cell : codecFor(this.sequelize).read(cell, field ?? attribute);
  }

  function set(this: Instance, value: unknown, attribute: string): void {
    const codec = codecFor(this.sequelize);
    const cell = isExpression(value) ? value : codec.write(value);
    // A driver gives a cell in its own form, such as a bigint as text, which Sequelize would take for a change.
    const stored = undoTimezone(this.getDataValue(attribute), this.sequelize);
    if (!holds(codec, stored, cell)) this.setDataValue(attribute, cell);
  }

  // Sequelize passes an accessor the name of its attribute, though its types do not say so.
  const accessors = { get, set } as Pick<ValueColumn, "get" | "set">;
  return { type: new ValueDataType(sqlType, codecFor), ...accessors, ...(field !== undefined && { field }) };
}

/** Whether this comes from `literal`, `fn` or their like. Their common class is the only mark that they bear. */
function isExpression(value: unknown): boolean {
  const Class = (value as Partial<object> | null | undefined)?.constructor;
  const base: unknown = Class && Object.getPrototypeOf(Class);
  return typeof base === "function" && base.name === "SequelizeMethod";
}

/** Whether what a driver gave stands for this cell. What is damaged does not, and so can be replaced. */
function holds({ read, write }: Codec, stored: unknown, cell: unknown): boolean {
  try {
    return !isExpression(stored) && write(read(stored, "")) === cell;
  } catch (error) {
    if (error instanceof ValidationError) return false;
    throw error;
  }
}

/**
 * The options of an attribute that takes and gives a parser's values, also in a `where`. Reading an attribute whose cell
 * is damaged throws a `ValidationError`.
 *
 * @param name The name of the column. By default, Sequelize derives it from that of the attribute.
 *
 * @example
 * sequelize.define("Customer", { email: { ...valueColumn(EmailAddress, "email"), allowNull: false } });
 */
export function valueColumn<T>(
  parser: StoredParser<T>,
  name?: string,
  { dialect = "postgres", default: value }: ValueColumnOptions<NoInfer<T>> = {},
): ValueColumn {
  const declared = valueCodec(parser, dialect);
  const codecs = {
    postgres: valueCodec(parser, "postgres"),
    mysql: valueCodec(parser, "mysql"),
    sqlite: valueCodec(parser, "sqlite"),
  };
  const column = attributeOf(
    declared.sqlType,
    (connection) => (connection ? codecs[dialectOf(connection)] : declared),
    name,
  );
  if (value === undefined || value === null) return column;
  const cell = declared.write(value);
  // Sequelize cannot print the expression that MySQL demands here. It fills in a function's result itself.
  return {
    ...column,
    defaultValue: dialect === "mysql" && needsDefaultExpression(declared.sqlType) ? () => cell : cell,
  };
}

/**
 * The options of an attribute for each column of a mapper's rows, under the column's name.
 *
 * @example
 * const Bookings = sequelize.define("Booking", rowColumns(mapper));
 */
export function rowColumns<T, Row>(
  mapper: TableMapper<T, Row>,
): Record<keyof Row, ValueColumn & { allowNull: boolean }> {
  const { columns, dialect } = layoutOf(mapper);
  const entries = columns.map((column) => {
    const codec = cellCodec(column, dialect);
    const codecFor: CodecFor = (connection) => {
      layoutOf(mapper, connection && dialectOf(connection));
      return codec;
    };
    return [column.name, { ...attributeOf(codec.sqlType, codecFor, column.name), allowNull: column.isNullable }];
  });
  return Object.fromEntries(entries) as Record<keyof Row, ValueColumn & { allowNull: boolean }>;
}
