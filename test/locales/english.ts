import { readFileSync } from "node:fs";
import { dirname } from "node:path/posix";
import { filesUnder, load } from "./files.js";

/** The file of a language's folder that words the codes of a source file: `time` for src/values/time/range.ts. */
function familyOf(path) {
  const [, layer, family = "shared"] = dirname(path).split("/");
  if (layer === "core" || layer === "compose") return "shared";
  return layer === "values" ? family : layer;
}

async function entriesOf(path) {
  const names = [...readFileSync(path, "utf8").matchAll(/^export const (\w+Messages)\b/gm)].map(([, name]) => name);
  if (names.length === 0) return [];
  const module = await load(path);
  return names
    .flatMap((name) => Object.entries(module[name]))
    .map(([code, message]) => ({ code, message, family: familyOf(path) }));
}

const sources = filesUnder("src").filter((path) => path.endsWith(".ts") && !path.startsWith("src/locales/"));

const entries = (await Promise.all(sources.map(entriesOf))).flat();

/**
 * Each English message under src/, once even if one table spreads another. Tables are found by their names, so one that
 * the types leave out is still seen.
 */
export const englishEntries = entries.filter(
  (entry) => entry === entries.find(({ code, message }) => code === entry.code && message === entry.message),
);

/** Every code that has an English message, sorted. */
export const englishCodes = englishEntries.map(({ code }) => code).sort();
