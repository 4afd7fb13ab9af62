// Papa Parse was chosen over csv-parse 7. It needs no `Buffer` or Node stream, so one build runs everywhere; it is half
// the size of csv-parse's build for browsers; and it split the same rows several times as fast. After a quote that is
// left open, both lose the rows that follow, and Papa Parse knows only one kind of line end in a file. So the ends of
// rows are found here, and it is given whole, sound rows to split into cells.
import Papa from "papaparse";
import type { Refusal } from "../../core/refusal.js";
import { MAX_COLUMNS, MAX_ROW_LENGTH, MAX_ROW_LINES } from "../limits.js";
import { refuseTable } from "../messages.js";
import type { Line } from "./lines.js";
import { scanQuotes } from "./quotes.js";
import { withinLimit, type RawRow } from "./raw-row.js";

/** The text of one row. */
interface RowText {
  readonly line: number;
  readonly text: string;
  readonly damage?: Refusal;
}

/** A row in which a quote is open. */
interface OpenRow {
  readonly lines: Line[];
  text: string;
}

/** Turns the lines of a file into rows, in batches. */
export interface RowSplitter {
  /** The rows that these next lines complete. */
  readonly push: (lines: readonly Line[]) => Iterable<RawRow[]>;
  /** The rows that were still waiting for a closing quote. */
  readonly end: () => Iterable<RawRow[]>;
}

/** Rows are split this many at a time, which bounds the cells that are in memory. */
const BATCH_ROWS = 100;

/**
 * Papa Parse's closures outlive a call until the next full garbage collection, and would keep every cell alive with
 * them. So the rows are gathered one by one, and then taken out of the list that it can reach.
 */
function cellsOf(rows: string, separator: string): string[][] {
  const gathered: string[][] = [];
  Papa.parse<string[]>(rows, { delimiter: separator, newline: "\n", step: ({ data }) => gathered.push(data) });
  return gathered.splice(0);
}

function* splitCells(rows: readonly RowText[], separator: string): Generator<RawRow[]> {
  for (let at = 0; at < rows.length; at += BATCH_ROWS) {
    const batch = rows.slice(at, at + BATCH_ROWS);
    const sound = batch.map(({ text, damage }) => (damage ? "" : text)).join("\n");
    const data = cellsOf(sound, separator);
    yield batch.map(({ line, text, damage }, index) =>
      damage ? { line, cells: text.split(separator, MAX_COLUMNS), damage } : withinLimit(line, data[index] ?? []),
    );
  }
}

/** Makes the splitter for one file. */
export function rowSplitter(separator: string): RowSplitter {
  let finished: RowText[] = [];
  let open: OpenRow | undefined;

  function refuseQuote({ number, text }: Line): void {
    finished.push({ line: number, text, damage: refuseTable("table.broken_quote") });
  }

  /** Finishes the row that is this line alone, or gives the row that the line opens. */
  function start(line: Line): OpenRow | undefined {
    if (line.damage) {
      finished.push({ line: line.number, text: line.text, damage: line.damage });
      return undefined;
    }
    const { state, text } = scanQuotes(line.text, separator, false);
    if (state === "open") return { lines: [line], text: text + line.end };
    if (state === "closed") finished.push({ line: line.number, text });
    else refuseQuote(line);
    return undefined;
  }

  /**
   * Takes each line of a row whose quote never closed as a row of its own. One that leaves a quote open would run into
   * the same fault, so it is refused at once, and no line is scanned more than twice.
   */
  function giveUp({ lines }: OpenRow): void {
    for (const line of lines) if (start(line)) refuseQuote(line);
  }

  /** Adds a line to an open row, and gives the row that is open after it. */
  function extend(row: OpenRow, line: Line): OpenRow | undefined {
    const { state, text } = scanQuotes(line.text, separator, true);
    const isTooLong = row.text.length + text.length > MAX_ROW_LENGTH || row.lines.length >= MAX_ROW_LINES;
    if (state === "broken" || isTooLong || line.damage) {
      giveUp(row);
      return start(line);
    }
    row.lines.push(line);
    row.text += state === "open" ? text + line.end : text;
    if (state === "open") return row;
    finished.push({ line: (row.lines[0] as Line).number, text: row.text });
    return undefined;
  }

  function takeFinished(): Iterable<RawRow[]> {
    const rows = finished;
    finished = [];
    return splitCells(rows, separator);
  }

  return {
    push(lines) {
      for (const line of lines) open = open ? extend(open, line) : start(line);
      return takeFinished();
    },
    end() {
      if (open) giveUp(open);
      return takeFinished();
    },
  };
}
