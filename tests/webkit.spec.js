// The main path in Safari's engine.
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "@playwright/test";
import { Key } from "selenium-webdriver";
import { EXAMPLE_FUNDED } from "./support/decide.js";
import { test } from "./support/webkit.js";

test("WebKit: typing after a click replaces a number, and the work is kept, with a warning", async ({ safari }) => {
  await safari.expectFunded(EXAMPLE_FUNDED);
  const cost = await safari.field("Cost of School crossing");
  await safari.click(cost);
  await safari.type("500");
  expect(await cost.getAttribute("value")).toBe("500");
  await safari.click(await safari.field("Budget"));
  await safari.type(`500${Key.TAB}`);
  await safari.expectFunded(["p1"]);
  await safari.driver.navigate().refresh();
  await safari.expectFunded(["p1"]);
  await safari.expectText(".heading").toContain("erases it after seven days without a visit");
});

test("WebKit: a menu starts a scenario, and a table opens", async ({ safari }) => {
  await safari.expectFunded(EXAMPLE_FUNDED);
  await safari.press("New");
  await safari.press("Empty scenario");
  await safari.expectFunded([]);
  await safari.open(resolve("examples/riverside.csv"));
  await safari.click(await safari.find(".preview-questions input"));
  await safari.type("200000");
  await safari.press("Use this table");
  await safari.expectText(".headline").toBe("5 of 8 projects funded");
});

test("WebKit: a simulation runs to its end", async ({ safari, baseURL }) => {
  // Without noise the best fifteen of 1 to 30 are funded.
  await safari.goto(`${baseURL}#/explore?rules=mean&noise=0&beta=2&samples=1000`);
  await safari.find('[data-simulation="done"][data-samples="1000"]');
  await safari.expectText("main").toContain("Mean reaches 345.00");
});

test("WebKit: Present lies above the full-screen page, and closes", async ({ safari }) => {
  await safari.expectFunded(EXAMPLE_FUNDED);
  await safari.press("Present");
  await expect.poll(() => safari.evaluate(() => document.fullscreenElement !== null)).toBe(true);
  const isOnTop = () => document.elementFromPoint(innerWidth / 2, innerHeight / 2).closest(".stage") !== null;
  await expect.poll(() => safari.evaluate(isOnTop)).toBe(true);
  await safari.press("→");
  await safari.expectText(".slide h2").toContain("Answers from 4 of 4 groups");
  await safari.press("Close");
  await expect.poll(() => safari.evaluate(() => document.querySelector("dialog[open]"))).toBeNull();
});

test("WebKit: a ballot is filled in and counted, and the file is offered", async ({ safari, baseURL }) => {
  await safari.expectFunded(EXAMPLE_FUNDED);
  await safari.press("Collect scores");
  await safari.press("Use this answer, and go on");
  const link = await (await safari.find('a[href*="#/ballot"]')).getAttribute("href");
  // Going between the app and the ballot reloads the page, which the driver would not wait for.
  await safari.goto("about:blank");
  await safari.goto(link);
  await safari.press("3");
  await safari.press("Finish");
  await safari.expectText(".ballot-foot").toContain("7 projects have no answer.");
  await safari.press("Finish");
  const code = await (await safari.find("textarea.code")).getAttribute("value");
  await safari.goto("about:blank");
  await safari.goto(`${baseURL}#/hand-in?code=${code}`);
  await safari.expectText("main").toContain("Counted a ballot for Parents.");
  await safari.expectText("main").toContain("Keep the ballot in a file. This browser erases it after seven days");
  await safari.goto(`${baseURL}#/decide`);
  const score = await safari.field("Parents: score for School crossing");
  await expect.poll(() => score.getAttribute("value")).toBe("3");
});

test("WebKit: the single file runs, workers included", async ({ safari }) => {
  await safari.goto(pathToFileURL(resolve("dist/collective-knapsack.html")).href);
  await safari.expectFunded(EXAMPLE_FUNDED);
  await safari.open(resolve("examples/riverside.csv"));
  await safari.expectText("dialog[open]").toContain("School crossing");
});
