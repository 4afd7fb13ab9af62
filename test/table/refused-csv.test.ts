import { CalendarDate, EmailAddress, Instant, number, object, optional, text } from "domain-primitives";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { readAll, verdictOf, verdicts } from "./support.js";

const Entity = object({
  email: EmailAddress,
  note: optional(text()),
  day: optional(CalendarDate),
  size: optional(number()),
});

async function refusedOf(source, options) {
  const { refusedCsv, rows } = await readAll(Entity, source, options);
  return refusedCsv(rows);
}

const mended = (csv) => csv.replaceAll("#example", "@example");

test("holds the refused rows with their lines and messages, in the file's own separator", async () => {
  expect(await refusedOf("Title\nEmail;Rep\na@example.com;Kim\n;Ana")).toBe(
    "\ufeffImport line;Import errors;Email;Rep\r\n4;Email: Fill in this field;;Ana\r\n",
  );
});

test("can be added to, and does not pile up notes when it is refused again", async () => {
  const again = await readAll(Entity, await refusedOf("Email,Rep\n\n,Ana"));

  expect(again.refusedCsv(again.rows, { withHeader: false })).toBe("2,Email: Fill in this field,,Ana\r\n");
});

test.each(["=1+1", "+1", "-1", "@SUM(A1)", "\t=1", " =1", "＝1", '=HYPERLINK("x")', "a,b\n=1", "007", "'t Hart"])(
  "%j runs as no formula, and is read back",
  async (note) => {
    const csv = await refusedOf(
      Papa.unparse([
        ["email", "note", "=cmd"],
        ["a#example.com", note],
      ]),
    );

    expect(
      Papa.parse(csv)
        .data.flat()
        .filter((cell) => /^\s*[=+\-@＝]/.test(cell)),
    ).toEqual([]);
    expect(await verdicts(Entity, mended(csv))).toEqual([{ email: "a@example.com", note: note.trim() }]);
  },
);

test("a guard that is a formula becomes an apostrophe", async () => {
  expect(await refusedOf('email,note\n,="01067"')).toContain(",'01067\r\n");
});

test("a damaged row that nobody mended is refused again", async () => {
  const csv = await refusedOf('email,note\na@example.com,x,y\na@example.com,"x');

  expect(await verdicts(Entity, csv)).toEqual(["table.too_many_cells", "table.too_many_cells"]);
});

test("what the accepted rows settled is not lost with them", async () => {
  const csv = await refusedOf("email;day;size\na@example.com;13/06/1990;1,5\nb#example.com;05/06/1990;2.000");

  expect(await verdicts(Entity, mended(csv))).toEqual([{ email: "b@example.com", day: "1990-06-05", size: 2000 }]);
});

test.each([undefined, "de"])("a workbook's numbers and dates are read back under the locale %s", async (locale) => {
  const sheet = [
    ["email", "note", "day", "size"],
    ["a#example.com", null, new Date("1990-06-05"), -1.234],
  ];

  const csv = await refusedOf(sheet, { locale });

  expect(await verdicts(Entity, mended(csv), { locale })).toEqual([
    { email: "a@example.com", day: "1990-06-05", size: -1.234 },
  ]);
});

test("a workbook's date is read, and read back, as what its field takes it for", async () => {
  const Visit = object({ email: EmailAddress, at: Instant, local: Instant.with({ timeZone: "Europe/Berlin" }) });
  const sheet = [
    ["email", "at", "local"],
    ...["a@example.com", "a#example.com"].map((it) => [it, new Date("2031-05-06"), new Date("2031-05-06T10:00Z")]),
  ];
  const visit = { email: "a@example.com", at: "2031-05-06T00:00:00.000Z", local: "2031-05-06T08:00:00.000Z" };

  const { refusedCsv, rows } = await readAll(Visit, sheet);

  expect(verdictOf(rows[0])).toEqual(visit);
  expect(await verdicts(Visit, mended(refusedCsv(rows)))).toEqual([visit]);
});
