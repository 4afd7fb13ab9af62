import { raw, Type, type EntityProperty, type Platform, type TransformContext } from "@mikro-orm/core";
import { isPlainObject } from "../core/kind.js";
import { isValue } from "../core/value.js";
import { cellCodec, valueCodec, type Codec, type StoredParser } from "../storage/codec.js";
import type { Dialect } from "../storage/dialect.js";
import { MYSQL_JSON_CAST } from "../storage/json-parameter.js";
import { layoutOf, type TableMapper } from "../storage/row-mapper.js";
import { printDefault, printSqlType } from "../storage/sql-type.js";

/** The part of MikroORM's property options that `valueColumn` sets. */
export interface ValueColumn<T> {
  readonly type: Type<T, unknown>;
  /** Without it, `em.assign` demands a string of a text column. It has no effect on the type itself. */
  readonly runtimeType: "any";
  readonly defaultRaw?: string;
}

/** A column's default, which is SQL, and is needed before the ORM knows its driver. */
interface ColumnDefault<T> {
  readonly default: T;
  readonly dialect: Dialect;
}

type RowColumns<Row> = {
  [Name in keyof Row]: ValueColumn<Row[Name]> & {
    readonly fieldName: string;
    readonly nullable: null extends Row[Name] ? true : false;
  };
};

/** A platform has no name but its class's, which a bundler may change. */
function dialectOf(platform: Platform): Dialect {
  if (platform.getJsonDeclarationSQL() === "jsonb") return "postgres";
  return platform.getDefaultCharset() === "utf8mb4" ? "mysql" : "sqlite";
}

/** `em.upsert` puts a deep copy of each value in the entity, and a copy is not frozen. */
function freezeCopy(data: unknown): void {
  if (Object.isFrozen(data) || !(isValue(data) || isPlainObject(data) || Array.isArray(data))) return;
  Object.values(Object.freeze(data)).forEach(freezeCopy);
}

class ValueColumnType<T> extends Type<T, unknown> {
  constructor(private readonly codecFor: (dialect: Dialect) => Codec<T>) {
    super();
  }

  override convertToDatabaseValue(value: T, platform: Platform, context?: TransformContext): unknown {
    if (isValue(value)) freezeCopy(value);
    const codec = this.codecFor(dialectOf(platform));
    const cell = codec.write(value);
    const isJsonFilter = context?.mode === "query" && codec.sqlType.type === "json" && codec.isWhole(value);
    return isJsonFilter && typeof cell === "string"
      ? raw(`${MYSQL_JSON_CAST.before}?${MYSQL_JSON_CAST.after}`, [cell])
      : cell;
  }

  override convertToJSValue(cell: unknown, platform: Platform): T {
    return this.codecFor(dialectOf(platform)).read(cell, this.prop?.fieldNames[0] ?? "");
  }

  override getColumnType(_property: EntityProperty, platform: Platform): string {
    return printSqlType(this.codecFor(dialectOf(platform)).sqlType);
  }
}

/**
 * The options of a property that holds a parser's values. A damaged cell throws a `ValidationError`.
 *
 * @example
 * const properties = { website: { ...valueColumn(WebsiteUrl), nullable: true } };
 */
export function valueColumn<T>(parser: StoredParser<T>, options?: ColumnDefault<NoInfer<T>>): ValueColumn<T> {
  const codecs = {
    postgres: valueCodec(parser, "postgres"),
    mysql: valueCodec(parser, "mysql"),
    sqlite: valueCodec(parser, "sqlite"),
  };
  const column = { type: new ValueColumnType((dialect) => codecs[dialect]), runtimeType: "any" } as const;
  if (options?.default === undefined) return column;
  const { write, sqlType } = valueCodec(parser, options.dialect);
  return { ...column, defaultRaw: printDefault(write(options.default), sqlType, options.dialect) };
}

/**
 * The options of a property for each column of a mapper's rows, under the column's name.
 *
 * @example
 * new EntitySchema({ name: "Booking", properties: { id: { type: "integer", primary: true }, ...rowColumns(mapper) } });
 */
export function rowColumns<T, Row>(mapper: TableMapper<T, Row>): RowColumns<Row> {
  const layout = layoutOf(mapper);
  const entries = layout.columns.map((column) => {
    const codec = cellCodec(column, layout.dialect);
    const type = new ValueColumnType((dialect) => {
      layoutOf(mapper, dialect);
      return codec;
    });
    const property = { type, runtimeType: "any", fieldName: column.name, nullable: column.isNullable };
    // MikroORM 6 takes a collation only within the type, where version 7 overlooks it and would set it again.
    return [column.name, codec.sqlType.collation ? { ...property, ignoreSchemaChanges: ["collation"] } : property];
  });
  return Object.fromEntries(entries) as RowColumns<Row>;
}
