import { Type, type EntityProperty, type Platform } from "@mikro-orm/core";
import { isPlainObject } from "../core/kind.js";
import { isValue } from "../core/value.js";
import type { Dialect } from "../storage/cell.js";
import { columnCodec, type ColumnCodec, type StoredParser } from "../storage/column.js";
import { printSqlType } from "../storage/sql-type.js";

/** The part of MikroORM's property options that `valueColumn` sets. */
export interface ValueColumn<T> {
  readonly type: Type<T, unknown>;
  /** Without it, `em.assign` demands a string of a text column. It has no effect on the type itself. */
  readonly runtimeType: "any";
}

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
  constructor(private readonly codecFor: (platform: Platform) => ColumnCodec<T>) {
    super();
  }

  override convertToDatabaseValue(value: T, platform: Platform): unknown {
    if (isValue(value)) freezeCopy(value);
    return this.codecFor(platform).write(value);
  }

  override convertToJSValue(cell: unknown, platform: Platform): T {
    return this.codecFor(platform).read(cell, this.prop?.fieldNames[0] ?? "");
  }

  override getColumnType(_property: EntityProperty, platform: Platform): string {
    return printSqlType(this.codecFor(platform).sqlType);
  }
}

/**
 * The options of a property that holds a parser's values. A damaged cell throws a `ValidationError`.
 *
 * @example
 * const properties = { website: { ...valueColumn(WebsiteUrl), nullable: true } };
 */
export function valueColumn<T>(parser: StoredParser<T>): ValueColumn<T> {
  const codecs = {
    postgres: columnCodec(parser, "postgres"),
    mysql: columnCodec(parser, "mysql"),
    sqlite: columnCodec(parser, "sqlite"),
  };
  return { type: new ValueColumnType((platform) => codecs[dialectOf(platform)]), runtimeType: "any" };
}
