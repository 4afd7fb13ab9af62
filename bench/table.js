// Streams rows through `readTable` under a 128 MB heap, against the bare CSV parser plus `tryCreate`.
// `node bench/table.js 100000` reads fewer than a million. It fails if `readTable` takes over 1.5 times as long.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { json } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import Papa from "papaparse";
import * as ours from "../dist/index.js";
import { readTable } from "../dist/table/index.js";

const HEAP_MB = 128;
const MAX_RATIO = 1.5;
const ROUNDS = 3;

const Customer = ours.object({
  name: ours.PersonName,
  email: ours.EmailAddress,
  country: ours.CountryCode,
  phone: ours.PhoneNumber.with({ defaultCountry: ours.sibling("country") }),
  postalCode: ours.PostalCode.with({ country: ours.sibling("country") }),
  birthDate: ours.DateOfBirth,
  balance: ours.Money,
  note: ours.optional(ours.text()),
});

const HEADER = "First name,Last name,Email,Country,Phone,ZIP,Date of birth,Balance,Currency,Note\r\n";

const PLACES = [
  ["Mary,O'Brien", "US,(202) 555-0142,20500", "USD"],
  ["Jürgen,Müller", "DE,030 23125456,10115", "EUR"],
  ["Priya,Patel", "GB,020 7946 0958,SW1A 1AA", "GBP"],
];

/** One row in a hundred has a bad email address, and one in five a quoted note. */
function rowAt(index) {
  const [name, place, currency] = PLACES[index % PLACES.length];
  const email = `customer${index}${index % 100 === 99 ? "." : "@"}example.com`;
  const born = `${1950 + (index % 50)}-0${1 + (index % 9)}-${10 + (index % 19)}`;
  const note = index % 5 === 0 ? '"Call first, then ""ring"""' : "";
  return `${name},${email},${place},${born},${index % 5000}.${10 + (index % 90)},${currency},${note}\r\n`;
}

function* csv(rows) {
  yield HEADER;
  for (let start = 0; start < rows; start += 1000) {
    yield Array.from({ length: Math.min(1000, rows - start) }, (_, index) => rowAt(start + index)).join("");
  }
}

/** Each gives the number of rows that it accepted. */
const contenders = {
  bare: (stream) =>
    new Promise((resolve, reject) => {
      let accepted = 0;
      Papa.parse(stream.setEncoding("utf8"), {
        step({ data: [first, last, email, country, phone, postalCode, birthDate, amount, currency, note] }) {
          const name = { first, last };
          const balance = { amount, currency };
          if (Customer.tryCreate({ name, email, country, phone, postalCode, birthDate, balance, note }).isOk())
            accepted++;
        },
        complete: () => resolve(accepted),
        error: reject,
      });
    }),

  async readTable(stream) {
    const opened = await readTable(Customer, stream);
    if (opened.isErr()) throw new Error(opened.error.toSingleMessage());
    let accepted = 0;
    for await (const { result } of opened.value.rows) if (result.isOk()) accepted++;
    return accepted;
  },
};

/** CPU time, which leaves out the wait for more text. */
async function timeHere(name) {
  const before = process.cpuUsage();
  const accepted = await contenders[name](process.stdin);
  const { user, system } = process.cpuUsage(before);
  console.log(JSON.stringify({ accepted, seconds: (user + system) / 1e6 }));
}

function startInOwnProcess(name) {
  const args = [`--max-old-space-size=${HEAP_MB}`, fileURLToPath(import.meta.url), name];
  const { stdin, stdout } = spawn(process.execPath, args, { stdio: ["pipe", "pipe", "inherit"] });
  return { name, stdin, outcome: json(stdout) };
}

/** Both are fed the same text a piece at a time, so that a slow spell of the machine falls on both. */
async function race(rows) {
  const runners = Object.keys(contenders).map(startInOwnProcess);
  for (const piece of csv(rows)) {
    for (const { stdin } of runners) if (!stdin.write(piece)) await once(stdin, "drain");
  }
  const times = {};
  for (const { name, stdin, outcome } of runners) {
    stdin.end();
    const { accepted, seconds } = await outcome;
    if (accepted !== rows - Math.floor(rows / 100)) throw new Error(`${name} accepted ${accepted} of ${rows} rows`);
    times[name] = seconds;
  }
  return { ...times, ratio: times.readTable / times.bare };
}

async function medianRace(rows) {
  const races = [];
  for (let round = 0; round < ROUNDS; round++) races.push(await race(rows));
  return races.sort((a, b) => a.ratio - b.ratio)[ROUNDS >> 1];
}

async function report(rows) {
  console.log(`CPU time under a heap of ${HEAP_MB} MB, from the run with the median ratio of ${ROUNDS}\n`);
  console.log("| Rows | Papa Parse + tryCreate | readTable | Ratio |\n| --- | --- | --- | --- |");
  // A quarter of the rows shows whether the time grows in step with them.
  for (const count of [Math.ceil(rows / 4), rows]) {
    const { bare, readTable, ratio } = await medianRace(count);
    console.log(`| ${count} | ${bare.toFixed(2)} s | ${readTable.toFixed(2)} s | ${ratio.toFixed(2)} |`);
    if (count === rows && ratio > MAX_RATIO) process.exitCode = 1;
  }
}

const [argument = "1000000"] = process.argv.slice(2);
await (argument in contenders ? timeHere(argument) : report(Number(argument)));
