// Writes random entities as CSV in random conventions, with a writer of its own, and reads them back.
import * as dp from "domain-primitives";
import { readTable } from "domain-primitives/table";
import fc from "fast-check";
import { expect, test } from "vitest";
import { holds } from "../support/property.js";
import { inPieces, linesOf, windows1252 } from "./support.js";

const Entity = dp.object({
  name: dp.PersonName,
  zip: dp.PostalCode.with({ country: "DE" }),
  born: dp.CalendarDate,
  total: dp.Money,
  weight: dp.number(),
  active: dp.boolean(),
  extra: dp.optional(dp.object({ note: dp.text() })),
});

const word = fc.constantFrom("Jo", "Zoë", "Müller", "O'Brien", "'t Hart", "Null", "van der Berg");
const note = fc
  .string({ unit: fc.constantFrom(...'ab ,;|\t"\n\r=+-@é€'), maxLength: 12 })
  // In Windows-1252 these are the UTF-8 bytes of 退, so no reader could tell which was meant.
  .filter((it) => !it.includes("é€€"))
  .map((it) => it.trim() || undefined);
const entity = fc.record({
  first: word,
  last: word,
  zip: fc.constantFrom("01067", "10115", "04109"),
  born: fc.date({ min: new Date("1900-01-01"), max: new Date("2099-12-31"), noInvalidDate: true }),
  cents: fc.integer({ min: -1e9, max: 1e9 }),
  grams: fc.oneof(fc.integer({ min: 0, max: 99_999 }), fc.integer({ min: 0, max: 1e10 })),
  active: fc.boolean(),
  note,
});

/** With no locale, this row shows the conventions of each column. */
const TELLING = {
  first: "Jo",
  last: "Doe",
  zip: "10115",
  born: new Date("1990-05-23"),
  cents: 150,
  grams: 1500,
  active: true,
};

const ENCODINGS = {
  text: (csv) => csv,
  utf8: (csv) => Buffer.from(csv),
  markedUtf8: (csv) => Buffer.from(`\ufeff${csv}`),
  utf16: (csv) => Buffer.from(`\ufeff${csv}`, "utf16le"),
  windows1252: (csv) => windows1252(csv.replaceAll("\u202f", "\u00a0")),
};

const convention = fc.record({
  locale: fc.constantFrom("en-US", "en-GB", "de", "de-CH", "fr", "nl", "pt-BR", "en-IN"),
  namesLocale: fc.boolean(),
  separator: fc.constantFrom(",", ";", "\t", "|"),
  lineEnd: fc.constantFrom("\n", "\r\n", "\r"),
  quotesAll: fc.boolean(),
  useGrouping: fc.boolean(),
  guard: fc.constantFrom("", "'", "="),
  titles: fc.subarray(["Customers, all; as of May", "", "Exported by:,Kim"]),
  spelling: fc.constantFrom("toUpperCase", "toLowerCase", "toString"),
  order: fc.shuffledSubarray([0, 1, 2, 3, 4, 5, 6, 7, 8], { minLength: 9 }),
  encoding: fc.constantFrom(...Object.keys(ENCODINGS)),
  pieceSize: fc.constantFrom(1, 7, 10_000),
});

const HEADERS = ["First name", "Surname", "Postal_code", "Born", "Total", "Currency", "Weight", "Active", "Extra note"];

function cellsOf({ first, last, zip, born, cents, grams, active, note = "" }, { locale, useGrouping, guard }) {
  return [
    first,
    last,
    guard === "=" ? `="${zip}"` : guard + zip,
    born.toLocaleDateString(locale, { timeZone: "UTC" }),
    (cents / 100).toLocaleString(locale, { useGrouping, minimumFractionDigits: 2 }),
    "EUR",
    (grams / 1000).toLocaleString(locale, { useGrouping }),
    active ? "TRUE" : "no",
    /^[=+\-@]/.test(note) ? `'${note}` : note,
  ];
}

const jsonOf = ({ first, last, zip, born, cents, grams, active, note }) => ({
  name: { first, last },
  zip: { country: "DE", value: zip },
  born: born.toISOString().slice(0, 10),
  total: { amount: (cents / 100).toFixed(2), currency: "EUR" },
  weight: grams / 1000,
  active,
  ...(note && { extra: { note } }),
});

/** The file, and the line on which each entity starts. */
function write(entities, convention) {
  const { separator, lineEnd, quotesAll, titles, spelling, order } = convention;
  const quote = (cell) =>
    quotesAll || cell.includes(separator) || /["\r\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
  const print = (cells) => order.map((column) => quote(cells[column])).join(separator) + lineEnd;
  let csv = titles.map((title) => title + lineEnd).join("") + print(HEADERS.map((header) => header[spelling]()));
  const lines = entities.map((it) => {
    const line = csv.split(/\r\n|\r|\n/).length;
    csv += print(cellsOf(it, convention));
    return line;
  });
  return { source: inPieces(ENCODINGS[convention.encoding](csv), convention.pieceSize), lines };
}

test("entities come back whole from any convention", () =>
  holds(
    fc.asyncProperty(fc.array(entity, { maxLength: 6 }), convention, async (random, convention) => {
      const entities = convention.namesLocale ? random : [...random, TELLING];
      const { source, lines } = write(entities, convention);

      const read = await linesOf(Entity, source, { locale: convention.namesLocale ? convention.locale : undefined });

      expect(read).toEqual(entities.map((it, index) => [lines[index], jsonOf(it)]));
    }),
  ));

test("with nothing to settle a column, a row is right or refused as ambiguous", () =>
  holds(
    fc.asyncProperty(entity, convention, async (random, convention) => {
      const [[, verdict]] = await linesOf(Entity, write([random], convention).source);

      if (typeof verdict === "string") expect(verdict).toMatch(/^(?:(?:, )?\w+ \S*ambiguous\w*)+$/);
      else expect(verdict).toEqual(jsonOf(random));
    }),
  ));

test("whatever the damage, nothing throws and each line with a marker is in a row", () =>
  holds(
    fc.asyncProperty(fc.array(fc.string({ unit: fc.constantFrom(...'"",,; x\t\0') })), async (noise) => {
      const csv = ["a,b", ...noise.map((it, index) => `${it}<${index}>${it}`)].join("\n");
      const { rows } = (await readTable(dp.object({ a: dp.text(), b: dp.text() }), csv))._unsafeUnwrap();

      let cells = "";
      for await (const row of rows) cells += row.cells.join();

      expect(cells.match(/<\d+>/g) ?? []).toEqual(noise.map((_, index) => `<${index}>`));
    }),
  ));
