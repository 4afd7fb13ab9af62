import type { Refusal } from "../../core/refusal.js";
import { MAX_ROW_LENGTH } from "../limits.js";
import { refuseTable } from "../messages.js";

/** A line of a file. */
export interface Line {
  /** From 1. */
  readonly number: number;
  readonly text: string;
  /** What ended it, which is part of the cell if a quote is open. */
  readonly end: string;
  /** Why it was not read to its end. */
  readonly damage?: Refusal | undefined;
}

const LINE_END = /(\r\n?|\n)/;

/** MS-DOS ended a text file with this character, and `copy` still does. */
const END_OF_FILE = "\x1a";

const tooLong = (number: number): Line => ({
  number,
  text: "",
  end: "",
  damage: refuseTable("table.row_too_long", { max: MAX_ROW_LENGTH }),
});

/**
 * Splits text at every kind of line end, since files that were joined or edited mix them. A line is given up as soon as
 * it is longer than a row may be, and the rest of it is dropped.
 */
export async function* splitLines(
  pieces: AsyncIterable<string>,
  fault: () => Refusal | undefined,
): AsyncGenerator<Line[]> {
  let number = 1;
  let unfinished = "";
  let isDropping = false;

  function linesEndedIn(piece: string): Line[] {
    const lines: Line[] = [];
    const parts = piece.split(LINE_END);
    for (let at = 0; at < parts.length; at += 2) {
      const end = parts[at + 1];
      if (!isDropping) {
        unfinished += parts[at] as string;
        isDropping = unfinished.length > MAX_ROW_LENGTH;
        if (isDropping) lines.push(tooLong(number));
        else if (end) lines.push({ number, text: unfinished, end });
      }
      if (isDropping || end) unfinished = "";
      if (end) {
        number++;
        isDropping = false;
      }
    }
    return lines;
  }

  // A carriage return at the end of a piece waits, since its line feed may start the next.
  let waiting = "";
  for await (const piece of pieces) {
    const text = waiting + piece;
    waiting = text.endsWith("\r") ? "\r" : "";
    yield linesEndedIn(waiting ? text.slice(0, -1) : text);
  }
  yield linesEndedIn(waiting);
  const last = unfinished.endsWith(END_OF_FILE) ? unfinished.slice(0, -1) : unfinished;
  // The line that a failing stream broke off may look whole, and is not.
  yield [{ number, text: last, end: "", damage: fault() }];
}
