import { readFileSync, readdirSync } from "node:fs";

const BLOCK = /^(?:<!-- from (\S+) -->\n+)?```(?:tsx?|js|typescript|javascript)\n([^]*?)^```$/gm;

/** Each page of the manual, with its blocks of code. `from` names the file that a block is an excerpt of. */
export const pages = ["README.md", ...readdirSync("docs").map((name) => `docs/${name}`)]
  .filter((path) => path.endsWith(".md"))
  .map((path) => {
    const text = readFileSync(path, "utf8");
    return { path, text, blocks: [...text.matchAll(BLOCK)].map(([, from, code]) => ({ path, from, code })) };
  });
