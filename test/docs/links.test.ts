// People read the manual in node_modules too, where only README.md and the package's `files` exist.
import { existsSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";
import { pages } from "./pages.js";

const PUBLISHED = ["README.md", "LICENSE", ...JSON.parse(readFileSync("package.json", "utf8")).files];

const withoutBlocks = (text) => text.replace(/^```[^]*?^```$/gm, "");

/** The relative targets of a page's links and images, whether inline or defined as references. */
function linksOf(text) {
  const prose = withoutBlocks(text).replace(/`[^`]*`/g, "");
  const targets = [...prose.matchAll(/\]\(([^\s)]+)|^\[[^\]]+\]: +(\S+)/gm)].map(
    ([, inline, named]) => inline ?? named,
  );
  return targets.filter((target) => !URL.canParse(target));
}

/** The anchors that GitHub gives a page's headings. A heading that repeats gets a number. */
function anchorsOf(text) {
  const slugs = [...withoutBlocks(text).matchAll(/^#+ (.+)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );
  return slugs.map((slug, index) => {
    const repeats = slugs.slice(0, index).filter((earlier) => earlier === slug).length;
    return repeats === 0 ? slug : `${slug}-${repeats}`;
  });
}

function resolveLink(from, link) {
  const [file, anchor] = link.split("#");
  return { target: file ? posix.join(posix.dirname(from), file) : from, anchor };
}

function works(from, link) {
  const { target, anchor } = resolveLink(from, link);
  if (!PUBLISHED.includes(target.split("/")[0]) || !existsSync(target)) return false;
  return anchor === undefined || anchorsOf(readFileSync(target, "utf8")).includes(anchor);
}

test.each(pages)("the links of $path work in the installed package", ({ path, text }) => {
  expect(linksOf(text).filter((link) => !works(path, link))).toEqual([]);
});

test("the README links to every page", () => {
  const linked = linksOf(readFileSync("README.md", "utf8")).map((link) => resolveLink("README.md", link).target);

  expect(pages.map(({ path }) => path).filter((path) => !linked.includes(path))).toEqual(["README.md"]);
});

test.each([
  { why: "a page that does not exist", link: "nowhere.md" },
  { why: "a heading that does not exist", link: "limits.md#nowhere" },
  { why: "a heading that is not on the same page", link: "#nowhere" },
  { why: "a file that is not published", link: "../src/index.ts" },
])("a link to $why counts as broken", ({ link }) => {
  expect(works("docs/parsers.md", link)).toBe(false);
});
