// Prints the size of typical bundles. Fails if one is over its limit, or holds data that it did not ask for.
import { bundle } from "./bundle.js";

/** Text that only each body of data holds. A bundle that asks for the data must show it, so no mark can go stale. */
const MARKS = {
  phone: /country_calling_codes/,
  postal: /SW1A 1AA/,
  de: /Geben Sie/,
  es: /Introduzca|Escriba/,
  fr: /Saisissez/,
  ja: /してください/,
  pt: /Digite|Informe|Insira/,
  ru: /Введите/,
  zh: /请输入/,
};

const main = (names) => `export { ${names} } from "domain-primitives";`;
const EVERYDAY =
  "EmailAddress, WebsiteUrl, IpAddress, PostalCode, PersonName, DateOfBirth, DateRange, object, optional";

const bundles = [
  { name: "`EmailAddress`", source: main("EmailAddress"), limit: 9 },
  {
    name: "Email, URL, IP, postal code, name, birth date, `DateRange`, `object`, `optional`",
    source: main(EVERYDAY),
    limit: 30,
    holds: ["postal"],
  },
  { name: "`PhoneNumber`", source: main("PhoneNumber"), limit: 62, holds: ["phone"] },
  { name: "`CountryCode`", source: main("CountryCode") },
  {
    name: "`object`, `text` and `length`",
    source: `${main("object, text")} export { length } from "domain-primitives/rules";`,
  },
  { name: "`rowMapper`", source: main("rowMapper") },
  { name: "Every rule", source: 'export * from "domain-primitives/rules";' },
  { name: "The whole main entry", source: 'export * from "domain-primitives";', holds: ["phone", "postal"] },
  ...["de", "es", "fr", "ja", "pt", "ru", "zh"].map((pack) => ({
    name: `The \`${pack}\` pack`,
    source: `export { ${pack} } from "domain-primitives/locales";`,
    holds: [pack],
  })),
];

function fail(reason) {
  console.error(reason);
  process.exitCode = 1;
}

console.log("| Bundle | kB | Limit |\n| --- | ---: | ---: |");
for (const { name, source, limit, holds = [] } of bundles) {
  const { code, kilobytes } = bundle(source, "..");
  console.log(`| ${name} | ${kilobytes.toFixed(2)} | ${limit ?? ""} |`);
  // esbuild writes text beyond ASCII as escapes.
  const text = code.replace(/\\u([\dA-F]{4})/g, (_, hex) => String.fromCharCode(parseInt(hex, 16)));
  const found = Object.keys(MARKS).filter((data) => MARKS[data].test(text));
  if (kilobytes > limit) fail(`${name} is over its limit`);
  if (String(found) !== String(holds)) fail(`${name} should hold the data of [${holds}], but holds [${found}]`);
}
