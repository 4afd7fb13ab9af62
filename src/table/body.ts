import { columnReader, needsSample, type ColumnReader } from "./cells/column-reader.js";
import { headerText, type Header } from "./header/find-header.js";
import { MAX_SAMPLE_LENGTH, SAMPLE_ROWS } from "./limits.js";
import { refuseTable } from "./messages.js";
import { lookAhead } from "./source/look-ahead.js";
import { isEmptyRow, widthOf, type RawRow } from "./source/raw-row.js";

/** The rows below a header. */
export interface Body {
  readonly rows: AsyncIterable<readonly RawRow[]>;
  /** The reader for each slot of the header's layout. */
  readonly readers: readonly ColumnReader[];
}

async function* rowsBelow({ splitting, row: header, names }: Header): AsyncGenerator<RawRow[]> {
  // Files that were joined repeat their header. In a table of one column, that could be data.
  const repeatsHeader = ({ cells }: RawRow): boolean =>
    names.length > 1 &&
    names.every((name, column) => headerText(cells[column]) === name) &&
    widthOf(cells) === names.length;
  const isData = (row: RawRow): boolean => row.line > header.line && !isEmptyRow(row) && !repeatsHeader(row);
  const checkWidth = (row: RawRow): RawRow =>
    row.cells.length > names.length && !row.damage && widthOf(row.cells) > names.length
      ? { ...row, damage: refuseTable("table.too_many_cells", { max: names.length }) }
      : row;

  for await (const batch of splitting.rows) yield batch.filter(isData).map(checkWidth);
}

/** Even an empty cell takes the memory of a few characters. */
const CELL_OVERHEAD = 8;

const lengthOf = ({ cells }: RawRow): number =>
  cells.reduce<number>((length, cell) => length + CELL_OVERHEAD + (typeof cell === "string" ? cell.length : 0), 0);

/** Reads ahead as far as the columns need, to learn how they write dates and numbers. */
export async function openBody(header: Header): Promise<Body> {
  const { slots } = header.layout;
  if (!slots.some(needsSample))
    return { rows: rowsBelow(header), readers: slots.map((slot) => columnReader(slot, [])) };

  const sample: RawRow[] = [];
  let length = 0;
  const { all } = await lookAhead(rowsBelow(header), (batch) =>
    batch.some((row) => sample.push(row) >= SAMPLE_ROWS || (length += lengthOf(row)) >= MAX_SAMPLE_LENGTH),
  );
  const sound = sample.filter(({ damage }) => damage === undefined);
  return {
    rows: all,
    readers: slots.map((slot) =>
      columnReader(
        slot,
        sound.map(({ cells }) => cells[slot.column]),
      ),
    ),
  };
}
