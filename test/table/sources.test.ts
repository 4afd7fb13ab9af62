import { createReadStream } from "node:fs";
import { Readable } from "node:stream";
import { gzipSync } from "node:zlib";
import { object, optional, text } from "domain-primitives";
import { readTable } from "domain-primitives/table";
import { describe, expect, test } from "vitest";
import { inPieces, linesOf, readAll, refusalOf, verdicts, windows1252 } from "./support.js";

const Note = object({ who: text(), note: optional(text()) });
const CSV = "who,note\r\nJürgen,5 € – Š’\r\n";
const READ = [{ who: "Jürgen", note: "5 € – Š’" }];
const utf8 = (text) => new TextEncoder().encode(text);
const utf16 = (text) => Buffer.from(text, "utf16le");

describe("sources", () => {
  test.each([
    { why: "text", source: () => CSV },
    { why: "text with a byte-order mark", source: () => `\ufeff"who"${CSV.slice(3)}` },
    { why: "bytes", source: () => utf8(CSV) },
    { why: "an ArrayBuffer", source: () => utf8(CSV).buffer },
    { why: "a view into a larger buffer", source: () => new DataView(utf8(`xx${CSV}`).buffer, 2) },
    { why: "a Blob", source: () => new Blob([CSV]) },
    { why: "a File", source: () => new File([CSV], "notes.csv") },
    { why: "a web stream", source: () => new Blob([CSV]).stream() },
    { why: "a web stream of text", source: () => new Blob([CSV]).stream().pipeThrough(new TextDecoderStream()) },
    { why: "a Node stream", source: () => Readable.from([Buffer.from(CSV)]) },
    { why: "one letter at a time", source: () => inPieces(CSV, 1) },
    { why: "rows", source: () => [["who", "note"], Object.values(READ[0])] },
    { why: "a stream of rows", source: () => Readable.from([["who", "note"], Object.values(READ[0])]) },
  ])("reads $why", async ({ source }) => {
    expect(await linesOf(Note, source())).toEqual([[2, READ[0]]]);
  });

  test.each([
    { why: "no text", source: "", code: "table.empty" },
    { why: "blank lines", source: "\ufeff \r\n\n", code: "table.empty" },
    { why: "no bytes", source: new Uint8Array(), code: "table.empty" },
    { why: "no rows", source: [], code: "table.empty" },
    { why: "null", source: null, code: "table.unreadable" },
    { why: "a number", source: 5, code: "table.unreadable" },
    { why: "records in place of rows", source: [{ who: "Jo" }], code: "wrong_type" },
    { why: "an .xls", source: Buffer.from("d0cf11e0a1b11ae10000", "hex"), code: "table.workbook" },
    { why: "an .xls read as UTF-8", source: String(Buffer.from("d0cf11e0a1b11ae1", "hex")), code: "table.workbook" },
    { why: "a ZIP archive read as text", source: "PK\x03\x04\x14\0", code: "table.workbook" },
    { why: "a PDF", source: utf8("%PDF-1.7\n"), code: "table.not_text" },
    { why: "a PNG", source: Buffer.from("89504e470d0a1a0a", "hex"), code: "table.not_text" },
    { why: "gzip", source: gzipSync(CSV), code: "table.not_text" },
    { why: "UTF-32", source: Buffer.from("fffe00007700000068000000", "hex"), code: "table.not_text" },
  ])("refuses $why", async ({ source, code }) => {
    expect(await refusalOf(Note, source)).toEqual([code]);
  });

  test("a file that is not there is refused with the system's code", async () => {
    const opened = await readTable(Note, createReadStream(new URL("absent.csv", import.meta.url)));

    expect(opened._unsafeUnwrapErr().issues).toMatchObject([{ code: "table.unreadable", params: { cause: "ENOENT" } }]);
  });

  test.each([
    { why: "text", items: ["who\nJo\nAn"] },
    { why: "bytes", items: [utf8("who\nJo\nAn")] },
    { why: "rows", items: [["who"], ["Jo"]] },
  ])("a stream of $why that fails ends in a refused row", async ({ items }) => {
    async function* failing() {
      yield* items;
      throw new Error("reset");
    }

    expect(await linesOf(Note, failing())).toEqual([
      [2, { who: "Jo" }],
      [3, "table.unreadable"],
    ]);
  });

  function endless(header) {
    const state = { pulls: 0, isClosed: false };
    const stream = new ReadableStream({
      pull: (controller) => controller.enqueue(state.pulls++ ? "Jo,x\n".repeat(100) : header),
      cancel: () => void (state.isClosed = true),
    });
    return { stream, state };
  }

  test("it reads only as far as it is asked, and leaving the loop closes the source", async () => {
    const { stream, state } = endless("who,note\n");

    for await (const { line } of (await readTable(Note, stream))._unsafeUnwrap().rows) if (line === 2000) break;

    expect(state.isClosed).toBe(true);
    expect(state.pulls).toBeLessThan(25);
  });

  test("the source is closed if no row is wanted, or the header is refused", async () => {
    const [unread, refused] = [endless("who\n"), endless("note\n")];

    await (await readTable(Note, unread.stream))._unsafeUnwrap().rows.return();
    await readTable(Note, refused.stream);

    expect([unread.state.isClosed, refused.state.isClosed]).toEqual([true, true]);
  });
});

