// Streams rows through `readTable` under a 128 MB heap, against the bare CSV parser plus `tryCreate`.
// `node bench/table.js 100000` reads fewer than a million. It fails if `readTable` takes over 1.5 times as long.
import { execFileSync } from "node:child_process";
import { createReadStream, mkdtempSync, rmSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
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
  bare: (path) =>
    new Promise((resolve, reject) => {
      let accepted = 0;
      Papa.parse(createReadStream(path, "utf8"), {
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

  async readTable(path) {
    const opened = await readTable(Customer, createReadStream(path));
    if (opened.isErr()) throw new Error(opened.error.toSingleMessage());
    let accepted = 0;
    for await (const { result } of opened.value.rows) if (result.isOk()) accepted++;
    return accepted;
  },
};

/** CPU time, which other work on the machine disturbs less than the clock. */
async function timeHere(name, path) {
  const before = process.cpuUsage();
  const accepted = await contenders[name](path);
  const { user, system } = process.cpuUsage(before);
  console.log(JSON.stringify({ accepted, seconds: (user + system) / 1e6 }));
}

function timeInOwnProcess(name, path) {
  const args = [`--max-old-space-size=${HEAP_MB}`, fileURLToPath(import.meta.url), name, path];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8" }));
}

/** The best time of each contender. They take turns, so that a slow spell of the machine falls on both. */
async function compare(rows, path) {
  await writeFile(path, csv(rows));
  const best = { bare: Infinity, readTable: Infinity };
  for (let round = 0; round < ROUNDS; round++) {
    for (const name of Object.keys(contenders)) {
      const { accepted, seconds } = timeInOwnProcess(name, path);
      if (accepted !== rows - Math.floor(rows / 100)) throw new Error(`${name} accepted ${accepted} of ${rows} rows`);
      best[name] = Math.min(best[name], seconds);
    }
  }
  return best;
}

async function report(rows) {
  const folder = mkdtempSync(join(tmpdir(), "table-bench-"));
  try {
    console.log(`CPU time under a heap of ${HEAP_MB} MB, the best of ${ROUNDS} runs\n`);
    console.log("| Rows | Papa Parse + tryCreate | readTable | Ratio |\n| --- | --- | --- | --- |");
    // A quarter of the rows shows whether the time grows in step with them.
    for (const count of [Math.ceil(rows / 4), rows]) {
      const best = await compare(count, join(folder, "customers.csv"));
      const ratio = best.readTable / best.bare;
      console.log(`| ${count} | ${best.bare.toFixed(2)} s | ${best.readTable.toFixed(2)} s | ${ratio.toFixed(2)} |`);
      if (count === rows && ratio > MAX_RATIO) process.exitCode = 1;
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const [first = "1000000", path] = process.argv.slice(2);
await (path ? timeHere(first, path) : report(Number(first)));
