// Work that the browser may erase, or does not hold at all.
import { DecidePage, EXAMPLE_FUNDED } from "./support/decide.js";
import { choose, downloaded, fillStorage } from "./support/library.js";
import { expect, expectAccessible, test } from "./support/test.js";
import { CollectDialog, Phone, VILLAGE } from "./support/workshop.js";

/** The Decide page in a browser that gives this answer when asked to keep the storage. */
async function answering(page, isGranted) {
  await page.addInitScript((isGranted) => {
    globalThis.timesAsked = 0;
    navigator.storage.persist = async () => {
      globalThis.timesAsked += 1;
      return isGranted;
    };
  }, isGranted);
  const decide = new DecidePage(page);
  await decide.goto();
  return decide;
}

async function ballotFor(desk, browser) {
  const phone = await Phone.open(browser, await desk.link("North"));
  const code = await phone.fill([9, 1, 1]);
  await phone.page.context().close();
  return code;
}

test("the browser is asked once to keep the storage, after the first edit", async ({ page }) => {
  const decide = await answering(page, true);
  expect(await page.evaluate("timesAsked")).toBe(0);
  await decide.field("Budget").click();
  await page.keyboard.type("30000");
  await decide.expectFunded(["p6", "p7"]);
  expect(await page.evaluate("timesAsked")).toBe(1);
  await expect(page.locator(".heading")).toContainText("Saved on this device. My scenarios");
});

test("ballots that the browser may erase ask for a file, until one holds them all", async ({ page, browser }) => {
  const decide = await answering(page, false);
  await decide.open(VILLAGE);
  await expect(page.locator(".heading")).toContainText("The browser may erase it");
  const desk = await new CollectDialog(page).open();
  await desk.paste(await ballotFor(desk, browser));
  await expect(desk.dialog).toContainText("Keep the ballot in a file.");
  await expectAccessible(page);
  const file = await downloaded(page, () => desk.dialog.getByRole("button", { name: "Save the file" }).click());
  expect(JSON.parse(file.bytes).workshop.ballots).toHaveLength(1);
  await expect(page.getByText("ballot in a file")).toHaveCount(0);
  await desk.paste(await ballotFor(desk, browser));
  await desk.close();
  await expect(page.getByText("Keep the 2 ballots in a file.")).toBeVisible();
});

test("unsaved work is named on every page, as an iPhone closes a tab without asking", async ({ decide, page }) => {
  await page.evaluate(fillStorage);
  await decide.field("Title").fill("Not stored");
  await page.getByRole("link", { name: "Learn", exact: true }).click();
  await expect(page.getByText("Your work on Decide is not saved.")).toBeVisible();
  // The warning is there before the lesson has loaded.
  await page.getByRole("navigation", { name: "Lesson" }).waitFor();
  await expectAccessible(page);
  await page.getByRole("link", { name: "Go to Decide" }).click();
  await choose(page, "New", "Empty scenario");
  await expect(page.getByText("Another scenario is not saved.")).toBeVisible();
  await decide.button("Show the list").click();
  await expect(page.getByRole("dialog")).toContainText("Not stored");
});

test("the app runs where there is nobody to ask, as on a plain http address", async ({ page }) => {
  await page.addInitScript(() => delete Navigator.prototype.storage);
  const decide = new DecidePage(page);
  await decide.goto();
  await decide.expectFunded(EXAMPLE_FUNDED);
  await decide.field("Budget").fill("30000");
  await decide.expectFunded(["p6", "p7"]);
});
