// Times the site in dist/ with Chromium, and prints JSON for speed.py. Usage: page.js SAMPLES
import { chromium } from "@playwright/test";
import { findBrowser } from "../scripts/lib/browsers.js";
import { serve } from "../scripts/lib/serve.js";

/** @typedef {import("@playwright/test").Page} Page */

const samples = Number(process.argv[2]);
const REPEATS = 2;
const MOVES = 21;
const SIMULATION = "[data-simulation]";

const site = await serve("dist");
const browser = await chromium.launch({ executablePath: findBrowser("chromium") });

/**
 * @template T
 * @param {string} address
 * @param {(page: Page) => Promise<T>} measure
 */
async function onPage(address, measure) {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, serviceWorkers: "block" });
  page.setDefaultTimeout(300_000);
  await page.goto(`${site.address}#/${address}`);
  const found = await measure(page);
  await page.close();
  return found;
}

/** @param {Page} page */
const done = (page) => page.waitForSelector('[data-simulation="done"]');

/**
 * Seconds from going to an address until its simulation is done.
 * @param {Page} page
 * @param {string} query
 * @param {number} samples
 * @returns {Promise<number>}
 */
function explore(page, query, samples) {
  return page.evaluate(
    ([query, samples]) =>
      new Promise((resolve) => {
        const start = performance.now();
        const observer = new MutationObserver(() => {
          if (!document.querySelector(`[data-simulation="done"][data-samples="${samples}"]`)) return;
          observer.disconnect();
          resolve((performance.now() - start) / 1000);
        });
        observer.observe(document.body, { subtree: true, attributeFilter: ["data-simulation", "data-samples"] });
        location.hash = `#/explore?${query}&samples=${samples}`;
      }),
    [query, samples],
  );
}

/**
 * The best time for a figure. A short run with another seed comes first, so the program is loaded and compiled.
 * @param {string} figure
 * @param {number} threads
 */
function figureSeconds(figure, threads) {
  const query = `figure=${figure}&threads=${threads}`;
  return onPage(`explore?${query}&samples=100&seed=9`, async (page) => {
    await done(page);
    let best = Number.POSITIVE_INFINITY;
    for (let repeat = 0; repeat < REPEATS; repeat++) {
      await explore(page, `${query}&seed=8`, 2000);
      best = Math.min(best, await explore(page, query, samples));
    }
    return best;
  });
}

/**
 * Milliseconds from putting a value in a field until `output` has been busy, is no longer, and a frame is drawn.
 * @param {import("@playwright/test").Locator} field
 * @param {number} value
 * @param {string} output
 * @returns {Promise<number>}
 */
function delay(field, value, output) {
  return field.evaluate(
    (/** @type {HTMLInputElement} */ input, { value, output }) =>
      new Promise((resolve) => {
        const box = /** @type {Element} */ (document.querySelector(output));
        const start = performance.now();
        const observer = new MutationObserver((changes) => {
          if (box.ariaBusy === "true" || !changes.some((change) => change.oldValue === "true")) return;
          observer.disconnect();
          requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - start)));
        });
        observer.observe(box, { attributeFilter: ["aria-busy"], attributeOldValue: true });
        input.focus();
        input.value = String(value);
        input.dispatchEvent(new Event("input", { bubbles: true }));
      }),
    { value, output },
  );
}

/**
 * Moves a slider again and again while a long run is under way, and traces the main thread meanwhile.
 * @param {Page} page
 */
