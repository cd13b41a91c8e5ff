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
    launchOptions: { executablePath: findBrowser("chromium"), args: ["--disable-quic"] },
  },
});
