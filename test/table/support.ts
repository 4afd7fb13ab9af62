import { readTable } from "domain-primitives/table";
import { placesOf, throughJson } from "../support/results.js";

/** Opens a table that must open, and reads all its rows. */
export async function readAll(parser, source, options) {
  const opened = await readTable(parser, source, options);
  if (opened.isErr()) throw new Error(opened.error.toSingleMessage());
  const rows = [];
  for await (const row of opened.value.rows) rows.push(row);
  return { ...opened.value, rows };
}

/** The JSON of a row's entity, or each of its issues as `field code`. */
export const verdictOf = ({ result }) => (result.isOk() ? throughJson(result.value) : placesOf(result).join(", "));

/** The verdict on each row. */
export const verdicts = async (parser, source, options) => (await readAll(parser, source, options)).rows.map(verdictOf);

/** The line and the verdict of each row. */
export const linesOf = async (parser, source, options) =>
  (await readAll(parser, source, options)).rows.map((row) => [row.line, verdictOf(row)]);

/** Why a table does not open, as `field code`. */
export const refusalOf = async (parser, source, options) => placesOf(await readTable(parser, source, options));

/** A stream of text or bytes in pieces of one size. */
export async function* inPieces(whole, size) {
  for (let at = 0; at < whole.length; at += size) yield whole.slice(at, at + size);
}

const BEYOND_LATIN_1 = { "€": 0x80, "’": 0x92, "–": 0x96, Š: 0x8a };

/** Text as Excel saves it on a Western Windows. */
export const windows1252 = (text) => Uint8Array.from(text, (char) => BEYOND_LATIN_1[char] ?? char.charCodeAt(0));
