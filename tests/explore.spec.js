import { ExplorePage } from "./support/explore.js";
import { expect, expectAccessible, test } from "./support/test.js";

test("every figure of the paper is one choice away, with its caption", async ({ page }) => {
  const explore = new ExplorePage(page);
  await explore.goto("threads=1");
  const captions = new Set();
  for (const figure of ["5", "6a", "6b", "6c", "6d", "7a", "7b", "8a", "8b", "9", "10"]) {
    await explore.select("Start from").selectOption(figure);
    await expect(page).toHaveURL(new RegExp(`\\?figure=${figure}&threads=1$`));
    await expect(explore.simulation).toHaveAttribute("aria-busy", "false");
    captions.add(await page.getByText("What to notice.").locator("..").textContent());
  }
  expect(captions.size).toBe(11);
  await explore.type("Noise: size of errors", "2");
  await expect(page.getByText("What to notice.")).toBeHidden();
  await explore.button("Back to Figure 10").click();
  await expect(explore.field("Noise: size of errors")).toHaveValue("1");
});

test("figure 5 shows the paper's values in its table, ranking and read-out", async ({ page }) => {
  const explore = new ExplorePage(page);
  await explore.run("figure=5&at=0");
  await expect(explore.ranking.getByRole("row", { name: /^Mean/ })).toContainText("1.700");
  await expect(explore.ranking.getByRole("row", { name: /^Individual/ })).toContainText("1.626");
  await page.locator(".chart canvas").hover({ position: { x: 300, y: 150 } });
  await expect(page.locator(".read-out")).toContainText(/Individual, 3 groups\s*1.626/);
  await explore.button("Table").click();
  await expect(page.getByRole("row", { name: /^β = 0 / })).toContainText("1.700");
});

test("the ranking calls no winner between rules that are the same", async ({ page }) => {
  const explore = new ExplorePage(page);
  // With three groups, the median and the trimmed mean agree in every sample.
  await explore.run("rules=median,trimmed,yes-no&samples=200");
  await expect(explore.ranking).toContainText("Too close to call between Median and Trimmed mean.");
  await expect(explore.ranking.getByRole("img")).toHaveAccessibleName("not clearly behind Median");
  await explore.allSettings();
  await explore.button("Trimmed mean").click();
  await expect(explore.ranking).toContainText("Median is clearly the best");
});

test("the expertise line follows the chosen β, by slider and by click", async ({ page }) => {
  const explore = new ExplorePage(page);
  await explore.run("rules=mean&samples=50");
  const line = page.getByRole("img", { name: "Project types" });
  await expect(line).toHaveAccessibleName(/Groups stand at 1.5, 5 and 8.5/);
  await explore.slider("Spread of expertise, β").press("ArrowRight");
  await expect(line).toHaveAccessibleName(/Groups stand at 1, 5 and 9/);
  await page.locator(".chart canvas").click({ position: { x: 56, y: 100 } });
  await expect(line).toHaveAccessibleName(/Groups stand at 5, 5 and 5/);
  await expect(page).toHaveURL(/at=0$/);
});

test("one sample can be stepped through, under any rule, and drawn again", async ({ page }) => {
  const explore = new ExplorePage(page);
  await explore.run("rules=mean&noise=4&samples=50");
  await explore.button("See its scores, step by step").click();
  const dialog = page.getByRole("dialog");
  await expect(dialog).toContainText("could fund 345");
  await explore.button("3. Worths").click();
  const numbers = async () =>
    (
      await dialog
        .getByRole("row", { name: /^Project 30 / })
        .getByRole("cell")
        .allTextContents()
    ).map(Number);
  await expect.poll(numbers).toHaveLength(7);
  const [, , , ...drawn] = await numbers();
  const scores = drawn.slice(0, 3);
  expect(Math.abs(drawn[3] - (scores[0] + scores[1] + scores[2]) / 3)).toBeLessThan(0.06);

  await explore.select("Rule").selectOption("individual");
  await expect.poll(async () => Math.abs((await numbers())[6] - scores[1])).toBeLessThan(0.06);
  expect((await numbers()).slice(3, 6)).toEqual(scores);

  await explore.button("4. Knapsack").click();
  // Project i is worth i, and the best possible funds 16 to 30.
  const values = async (result) =>
    (await dialog.getByRole("row").filter({ hasText: result }).getByRole("rowheader").allTextContents()).map((name) =>
      Number(name.split(" ")[1]),
    );
  const [wrong, missed, funded] = [await values("by mistake"), await values("Missed"), await values(/[✓✕] Funded/)];
  expect(wrong.length).toBeGreaterThan(0);
  expect(Math.max(...wrong)).toBeLessThan(16);
  expect(Math.min(...missed)).toBeGreaterThan(15);
  await expect(dialog).toContainText(`funds a true value of ${funded.reduce((a, b) => a + b)}, where 345 was possible`);
  await expectAccessible(page);

  await dialog.getByRole("button", { name: "Another town" }).click();
  await explore.button("3. Worths").click();
  await expect.poll(async () => (await numbers()).slice(3, 6)).not.toEqual(scores);
});

test("a map names the winner of each cell, or says that it is too close", async ({ page }) => {
  const explore = new ExplorePage(page);
  await explore.run("rules=mean,min-variance&beta=0,10&samples=300");
  await explore.allSettings();
  await explore.select("Map the winning rule against").selectOption("noise");
  await explore.type("Noise: size of errors, from:to:step", "0, 1");
  await explore.button("Table").click();
  // Without noise, or with all groups alike, minimum variance is the mean.
  await expect(page.locator(".chart-table td")).toHaveText([
    "Too close to call",
    "Too close to call",
    "Too close to call",
    "Minimum variance",
  ]);
  await expectAccessible(page);
});

test("the chart downloads as SVG and PNG, with its settings and seed", async ({ page }) => {
  const explore = new ExplorePage(page);
  await explore.run("figure=7a&samples=100&seed=9");
  const svg = (await explore.download("SVG")).toString();
  expect(svg).toContain("Delegation, r = 0.5");
  expect(svg).toContain("100 samples a point, seed 9");
  const png = await explore.download("PNG");
  expect([png.toString("ascii", 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual(["PNG", 2560, 1440]);
});

test("the large view moves by arrow keys, and both views are accessible", async ({ page }) => {
  const explore = new ExplorePage(page);
  await explore.run("figure=6a&samples=100");
  await expectAccessible(page);
  await explore.button("Present").click();
  const stage = page.getByRole("dialog");
  await expect(stage).toContainText("At β = 3.5");
  await page.keyboard.press("ArrowRight");
  await expect(stage).toContainText("At β = 4");
  await page.evaluate(() => document.fullscreenElement && document.exitFullscreen());
  await expectAccessible(page);
  await explore.button("Close").click();
  await explore.button("Share").click();
  await page.getByLabel("For a class").check();
  await expectAccessible(page);
});

test.describe("on a dense screen", () => {
  test.use({ deviceScaleFactor: 2 });

  test("the canvas has a pixel for each of the screen's", async ({ page }) => {
    await new ExplorePage(page).run("rules=mean&samples=50");
    expect(await page.locator(".chart canvas").evaluate((canvas) => canvas.width / canvas.clientWidth)).toBe(2);
  });
});
