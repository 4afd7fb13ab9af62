// Times us and the peers in one process. `node bench/speed.js phone` times only the cases whose name matches "phone".
import currency from "currency.js";
import { electronicFormatIBAN, isValidIBAN } from "ibantools";
import { do_not_optimize, measure } from "mitata";
import validator from "validator";
import { z } from "zod";
import * as ours from "../dist/index.js";
import { checkouts, orders } from "./entities.js";
import { inputs } from "./inputs.js";
import { byCountry, ourRecord, readPhone, stacks } from "./stacks.js";

/** The contenders take many short turns, so that a slow spell of the machine falls on all of them. */
const ROUNDS = 41;

const accepts =
  ({ tryCreate }) =>
  (input) =>
    tryCreate(input).isOk();
const passes = (schema) => (input) => schema.safeParse(input).success;

function acceptsLocal(parserFor) {
  const pick = byCountry(parserFor);
  return (input) => pick(input).tryCreate(input.text).isOk();
}

const phones = {
  ours: acceptsLocal((defaultCountry) => ours.PhoneNumber.with({ defaultCountry, strict: true })),
  "libphonenumber-js": ({ text, country }) => readPhone(text, country) !== undefined,
};
const emails = {
  ours: accepts(ours.EmailAddress),
  isEmail: (text) => validator.isEmail(text),
  "z.email()": passes(z.email()),
};
const Record = byCountry((country) => ourRecord(country, true));
const rows = inputs.records.map((record) => JSON.parse(JSON.stringify(Record(record).createOrThrow(record))));
const Stored = ourRecord("US", true);
const WithCountry = ours.extend(Stored, {
  country: ours.CountryCode,
  phone: ours.PhoneNumber.with({ defaultCountry: ours.sibling("country"), strict: true }),
  postalCode: ours.PostalCode.with({ country: ours.sibling("country") }),
});

const mapper = ours.rowMapper(Stored);
const entities = rows.map((row) => Stored.fromJSON(row).value);
const zodInstant = z.iso.datetime({ offset: true }).transform((text) => new Date(text));
const zodRange = z.object({ start: zodInstant, end: zodInstant }).refine(({ start, end }) => start <= end);

/** Each case: its name, its inputs, the verdict that each input must get, and the contenders. */
const cases = [
  ["Valid record", inputs.records, 0, stacks({ hasPhone: true })],
  ["Record with a bad email and postal code", inputs.mistypedRecords, 2, stacks({ hasPhone: true })],
  ["Record with any two bad fields", inputs.badRecords, 2, stacks({ hasPhone: true })],
  ["Valid record without its phone", inputs.records, 0, stacks({ hasPhone: false })],
  ["Valid record, its country a `sibling`", inputs.records, true, { ours: accepts(WithCountry) }],
  ["Stored record, by `fromJSON`", rows, true, { ours: (row) => Stored.fromJSON(row).isOk() }],
  ["Order of five plain lines", inputs.orders, true, orders],
  ["Checkout with a variant, an address and money", inputs.checkouts, true, checkouts],
  [
    "`toRow`",
    entities,
    true,
    { ours: (entity) => "email" in mapper.toRow(entity), "JSON.stringify": (entity) => JSON.stringify(entity) !== "" },
  ],
  ["`fromRow`", entities.map(mapper.toRow), true, { ours: (row) => mapper.fromRow(row).isOk() }],
  ["Phone, international", inputs.internationalPhones, true, phones],
  ["Phone, national", inputs.nationalPhones, true, phones],
  ["Email", inputs.emails, true, emails],
  ["Email with capitals", inputs.emailsWithCapitals, true, emails],
  ["URL", inputs.urls, true, { ours: accepts(ours.WebsiteUrl), "z.httpUrl()": passes(z.httpUrl()) }],
  ["IP address", inputs.ipAddresses, true, { ours: accepts(ours.IpAddress), isIP: (text) => validator.isIP(text) }],
  [
    "Postal code",
    inputs.postalCodes,
    true,
    {
      ours: acceptsLocal((country) => ours.PostalCode.with({ country })),
      isPostalCode: ({ text, country }) => validator.isPostalCode(text, country),
    },
  ],
  ["`PersonName`", inputs.names, true, { ours: accepts(ours.PersonName) }],
  ["`DateOfBirth`", inputs.pastDates, true, { ours: accepts(ours.DateOfBirth), "z.iso.date()": passes(z.iso.date()) }],
  ["`FutureDate`", inputs.futureDates, true, { ours: accepts(ours.FutureDate) }],
  [
    "`BetweenDatesSelection`",
    inputs.pastDates,
    true,
    { ours: accepts(ours.BetweenDatesSelection.with({ start: "1900-01-01", end: "2020-01-01" })) },
  ],
  ["`DateRange`", inputs.dateRanges, true, { ours: accepts(ours.DateRange), zod: passes(zodRange) }],
  ["`DateOnlyRange`", inputs.dateOnlyRanges, true, { ours: accepts(ours.DateOnlyRange) }],
  ["`TimeOnlyRange`", inputs.timeRanges, true, { ours: accepts(ours.TimeOnlyRange) }],
  ["`Instant`", inputs.timestamps, true, { ours: accepts(ours.Instant), zod: passes(zodInstant) }],
  [
    "`Money`",
    inputs.amounts,
    true,
    { ours: accepts(ours.Money.with({ currency: "EUR" })), "currency.js": (text) => currency(text).intValue >= 0 },
  ],
  [
    "`Iban`",
    inputs.ibans,
    true,
    {
      ours: accepts(ours.Iban),
      ibantools: (text) => isValidIBAN(electronicFormatIBAN(text)),
      isIBAN: (text) => validator.isIBAN(text),
    },
  ],
];
const chosen = cases.filter(([name]) => new RegExp(process.argv[2] ?? "", "i").test(name));

// All of them run before any is timed, as in a program that uses many types and so cannot specialise for one.
for (const [name, given, verdict, contenders] of cases) {
  for (const [contender, judge] of Object.entries(contenders)) {
    const misjudged = given.find((input) => judge(input) !== verdict);
    if (misjudged) throw new Error(`${name}: ${contender} misjudges ${JSON.stringify(misjudged)}`);
  }
}

async function nanosecondsEach(given, judge) {
  const pass = () => {
    for (const input of given) do_not_optimize(judge(input));
  };
  // Garbage is collected as it comes, so each contender pays for its own.
  const { p50 } = await measure(pass, { min_cpu_time: 2e7, min_samples: 1, warmup_samples: 0, gc: false });
  return p50 / given.length;
}

const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
const print = (number) => Math.round(number).toLocaleString("en");

console.log("| Work | Ours, ns | Peers, ns (times our time) |\n| --- | ---: | --- |");
for (const [name, given, , contenders] of chosen) {
  const times = Object.fromEntries(Object.keys(contenders).map((contender) => [contender, []]));
  for (let round = 0; round < ROUNDS; round++) {
    for (const [contender, judge] of Object.entries(contenders))
      times[contender].push(await nanosecondsEach(given, judge));
  }
  const { ours: own, ...peers } = times;
  // A ratio is taken within each round, where the machine was in one state for both.
  const ratio = (theirs) => median(theirs.map((time, round) => time / own[round])).toFixed(2);
  const against = Object.entries(peers).map(([who, theirs]) => `${who} ${print(median(theirs))} (${ratio(theirs)})`);
  console.log(`| ${name} | ${print(median(own))} | ${against.join(", ")} |`);
}
