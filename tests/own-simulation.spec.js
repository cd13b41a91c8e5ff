import { readFileSync } from "node:fs";
import { ExplorePage } from "./support/explore.js";
import { expect, test } from "./support/test.js";

const card = (page) => page.getByRole("region", { name: "Which rule suits these groups?" });

test("the open scenario is simulated, follows its rule, and opens in Explore", async ({ decide, page }) => {
  const explore = new ExplorePage(page);
  await explore.done();
  await expect(card(page)).toContainText("treats all disagreement as error");
  await decide.chooseRule("borda");
  await expect(card(page).getByRole("status")).toContainText("“Borda count” funds");
  const [share] = (await card(page).getByRole("status").textContent()).match(/[\d.]+%/);

  await page.getByRole("link", { name: "Open in Explore" }).click();
  // The example's groups stand from 2 to 8.
  await expect(explore.ranking).toContainText("Ranking at β = 3");
  await page.reload();
  await explore.done();
  await expect(explore.ranking.getByRole("row", { name: /^Borda count/ })).toContainText(share);
  await explore.allSettings();
  await expect(explore.field("Budget, share of all costs")).toBeVisible();
  await expect(explore.field("Projects")).toBeHidden();
});

test("the open scenario is simulated under a city's method too", async ({ decide, page }) => {
  const town = JSON.parse(readFileSync("examples/town.json", "utf8"));
  await decide.open({ ...town, rule: "equal-shares" });
  await expect(card(page).getByRole("status")).toContainText(/“Equal Shares” funds [\d.]+%/);
  await page.getByRole("link", { name: "Open in Explore" }).click();
  await expect(new ExplorePage(page).ranking.getByRole("rowheader", { name: /^Equal Shares/ })).toBeVisible();
});

test("with one group nothing is claimed, and errors are invented only on request", async ({ decide, page }) => {
  const projects = [0.03, 0.04, 0.1].map((score) => ({ name: `P${score}`, cost: 1, scores: { Only: score } }));
  await decide.open({ budget: 1, groups: [{ name: "Only" }], projects });
  await expect(card(page)).toContainText("With one group there is no disagreement to measure");
  await expect(card(page).locator("canvas")).toHaveCount(0);
  await decide.button("Try the rules with invented groups").click();
  await expect(card(page).getByRole("status")).toContainText("an experiment, not a finding");
  await expect(card(page).getByRole("status")).not.toContainText("%");

  // Errors of a fifth of a typical score, 0.011, never hide a lead of 0.06.
  const explore = new ExplorePage(page);
  await page.getByRole("link", { name: "Open in Explore" }).click();
  await explore.done();
  await expect(explore.ranking.getByRole("row", { name: /^Mean/ })).toContainText("100.0%");
  await expect(page.getByRole("main")).toContainText("The noise here is invented");
});

test("the simulation says when its groups score more than the real ones did", async ({ decide, page }) => {
  const projects = [
    { name: "X", cost: 1, scores: { A: 3, B: 5 } },
    { name: "Y", cost: 1, scores: { A: 4 } },
  ];
  await decide.open({ budget: 1, groups: [{ name: "A" }, { name: "B" }], projects });
  await expect(card(page)).toContainText("these groups left blanks");
  await expect(card(page).getByRole("status")).toContainText("it is no measure of your result");
});

test("past the simulation's limits, a sentence stands in place of the curves", async ({ decide, page }) => {
  const groups = Array.from({ length: 102 }, (_, index) => ({ name: `G${index}` }));
  await decide.open({ budget: 1, groups, projects: [{ name: "A", cost: 1, scores: { G0: 1 } }] });
  await expect(card(page)).toContainText("up to 101 groups, and this scenario has 102");
  await expect(card(page).locator("canvas")).toHaveCount(0);
});