async function moveControl(page) {
  await page.waitForSelector(`${SIMULATION}[aria-busy="false"]:not([data-samples="0"])`);
  const slider = page.getByRole("slider", { name: /noise/i }).first();
  const first = Number(await slider.inputValue());
  const step = Number(await slider.getAttribute("step"));
  await browser.startTracing(page, { categories: ["disabled-by-default-devtools.timeline", "__metadata"] });
  const controlToCurves = [];
  for (let move = 0; move < MOVES; move++) {
    await page.waitForTimeout(400);
    controlToCurves.push(await delay(slider, first + step * (1 + (move % 3)), SIMULATION));
  }
  /** @type {{ name: string, pid: number, tid: number, dur?: number, args?: { name?: string } }[]} */
  const events = JSON.parse((await browser.stopTracing()).toString()).traceEvents;
  const mains = events.filter((event) => event.args?.name === "CrRendererMain");
  const tasks = events.filter(
    (event) => event.name === "RunTask" && mains.some((main) => main.pid === event.pid && main.tid === event.tid),
  );
  if (tasks.length === 0) throw new Error("The trace has no tasks of the main thread.");
  return { controlToCurves, longestTask: tasks.reduce((most, task) => Math.max(most, task.dur ?? 0), 0) / 1000 };
}

/** @param {Page} page */
async function editScores(page) {
  const groups = Array.from({ length: 10 }, (_, group) => `Group ${group}`);
  const projects = Array.from({ length: 50 }, (_, project) => ({
    name: `Project ${project}`,
    cost: 5000 + ((project * project * 7919) % 95_000),
    scores: Object.fromEntries(groups.map((name, group) => [name, (project * (group + 3) + group * group) % 11])),
  }));
  const scenario = { format: "collective-knapsack", version: 1, budget: 800_000, scale: { worst: 0, best: 10 } };
  const buffer = Buffer.from(JSON.stringify({ ...scenario, groups: groups.map((name) => ({ name })), projects }));
  const result = '[aria-label="Result"]';
  await page.waitForSelector(`${result}[aria-busy="false"]`);
  await page.locator('input[type="file"]').first().setInputFiles({ name: "50.json", mimeType: "text/json", buffer });
  const field = page.getByRole("textbox", { name: "Group 0: score for Project 1", exact: true });
  const times = [];
  for (let edit = 0; edit < MOVES; edit++) {
    await page.waitForTimeout(400);
    times.push(await delay(field, edit % 2 ? 0 : 10, result));
  }
  return times;
}

/**
 * The size of the largest worker's memory, which never shrinks, early in a run and late.
 * @param {Page} page
 */
async function workerMemory(page) {
  const size = async () => {
    const sizes = page.workers().map((worker) => worker.evaluate("wasm_bindgen.initSync().memory.buffer.byteLength"));
    return Math.max(...(await Promise.all(sizes)).map(Number));
  };
  await done(page);
  const early = await size();
  await explore(page, "figure=10", 20_000);
  return [early, await size()];
}

/**
 * Milliseconds from choosing the question about the cities' methods until their first curves are drawn.
 * @param {Page} page
 * @returns {Promise<number>}
 */
async function firstCityCurves(page) {
  await done(page);
  return page.getByRole("button", { name: "Count as cities do?" }).evaluate(
    (/** @type {HTMLElement} */ button) =>
      new Promise((resolve) => {
        const start = performance.now();
        const check = () => {
          const isDrawn = document.querySelector(".ranking")?.textContent?.includes("Equal Shares");
          requestAnimationFrame(isDrawn ? () => resolve(performance.now() - start) : check);
        };
        button.click();
        check();
      }),
  );
}

try {
  /** @type {Record<string, number>} */
  const seconds = {};
  for (const figure of ["6a", "6b", "6c", "6d"]) seconds[figure] = await figureSeconds(figure, 1);
  const found = {
    version: browser.version().split(".")[0],
    seconds,
    twoWorkers: await figureSeconds("6d", 2),
    ...(await onPage("explore?figure=6d&samples=500000", moveControl)),
    firstCityCurves: await onPage("explore", firstCityCurves),
    editToResult: await onPage("decide", editScores),
    memory: await onPage("explore?figure=10&samples=2000", workerMemory),
  };
  console.log(JSON.stringify(found));
} finally {
  await browser.close();
  site.close();
}
