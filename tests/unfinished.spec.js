// What was typed is never replaced by another number without a word.
import { readFileSync } from "node:fs";
import { choose, downloaded, pick } from "./support/library.js";
import { expect, test } from "./support/test.js";

async function leaveUnfinished(decide) {
  await decide.button("+ Project").click();
  await decide.field("Cost of Skate park").fill("tbc");
  await decide.field("Parents: score for Skate park").fill("7 or 8");
}

async function expectAsLeft(decide, name, content) {
  await choose(decide.page, "New", "Empty scenario");
  await pick(decide.page, name, content);
  await expect(decide.field("Cost of Skate park")).toHaveValue("tbc");
  await expect(decide.field("Parents: score for Skate park")).toHaveValue("7 or 8");
  await expect(decide.field("Cost of Project 9")).toHaveValue("");
  await expect(decide.result).toContainText("waits for 2 entries");
}

test("a file holds unreadable cells as they were typed, and opens with them marked", async ({ decide, page }) => {
  await leaveUnfinished(decide);
  const { name, bytes } = await downloaded(page, () => choose(page, "Save", "Scenario file"));
  const { projects } = JSON.parse(bytes);
  expect([projects[1].cost, projects[8].cost]).toEqual([{ unfinished: "tbc" }, { unfinished: "" }]);
  await expectAsLeft(decide, name, bytes);
});

test("so does the download from the failure screen", async ({ decide, page }) => {
  await leaveUnfinished(decide);
  await page.route("**/app.js", (route) => route.abort());
  await page.reload();
  const [download] = await Promise.all([page.waitForEvent("download"), page.getByRole("link").click()]);
  await page.unroute("**/app.js");
  await page.reload();
  await expectAsLeft(decide, "rescued.json", readFileSync(await download.path()));
});

test("Present shows no stale amount", async ({ decide, page }) => {
  await leaveUnfinished(decide);
  await decide.button("Present").click();
  await expect(page.locator(".slide li", { hasText: "Skate park" }).locator(".number")).toHaveText("?");
  await expect(page.locator(".slide")).not.toContainText("would take");
});

test("an amount with more than six decimals is rounded with a notice", async ({ decide, page }) => {
  await decide.field("Cost of Skate park").fill("1.23456789");
  await expect(page.getByText("Rounded: 1.23456789 to 1.234568.")).toBeVisible();
  await decide.field("Cost of Skate park").evaluate((cell) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", "5\n0.0000019\n");
    cell.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  });
  await expect(page.getByText("Rounded: 0.0000019 to 0.000002.")).toBeVisible();
  await pick(page, "table.csv", "project,cost,A\nPool,1,2\n");
  await page.getByRole("dialog").getByLabel("Budget").fill("2.00000001");
  await expect(page.getByRole("dialog")).toContainText("Rounded: 2.00000001 to 2.");
});
