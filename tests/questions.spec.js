import { ExplorePage } from "./support/explore.js";
import { expect, expectAccessible, test } from "./support/test.js";

const BETA = "Spread of expertise, β";

/** The names in the ranking, best first. */
const order = (explore) => explore.ranking.getByRole("rowheader");

test("Explore opens on a question, with β first and four curves that differ", async ({ page }) => {
  const explore = new ExplorePage(page);
  await explore.run("");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Should experts decide?");
  await expect(page.getByRole("slider").first()).toHaveAccessibleName(BETA);
  await expect(order(explore)).toHaveText(["Minimum variance", "Delegation", "Median", "Mean"]);
  // Figure 8(a) at β = 6 has about 327 and 294 of 345.
  await expect(page.locator(".explore-verdict")).toContainText(
    /At β = 6, “Minimum variance” funds 9[45].\d%.* “Mean” 85.\d%/,
  );
  for (const part of [".chart canvas", ".town-bars", ".town-loss", ".explore-verdict"]) {
    await expect(page.locator(part)).toBeInViewport({ ratio: 1 });
  }
  await expectAccessible(page);
  await explore.allSettings();
  await expectAccessible(page);
});

test("dragging a group spreads them all, and moves the marker or sets β", async ({ page }) => {
  const explore = new ExplorePage(page);
  const line = page.getByRole("img", { name: "Project types" });
  // The line runs from −5 to 15.
  const drag = async (from, to) => {
    const { x, y, width } = await line.boundingBox();
    await page.mouse.move(x + (width * (from + 5)) / 20, y + 30);
    await page.mouse.down();
    await page.mouse.move(x + (width * (to + 5)) / 20, y + 30, { steps: 5 });
    await page.mouse.up();
  };
  await explore.run("");
  await drag(11, 7);
  await expect(line).toHaveAccessibleName(/Groups stand at 3, 5 and 7/);
  await expect(page).toHaveURL(/question=experts&.*noise=4.*&at=2$/);
  await drag(3, -3);
  await expect(explore.slider(BETA)).toHaveAttribute("aria-valuetext", "β = 8");

  const chart = await page.locator(".chart canvas").boundingBox();
  await page.mouse.move(chart.x + 300, chart.y + 100);
  await page.mouse.down();
  await page.mouse.move(chart.x + 56, chart.y + 100, { steps: 5 });
  await expect(line).toHaveAccessibleName(/Groups stand at 5, 5 and 5/);
  await page.mouse.up();

  await explore.button("Do more groups help?").click();
  await expect(page.locator(".explore-answer")).toHaveText("Here, yes: many groups do better than few.");
  await expect(line).toHaveAccessibleName(/Groups stand at 2, 5 and 8/);
  await drag(8, 10);
  await expect(page).toHaveURL(/question=groups&.*beta=5&/);
});

test("one town's mistakes are marked, and add up to the loss in words", async ({ page }) => {
  const explore = new ExplorePage(page);
  await explore.run("");
  const bars = () => page.locator(".town-bars i").evaluateAll((bars) => bars.map((bar) => bar.className));
  const fates = await bars();
  // Bar i is worth i, and the best possible funds 16 to 30.
  const values = (fate) => fates.flatMap((other, index) => (other === fate ? [index + 1] : []));
  const [wrong, missed] = [values("wrong"), values("missed")];
  expect(Math.max(...wrong)).toBeLessThan(16);
  expect([...missed, ...values("right")].sort((a, b) => a - b)).toEqual(Array.from({ length: 15 }, (_, i) => 16 + i));
  const lost = (missed.reduce((a, b) => a + b) - wrong.reduce((a, b) => a + b)) / 3.45;
  await expect(page.locator(".town-loss")).toContainText(`funds ${wrong.length} projects by mistake`);
  await expect(page.locator(".town-loss")).toContainText(`That loses ${lost.toFixed(1)}%`);
  await explore.button("Another town").click();
  await expect.poll(bars).not.toEqual(fates);
  await explore.slider("Noise: size of errors").press("Home");
  await expect(page.locator(".town-loss")).toContainText("no mistake");
});

test("each further question has its own curves", async ({ page }) => {
  const explore = new ExplorePage(page);
  await explore.run("question=interests");
  await expect(order(explore)).toHaveText(["Mean", "Median", "Minimum variance", "Delegation"]);
  const answer = page.locator(".explore-answer");
  await expect(answer).toHaveText("Here, trusting the expert loses to hearing all alike.");
  await explore.slider("Noise: size of errors").fill("4");
  await expect(answer).toHaveText("Here, trusting the expert still does best.");

  await explore.run("question=tables");
  await expect(page.locator(".explore-verdict")).toContainText(/At 5 members, “Median, all together” funds/);
  await expect(page.locator(".line-member")).toHaveCount(15);
  await expect(answer).toHaveText("Here, no: counting everyone together does best.");
  await explore.slider("Members in each group").press("Home");
  await expect(answer).toHaveText("Here it makes no clear difference.");

  await explore.run("question=cities");
  await expect(order(explore).last()).toHaveText("Most support first");
  await expect(explore.select("The town's rule")).toHaveValue("equal-shares");
  await explore.button("See its scores, step by step").click();
  await explore.button("3. Worths").click();
  await expect(page.getByRole("dialog")).toContainText("“Equal Shares” fills no knapsack.");

  await explore.run("question=cutoff");
  await expect(order(explore).last()).toHaveText("Yes-or-no");
  await explore.slider("Cutoff for a yes").fill("15");
  await expect(order(explore).first()).toHaveText("Yes-or-no");
});

test("a question's address holds all its settings, and an old address has no question", async ({ page }) => {
  const explore = new ExplorePage(page);
  await explore.run("question=interests&rules=borda&samples=50");
  expect((await explore.csv())[0]).toMatchObject({ rule: "borda", best_possible: "345" });
  await explore.run("threads=1&samples=50");
  await expect(order(explore)).toHaveCount(12);
  await expect(page.getByRole("group", { name: "Questions" }).getByRole("button", { pressed: true })).toHaveCount(0);
});

test("on a phone the chart stays in view while any control is moved", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 640 });
  const explore = new ExplorePage(page);
  await explore.run("");
  const use = async (name) => {
    await explore.slider(name).press("ArrowLeft");
    await expect(explore.slider(name)).toBeInViewport({ ratio: 1 });
    await expect(page.locator(".chart canvas")).toBeInViewport({ ratio: 1 });
    const [chart, slider] = [await explore.simulation.boundingBox(), await explore.slider(name).boundingBox()];
    expect(slider.y).toBeGreaterThan(chart.y + chart.height);
  };
  await use(BETA);
  await explore.select("Questions").selectOption("What if interests clash?");
  await use("Size of gains and losses, δ");
  await use("Noise: size of errors");
  await explore.allSettings();
  await use("Weight exponent, γ");
});
