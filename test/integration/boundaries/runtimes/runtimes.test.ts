import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { installPacked } from "../support/install.js";
import { browsers, runtimes } from "./runtimes.js";
import { table } from "./table.js";

/** Outside the checkout, where nothing but the tarball and its dependencies can be found. */
let project;
let reference;

const probe = async (run, timeZone) => JSON.parse(await run(project, "probe.js", timeZone));

beforeAll(async () => {
  project = mkdtempSync(join(tmpdir(), "domain-primitives-runtimes-"));
  writeFileSync(join(project, "package.json"), '{ "type": "module" }');
  for (const file of ["probe.js", "print.cjs", "table.js"]) {
    copyFileSync(new URL(file, import.meta.url), join(project, file));
  }
  installPacked(project);
  reference = await probe(runtimes["Node 24"], "UTC");
});

afterAll(() => rmSync(project, { recursive: true }));

describe.each(Object.entries({ ...runtimes, ...browsers }))("%s", (name, run) => {
  describe.each(["Pacific/Kiritimati", "America/Los_Angeles"])("in %s", (timeZone) => {
    let seen;
    beforeAll(async () => {
      seen = await probe(run, timeZone);
    });

    test.each(Object.entries(table))("gives the verdicts, stored forms and keys of %s", (type, rows) => {
      expect(rows.map(([input], index) => [input, seen.verdicts[type][index]])).toEqual(
        rows.map(([input, expected]) => [input, expected]),
      );
    });

    test("works with the runtime's FormData, structuredClone and Intl", () => {
      expect(seen.platform).toEqual({
        formData: { name: { first: "Jo" }, tags: ["a"], terms: false },
        searchParams: { name: { last: "Doe" }, tags: ["a", "b"], terms: true },
        file: expect.stringContaining("name.first: Enter text, not a file"),
        characters: [true, true, true, false],
        initials: "I𠮷",
        countries: ["Germany", "ドイツ"],
        translatedCountry: "Niederlande",
        plurals: [expect.stringMatching(/^21 символа?$/), "25 символов"],
        money: "1.234,50\u00a0€",
      });
    });

    test("reads a table from text, bytes in each encoding, a Blob and a stream", () => {
      const rows = [
        [2, { name: "Jürgen", total: { amount: "1234.50", currency: "EUR" }, due: "2031-05-15" }],
        [3, "Due"],
      ];

      expect(seen.tables).toEqual({ text: rows, utf8: rows, utf16: rows, windows1252: rows, blob: rows, stream: rows });
    });

    test("agrees with Node 24 in UTC on every input of the sweep", () => {
      expect(seen.sweep.length).toBeGreaterThan(6000);
      expect(seen.sweep.filter((line, index) => line !== reference.sweep[index])).toEqual([]);
    });
  });

  if (name in runtimes) {
    test("loads the package by require, and prints values and reports readably", async () => {
      const printed = (await run(project, "print.cjs", "UTC")).replace(/\s+/g, " ");

      // Bun ignores a class's `name`, and shows the identifier that the build gave it, which starts with an underscore.
      const value = name === "Bun" ? printed.replace(/^_/, "") : printed;

      expect(value).toMatch(/^EmailAddress \{ value: ['"]jo@example.com['"]/);
      expect(printed).toMatch(/ValidationReport\b.*email.*Add the @, as in name@example.com/);
    });
  }
});
