import * as dp from "domain-primitives";
import { readTable } from "domain-primitives/table";
import { readSheet } from "read-excel-file/node";
import { afterEach, describe, expect, test, vi } from "vitest";
import writeWorkbook from "write-excel-file/node";
import { linesOf, refusalOf, verdicts } from "./support.js";

const { boolean, CalendarDate, Money, number, object, optional, PostalCode, text, TimeOfDay } = dp;

const Order = object({
  id: text(),
  zip: PostalCode.with({ country: "DE" }),
  day: CalendarDate,
  time: optional(TimeOfDay),
  total: Money.with({ currency: "EUR" }),
  weight: optional(number()),
  paid: boolean(),
});

const day = (iso) => ({ value: new Date(iso), format: "dd/mm/yyyy" });
const time = (clock) => ({ value: new Date(`1899-12-30T${clock}Z`), format: "hh:mm" });

const workbook = await writeWorkbook([
  ["Orders"],
  [null],
  ["Id", "ZIP", "Day", "Time", "Total", "Weight", "Paid"],
  [1001, 10115, day("1990-06-05"), time("09:30"), 0.1 + 0.2, 2.125, true],
  [null],
  ["A-2", "01067", day("2031-03-30"), null, 12500, null, false],
  [1234567890123456, 1067, 33008, null, 1.005, null, true],
]).toBuffer();

const ZONES = [
  "UTC",
  "Europe/Paris",
  "Europe/Moscow",
  "Asia/Kolkata",
  "America/Sao_Paulo",
  "Pacific/Kiritimati",
  "Pacific/Pago_Pago",
];

afterEach(() => vi.unstubAllEnvs());

describe.each(ZONES)("in %s", (zone) => {
  test.each([undefined, "de"])("a real workbook is read under the locale %s", async (locale) => {
    vi.stubEnv("TZ", zone);

    expect(await linesOf(Order, await readSheet(workbook), { locale })).toMatchObject([
      [
        4,
        {
          id: "1001",
          zip: { value: "10115" },
          day: "1990-06-05",
          time: "09:30:00",
          total: { amount: "0.30" },
          weight: 2.125,
        },
      ],
      [6, { id: "A-2", zip: { value: "01067" }, day: "2031-03-30", total: { amount: "12500.00" }, paid: false }],
      [
        7,
        expect.stringMatching(
          /^Id digits.scientific_notation, ZIP \S+zeros?, Day date.serial_number, Total money.too_many_decimals$/,
        ),
      ],
    ]);
  });

  test("no reader's midnight moves a day", async () => {
    vi.stubEnv("TZ", zone);
    const local = new Date(1990, 5, 5).getTime();
    const dates = [Date.UTC(1990, 5, 5), local, local - 1, local - 21_000, local - 43_000, local + 28_000];

    const rows = await verdicts(object({ day: CalendarDate }), [["day"], ...dates.map((it) => [new Date(it)])]);

    expect(rows).toEqual(dates.map(() => ({ day: "1990-06-05" })));
  });
});

test("a date with a time is refused where its day depends on the reader", async () => {
  vi.stubEnv("TZ", "Asia/Tokyo");
  const sheet = [["day"], [new Date("1990-06-05T10:00Z")], [new Date("1990-06-05T20:00Z")], [new Date(NaN)]];

  expect(await verdicts(object({ day: CalendarDate }), sheet)).toEqual([
    { day: "1990-06-05" },
    "day date.ambiguous",
    "day date.invalid",
  ]);
});

test("text takes a number, a date and a boolean, and holes are blank", async () => {
  const sheet = [["id"], [1.5], undefined, Array(3), [new Date("1990-06-05")], [true], [{ richText: [] }]];

  expect(await linesOf(object({ id: text() }), sheet)).toEqual([
    [2, { id: "1.5" }],
    [5, { id: "1990-06-05" }],
    [6, { id: "true" }],
    [7, "id wrong_type"],
  ]);
});

test("the bytes of a workbook are called what they are", async () => {
  expect(await refusalOf(Order, workbook)).toEqual(["table.workbook"]);
});

test("the header of a sheet is found below its title", async () => {
  const opened = await readTable(Order, await readSheet(workbook));

  expect(opened._unsafeUnwrap()).toMatchObject({ columns: { zip: "ZIP" }, ignored: [], missing: [] });
});
