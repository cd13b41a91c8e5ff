// Times the facilitator's page in Chromium while 5,000 ballots come in on loopback, and prints Markdown.
import { setTimeout as sleep } from "node:timers/promises";
import { chromium } from "@playwright/test";
import { findBrowser } from "../scripts/lib/browsers.js";
import { RoomServer } from "../scripts/lib/room.js";

const BALLOTS = 5000;
const SECONDS = 10;
/** Different ballots, which the crowd repeats. */
const MODELS = 5;

const server = new RoomServer(process.argv[2] ?? "release");
await server.start();
const browser = await chromium.launch({ executablePath: findBrowser("chromium") });
const site = `http://localhost:${server.port}/`;
const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, serviceWorkers: "block" });

/** @type {(name: string) => Promise<void>} */
const press = (name) => page.getByRole("button", { name, exact: true }).last().click();
/** @type {(count: number) => Promise<unknown>} */
const counted = (count) => page.waitForFunction((count) => document.querySelector(`[data-ballots="${count}"]`), count);

/**
 * @param {() => Promise<unknown>} action
 * @returns {Promise<number>} In milliseconds.
 */
async function timed(action) {
  const start = performance.now();
  await action();
  return performance.now() - start;
}

/**
 * What a real phone sends for a group.
 * @param {string} code
 * @param {number} group
 * @returns {Promise<string>}
 */
async function model(code, group) {
  const phone = await browser.newPage();
  await phone.goto(`${site}v/${code}`);
  await phone.locator("button.large").nth(group).click();
  await phone.locator(".ballot-item").first().waitFor();
  for (const [place, project] of (await phone.locator(".ballot-item").all()).entries()) {
    await project
      .getByRole("radio")
      .nth((place * 3 + group) % 11)
      .check();
  }
  const sending = phone.waitForResponse("**/ballots/**");
  await phone.getByRole("button", { name: "Send my ballot" }).click();
  const body = (await sending).request().postData() ?? "";
  await phone.close();
  return body;
}

/**
 * The longest that the page kept a key or a click waiting while the action ran.
 * @param {() => Promise<unknown>} action
 * @returns {Promise<number>} In milliseconds.
 */
async function longestPause(action) {
  const watch = await page.evaluateHandle(() => {
    const seen = { longest: 0 };
    new PerformanceObserver((tasks) => {
      seen.longest = Math.max(seen.longest, ...tasks.getEntries().map((task) => task.duration));
    }).observe({ type: "longtask" });
    return seen;
  });
  await action();
  await sleep(500);
  return watch.evaluate((seen) => seen.longest);
}

try {
  await page.goto(`${site}#/decide?host=${server.hostKey}`);
  await page.locator('input[type="file"]').first().setInputFiles("examples/town.json");
  await page.waitForSelector('[data-row="12"]');
  await press("Open a room");
  await press("Use this answer, and go on");
  const code = (await page.locator(".wall-code").innerText()).replace(" ", "");
  /** @type {string[]} */
  const bodies = [];
  for (let group = 0; group < MODELS; group++) bodies.push(await model(code, group));

  const crowd = async () => {
    const sender = async (/** @type {number} */ number) => {
      await sleep((1000 * SECONDS * number) / BALLOTS);
      await server.send(code, number, bodies[number % MODELS]);
    };
    await Promise.all(Array.from({ length: BALLOTS - MODELS }, (_, number) => sender(number)));
    await counted(BALLOTS);
  };
  const whileVoting = await longestPause(crowd);
  const delays = [];
  for (let count = BALLOTS + 1; count <= BALLOTS + 20; count++) {
    delays.push(await timed(() => server.send(code, count, bodies[0]).then(() => counted(count))));
  }
  await press("Close");
  const cost = page.locator(".grid-body .cost input").first();
  const type = () => cost.fill("1").then(() => cost.pressSequentially("2345", { delay: 200 }));
  const whileTyping = await longestPause(type);
  const closing = await timed(() => press("Close the vote").then(() => page.waitForSelector(".headline")));
  const afterClosing = await longestPause(type);

  /** @type {[string, number][]} */
  const rows = [
    ["From sending a ballot to its count on the wall, slowest of 20", Math.max(...delays)],
    ["The page's longest pause while the ballots come in", whileVoting],
    ["The same while a cost is typed, with the vote open (0 is under 50)", whileTyping],
    ["The same with the vote closed", afterClosing],
    ["From closing the vote to the result", closing],
  ];
  console.log(`\n| The facilitator's page, with ${BALLOTS} ballots | Milliseconds |\n|---|---|`);
  for (const [what, time] of rows) console.log(`| ${what} | ${Math.round(time)} |`);
} finally {
  await browser.close();
  await server.remove();
}
