// Playwright drives only its own patched Firefox. The system's needs no driver to run one script and print its line.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { pathToFileURL } from "node:url";
import { locateOnPath } from "./executables.js";

const MARK = "printed:";
const TIME_LIMIT = 240_000;

const PREFERENCES = `
user_pref("browser.dom.window.dump.enabled", true);
user_pref("dom.max_script_run_time", 0);
user_pref("network.dns.disabled", true);
user_pref("network.manage-offline-status", false);
`;

const PAGE = `<!doctype html>
<meta charset="utf-8">
<script>
  console.log = (line) => dump("\\n${MARK}" + encodeURIComponent(line) + "\\n");
  onerror = (message) => console.log(message);
  onunhandledrejection = ({ reason }) => console.log(reason);
</script>
<script src="script.js"></script>`;

/** Runs a script in the system's Firefox, headless and offline, and gives the first line that it logs or throws. */
export async function runInFirefox(script, timeZone) {
  const executable = locateOnPath("FIREFOX", ["firefox", "firefox-esr"]);
  const profile = mkdtempSync(join(tmpdir(), "domain-primitives-firefox-"));
  writeFileSync(join(profile, "user.js"), PREFERENCES);
  writeFileSync(join(profile, "page.html"), PAGE);
  writeFileSync(join(profile, "script.js"), script);
  const page = pathToFileURL(join(profile, "page.html")).href;
  const firefox = spawn(executable, ["--headless", "--offline", "--no-remote", "--profile", profile, page], {
    env: { ...process.env, HOME: profile, TZ: timeZone, MOZ_CRASHREPORTER_DISABLE: "1" },
    stdio: ["ignore", "pipe", "ignore"],
    timeout: TIME_LIMIT,
  });
  const exited = once(firefox, "exit");
  try {
    for await (const line of createInterface(firefox.stdout)) {
      if (line.startsWith(MARK)) return decodeURIComponent(line.slice(MARK.length));
    }
    throw new Error("Firefox ended before the script printed anything");
  } finally {
    firefox.kill();
    await exited;
    rmSync(profile, { recursive: true, maxRetries: 5 });
  }
}
