import { isPlainObject, storedForm } from "../core/kind.js";
import type { AsyncParser } from "../core/parser.js";
import { isRefusal } from "../core/refusal.js";
import { ValidationReport } from "../core/report.js";
import { ValidationError } from "../core/validation-error.js";
import { isValue, typeNameOf } from "../core/value.js";
import { requireSqlType } from "./create-table.js";
import { checkDialect, type Dialect } from "./dialect.js";
import type { Column } from "./layout.js";
import { readCell } from "./read-cell.js";
import { asCell, type CellKind } from "./shape.js";
import { sqlTypeOf, type SqlType } from "./sql-type.js";
import { storedType, type StoredType } from "./stored-type.js";
import { isJsonText, writeCell } from "./write-cell.js";

/** A parser whose values can fill a column. Loading runs no check, so it may be asynchronous. */
export type StoredParser<T> = AsyncParser<T, unknown, never>;

/** Converts between what an ORM's entity holds and the cells of one column. Both ways, what was converted passes. */
export interface Codec<T = unknown> {
  readonly kind: CellKind;
  readonly sqlType: SqlType;
  /** The parameter to bind. Text passes as it is, since ORMs send LIKE patterns this way too. */
  readonly write: (value: unknown) => unknown;
  /** Whether this is written as a whole cell, and cannot be a LIKE pattern. */
  readonly isWhole: (value: unknown) => boolean;
  /** What the entity holds for a cell. Null passes, since the ORM knows itself whether the column may be null. */
  readonly read: (cell: unknown, column: string) => T;
}

/** A codec whose entities hold a parser's values. */
export interface ValueCodec<T> extends Codec<T> {
  /** The value of a cell, even a null one. An ORM's hook cannot return a report, so a damaged cell throws one. */
  readonly load: (cell: unknown, column: string) => T;
}

/** Throws if this is a value of another type than the one that is stored. */
export function checkType({ shape: { typeName } }: StoredType, value: unknown): void {
  if (typeName !== undefined && isValue(value) && typeNameOf(value) !== typeName) {
    throw new TypeError(`This column holds ${typeName} values, not ${String(typeNameOf(value))}`);
  }
}

/** What stored JSON loads as. If it is damaged, this throws a `ValidationError` that names the column. */
export function loadOrThrow({ load }: StoredType, json: unknown, column: string): unknown {
  const outcome = isRefusal(json) ? json : load(json);
  if (isRefusal(outcome)) throw new ValidationError(new ValidationReport(outcome.findings, column));
  return outcome;
}

/** The codec behind every ORM's `valueColumn`. */
export function valueCodec<T>(parser: StoredParser<T>, dialect: Dialect): ValueCodec<T> {
  checkDialect(dialect);
  const type = storedType(parser);
  const shape = asCell(type.shape);
  const isUntold = shape.kind === "unknown" || shape.kind === "mixed";
  if (isUntold && shape.typeName === undefined) {
    throw new TypeError(
      "This parser does not tell what it stores: wrap it in valueType(), which keeps it as JSON text",
    );
  }
  const kind = isUntold ? "mixed" : shape.kind;

  function write(value: unknown): unknown {
    if (value === undefined || typeof value === "string") return value;
    checkType(type, value);
    const json = storedForm(value);
    if (!isJsonText(kind) && isPlainObject(json)) {
      throw new TypeError("This column holds no objects: give it a whole value, as tryCreate makes one");
    }
    return writeCell(kind, json, dialect);
  }

  function load(cell: unknown, column: string): T {
    if (isValue(cell) && typeNameOf(cell) === shape.typeName) return cell as T;
    return loadOrThrow(type, readCell(kind, cell, dialect), column) as T;
  }

  return {
    kind,
    sqlType: sqlTypeOf(shape, dialect),
    write,
    isWhole: (value) => typeof value !== "string",
    load,
    read: (cell, column) => (cell === null || cell === undefined ? (cell as T) : load(cell, column)),
  };
}

/**
 * The codec behind every ORM's `rowColumns`, whose entities hold cells as `toRow` gives them. It never throws: a cell
 * that it cannot read passes as it is, for `fromRow` to report.
 */
export function cellCodec(column: Column, dialect: Dialect): Codec {
  const { kind } = column;

  function read(cell: unknown): unknown {
    // An amount keeps its zeros, and JSON text its spelling.
    if (cell === undefined || (typeof cell === "string" && (kind === "decimal" || isJsonText(kind)))) return cell;
    const json = readCell(kind, cell, dialect);
    return isRefusal(json) ? cell : writeCell(kind, json, dialect);
  }

  return {
    kind,
    sqlType: requireSqlType(column),
    write: (cell) => (cell === undefined || typeof cell === "string" ? cell : writeCell(kind, cell, dialect)),
    isWhole: () => true,
    read,
  };
}
