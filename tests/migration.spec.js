// Taking over what version 0.1 stored, also while a tab of that version goes on writing.
import { readFileSync } from "node:fs";
import { DecidePage } from "./support/decide.js";
import { expectStored, fillStorage, PREFIX, withRecord } from "./support/library.js";
import { expect, test } from "./support/test.js";

const STORED = JSON.parse(readFileSync("tests/released/0.1/storage/facilitator.json", "utf8"));
const RECORD = Object.values(STORED).find((text) => text.includes('"replaced"'));
const TITLE = JSON.parse(RECORD).scenario.title;

const expectCounted = (page, count) =>
  expect(page.locator("[data-ballots]")).toHaveAttribute("data-ballots", String(count));

/** Saves an edit from another tab as version 0.1 does. */
async function editInOldTab(context, change) {
  const tab = await context.newPage();
  await tab.goto("./icon.svg");
  const record = JSON.parse(await tab.evaluate((key) => localStorage.getItem(key), `${PREFIX}old`));
  change(record.scenario);
  const text = JSON.stringify({ ...record, revision: record.revision + 1, saved: Date.now() });
  await tab.evaluate(([key, value]) => localStorage.setItem(key, value), [`${PREFIX}old`, text]);
  await tab.close();
}

function addBallot({ workshop }) {
  workshop.ballots.push({ ...workshop.ballots[0], id: 1 });
}

test("a record is copied, and stays as it is until its scenario is deleted", async ({ decide, page }) => {
  await withRecord(page, "old", RECORD);
  await expectStored(page, [TITLE]);
  await decide.field("Title").fill("Renamed");
  await page.reload();
  await expectStored(page, ["Renamed"]);
  await expectCounted(page, 6);
  // The reload may leave a journal entry, which goes once the new page has saved it.
  await expect.poll(() => page.evaluate("Object.values(localStorage)")).toEqual([RECORD]);

  await decide.button("My scenarios").click();
  await decide.button("Delete").click();
  await decide.button("Delete for good").click();
  await expectStored(page, []);
  expect(await page.evaluate("localStorage.length")).toBe(0);
});

test("a record that cannot be copied opens from where it is", async ({ decide, page }) => {
  await page.addInitScript(fillStorage);
  await withRecord(page, "old", RECORD);
  await expect(decide.field("Title")).toHaveValue(TITLE);
  await expectCounted(page, 6);
  await expectStored(page, []);
  await page.evaluate("isFull = false");
  await decide.field("Title").fill("Renamed");
  await expectStored(page, ["Renamed"]);
  await page.reload();
  await page.evaluate("isFull = false");
  await expect(decide.field("Title")).toHaveValue("Renamed");
  await expectCounted(page, 6);
});

test("an old tab's edits and ballots arrive, also those made while no new tab was open", async ({
  decide,
  page,
  context,
}) => {
  await withRecord(page, "old", RECORD);
  await expectStored(page, [TITLE]);
  await editInOldTab(context, addBallot);
  await expectCounted(page, 7);
  await page.goto("about:blank");
  await editInOldTab(context, (scenario) => Object.assign(scenario, { budget: "123" }));
  await decide.goto();
  await expect(decide.field("Budget")).toHaveValue("€123");
  await expectStored(page, [TITLE]);
});

test("where both tabs edit, both versions are kept, and ours gets the old tab's ballots", async ({
  decide,
  page,
  context,
}) => {
  await withRecord(page, "old", RECORD);
  await decide.field("Title").fill("Ours");
  await expectStored(page, ["Ours"]);
  await editInOldTab(context, addBallot);
  await expect(page.getByText("A tab with an older version of the app")).toBeVisible();
  await expectCounted(page, 7);
  await editInOldTab(context, (scenario) => Object.assign(scenario, { title: "Theirs" }));
  await expectStored(page, ["Ours", "Theirs (other version)"]);
  await page.reload();
  await new DecidePage(page).settled();
  await expectStored(page, ["Ours", "Theirs (other version)"]);
});
