// Times Equal Shares in the site in dist/ with Chromium, and prints JSON for shares.py. Usage: shares.js FILE...
import { chromium } from "@playwright/test";
import { findBrowser } from "../scripts/lib/browsers.js";
import { serve } from "../scripts/lib/serve.js";

const RESULT = '[aria-label="Result"]';

const site = await serve("dist");
const browser = await chromium.launch({ executablePath: findBrowser("chromium") });

/**
 * Seconds from choosing the method until its result is drawn. Nothing is warmed up beyond the opening of the file.
 * @param {string} file
 * @returns {Promise<number>}
 */
async function seconds(file) {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, serviceWorkers: "block" });
  page.setDefaultTimeout(120_000);
  await page.goto(site.address);
  await page.locator('input[type="file"]').first().setInputFiles(file);
  await page.waitForSelector("[data-ballots]");
  await page.selectOption("#rule", "greedy");
  await page.waitForFunction(() => !document.querySelector('[aria-busy="true"]:not(.performance *)'));
  const taken = await page.locator("#rule").evaluate(
    (/** @type {HTMLSelectElement} */ select, output) =>
      new Promise((resolve, reject) => {
        const box = /** @type {Element} */ (document.querySelector(output));
        const start = performance.now();
        const observer = new MutationObserver(() => {
          if (box.ariaBusy === "true") return;
          observer.disconnect();
          const end = () =>
            box.querySelector(".headline") ? resolve(performance.now() - start) : reject(box.textContent);
          requestAnimationFrame(() => setTimeout(end));
        });
        observer.observe(box, { attributeFilter: ["aria-busy"] });
        select.value = "equal-shares";
        select.dispatchEvent(new Event("change", { bubbles: true }));
      }),
    RESULT,
  );
  await page.close();
  return taken / 1000;
}

try {
  const found = [];
  for (const file of process.argv.slice(2)) found.push(await seconds(file));
  console.log(JSON.stringify(found));
} finally {
  await browser.close();
  site.close();
}
