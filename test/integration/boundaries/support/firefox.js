// Playwright drives only its own patched Firefox. The system's needs no driver to run one script and post its line.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { locateOnPath } from "./executables.js";

const TIME_LIMIT = 240_000;

const PREFERENCES = `
user_pref("dom.max_script_run_time", 0);
user_pref("network.dns.disabled", true);
user_pref("network.manage-offline-status", false);
`;

// Standard output cannot carry the line: Firefox's other processes write their logs into the middle of a long one.
const PAGE = `<!doctype html>
<meta charset="utf-8">
<script>
  console.log = (line) => fetch("/", { method: "POST", body: String(line) });
  onerror = (message) => console.log(message);
  onunhandledrejection = ({ reason }) => console.log(reason);
</script>
<script src="script.js"></script>`;

/** Serves the page and its script on loopback, and emits "line" for each line that the page posts. */
async function serve(script) {
  const server = createServer(async (request, response) => {
    if (request.method === "POST") {
      server.emit("line", await text(request));
      response.end();
    } else if (request.url === "/script.js") {
      response.setHeader("content-type", "text/javascript").end(script);
    } else {
      response.setHeader("content-type", "text/html").end(PAGE);
    }
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return server;
}

/** Runs a script in the system's Firefox, headless and offline, and gives the first line that it logs or throws. */
export async function runInFirefox(script, timeZone) {
  const executable = locateOnPath("FIREFOX", ["firefox", "firefox-esr"]);
  const profile = mkdtempSync(join(tmpdir(), "domain-primitives-firefox-"));
  writeFileSync(join(profile, "user.js"), PREFERENCES);
  const server = await serve(script);
  const page = `http://127.0.0.1:${server.address().port}/`;
  const firefox = spawn(executable, ["--headless", "--offline", "--no-remote", "--profile", profile, page], {
    env: { ...process.env, HOME: profile, TZ: timeZone, MOZ_CRASHREPORTER_DISABLE: "1" },
    stdio: "ignore",
    timeout: TIME_LIMIT,
  });
  const exited = once(firefox, "exit");
  try {
    const [line] = await Promise.race([once(server, "line"), exited.then(() => [])]);
    if (line === undefined) throw new Error("Firefox ended before the script logged anything");
    return line;
  } finally {
    firefox.kill();
    server.close();
    await exited;
    rmSync(profile, { recursive: true, maxRetries: 5 });
  }
}
