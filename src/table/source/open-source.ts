import type { Outcome, Refusal } from "../../core/refusal.js";
import { refuseKind } from "../../core/shared-issues.js";
import { MAX_COLUMNS, MAX_HEAD_LENGTH, MAX_HEADER_LINE } from "../limits.js";
import { refuseTable } from "../messages.js";
import { rowSplitter } from "./csv-rows.js";
import { decode } from "./decode.js";
import { splitLines, type Line } from "./lines.js";
import { lookAhead } from "./look-ahead.js";
import { isBytes, type Pieces } from "./pieces.js";
import { withinLimit, type RawRow } from "./raw-row.js";

/** One way to split a source into rows. */
export interface Splitting {
  /** None for rows that came as cells. */
  readonly separator: string | undefined;
  /** The rows at the top, among which the header must be. */
  readonly head: Iterable<RawRow[]>;
  /** Every row from the top, in batches. Only one splitting of a source can be read. */
  readonly rows: AsyncIterableIterator<RawRow[]>;
}

/** How text is turned into rows. */
export interface CsvSettings {
  readonly encoding: string | undefined;
  /** Those to try, the likeliest first. */
  readonly separators: readonly string[];
}

/** ZIP, which holds .xlsx and .ods, and the compound file of .xls, as any decoding shows them. */
// eslint-disable-next-line no-control-regex -- The signatures are made of control characters.
const WORKBOOK = /^(?:PK\x03\x04|.{1,2}\x11.{1,3}\x1a)/;

/** PDF, PNG, JPEG, gzip, and whatever else starts with a run of NULs, as UTF-32 does. */
// eslint-disable-next-line no-control-regex -- The signatures are made of control characters.
const OTHER_BINARY = /^(?:%PDF-|.PNG$|ÿØÿ|\x1f.\x08|.{0,16}\0.?\0)/;

/** Excel's own way to name the separator, in the first line. Saved again, the line may gain quotes and empty cells. */
const SEPARATOR_LINE = /^\ufeff?"?sep=([^"])"?[,;\t ]*$/i;

function refuseBinary(firstLine: string): Refusal | undefined {
  if (WORKBOOK.test(firstLine)) return refuseTable("table.workbook");
  return OTHER_BINARY.test(firstLine) ? refuseTable("table.not_text") : undefined;
}

function* splitHead(lines: readonly Line[], separator: string): Generator<RawRow[]> {
  const splitter = rowSplitter(separator);
  yield* splitter.push(lines);
  yield* splitter.end();
}

async function* splitAll(lines: AsyncIterable<Line[]>, separator: string): AsyncGenerator<RawRow[]> {
  const splitter = rowSplitter(separator);
  for await (const batch of lines) yield* splitter.push(batch);
  yield* splitter.end();
}

async function openText(lines: AsyncIterator<Line[]>, separators: readonly string[]): Promise<Outcome<Splitting[]>> {
  let length = 0;
  const { head, all } = await lookAhead(lines, (batch) =>
    batch.some(
      ({ number, text, damage }) =>
        damage !== undefined || number >= MAX_HEADER_LINE || (length += text.length) >= MAX_HEAD_LENGTH,
    ),
  );
  const top = head.flat().slice(0, MAX_HEADER_LINE);
  const firstLine = top[0]?.text ?? "";
  const named = SEPARATOR_LINE.exec(firstLine)?.[1];
  return (
    refuseBinary(firstLine) ??
    (named === undefined ? separators : [named]).map((separator) => ({
      separator,
      head: splitHead(top.slice(named === undefined ? 0 : 1), separator),
      rows: splitAll(all, separator),
    }))
  );
}

/** Some workbook readers leave a hole for an empty row, or for an empty cell. Others fill one list again and again. */
async function* numberRows(rows: AsyncIterable<unknown>, fault: Pieces["fault"]): AsyncGenerator<RawRow[]> {
  let line = 0;
  for await (const row of rows) {
    line++;
    if (Array.isArray(row)) yield [withinLimit(line, row.slice(0, MAX_COLUMNS + 1))];
    else if (row !== undefined && row !== null) yield [{ line, cells: [], damage: refuseKind(row, "list") }];
  }
  yield [{ line: line + 1, cells: [], damage: fault() }];
}

async function openRows(rows: AsyncIterator<RawRow[]>): Promise<Splitting[]> {
  const { head, all } = await lookAhead(rows, (batch) => batch.some(({ line }) => line >= MAX_HEADER_LINE));
  return [{ separator: undefined, head, rows: all }];
}

/** Reads the top of a source, and gives each way in which it could be split into rows. */
export async function openSource(pieces: Pieces, settings: CsvSettings): Promise<Outcome<Splitting[]>> {
  const { head, all } = await lookAhead(pieces.items, () => true);
  const [first] = head;
  if (typeof first !== "string" && !isBytes(first)) return openRows(numberRows(all, pieces.fault));
  const text = isBytes(first) ? decode(all as AsyncIterator<Uint8Array>, settings.encoding) : all;
  const lines = splitLines(text as AsyncIterable<string>, pieces.fault);
  return openText(lines, settings.separators);
}
