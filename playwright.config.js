import { defineConfig } from "@playwright/test";
import { findBrowser } from "./scripts/lib/browsers.js";

export default defineConfig({
  testDir: "tests",
  globalSetup: "./tests/support/site.js",
  timeout: 150_000,
  expect: { timeout: 15_000 },
  workers: 2,
  forbidOnly: true,
  reporter: "list",
  use: {
    baseURL: process.env.SITE_ADDRESS,
    locale: "en-GB",
    viewport: { width: 1366, height: 768 },
    serviceWorkers: "block",
    launchOptions: {
      executablePath: findBrowser("chromium"),
      // A name for loopback that is no secure origin, as a laptop's address on a hall's Wi-Fi is not.
      args: ["--disable-quic", "--no-proxy-server", "--host-resolver-rules=MAP room.test 127.0.0.1"],
    },
  },
});
