import { storedTypes } from "../../adapters/stored-types.js";

const FAMILY = "👩‍👩‍👧";

/** Prisma 6 rounds a number to 16 digits as it writes it. */
const asStored = (number) => (process.env.TEST_VERSIONS === "oldest" ? Number(number.toPrecision(16)) : number);

/** Stored JSON that databases, drivers and ORMs are apt to bend, by field. No two of a field's values are equal. */
export const samples = {
  email: ["Jo.Doe@example.com", "用户@例子.广告", "o'brien?$1@example.com", '"jo \\" doe"@[192.0.2.1]'],
  // No plan has the calling code 999.
  phone: ["+12025550142", "+390612345678;ext=007", "+9991234567"],
  website: ["https://example.com/a?b=%20&c=$1#d", `http://jo:pw@intranet/${"a".repeat(8000)}`],
  ip: ["10.0.0.1", "2001:db8::1", "::ffff:192.0.2.1", "::102:304", "::"],
  zonedIp: ["fe80::1%eth0", "192.0.2.1", `1111:2222:3333:4444:5555:6666:7777:8888%${"z".repeat(64)}`],
  postalCode: [
    { country: "US", value: "02134" },
    { country: null, value: "0012" },
    { country: "NO", value: "0150" },
  ],
  name: [
    { title: "Dr", first: "Jo", middle: "Q", last: "O'Doe", suffix: "Jr." },
    { first: "太郎", last: "𠮷田" },
    { first: "علی‌رضا" },
    { last: 'x"); drop table samples; -- \\ ?' },
  ],
  // Before 1883, Los Angeles was no whole number of minutes from UTC.
  birthDate: ["1990-05-15", "2000-02-29", "1995-01-02", "1880-06-01", "2024-03-10"],
  dueDate: ["2001-01-01", "9999-12-31"],
  chosenDate: ["2031-05-15", "1582-10-10", "0100-01-01"],
  term: [
    { start: "2031-05-15T08:00:00.123Z", end: "2031-05-15T17:30:00.999Z" },
    { start: "2031-05-15T08:00:00.001Z", end: null, inclusiveStart: false },
    // In Los Angeles the first wall time is skipped, and the second instant falls in a repeated hour.
    { start: "2024-03-10T02:30:00.000Z", end: "2024-11-03T09:30:00.000Z", inclusiveEnd: false },
    { start: "1880-01-01T00:00:00.000Z", end: "9999-12-31T23:59:59.999Z" },
  ],
  stay: [
    { start: "2031-05-15", end: "2031-05-20", inclusiveEnd: false },
    { start: "2031-05-15", end: "2031-05-20" },
    { start: "2031-05-15", end: null },
  ],
  hours: [
    { start: "09:00:00", end: "24:00:00" },
    { start: "22:00:00", end: "06:00:01", inclusiveStart: false, inclusiveEnd: false },
  ],
  taxId: ["007", "null", '{"a":1}', `'; drop table samples; -- \\ ${FAMILY}`, "2031-05-15T08:00:00.000Z"],
  weight: [0.30000000000000004, 0, -19.99, 1e21, Math.PI / 1e7].map(asStored),
  views: [9007199254740991, 0, -2147483649],
  consent: [true, false],
  price: [
    { currency: "EUR", amount: 19.99 },
    { currency: "JPY", amount: 0 },
  ],
  copies: [["a@example.com", "B@example.com"], [], ["c@example.com"]],
  joinDate: ["2020-01-01", "1969-12-31"],
  season: [
    { start: "2031-06-01T00:00:00.000Z", end: null },
    { start: "2031-06-01T00:00:00.000Z", end: "2031-09-01T00:00:00.000Z", inclusiveEnd: false },
  ],
  day: ["2031-05-15", "1969-12-31"],
  seenAt: [
    "2031-05-15T08:00:00.123Z",
    "2024-03-10T02:30:00.000Z",
    // These two have the same wall time in Los Angeles.
    "2024-11-03T08:30:00.000Z",
    "2024-11-03T09:30:00.000Z",
    "1880-01-01T00:00:00.000Z",
  ],
  opensAt: ["09:30:00", "00:00:00", "23:59:59"],
  timeZone: ["Europe/Kyiv", "UTC", "America/Argentina/Buenos_Aires"],
  total: [
    { amount: "12.50", currency: "EUR" },
    { amount: "12.50", currency: "USD" },
    { amount: "-9999999999999999.99", currency: "EUR" },
    { amount: "999999999999999999", currency: "JPY" },
    { amount: "1200", currency: "JPY" },
    { amount: "0.0001", currency: "CLF" },
    { amount: "0.000", currency: "KWD" },
  ],
  iban: ["DE89370400440532013000", "MT84MALT011000012345MTLCAST001S"],
  bic: ["DEUTDEFF", "DEUTDEFF500"],
  vat: ["DE136695976", "NL004495445B01"],
  cardExpiry: ["2031-05", "2019-12"],
  address: [
    { line1: "1 O'Doe St", line2: "Apt 4", city: "Boston", region: "MA", postalCode: "02134", country: "US" },
    { line1: "千代田1-1", region: "東京都", postalCode: "100-0001", country: "JP" },
    { line1: "Main Street", district: "Old Town", city: "Adare", country: "IE" },
  ],
  position: [
    { latitude: 51.5, longitude: -0.12 },
    { latitude: 0, longitude: 1e-7 },
  ],
  network: ["192.0.2.0/24", "192.0.2.1/32", "2001:db8::/32", "::ffff:192.0.2.0/120", "::102:300/120", "::/0"],
  mac: ["00:00:5e:00:53:01", "ff:ff:ff:ff:ff:ff"],
  token: ["0190b6f0-7c2a-7d3e-8f10-123456789abc", "f47ac10b-58cc-4372-a567-0e02b2c3d479"],
  language: ["pt-BR", "zh-Hant-TW"],
  gtin: ["4006381333931", "036000291452"],
  orderId: ["f47ac10b-58cc-4372-a567-0e02b2c3d479", "0190b6f0-7c2a-7d3e-8f10-123456789abc"],
};

/** The value of a field's sample. */
export const sample = (field, index = 0) => storedTypes[field].fromJSON(samples[field][index])._unsafeUnwrap();

/** An entity with the first sample of every field. */
export const fullEntity = (id) => ({
  id,
  ...Object.fromEntries(Object.keys(samples).map((field) => [field, sample(field)])),
});
