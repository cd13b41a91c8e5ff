import { ExplorePage } from "./support/explore.js";
import { expect, expectAccessible, test } from "./support/test.js";

const NOISE = "Noise: size of errors";
const BETA = "Spread of expertise, β";

test("a class link has its question and its controls, and the answer only when asked", async ({ page }) => {
  const explore = new ExplorePage(page);
  const question = 'Who "wins" at <b>50% & more</b>?';
  await explore.run("figure=6c&samples=50&threads=1");
  await explore.button("Share").click();
  await expect(explore.field("Command that gives the same numbers")).toHaveValue(
    "knapsack simulate --figure 6c --samples 50",
  );
  await page.getByLabel("For a class").check();
  await page.getByRole("checkbox", { name: "Groups", exact: true }).uncheck();
  await page.getByRole("checkbox", { name: "Share trimmed" }).check();
  await page.getByLabel("Your question").fill(question);
  const link = await explore.field("Link").inputValue();
  const asked = encodeURIComponent(question);
  expect(link.split("#")[1]).toBe(`/explore?figure=6c&samples=50&controls=beta,noise,trim&ask=${asked}&verdict=hidden`);

  await page.goto("about:blank");
  await page.goto(link);
  await explore.done();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(question);
  await expect(page.getByRole("slider")).toHaveCount(3);
  await expect(page.getByRole("textbox")).toHaveCount(2);
  await expect(explore.button("All settings")).toBeHidden();
  await expect(page.getByRole("main")).not.toContainText(/best possible value|What to notice|Ranking|does best|leads/);
  await expectAccessible(page);
  await explore.button("Show the answer").click();
  await expect(page.locator(".explore-verdict")).toContainText("At β = 3.5");
  await expect(page.getByText("What to notice.")).toBeVisible();
  await explore.slider(NOISE).press("ArrowRight");
  await expect(page).toHaveURL(/noise=1.1&samples=50&controls=beta,noise,trim&ask=Who.*&verdict=hidden$/);
  await expect(explore.ranking).toBeVisible();
});

test("a released class link keeps its settings, and has a slider for its axis", async ({ page }) => {
  const explore = new ExplorePage(page);
  await explore.run("rules=mean,yes-no&samples=50&controls=beta,cutoff");
  await expect(page.locator("[data-control]")).toHaveCount(1);
  await explore.slider(BETA).press("Home");
  await explore.slider("Cutoff for a yes").fill("15");
  await expect(page).toHaveURL(/rules=mean,yes-no&samples=50&cutoff=15&at=0&controls=beta,cutoff$/);
  await expect(explore.ranking).toContainText("Ranking at β = 0");
});

test("the snippet from Share fits its frame, with the chart and the controls and nothing else", async ({ page }) => {
  const explore = new ExplorePage(page);
  await explore.run("");
  await explore.button("Share").click();
  await page.getByLabel("For a class").check();
  await page.getByLabel("Your question").fill('Is "more" <better>?');
  const snippet = await explore.field("HTML that embeds it in a page").inputValue();
  await page.route("**/course.html", (route) => route.fulfill({ contentType: "text/html", body: snippet }));
  await page.goto("./course.html");
  await expect(page.locator("iframe")).toHaveAttribute("title", 'Is "more" <better>?');
  const frame = page.frameLocator("iframe");
  await expect(frame.locator('[data-simulation="done"]')).toBeVisible({ timeout: 80_000 });
  await expect(frame.getByRole("slider")).toHaveCount(3);
  await expect(frame.locator("header, footer, nav, .town")).toHaveCount(0);
  const steps = await page.evaluate(() => history.length);
  await frame.getByRole("button", { name: "Show the answer" }).click();
  await frame.getByRole("slider", { name: BETA }).press("End");
  await expect(frame.locator(".explore-verdict")).toContainText("At β = 10");
  expect(await page.evaluate(() => history.length)).toBe(steps);
  const size = await frame.locator("html").evaluate((html) => [html.scrollWidth, html.scrollHeight]);
  expect(size).toEqual([760, 500]);

  await page.setViewportSize({ width: 760, height: 500 });
  await explore.run("figure=6a&samples=50&embed=1");
  await expect(page.getByRole("slider")).toHaveCount(0);
  await expectAccessible(page);
});

test("the lesson can be played without a guess, remembers its place, and can be cleared", async ({ page }) => {
  await page.goto("./#/learn?step=3");
  await page.getByRole("slider").press("End");
  await expect(page.locator(".step-outcome")).toContainText("The answer is: The mean.");
  await page.getByRole("link", { name: /^Next/ }).click();
  await page.getByRole("radio", { name: "No, it is left out" }).check();
  await page.goto("about:blank");
  await page.goto("./#/learn");
  await expect(page).toHaveURL(/step=4$/);
  await expect(page.getByRole("radio", { name: "No, it is left out" })).toBeChecked();
  await expect(page.getByRole("link", { name: /One extreme score.*done/ })).toBeVisible();
  await page.getByRole("button", { name: "Clear my answers" }).click();
  await page.reload();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Fill a knapsack by hand");
  await expect(page.getByRole("link", { name: /done/ })).toHaveCount(0);
});

test("a stored place that makes no sense starts the lesson afresh", async ({ page }) => {
  for (const text of ["{", '{"step":"99","predictions":{"1":7},"done":["x"]}']) {
    await page.goto("./#/decide");
    await page.evaluate((text) => localStorage.setItem("collective-knapsack/lesson", text), text);
    await page.goto("about:blank");
    await page.goto("./#/learn");
    await expect(page).toHaveURL(/step=1$/);
    await expect(page.getByRole("radio", { checked: true })).toHaveCount(0);
  }
});

test("a presented lesson shows each answer at a click, and then goes on", async ({ page }) => {
  await page.goto("./#/learn?step=6");
  await page.getByRole("button", { name: "Present" }).click();
  const stage = page.getByRole("dialog");
  await expect(stage).toContainText("What if you ask the wrong expert?");
  await expect(stage).not.toContainText("The answer is");
  await page.keyboard.press("PageDown");
  await expect(stage).toContainText("The answer is: Delegation.");
  await expect(stage.getByRole("slider")).toHaveValue("0.5");
  await page.evaluate(() => document.fullscreenElement && document.exitFullscreen());
  await expectAccessible(page);
  await page.keyboard.press("PageDown");
  await expect(stage).toContainText("What if the groups want different things?");
  await stage.getByRole("button", { name: "Close" }).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("What if the groups want different things?");
});
