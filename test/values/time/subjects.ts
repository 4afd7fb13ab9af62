const now = new Date("2026-06-15T12:00:00Z");

const DAYS = [
  "15 May 1990",
  "1990-05-15",
  "31/12/1999",
  "19900515",
  "2000-02-29T23:30:00-02:00",
  { year: 1990, month: "5", day: 15 },
];
const LATER_DAYS = ["15 May 2090", "2090-05-15", "2090/5/6", new Date("2090-05-15T10:00Z")];
const DAY_RANGES = [
  { start: "2031-03-29", end: "31 March 2031", inclusiveEnd: "false" },
  { start: "2031-03-30T01:30+02:00", end: "" },
  { start: "2031-10-26 01:59", end: new Date("2032-01-01"), inclusiveStart: false },
  { from: "2031-05-15", to: "2031-05-20" },
  "2031-05-15/2031-05-20",
  "[2031-05-15,2031-05-20)",
];

/** For each value type: sets of options, and inputs. The property tests and the fuzzer start from these. */
export const valueTypes = {
  CalendarDate: [
    [{}, { locale: "de", timeZone: "Europe/Berlin" }],
    [...DAYS, "15. Mai 1990", "0001-01-01"],
  ],
  Instant: [
    [{}, { locale: "fi", timeZone: "Europe/Helsinki" }],
    ["2031-05-15T10:00:00+02:00", "2031-05-15T08:00:00.123Z", "15.5.2031 klo 9.30", new Date("1969-12-31T23:59Z")],
  ],
  TimeOfDay: [
    [{}, { locale: "de" }],
    ["9:30", "5:30:15 PM", "9h30", "noon", "9 Uhr"],
  ],
  TimeZone: [[{}], ["Europe/Kyiv", "america/new york", "UTC", "America/Argentina/Buenos_Aires"]],
  DateOfBirth: [
    [{ now }, { now, minAge: 18, dateOrder: "mdy", timeZone: "Pacific/Kiritimati" }, { now, locale: "es" }],
    DAYS,
  ],
  FutureDate: [[{ now }, { now, timeZone: "America/Los_Angeles" }], LATER_DAYS],
  BetweenDatesSelection: [[{}, { start: "1990-01-01", end: "2000-01-01", dateOrder: "dmy" }], DAYS],
  DateRange: [[{}, { timeZone: "Europe/Paris", inclusiveEnd: false }, { locale: "fr" }], DAY_RANGES],
  DateOnlyRange: [[{}, { timeZone: "Europe/Paris", requireEnd: true }, { locale: "fr" }], DAY_RANGES],
  TimeOnlyRange: [
    [{}, { allowOvernight: true }, { locale: "de" }],
    [
      { start: "9:00", end: "5:30 PM" },
      { start: "22:00:30.5", end: "24:00" },
      "9am-5pm",
      "9.30 bis 17 Uhr",
      { start: "23:00", end: "1:00" },
    ],
  ],
};
