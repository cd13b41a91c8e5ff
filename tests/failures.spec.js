// When the app cannot run, people get a plain message and their work.
import { readFileSync } from "node:fs";
import { expect, expectAccessible, test } from "./support/test.js";

async function leaveWork(decide) {
  await decide.field("Title").fill("Our budget");
  await decide.page.reload();
  await expect(decide.field("Title")).toHaveValue("Our budget");
}

async function expectRescue(page, heading, link = "Our budget") {
  await expect(page.getByRole("heading", { name: heading })).toBeVisible();
  const [download] = await Promise.all([page.waitForEvent("download"), page.getByRole("link", { name: link }).click()]);
  expect(JSON.parse(readFileSync(await download.path(), "utf8"))).toMatchObject({
    title: "Our budget",
    budget: "200000",
  });
}

for (const [what, remove] of [
  ["WebAssembly", () => delete globalThis.WebAssembly],
  ["SIMD", () => Object.assign(WebAssembly, { validate: () => false })],
]) {
  test(`a browser without ${what} says so`, async ({ decide, page }) => {
    await leaveWork(decide);
    await page.addInitScript(remove);
    await page.reload();
    await expectRescue(page, "This browser cannot run the app");
  });
}

for (const file of ["app.wasm.gz", "app.js", "boot.js"]) {
  test(`a failed download of ${file} says so`, async ({ decide, page }) => {
    await leaveWork(decide);
    await page.route(`**/${file}`, (route) => route.abort());
    await page.reload();
    await expectRescue(page, "The app could not be loaded");
    await expectAccessible(page);
  });
}

test.describe("in the pseudo-language", () => {
  test.use({ locale: "en-XA" });

  test("the loading screen and the failure screen hold no English", async ({ page }) => {
    const download = page.waitForRequest("**/app.wasm.gz");
    let refuse;
    const refused = new Promise((resolve) => {
      refuse = resolve;
    });
    await page.route("**/app.wasm.gz", (route) => refused.then(() => route.abort()));
    await page.goto("./", { waitUntil: "commit" });
    await download;
    await expect(page.locator("#loading")).toHaveText("Ļóóááđííñĝ…");
    expect(await page.locator("#splash").innerText()).not.toMatch(/[a-z]/i);
    await expect(page.locator('meta[name="description"]')).toHaveAttribute("content", /^[^a-z]+$/i);
    refuse();
    await expect(page.getByRole("button")).toHaveText("Ŕééļóóááđ");
    await expect(page.getByRole("heading")).toHaveText(/^[^a-z]+$/i);
    await expect(page.getByRole("alert")).toHaveText(/^[^a-z]+$/i);
  });
});

test.describe("without JavaScript", () => {
  test.use({ javaScriptEnabled: false });

  test("the page says what it needs", async ({ page }) => {
    await page.goto("./");
    await expect(page).toHaveTitle("Collective Knapsack");
    expect(await page.locator("#splash").innerText()).toContain("so it needs JavaScript. Turn it on and reload.");
  });
});

test("a worker that cannot be loaded, or dies, can be tried again", async ({ decide, page }) => {
  await page.route("**/compute.wasm.gz", (route) => route.abort());
  await page.reload();
  await expect(decide.result).toContainText("could not be loaded");
  await page.unroute("**/compute.wasm.gz");
  await decide.result.getByRole("button", { name: "Try again" }).click();
  await expect(decide.result).toContainText("5 of 8 projects funded");

  for (const worker of page.workers()) {
    const breakIt = () => {
      self.onmessage = () => self.reportError(new RangeError("Out of memory"));
    };
    // One that was replaced a moment ago is gone already.
    await worker.evaluate(breakIt).catch(() => {});
  }
  await decide.field("Budget").fill("30000");
  await expect(decide.result).toContainText("stopped unexpectedly");
  await decide.result.getByRole("button", { name: "Try again" }).click();
  await decide.expectFunded(["p6", "p7"]);
});

test("Explore, which loads when it is opened, can be tried again, and the work stays", async ({ decide, page }) => {
  await leaveWork(decide);
  await page.route("**/lessons.wasm.gz", (route) => route.abort());
  await page.getByRole("link", { name: "Explore", exact: true }).click();
  await expect(page.getByRole("alert")).toContainText("This page could not be loaded.");
  await page.unroute("**/lessons.wasm.gz");
  await decide.button("Try again").click();
  await expect(page.locator("[data-simulation]")).toHaveAttribute("data-samples", /^[1-9]/);
  await page.getByRole("link", { name: "Decide", exact: true }).click();
  await expect(decide.field("Title")).toHaveValue("Our budget");
  await expect(page.getByRole("main")).toHaveCount(1);
});

test("a panic offers the open scenario", async ({ decide, page, pageErrors }) => {
  await leaveWork(decide);
  // Leptos panics when the browser will not make an element.
  await page.evaluate(() => {
    const create = document.createElement.bind(document);
    document.createElement = (tag) => create(tag === "table" ? "" : tag);
  });
  await decide.button("Groups and expertise").click();
  await expectRescue(page, "The app has stopped", "The open scenario");
  expect(pageErrors.splice(0)).not.toEqual([]);
});

test("an unknown address leads back to the start", async ({ page }) => {
  await page.goto("./#/nowhere");
  await page.getByRole("link", { name: "go to the start page" }).click();
  await expect(page.getByRole("heading", { name: "5 of 8 projects funded" })).toBeVisible();
});
