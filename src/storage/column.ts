import { definitionOf } from "../compose/definition-of.js";
import { storedForm } from "../core/kind.js";
import type { AsyncParser } from "../core/parser.js";
import { isRefusal } from "../core/refusal.js";
import { ValidationReport } from "../core/report.js";
import { ValidationError } from "../core/validation-error.js";
import { isValue, typeNameOf } from "../core/value.js";
import { cellKind, checkDialect, storedSchema, writeCell, type CellKind, type Dialect } from "./cell.js";
import { readCell } from "./read-cell.js";
import { sqlTypeOf, type SqlType } from "./sql-type.js";

/** A parser whose values can fill a column. Loading runs no check, so it may be asynchronous. */
export type StoredParser<T> = AsyncParser<T, unknown, never>;

/** Keeps the values of one parser in one column. Both ways, what was converted already passes. */
export interface ColumnCodec<T> {
  readonly kind: CellKind;
  readonly sqlType: SqlType;
  /** The parameter to bind. Text passes as it is, since ORMs send LIKE patterns this way too. */
  readonly write: (value: unknown) => unknown;
  /** The value of a cell. An ORM's hook has no other way to fail, so a damaged cell throws a `ValidationError`. */
  readonly load: (cell: unknown, column: string) => T;
  /** `load`, for an ORM that knows itself whether the column may be null: null passes. */
  readonly read: (cell: unknown, column: string) => T;
}

/** The codec behind every ORM's column. */
export function columnCodec<T>(parser: StoredParser<T>, dialect: Dialect): ColumnCodec<T> {
  checkDialect(dialect);
  const definition = definitionOf(parser);
  const { typeName } = definition;
  const schema = storedSchema(definition);
  const kind = cellKind(schema);
  if (kind === "unknown" && typeName === undefined) {
    throw new TypeError(
      "This parser does not tell what it stores: wrap it in valueType(), which keeps it as JSON text",
    );
  }
  const written = kind === "unknown" ? "json" : kind;

  function write(value: unknown): unknown {
    if (value === undefined || typeof value === "string") return value;
    if (typeName !== undefined && isValue(value) && typeNameOf(value) !== typeName) {
      throw new TypeError(`This column holds ${typeName} values, not ${String(typeNameOf(value))}`);
    }
    return writeCell(written, storedForm(value), dialect);
  }

  function load(cell: unknown, column: string): T {
    if (isValue(cell) && typeNameOf(cell) === typeName) return cell as T;
    const json = readCell(written, cell, dialect);
    const outcome = isRefusal(json) ? json : definition.load(json);
    if (isRefusal(outcome)) throw new ValidationError(new ValidationReport(outcome.findings, column));
    return outcome as T;
  }

  const read = (cell: unknown, column: string): T =>
    cell === null || cell === undefined ? (cell as T) : load(cell, column);

  return { kind, sqlType: sqlTypeOf(kind, schema, dialect), write, load, read };
}
