import { truncateSync, writeFileSync } from "node:fs";
import {
  EXAMPLE,
  expectStored,
  fixturePath,
  pick,
  preview,
  storedScenarios,
  TABLE,
  useTable,
} from "./support/library.js";
import { expect, expectAccessible, publicData, test } from "./support/test.js";

test("a clean table takes one click, and the budget is asked for", async ({ decide, page }) => {
  await pick(page, "Our vote.csv", TABLE);
  await expect(preview(page)).toContainText("Found 3 projects and 2 groups.");
  await expectAccessible(page);
  await useTable(decide);
  await expect(decide.field("Title")).toHaveValue("Our vote");
  await expect(decide.field("Budget")).toBeFocused();
  await expect(decide.field("Budget")).toHaveAttribute("aria-invalid", "true");
  await page.keyboard.type("100");
  await decide.expectFunded(["Trees", "Benches"]);
});

test("a blank cost does not stop a table, and the result waits for it", async ({ decide, page }) => {
  await pick(page, "t.csv", TABLE.replace("Trees,50", "Trees,"));
  await expect(preview(page)).toContainText("No cost is given for “Trees”.");
  await useTable(decide, "100");
  await expect(decide.result).toContainText("The result waits for one entry");
  await decide.expectFunded([]);
  await decide.result.getByRole("button", { name: "Cost of Trees" }).click();
  await expect(decide.field("Cost of Trees")).toBeFocused();
  await page.keyboard.type("50");
  await decide.expectFunded(["Trees", "Benches"]);
});

test("a dropped table opens by keyboard, and earlier work stays", async ({ decide, page }) => {
  await decide.field("Title").fill("Earlier");
  const dataTransfer = await page.evaluateHandle((text) => {
    const data = new DataTransfer();
    data.items.add(new File([text], "Dropped.csv"));
    return data;
  }, TABLE);
  await page.dispatchEvent("main", "dragover", { dataTransfer });
  await expect(page.getByText("Drop the file to open it")).toBeVisible();
  await page.dispatchEvent("main", "drop", { dataTransfer });
  await expect(preview(page).getByLabel("Budget")).toBeFocused();
  await page.keyboard.type("100\n");
  await decide.expectFunded(["Trees", "Benches"]);
  await expectStored(page, ["Dropped", "Earlier"]);
});

for (const place of ["the page", "the grid"]) {
  test(`a whole table pasted onto ${place} opens`, async ({ decide, page, context }) => {
    await context.grantPermissions(["clipboard-write"]);
    await page.evaluate((text) => navigator.clipboard.writeText(text), TABLE.replaceAll(",", "\t"));
    if (place === "the grid") await decide.field("Name of project 1").click();
    await page.keyboard.press("ControlOrMeta+v");
    await useTable(decide, "100");
    await decide.expectFunded(["Trees", "Benches"]);
  });
}

test("the notation, a role and the direction can be changed", async ({ decide, page }) => {
  await pick(page, "t.csv", "name;cost;A;B\nPark;12.000;3;1\nPool;1.250;4;2\n");
  const dialog = preview(page);
  await expect(dialog).toContainText('12.000 in the column "cost" as 12000');
  await dialog.getByLabel("Number notation").selectOption({ index: 1 });
  await expect(dialog.getByRole("cell", { name: "1.25", exact: true })).toBeVisible();

  await dialog.getByLabel("Each row is").selectOption("A group");
  await expect(dialog.getByLabel("Role of Park")).toBeVisible();
  await dialog.getByLabel("Each row is").selectOption("A project");
  await dialog.getByLabel("Role of B").selectOption("Leave out");
  await expect(dialog).toContainText("Found 2 projects and 1 group.");
  await useTable(decide, "2");
  await expect(decide.field("Cost of Park")).toHaveValue("12");
  await decide.expectFunded(["Pool"]);
});

