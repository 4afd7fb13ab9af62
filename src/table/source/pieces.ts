import { tagOf } from "../../core/kind.js";
import type { Refusal } from "../../core/refusal.js";
import { refuseTable } from "../messages.js";

/** CSV as text, bytes, a `Blob` or a stream, or the rows of cells that a workbook reader gives. */
export type TableSource =
  | string
  | ArrayBufferLike
  | ArrayBufferView
  | Blob
  | Pick<ReadableStream<unknown>, "getReader">
  | AsyncIterable<unknown>
  | Iterable<unknown>;

/** Text and bytes are handed on in pieces of this length, so that a large file is never held as cells. */
const PIECE_LENGTH = 32_768;

/** Whether a piece is bytes. Unlike `instanceof`, this holds for those of another realm. */
export const isBytes = (piece: unknown): piece is Uint8Array => ArrayBuffer.isView(piece);

function toBytes(item: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(item)) return new Uint8Array(item.buffer, item.byteOffset, item.byteLength);
  return tagOf(item).endsWith("ArrayBuffer]") ? new Uint8Array(item as ArrayBuffer) : undefined;
}

/** Safari cannot iterate over a web stream. */
async function* readWebStream(stream: Pick<ReadableStream<unknown>, "getReader">): AsyncGenerator {
  const reader = stream.getReader();
  try {
    for (let step = await reader.read(); !step.done; step = await reader.read()) yield step.value;
  } finally {
    await reader.cancel();
    reader.releaseLock();
  }
}

function itemsOf(source: TableSource): AsyncIterable<unknown> | Iterable<unknown> {
  if (typeof source === "string" || toBytes(source)) return [source];
  if ("getReader" in source) return readWebStream(source);
  if (Symbol.asyncIterator in source || Symbol.iterator in source) return source;
  return itemsOf((source as Blob).stream());
}

function* cut(whole: string | Uint8Array): Generator<string | Uint8Array> {
  // Bytes are copied, since a stream may fill the same buffer again.
  for (let at = 0; at < whole.length; at += PIECE_LENGTH) yield whole.slice(at, at + PIECE_LENGTH);
}

/** The error's message may quote a path or the data, so only its code is kept. */
function refuseUnreadable(error: unknown): Refusal {
  const { code, name } = Object(error) as { code?: unknown; name?: unknown };
  return refuseTable("table.unreadable", { cause: [code, name].find((it) => typeof it === "string") ?? "Error" });
}

const sortOf = (piece: unknown): string => (typeof piece === "string" ? "text" : isBytes(piece) ? "bytes" : "row");

/** What any source holds, in order. */
export interface Pieces {
  /** Short pieces of text, short pieces of bytes, or rows. Closing it closes the source. */
  readonly items: AsyncGenerator;
  /** Why the source ended early, if it did. It ends without a throw, so that all that came before is still read. */
  readonly fault: () => Refusal | undefined;
}

/** Reads any source. */
export function piecesOf(source: TableSource): Pieces {
  let fault: Refusal | undefined;

  async function* read(): AsyncGenerator {
    let sort: string | undefined;
    try {
      for await (const item of itemsOf(source)) {
        const piece = Array.isArray(item) ? item : (toBytes(item) ?? item);
        sort ??= sortOf(piece);
        if (sort === "row") yield item;
        else if (sortOf(piece) === sort) yield* cut(piece as string | Uint8Array);
        else throw new TypeError("A stream must hold only text, or only bytes");
      }
    } catch (error) {
      fault = refuseUnreadable(error);
    }
  }

  return { items: read(), fault: () => fault };
}
