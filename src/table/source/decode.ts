import { lookAhead, prepend } from "./look-ahead.js";

/** The encoding is judged by this many bytes, from the first that is not ASCII. */
const EVIDENCE_LENGTH = 65_536;

/** The longest byte-order mark, which is also two letters of UTF-16. */
const MARK_LENGTH = 4;

const LAST_ASCII = 0x7f;

/** The start of a file, as Windows-1252 would show it, and what it says of the encoding. */
const MARKS = [
  { start: /^ï»¿/, encoding: "utf-8" },
  { start: /^(?:ÿþ|[^\0]\0[^\0]\0)/, encoding: "utf-16le" },
  { start: /^(?:þÿ|\0[^\0]\0[^\0])/, encoding: "utf-16be" },
];

function join(pieces: readonly Uint8Array[]): Uint8Array {
  const joined = new Uint8Array(pieces.reduce((length, piece) => length + piece.length, 0));
  let at = 0;
  for (const piece of pieces) {
    joined.set(piece, at);
    at += piece.length;
  }
  return joined;
}

/** Decodes with `stream` even where all bytes are at hand: without it, Node 20 reads Windows-1252 as Latin-1. */
const decodeStart = (bytes: Uint8Array, encoding: string): string =>
  new TextDecoder(encoding).decode(bytes, { stream: true });

async function lookAtBytes(
  pieces: AsyncIterator<Uint8Array>,
  count: number,
): Promise<{ bytes: Uint8Array; isWhole: boolean; all: AsyncIterableIterator<Uint8Array> }> {
  let seen = 0;
  const { head, all } = await lookAhead(pieces, (piece) => (seen += piece.length) >= count);
  return { bytes: join(head).subarray(0, count), isWhole: seen < count, all };
}

/** Text in Windows-1252 is hardly ever valid UTF-8, and one bad byte does not make a UTF-8 file anything else. */
function likelyEncoding(bytes: Uint8Array, isWhole: boolean): string {
  const text = new TextDecoder().decode(bytes, { stream: !isWhole });
  const invalid = text.match(/\ufffd/g)?.length ?? 0;
  const valid = text.match(/[\x80-\ufffc]/g)?.length ?? 0;
  // A replacement character that the file itself holds is valid UTF-8.
  const written = decodeStart(bytes, "windows-1252").match(/ï¿½/g)?.length ?? 0;
  return invalid - written > valid + written ? "windows-1252" : "utf-8";
}

async function* decodeAs(encoding: string, pieces: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  const decoder = new TextDecoder(encoding);
  for await (const piece of pieces) yield decoder.decode(piece, { stream: true });
  yield decoder.decode();
}

/** ASCII reads alike in both encodings, so the choice waits for the first other byte, however late that comes. */
async function* decodeUnmarked(pieces: AsyncIterableIterator<Uint8Array>): AsyncGenerator<string> {
  const ascii = new TextDecoder();
  for await (const piece of pieces) {
    const text = ascii.decode(piece);
    const first = /[^\0-\x7f]/.test(text) || text.length < piece.length ? piece.findIndex((it) => it > LAST_ASCII) : -1;
    if (first < 0) {
      yield text;
      continue;
    }
    yield ascii.decode(piece.subarray(0, first));
    const { bytes, isWhole, all } = await lookAtBytes(prepend([piece.subarray(first)], pieces), EVIDENCE_LENGTH);
    yield* decodeAs(likelyEncoding(bytes, isWhole), all);
  }
}

/** The text of a file: by its byte-order mark, else in the given encoding, else in UTF-8 or Windows-1252. */
export async function* decode(pieces: AsyncIterator<Uint8Array>, given: string | undefined): AsyncGenerator<string> {
  const { bytes, all } = await lookAtBytes(pieces, MARK_LENGTH);
  const start = decodeStart(bytes, "windows-1252");
  const encoding = MARKS.find((mark) => mark.start.test(start))?.encoding ?? given;
  yield* encoding === undefined ? decodeUnmarked(all) : decodeAs(encoding, all);
}