describe("encodings", () => {
  describe.each([1, 3, 1000])("in pieces of %i bytes", (size) => {
    test.each([
      { why: "UTF-8", bytes: utf8(CSV) },
      { why: "UTF-8 with a mark", bytes: utf8(`\ufeff${CSV}`) },
      { why: "UTF-16", bytes: utf16(`\ufeff${CSV}`) },
      { why: "big-endian UTF-16", bytes: utf16(`\ufeff${CSV}`).swap16() },
      { why: "UTF-16 with no mark", bytes: utf16(CSV) },
      { why: "Windows-1252", bytes: windows1252(CSV) },
    ])("reads $why", async ({ bytes }) => {
      expect(await verdicts(Note, inPieces(bytes, size))).toEqual(READ);
    });
  });

  test.each([utf8, windows1252])("the first accent may be the last byte of a long file", async (encode) => {
    const rows = await verdicts(Note, encode(`who\n${"Someone\n".repeat(20_000)}René`));

    expect(rows.at(-1)).toEqual({ who: "René" });
  });

  test("the option names another encoding, and a byte-order mark still wins", async () => {
    const options = { encoding: "windows-1251" };

    expect(await verdicts(Note, Buffer.from("77686f0adfed", "hex"), options)).toEqual([{ who: "Ян" }]);
    expect(await verdicts(Note, utf8("\ufeffwho\nЯн"), options)).toEqual([{ who: "Ян" }]);
  });

  test.each([
    { why: "Windows-1252 in UTF-8", parts: [utf8("who\nZoë\nZoë\n"), windows1252("Müller\n")] },
    { why: "UTF-8 in Windows-1252", parts: [windows1252("who\nZoë\nZoë\n"), utf8("Müller\n")] },
    { why: "text that was misread before it was saved", parts: [utf8("who\nZoë\nZoë\nMÃ¼ller\n")] },
  ])("refuses only the row with $why", async ({ parts }) => {
    expect(await verdicts(Note, parts)).toEqual([{ who: "Zoë" }, { who: "Zoë" }, "who table.wrong_encoding"]);
  });

  test("Portuguese capitals are not taken for damage", async () => {
    expect(await verdicts(Note, "who\nSÃO JOÃO «IRMÃ»")).toEqual([{ who: "SÃO JOÃO «IRMÃ»" }]);
  });
});

