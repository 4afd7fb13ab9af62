import { chromium } from "playwright-core";
import { locateOnPath } from "./executables.js";

/** Starts the system's Chromium, headless and with its own background requests off. */
export function launchChromium() {
  return chromium.launch({
    executablePath: locateOnPath("CHROMIUM", ["chromium", "chromium-browser", "google-chrome"]),
    args: ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"],
  });
}
