// Prints the size of typical bundles. Fails if one is over its limit, or holds data that it did not ask for.
import * as library from "../dist/index.js";
import * as packs from "../dist/locales/index.js";
import { bundle } from "./bundle.js";

/** The files of each body of data. A bundle that asks for the data must hold one, so no pattern can go stale. */
const DATA = {
  phone: /libphonenumber-js\//,
  countries: /place\/countries\.js/,
  postalCodes: /postal-code\/table\.js/,
  addresses: /postal-address\/(region-)?table\.js/,
  currencies: /finance\/currencies\.js/,
  ibans: /ibantools\//,
  vatNumbers: /jsvat\//,
  cards: /credit-card-type\//,
  ipBlocks: /network\/ip-registry\.js/,
  csv: /papaparse\//,
  ...Object.fromEntries(Object.keys(packs).map((language) => [language, new RegExp(`modules/locales/${language}/`)])),
};

/** The types that have a limit, in kilobytes, or that need data. Every other type must hold none. */
const TYPES = {
  EmailAddress: { limit: 12 },
  PhoneNumber: { limit: 70, holds: ["phone", "countries"] },
  Money: { limit: 15, holds: ["currencies"] },
  PostalAddress: { limit: 25, holds: ["countries", "postalCodes", "addresses"] },
  PostalCode: { holds: ["countries", "postalCodes"] },
  CountryCode: { holds: ["countries"] },
  CurrencyCode: { holds: ["currencies"] },
  Iban: { holds: ["ibans"] },
  VatNumber: { holds: ["countries", "vatNumbers"] },
  CardNumber: { holds: ["cards"] },
  IpAddress: { holds: ["ipBlocks"] },
  WebsiteUrl: { holds: ["ipBlocks"] },
};

const main = (names) => `export { ${names} } from "domain-primitives";`;
const EVERYDAY =
  "EmailAddress, WebsiteUrl, IpAddress, PostalCode, PersonName, DateOfBirth, DateRange, object, optional";

const bundles = [
  ...Object.keys(library)
    .filter((name) => "tryCreate" in library[name])
    .map((name) => ({ name: `\`${name}\``, source: main(name), ...TYPES[name] })),
  {
    name: "Email, URL, IP, postal code, name, birth date, `DateRange`, `object`, `optional`",
    source: main(EVERYDAY),
    limit: 46,
    holds: ["countries", "postalCodes", "ipBlocks"],
  },
  {
    name: "`object`, `text` and `length`",
    source: `${main("object, text")} export { length } from "domain-primitives/rules";`,
  },
  { name: "`rowMapper`", source: main("rowMapper") },
  { name: "`readTable`", source: 'export { readTable } from "domain-primitives/table";', holds: ["csv"] },
  { name: "Every rule", source: 'export * from "domain-primitives/rules";' },
  {
    name: "The whole main entry",
    source: 'export * from "domain-primitives";',
    holds: Object.values(TYPES).flatMap(({ holds = [] }) => holds),
  },
  ...Object.keys(packs).map((language) => ({
    name: `The \`${language}\` pack`,
    source: `export { ${language} } from "domain-primitives/locales";`,
    holds: [language],
  })),
];

function fail(reason) {
  console.error(reason);
  process.exitCode = 1;
}

console.log("| Bundle | kB | Limit |\n| --- | ---: | ---: |");
for (const { name, source, limit, holds = [] } of bundles) {
  const { files, kilobytes } = bundle(source, "..");
  console.log(`| ${name} | ${kilobytes.toFixed(2)} | ${limit ?? ""} |`);
  if (kilobytes > limit) fail(`${name} is over its limit`);
  for (const [data, pattern] of Object.entries(DATA)) {
    const isHeld = files.some((file) => pattern.test(file));
    if (isHeld !== holds.includes(data)) fail(`${name} ${isHeld ? "must not" : "should"} hold the data "${data}"`);
  }
}
