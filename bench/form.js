// Times opening a form's export of 10,000 respondents and 100 projects in the site in dist/, and prints Markdown.
import { chromium } from "@playwright/test";
import { findBrowser } from "../scripts/lib/browsers.js";
import { serve } from "../scripts/lib/serve.js";

const REPEATS = 3;

/** @param {number} respondents */
function form(respondents) {
  const projects = Array.from({ length: 100 }, (_, project) => project);
  const lines = [["Timestamp", "Your district", ...projects.map((p) => `How useful? [P${p} (€${100 + p})]`)].join()];
  for (let row = 0; row < respondents; row++) {
    const scores = projects.map((project) => ((row * project + Math.floor(row / 7)) % 5) + 1);
    lines.push([new Date(row * 1000).toISOString(), `D${row % 8}`, ...scores].join());
  }
  return { name: "form.csv", mimeType: "text/csv", buffer: Buffer.from(lines.join("\n")) };
}

/** @param {() => Promise<unknown>} action */
async function seconds(action) {
  const start = performance.now();
  await action();
  return (performance.now() - start) / 1000;
}

const site = await serve("dist");
const browser = await chromium.launch({ executablePath: findBrowser("chromium") });
try {
  console.log("\n| In the page, × 100 projects | Seconds to the preview | From there to the result |\n|---|--:|--:|");
  for (const respondents of [1000, 10_000]) {
    const [file, toPreview, toResult] = [form(respondents), [Infinity], [Infinity]];
    for (let repeat = 0; repeat < REPEATS; repeat++) {
      const page = await browser.newPage({ serviceWorkers: "block" });
      await page.goto(site.address);
      await page.waitForSelector('[data-simulation="done"]', { state: "attached" });
      const picker = page.locator('input[type="file"]').first();
      toPreview.push(await seconds(() => picker.setInputFiles(file).then(() => page.waitForSelector(".preview"))));
      await page.fill(".preview-questions input", "5000");
      const funded = () => page.waitForSelector('[data-project^="P"][data-funded="true"]');
      toResult.push(await seconds(() => page.keyboard.press("Enter").then(funded)));
      await page.close();
    }
    const [first, second] = [toPreview, toResult].map((times) => Math.min(...times).toFixed(1));
    console.log(`| ${respondents.toLocaleString("en")} respondents | ${first} | ${second} |`);
  }
} finally {
  await browser.close();
  site.close();
}
