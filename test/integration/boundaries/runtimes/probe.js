// Runs in every runtime, beside the installed package, and prints what it saw as one line of JSON.

import * as library from "domain-primitives";
import { de, ru } from "domain-primitives/locales";
import { maxLength, minLength } from "domain-primitives/rules";
import { readTable } from "domain-primitives/table";
import { table } from "./table.js";

const { array, boolean, DateRange, EmailAddress, object, PersonName, PostalCode, text, WebsiteUrl } = library;

function verdict(Type, input, options) {
  try {
    return Type.tryCreate(input, options).match(
      (value) => {
        const json = JSON.parse(JSON.stringify(value));
        return Type.fromJSON(json).unwrapOr(undefined)?.equals(value) ? { json, key: value.key } : "does not load";
      },
      (report) => report.issues.map(({ code }) => code).join(),
    );
  } catch (error) {
    return error.name;
  }
}

const verdicts = Object.entries(table).map(([name, rows]) => [
  name,
  rows.map(([input, , options]) => verdict(library[name], input, options)),
]);

/** What rests on the runtime's own `FormData`, `structuredClone` and `Intl`. */
function platform() {
  const Form = object({ name: PersonName, tags: array(text()), terms: boolean() });
  const form = new FormData();
  form.append("name.first", "Jo");
  form.append("tags", "a");
  const withFile = new FormData();
  withFile.append("name[first]", new File(["Jo"], "name.txt"));
  const report = Form.tryCreate(withFile).error;
  const tooShort = (min) => text(minLength(min)).tryCreate("a").error;

  return {
    formData: Form.createOrThrow(form),
    searchParams: Form.createOrThrow(new URLSearchParams("name[last]=Doe&tags=a&tags=b&terms=on")),
    file: library.ValidationReport.fromJSON(structuredClone(report)).value.toSingleMessage(),
    characters: ["👨‍👩‍👧", "🇩🇪", "e\u0301", "ab"].map((it) => text(maxLength(1)).tryCreate(it).isOk()),
    initials: PersonName.createOrThrow({ first: "ilse", last: "𠮷田" }).initials,
    countries: [undefined, "ja"].map((it) => PostalCode.createOrThrow("10115", { country: "DE" }).countryName(it)),
    translatedCountry: /Niederlande/.exec(PostalCode.tryCreate("1", { country: "NL" }).error.localize(de))?.[0],
    plurals: [21, 25].map((min) => /\d+ \S+/.exec(tooShort(min).localize(ru))[0]),
    money: library.Money.createOrThrow("1234.50 EUR").format("de"),
  };
}

/** One file in each form that a runtime can hand it over, which rests on its `TextDecoder`, `Blob` and streams. */
async function tables() {
  const Invoice = object({ name: text(), total: library.Money, due: library.CalendarDate });
  const csv = "Name;Total;Due\r\nJürgen;1.234,50 €;15.05.2031\r\nZoë;1 €;31.02.2031\r\n";
  const codesOf = (it) => Array.from(it, (character) => character.charCodeAt(0));
  const sources = {
    text: csv,
    utf8: new TextEncoder().encode(csv),
    utf16: new Uint8Array(Uint16Array.from(codesOf(`\ufeff${csv}`)).buffer),
    windows1252: Uint8Array.from(codesOf(csv.replaceAll("€", "\x80"))),
    blob: new Blob([csv]),
    stream: new Blob([csv]).stream(),
  };
  const seen = {};
  for (const [form, source] of Object.entries(sources)) {
    const opened = await readTable(Invoice, source, { locale: "de" });
    if (opened.isErr()) return `${form}: ${opened.error.toBulletList()}`;
    seen[form] = [];
    for await (const { line, result } of opened.value.rows) {
      seen[form].push([line, result.isOk() ? result.value : result.error.issues.map(({ field }) => field).join()]);
    }
  }
  return seen;
}

const characters = (first, last) =>
  Array.from({ length: last - first + 1 }, (_, at) => String.fromCodePoint(first + at));

/** Too many inputs to give each an expected result, so the runtimes are compared with one another. */
function sweep() {
  const urls = characters(0, 0xff).flatMap((it) =>
    [`${it}:${it}@a.com`, `a.com/a${it}`, `a.com/${it}/../${it}:/..`, `a.com?a${it}a`, `a.com#a${it}a`].map((rest) => [
      WebsiteUrl,
      `https://${rest}`,
      { allowCredentials: true },
    ]),
  );
  // Latin, Greek, Cyrillic, Hebrew, Arabic, Devanagari, Thai, kana and full-width letters.
  const letters = [
    [0, 0x7f],
    [0xc0, 0x24f],
    [0x386, 0x45f],
    [0x5d0, 0x5ea],
    [0x620, 0x66f],
    [0x900, 0x97f],
    [0xe01, 0xe5b],
    [0x3041, 0x3096],
    [0xff21, 0xff3a],
  ].flatMap(([first, last]) => characters(first, last));
  const emails = letters.flatMap((it) =>
    [`${it}@${it}.com`, `a${it}@a${it}.com`].map((email) => [EmailAddress, email]),
  );
  const times = ["Europe/Dublin", "America/St_Johns", "America/Santiago", "Pacific/Chatham", "Africa/Cairo"].flatMap(
    (timeZone) =>
      Array.from({ length: 366 }, (_, day) => {
        const start = new Date(Date.UTC(2024, 0, 1 + day, day % 4, 30)).toISOString().slice(0, 16);
        return [DateRange, { start }, { timeZone }];
      }),
  );
  const alphabet = characters(0x61, 0x7a);
  const tags = alphabet
    .flatMap((first) => alphabet.map((second) => first + second))
    .flatMap((code) => [code, `en-${code}`].map((tag) => [library.LanguageTag, tag]));
  return [...urls, ...emails, ...times, ...tags].map((row) => JSON.stringify([row[1], row[2], verdict(...row)]));
}

const seen = { verdicts: Object.fromEntries(verdicts), platform: platform(), sweep: sweep() };
tables().then((read) => console.log(JSON.stringify({ ...seen, tables: read })));
