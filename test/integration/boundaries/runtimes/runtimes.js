import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import { build } from "esbuild";
import { launchChromium } from "../support/chromium.js";
import { locate } from "../support/executables.js";
import { runInFirefox } from "../support/firefox.js";

const command =
  (variable, owner, file, ...words) =>
  async (project, script, timeZone) => {
    const env = {
      ...process.env,
      TZ: timeZone,
      DENO_NO_UPDATE_CHECK: "1",
      DO_NOT_TRACK: "1",
      NO_COLOR: "1",
      FORCE_COLOR: undefined,
    };
    const options = { cwd: project, env, maxBuffer: 2 ** 28 };
    return (await promisify(execFile)(locate(variable, owner, file), [...words, script], options)).stdout;
  };

async function bundle(project, script) {
  const options = { entryPoints: [join(project, script)], bundle: true, minify: true, write: false };
  return (await build(options)).outputFiles[0].text;
}

async function inChromium(project, script, timeZone) {
  const code = await bundle(project, script);
  const browser = await launchChromium();
  try {
    const page = await browser.newPage({ timezoneId: timeZone, locale: "tr-TR" });
    const [printed] = await Promise.all([page.waitForEvent("console", { timeout: 0 }), page.evaluate(code)]);
    return printed.text();
  } finally {
    await browser.close();
  }
}

/** How each runtime runs a script of a project in a time zone, and gives what it printed. */
export const runtimes = {
  "Node 20": command("NODE_20", "node-20", "bin/node"),
  "Node 22": command("NODE_22", "node-22", "bin/node"),
  "Node 24": command("NODE_24", "node-24", "bin/node"),
  Bun: command("BUN", "@oven", "bin/bun", "run", "--no-install"),
  // With no permissions: the library needs none.
  Deno: command("DENO", "@deno", "deno", "run", "--no-prompt", "--no-remote"),
};

/** The same for each browser, which gets the script as a minified bundle. */
export const browsers = {
  Chromium: inChromium,
  Firefox: async (project, script, timeZone) => runInFirefox(await bundle(project, script), timeZone),
};