describe("CSV", () => {
  test.each([
    { why: "semicolons among commas", csv: "who;note\nJo;a, b", line: 2 },
    { why: "tabs", csv: "who\tnote\nJo\ta, b", line: 2 },
    { why: "bars", csv: "who|note\nJo|a, b", line: 2 },
    { why: "Excel's sep= line", csv: "sep=^\r\nwho^note\r\nJo^a, b", line: 3 },
    { why: "the option separator", csv: "who:note\nJo:a, b", options: { separator: ":" }, line: 2 },
    { why: "spaces around quotes", csv: '"who" , "note" \n"Jo", "a, b" ', line: 2 },
    { why: "a separator at the end of each line", csv: "who;note;\nJo;a, b;\n", line: 2 },
    { why: "old Mac line ends", csv: 'who,note\r\rJo,"a, b"\r', line: 3 },
    { why: "mixed line ends and empty rows", csv: 'who,note\r\n,\n  \r"",""\nJo,"a, b"\r\n\n', line: 5 },
    { why: "title rows", csv: 'Notes, "all" of them\n"Q3\nWho:;Ann\n\nwho;note\nJo;a, b', line: 6 },
    { why: "an unnamed first column", csv: ',who,note\n0,Jo,"a, b"', line: 2 },
    { why: "a repeated header", csv: 'who,note\n\ufeff"who",note\nJo,"a, b"', line: 3 },
    { why: "the end-of-file mark of MS-DOS", csv: "who;note\r\nJo;a, b\r\n\x1a", line: 2 },
  ])("reads $why", async ({ csv, options, line }) => {
    expect(await linesOf(Note, csv, options)).toEqual([[line, { who: "Jo", note: "a, b" }]]);
  });

  test.each([1, 1000])("a cell keeps its line breaks, and they count as lines", async (size) => {
    const csv = 'who,note\r\nJo,"a\r\n\r\n""b""\nc"\r\nAnn,5" nail\r\nBo';

    expect(await linesOf(Note, inPieces(csv, size))).toEqual([
      [2, { who: "Jo", note: 'a\r\n\r\n"b"\nc' }],
      [6, { who: "Ann", note: '5" nail' }],
      [7, { who: "Bo" }],
    ]);
  });

  test("a header with no rows is a table", async () => {
    expect(await readAll(Note, "who\n")).toMatchObject({ columns: { who: "who" }, rows: [] });
  });

  test.each([
    { why: "a quote that never closes", row: 'Jo,"oops', code: "table.broken_quote" },
    { why: "text after a closing quote", row: '"Jo" Doe,x', code: "table.broken_quote" },
    { why: "a quote that is not doubled", row: 'Jo,"a "b" c"', code: "table.broken_quote" },
    { why: "a cell too many", row: "Jo,a,b", code: "table.too_many_cells" },
    { why: "a cell too long", row: `Jo,${"x".repeat(1_000_001)}`, code: "note too_long" },
    { why: "too many columns", row: `Jo${",".repeat(20_000)}`, code: "table.too_many_columns" },
    { why: "a row too long", row: "x,".repeat(2_500_001), code: "table.row_too_long" },
  ])("refuses the row with $why, and reads on", async ({ row, code }) => {
    expect(await linesOf(Note, `who,note,\n${row}\nAnn,""\nBo,"a\nb"\nCy,c`)).toEqual([
      [2, code],
      [3, { who: "Ann" }],
      [4, { who: "Bo", note: "a\nb" }],
      [6, { who: "Cy", note: "c" }],
    ]);
  });

  test("a file that ends inside quotes loses no row", async () => {
    expect(await verdicts(Note, 'who,note\nJo,"a\nAnn,b')).toEqual(["table.broken_quote", { who: "Ann", note: "b" }]);
  });

  test("each of many lines that open a quote is refused", async () => {
    const rows = await verdicts(Note, `who,note\n${'a","b\n'.repeat(30_000)}`);

    expect(rows).toEqual(Array(30_000).fill("table.broken_quote"));
  });

  test.each([
    { start: 'Jo,"', more: "\n", code: "table.broken_quote" },
    { start: 'Jo,"', more: "Ann,a long note\n", code: "table.broken_quote" },
    { start: "Jo,", more: "x", code: "table.row_too_long" },
  ])("an endless stream of $more gets its refusal", async ({ start, more, code }) => {
    function* endless() {
      yield `who,note\n${start}`;
      for (;;) yield more.repeat(10_000);
    }
    const { rows } = (await readTable(Note, endless()))._unsafeUnwrap();

    const { value } = await rows.next();

    expect([value.line, value.result.error.issues[0].code]).toEqual([2, code]);
  });

  test("takes more columns than a spreadsheet has, but not any number", async () => {
    const header = (count) => ["who", ...Array.from({ length: count - 1 }, (_, index) => `c${index}`)].join();

    expect(await verdicts(Note, `${header(20_000)}\nJo`)).toEqual([{ who: "Jo" }]);
    expect(await refusalOf(Note, `${header(20_001)}\nJo`)).toEqual(["table.too_many_columns"]);
  });
});

test.each([
  { options: { locale: "klingon!" }, cure: /locale must be/ },
  { options: { encoding: "utf-9" }, cure: /encoding must be/ },
  { options: { separator: '"' }, cure: /separator must be/ },
  { options: { columns: { whom: "Wer" } }, cure: /columns cannot map "whom"/ },
])("throws on $options", ({ options, cure }) => {
  expect(() => readTable(Note, CSV, options)).toThrow(cure);
});
