// Finds an installed browser. As a command, prints its path or fails.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

/** @type {Record<string, string[]>} */
const NAMES = {
  chromium: ["chromium", "chromium-browser", "google-chrome", "Google Chrome.app/Contents/MacOS/Google Chrome"],
  firefox: ["firefox-esr", "firefox", "Firefox.app/Contents/MacOS/firefox"],
};

/**
 * @param {string} browser `chromium` or `firefox`; the same name in capitals overrides the search.
 * @returns {string | undefined}
 */
export function findBrowser(browser) {
  const folders = [...(process.env.PATH ?? "").split(delimiter), "/Applications"];
  const candidates = NAMES[browser].flatMap((name) => folders.map((folder) => join(folder, name)));
  return process.env[browser.toUpperCase()] ?? candidates.find(existsSync);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const path = findBrowser(process.argv[2]);
  if (path) console.log(path);
  else process.exitCode = 1;
}