test("another sheet of a workbook can be chosen", async ({ decide, page }) => {
  await pick(page, fixturePath("scores.ods"));
  await expect(preview(page).getByRole("combobox", { name: "Sheet", exact: true })).toHaveValue("Scores");
  await preview(page).getByRole("combobox", { name: "Sheet", exact: true }).selectOption("Last year");
  await useTable(decide, "300");
  await decide.expectFunded(["Gym"]);
});

test("the real panel funds ten proposals of total worth 44.633", async ({ decide, page }) => {
  await pick(page, publicData("scores/grant-reviews-wide.csv"));
  await preview(page).getByLabel("Worst score").fill("5");
  await preview(page).getByLabel("Best score").fill("1");
  await useTable(decide, "10");
  await expect(decide.result).toContainText("10 of 72 projects funded");
  const [scenario] = await storedScenarios(page);
  const funded = await decide.funded();
  const worths = scenario.projects
    .filter(({ name }) => funded.includes(name))
    .map(({ scores }) => 6 - Object.values(scores).reduce((sum, score) => sum + score) / Object.keys(scores).length);
  expect(worths.reduce((sum, worth) => sum + worth)).toBeCloseTo(44.633, 3);
});

test("cells that cannot be read open marked, and the result waits for them", async ({ decide, page }) => {
  await pick(page, "t.csv", TABLE.replace("50,6", "tbc,60%").replace("40,2", "40,2 or 3"));
  await expect(preview(page)).toContainText('Row 3, column B ("cost"): "tbc" cannot be read');
  await useTable(decide, "100");
  await decide.expectFunded([]);
  for (const [field, text, value] of [
    ["Cost of Trees", "tbc", "50"],
    ["Parents: score for Trees", "60% ?", "6"],
    ["Parents: score for Benches", "2 or 3", "2"],
  ]) {
    await expect(decide.field(field)).toHaveAttribute("aria-invalid", "true");
    await expect(decide.field(field)).toHaveValue(text);
    await decide.field(field).fill(value);
  }
  await decide.expectFunded(["Trees", "Benches"]);
});

test("a slipped row is named, and the open scenario is untouched", async ({ decide, page }) => {
  await pick(page, "t.csv", TABLE.replace("50", "50,000"));
  await expect(preview(page)).toContainText("Row 3: it has 5 cells");
  await expectAccessible(page);
  await page.keyboard.press("Enter");
  await expect(preview(page).getByText("Row 3:")).toBeFocused();
  await page.keyboard.press("Escape");
  await expect(decide.field("Title")).toHaveValue(EXAMPLE);
  await pick(page, "t.csv", TABLE);
  await expect(preview(page)).toContainText("Found 3 projects");
});

test("a newer file and a huge one are refused by name", async ({ decide, page }, testInfo) => {
  await pick(page, "new.json", '{"format": "collective-knapsack", "version": 3}');
  await expect(page.getByRole("alert")).toContainText("format version 3 by a newer Collective Knapsack");
  await expectAccessible(page);

  const huge = testInfo.outputPath("huge.csv");
  writeFileSync(huge, "");
  truncateSync(huge, 100_000_001);
  await page.evaluate(() => {
    File.prototype.arrayBuffer = () => {
      throw new Error("the file was loaded");
    };
  });
  await pick(page, huge);
  await expect(page.getByRole("alert")).toContainText("limit of 100 MB");
  await expect(decide.field("Title")).toHaveValue(EXAMPLE);
});

test("the readers are fetched only when a file is opened, and a failed fetch can be retried", async ({ page }) => {
  let requests = 0;
  await page.route(/files.*\.wasm/, (route) => (++requests === 1 ? route.abort() : route.continue()));
  await page.goto("./");
  await expect(page.locator('[data-funded="true"]').first()).toBeVisible();
  expect(requests).toBe(0);
  await pick(page, "t.csv", TABLE);
  await expect(page.getByRole("alert")).toContainText("could not be loaded");
  await pick(page, "t.csv", TABLE);
  await expect(preview(page)).toBeVisible();
});
