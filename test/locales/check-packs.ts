// Names what each message pack lacks, and fails if any lacks something. A release must pass this; `npm test` lets
// translations lag. Usage: npx tsx test/locales/check-packs.ts [language...]
import * as packs from "domain-primitives/locales";
import { englishEntries } from "./english.js";
import { gapsOf } from "./gaps.js";
import { sampleIssues } from "./samples.js";

const asked = process.argv.slice(2);
const languages = asked.length > 0 ? asked : Object.keys(packs);

/** A code with no sample yet must still be translated. */
const issuesOf = ({ code }) => {
  const samples = sampleIssues.filter((issue) => issue.code === code);
  return samples.length > 0 ? samples : [{ code, message: "(no failures.ts gives this code)", params: {} }];
};

function printGap({ issue: { code, message, params }, lacks }) {
  return `  ${code} lacks ${lacks}: ${message}${Object.keys(params).length > 0 ? `  ${JSON.stringify(params)}` : ""}`;
}

for (const language of languages) {
  if (!Object.hasOwn(packs, language)) throw new RangeError(`Name one of the packs: ${Object.keys(packs).join(" ")}`);

  let isComplete = true;
  for (const family of new Set(englishEntries.map((entry) => entry.family))) {
    const gaps = gapsOf(packs[language], englishEntries.filter((entry) => entry.family === family).flatMap(issuesOf));
    if (gaps.length === 0) continue;
    console.log([`src/locales/${language}/${family}.ts`, ...gaps.map(printGap)].join("\n"));
    isComplete = false;
  }

  if (isComplete) console.log(`${language} is complete`);
  else process.exitCode = 1;
}
