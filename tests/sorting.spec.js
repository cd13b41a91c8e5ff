import { EXAMPLE_FUNDED } from "./support/decide.js";
import { expect, test } from "./support/test.js";

const order = (page) => page.locator("[data-project]").evaluateAll((rows) => rows.map((row) => row.dataset.project));

test("a heading sorts the rows either way, changes no result, and can be undone", async ({ decide, page }) => {
  const before = await order(page);
  // The means are beside EXAMPLE_FUNDED.
  const byWorth = ["p8", "p1", "p3", "p4", "p5", "p6", "p2", "p7"];
  await decide.button("Worth").click();
  await expect.poll(() => order(page)).toEqual(byWorth);
  await expect(page.locator('[aria-sort="descending"]')).toContainText("Worth");
  await decide.settled();
  await decide.button("Worth").click();
  await expect.poll(() => order(page)).toEqual(byWorth.toReversed());
  await decide.settled();
  expect((await decide.funded()).sort()).toEqual(EXAMPLE_FUNDED);
  await decide.button("Undo").click();
  await decide.button("Undo").click();
  await expect.poll(() => order(page)).toEqual(before);
  await expect(page.locator("[aria-sort]")).toHaveCount(0);
});

test("names sort as people count, blanks come last, and the keyboard reaches the headings", async ({
  decide,
  page,
}) => {
  const projects = [
    { name: "Plot 10", cost: 1 },
    { name: "Łąka", cost: 3, scores: { A: 2 } },
    { name: "Plot 9", cost: 2, scores: { A: -1 } },
  ];
  await decide.open({ budget: 3, groups: [{ name: "A" }], projects });
  await decide.field("Name of project 1").focus();
  await page.keyboard.press("ArrowUp");
  await page.keyboard.press("Enter");
  await expect.poll(() => order(page)).toEqual(["Łąka", "Plot 9", "Plot 10"]);
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await page.keyboard.press("Enter");
  await expect.poll(() => order(page)).toEqual(["Plot 10", "Plot 9", "Łąka"]);
  await decide.settled();
  await decide.button("Worth").click();
  await decide.button("Worth").click();
  await expect.poll(() => order(page)).toEqual(["Plot 9", "Łąka", "Plot 10"]);
});
