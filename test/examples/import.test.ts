import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import writeWorkbook from "write-excel-file/node";
import { openFile } from "../../examples/import/open-file.js";
import { verdictOf } from "../table/support.js";

const folder = mkdtempSync(join(tmpdir(), "customers-"));
afterAll(() => rmSync(folder, { recursive: true }));

const run = (...args) =>
  spawnSync(process.execPath, ["--import", "tsx", "examples/import/main.ts", ...args], { encoding: "utf8" });

function saved(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

test("the example shows columns, customers and causes, stores the good rows and writes the others", () => {
  const { status, stdout } = run("--refused", join(folder, "refused.csv"));

  expect(status).toBe(0);
  expect(stdout).toMatch(/address\.postalCode +ZIP\n[^]*Ignored: Sales rep/);
  expect(stdout).toMatch(/Jürgen Müller .*\+493023125456 .*01067 Dresden.*12500\.50 EUR/);
  expect(stdout).toMatch(/at line 6\.\nAs a bullet list:\n- E-mail: [^]*As one message:[^]*As a dictionary:/);
  expect(stdout).toContain('1  email.missing_at in "E-mail", first at line 9');
  expect(stdout).toContain("Accepted 6 of 8 rows.\nStored 6 in an embedded PostgreSQL, and read 6 back unchanged.");
  expect(readFileSync(join(folder, "refused.csv"), "utf8").match(/^\d+/gm)).toEqual(["6", "9"]);
});

test("it takes a locale and headers, and shows progress on a long file", () => {
  const row = "Jo Doe;jo@example.com;Hauptstr. 1;10115;Berlin;Deutschland;1.250 €\n";
  const file = saved("long.csv", `Name;E-Mail;Street;PLZ;City;Country;Balance\n${row}${"x\n".repeat(10_000)}`);

  const { stdout, stderr } = run(file, "--locale", "de", "--column", "address.postalCode=PLZ");

  expect(stdout).toContain("1250.00 EUR");
  expect(stderr).toContain("10000 rows read");
});

test.each([
  { args: ["missing.csv"], reason: /^Cannot import .*missing\.csv\n.*ENOENT/ },
  { args: ["--colour"], reason: /Usage:/ },
])("it explains $args", ({ args, reason }) => {
  expect(run(...args)).toMatchObject({ status: 1, stderr: expect.stringMatching(reason) });
});

const address = { line1: "Schloßstr. 1", city: "Berlin", postalCode: "10115", country: "DE" };
const json = JSON.stringify([{ name: "Jo Doe", email: "jo@example.com", address }]);
const sheet = [
  ["Name", "Email", "Street", "City", "ZIP", "Country"],
  ["Jo Doe", "jo@example.com", "Schloßstr. 1", "Berlin", 10115, "Germany"],
];

test.each([
  { name: "utf-8.json", content: `\ufeff${json}` },
  { name: "utf-16.json", content: Buffer.from(`\ufeff${json}`, "utf16le") },
  { name: "one-record.json", content: json.slice(1, -1) },
  { name: "SECOND-SHEET.XLSX", content: await writeWorkbook([{ data: [["Notes"]] }, { data: sheet }]).toBuffer() },
])("it reads $name", async ({ name, content }) => {
  const verdicts = [];
  for await (const row of (await openFile(saved(name, content), {}))._unsafeUnwrap().rows)
    verdicts.push(verdictOf(row));

  expect(verdicts).toEqual([
    { name: { first: "Jo", last: "Doe" }, email: "jo@example.com", address, newsletter: false },
  ]);
});

test.each([
  { name: "null.json", content: "null", reason: "must hold a list" },
  { name: "text.json", content: "a,b", reason: "JSON" },
  { name: "old.xls", content: Buffer.from("d0cf11e0a1b11ae1", "hex"), reason: "save the sheet as CSV" },
])("it refuses $name", async ({ name, content, reason }) => {
  expect((await openFile(saved(name, content), {}))._unsafeUnwrapErr()).toContain(reason);
});
