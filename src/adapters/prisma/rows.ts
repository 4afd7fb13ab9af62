import { isDate, isFields, type Fields } from "../../core/kind.js";
import { requireSqlType } from "../../storage/create-table.js";
import type { Dialect } from "../../storage/dialect.js";
import type { Column } from "../../storage/layout.js";
import { readCell } from "../../storage/read-cell.js";
import { layoutOf, type RowMapper, type TableMapper } from "../../storage/row-mapper.js";
import { isJsonType, type SqlType } from "../../storage/sql-type.js";
import { toDateTime } from "./date-time.js";

/** Prisma has no `cidr` or `macaddr`, so those are text. */
const FIELD_TYPES: { readonly [Name in SqlType["type"]]?: readonly [scalar: string, native?: string] } = {
  mediumtext: ["String", "MediumText"],
  varchar: ["String", "VarChar"],
  inet: ["String", "Inet"],
  uuid: ["String", "Uuid"],
  date: ["DateTime", "Date"],
  time: ["DateTime", "Time"],
  timestamptz: ["DateTime", "Timestamptz"],
  datetime: ["DateTime", "DateTime"],
  numeric: ["Decimal", "Decimal"],
  decimal: ["Decimal", "Decimal"],
  "double precision": ["Float"],
  double: ["Float"],
  real: ["Float"],
  bigint: ["BigInt"],
  integer: ["BigInt"],
  boolean: ["Boolean"],
  jsonb: ["Json"],
  json: ["Json"],
};

function fieldOf(column: Column): string {
  const { type, length, precision = length, scale } = requireSqlType(column);
  if (!/^[a-z]\w*$/i.test(column.name)) {
    throw new RangeError(
      `Prisma takes no field named "${column.name}": rename "${column.owner}" in the option columns`,
    );
  }
  const [scalar, native] = FIELD_TYPES[type] ?? ["String"];
  const size = precision === undefined ? "" : `(${[precision, scale ?? []].flat().join(", ")})`;
  return `${column.name} ${scalar}${column.isNullable ? "?" : ""}${native ? ` @db.${native}${size}` : ""}`;
}

/**
 * The fields of a model for a mapper's rows, one on each line, to paste into `schema.prisma`.
 *
 * @example
 * console.log(rowColumns(mapper)); // stay_start DateTime @db.Date …
 */
export function rowColumns<T, Row>(mapper: TableMapper<T, Row>): string {
  return layoutOf(mapper).columns.map(fieldOf).join("\n");
}

function toField(column: Column, cell: unknown, dialect: Dialect, dbNull: unknown): unknown {
  // SQLite's columns are text and numbers, which Prisma passes on as they are.
  if (dialect === "sqlite") return cell;
  if (isJsonType(requireSqlType(column))) return cell === null ? dbNull : readCell("json", toText(cell), dialect);
  return column.kind === "instant" ? readCell("instant", cell, dialect) : toDateTime(column.kind, cell);
}

const toText = (json: unknown): string => (typeof json === "string" ? json : JSON.stringify(json));

/** A row as Prisma's `data`. A row's type has text for JSON too, so the null that a `Json` field refuses is left out. */
type Data<Row> = { [Name in keyof Row]: Row[Name] extends string | null ? NonNullable<Row[Name]> : Row[Name] };

/**
 * A mapper's functions for the model that `rowColumns` describes. Prisma takes and gives dates and JSON in its own way.
 *
 * @param dbNull The `Prisma.DbNull` of your client, which a `Json` field takes in place of null.
 *
 * @example
 * const { toRow, fromRow } = prismaRows(mapper, Prisma.DbNull);
 * await prisma.booking.create({ data: toRow(booking) });
 */
export function prismaRows<T, Row>(mapper: TableMapper<T, Row>, dbNull: object): RowMapper<T, Data<Row>> {
  const { columns, dialect } = layoutOf(mapper);
  const instants = columns.filter(({ kind }) => kind === "instant").map(({ name }) => name);

  function toData(row: Partial<Row>): Data<Row> {
    const present = columns.filter(({ name }) => Object.hasOwn(row, name));
    const fields = present.map((column) => [
      column.name,
      toField(column, (row as Fields)[column.name], dialect, dbNull),
    ]);
    return Object.fromEntries(fields) as Data<Row>;
  }

  /** Unlike mysql2, Prisma reads a DATETIME in UTC, so its `Date` can be trusted. */
  function withInstantsAsText(row: Fields): Fields {
    const texts = instants.flatMap((name) => (isDate(row[name]) ? [[name, row[name].toJSON()] as const] : []));
    return { ...row, ...Object.fromEntries(texts) };
  }

  return Object.freeze<RowMapper<T, Data<Row>>>({
    columns: mapper.columns,
    toRow: (entity) => toData(mapper.toRow(entity)),
    toPartialRow: (changes) => toData(mapper.toPartialRow(changes)),
    fromRow: (row) => mapper.fromRow(isFields(row) ? withInstantsAsText(row) : row),
  });
}
