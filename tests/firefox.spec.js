// The main path in Firefox. Playwright drives only its own patched build, so Puppeteer drives the real one.
import { resolve } from "node:path";
import { expect, test } from "@playwright/test";
import puppeteer from "puppeteer-core";
import { findBrowser } from "../scripts/lib/browsers.js";
import { EXAMPLE_FUNDED } from "./support/decide.js";

test("Firefox decides, saves, opens a file and simulates", async ({ baseURL }) => {
  test.slow();
  const browser = await puppeteer.launch({ browser: "firefox", executablePath: findBrowser("firefox") });
  try {
    const page = await browser.newPage();
    await page.setViewport({ width: 1366, height: 768 });
    const funded = () => page.$$eval('[data-funded="true"]', (rows) => rows.map((row) => row.dataset.project));
    await page.goto(baseURL);
    await expect.poll(funded, { timeout: 60_000 }).toEqual(EXAMPLE_FUNDED);

    await page.focus(".budget input");
    await page.keyboard.type("30000");
    await expect.poll(funded).toEqual(["p6", "p7"]);
    await page.reload();
    await expect.poll(funded).toEqual(["p6", "p7"]);

    await (await page.$('input[type="file"]')).uploadFile(resolve("examples/riverside.json"));
    await expect.poll(funded).toEqual(EXAMPLE_FUNDED);

    await page.goto(`${baseURL}#/explore?figure=6b&samples=1000`);
    await page.waitForSelector('[data-simulation="done"][data-samples="1000"]', { timeout: 60_000 });
  } finally {
    await browser.close();
  }
});
