import { expect, expectAccessible, test } from "./support/test.js";

/** Opens a step and makes a prediction. */
async function predict(page, step, answer) {
  await page.goto(`./#/learn?step=${step}`);
  const activity = page.getByRole("region", { name: "Try it" });
  await expect(activity.locator("input").first()).toBeEnabled();
  await page.getByRole("radio", { name: answer }).check();
  return activity;
}

async function expectOutcome(page, words) {
  await expect(page.locator(".step-outcome")).toContainText(words);
  await expectAccessible(page);
}

test("1: the most valuable first falls short of the best", async ({ page }) => {
  const activity = await predict(page, 1, "Yes, always");
  for (const name of ["Library", "Playground", "Sports hall"]) await page.getByRole("checkbox", { name }).check();
  await expect(page.getByRole("checkbox", { name: "Street trees" })).toBeDisabled();
  await page.getByRole("button", { name: "Compare with the best" }).click();
  // The paper's Figure 1.
  await expect(activity).toContainText(
    "You fund a value of 26, and spend 14 of 15. The best possible is 30, at a cost of 12.",
  );
  await expectOutcome(page, "Not what you predicted");
  await page.getByRole("link", { name: "Next: Misjudging" }).click();
  await expect(page.getByRole("heading", { level: 1 })).toBeFocused();
  await expect(page.getByRole("link", { name: /Fill a knapsack.*done/ })).toBeVisible();
  await page.getByRole("banner").getByRole("link", { name: "Decide" }).click();
  await expect(page.getByRole("navigation", { name: "Lesson" })).toBeHidden();
  await page.getByRole("banner").getByRole("link", { name: "Learn" }).click();
  await expect(page.getByRole("heading", { level: 1 })).toContainText("Groups misjudge");
  await page.getByRole("link", { name: /Fill a knapsack/ }).click();
  await expect(page.locator(".step-outcome")).toContainText("Not what you predicted");
});

test("2: a group's error is its distance from the project", async ({ page }) => {
  const activity = await predict(page, 2, "They scatter more");
  const error = async (group) =>
    Number((await activity.locator(".strip", { hasText: group }).textContent()).match(/[\d.]+/));
  expect(await error("Parents")).toBe(0);
  await page.getByRole("slider").fill("8");
  await expect.poll(() => error("Traders")).toBe(0);
  // 40 draws with σ = 6 measure it to about 6 / √80 = 0.7.
  expect(Math.abs((await error("Parents")) - 6)).toBeLessThan(2.1);
  await expectOutcome(page, "You predicted it");
});

test("3: an extreme score moves the mean, and delegation only if it is the expert's", async ({ page }) => {
  const activity = await predict(page, 3, "The mean");
  await page.getByRole("slider").press("End");
  // (45 + 55 + 40 + 50 + 100) / 5 = 58, from 48.
  await expect(activity.getByRole("status").locator("b")).toHaveText(["58, up 10", "50, unmoved", "45, unmoved"]);
  await page.getByLabel("The traders are the experts").check();
  await expect(activity.getByRole("status").locator("b").last()).toHaveText("100, up 50");
  await expectOutcome(page, "You predicted it");
});

test("4: the Borda count funds 2 where 11 is possible, whatever the crossing is worth", async ({ page }) => {
  const activity = await predict(page, 4, "No, it is left out");
  await expect(activity).toContainText("The mean funds a true value of 11.");
  await page.getByRole("button", { name: "Borda count" }).click();
  await page.getByRole("slider").press("End");
  await expect(activity).toContainText("The Borda count funds a true value of 2.");
  await expect(page.getByRole("row", { name: "School crossing" })).toContainText(/1,000.*Not funded/);
  await expectOutcome(page, "You predicted it");
});

test("5: the best spread of three groups is 10/3", async ({ page }) => {
  const activity = await predict(page, 5, "Spread out, but short of the ends");
  // At β = 0 delegation is the individual rule, whose performance the paper gives as 1.626.
  await expect(activity).toContainText("62.6% of the time");
  await page.getByRole("slider").fill("5");
  await page.getByRole("button", { name: "Check my β" }).click();
  await expect(activity).toContainText("Near β = 3.3");
  await expect(activity.locator("canvas")).toBeVisible();
  await expectOutcome(page, "You predicted it");
});

test("6: with the wrong expert, delegation falls below the mean", async ({ page }) => {
  const activity = await predict(page, 6, "Delegation");
  await expect(activity.getByRole("status")).toHaveText(/Minimum variance [\d.]+, Delegation [\d.]+ and Mean/);
  await page.getByRole("slider").fill("0.5");
  await expect(activity.getByRole("status")).toHaveText(/Minimum variance [\d.]+, Mean [\d.]+ and Delegation/);
  await expectOutcome(page, "You predicted it");
});

test("7: where interests clash, the mean overtakes both rules that trust the expert", async ({ page }) => {
  const activity = await predict(page, 7, "The plain mean");
  await expect(activity.getByRole("status")).toHaveText(/Minimum variance [\d.]+, Delegation [\d.]+ and Mean/);
  await page.getByRole("slider").fill("5");
  await expect(activity.getByRole("status")).toHaveText(/Mean [\d.]+, Minimum variance [\d.]+ and Delegation/);
  await expectOutcome(page, "You predicted it");
});

test("each rule's working gives the worth that the engine finds", async ({ page }) => {
  await page.goto("./#/learn?step=rules");
  const quarters = page.locator(".rule-map tbody td");
  await expect(quarters).toHaveText([
    "MedianTrimmed meanWinsorized mean",
    "MeanBorda countYes-or-noMin-maxz-scoreStd-dev",
    "IndividualDelegation",
    "Minimum variance",
  ]);
  // The scores are 8, 10, 3, 4 and 2; the sums stand in each rule's working.
  const worths = {
    Mean: "5.4",
    Median: "4",
    "Trimmed mean": "5",
    "Winsorized mean": "5.2",
    "Minimum variance": "7.95",
    Individual: "3",
    Delegation: "8",
    "Borda count": "8",
    "Yes-or-no": "4",
    "Min-max": "4",
    "z-score": "-2.15",
    "Std-dev": "24.7",
  };
  for (const [name, worth] of Object.entries(worths)) {
    await page.getByRole("button", { name, exact: true }).click();
    await expect(page.locator(".working")).toContainText(`= ${worth}.`);
  }
  await expectAccessible(page);
});

for (const [step, answer, shown] of [
  [1, "Yes, always", "You fund a value of 26"],
  [2, "too low", /Traders\s*off by about 0\.0/],
  [3, "The median", "58, up 10"],
  [4, "Yes, since", "The Borda count funds a true value of 2."],
  [5, "All three", /(\d\d\.\d%) of the time\. Near β = 3\.3 it is \1/],
  [6, "The plain mean", /Mean [\d.]+ and Delegation/],
]) {
  test(`${step}: the picture bears out an answer that is asked for, also on coming back`, async ({ page }) => {
    const activity = await predict(page, step, answer);
    await page.getByRole("button", { name: "Show me the answer" }).click();
    await expect(activity).toContainText(shown);
    await page.getByRole("link", { name: /^Next/ }).click();
    await expect(page.getByText("Not what you predicted")).toBeHidden();
    await page.goBack();
    await expect(activity).toContainText(shown);
  });
}

test("on a phone the project can be dragged along its line, and the answer is one tap away", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 640 });
  await predict(page, 2, "They scatter more");
  const line = page.locator(".expertise-line");
  await line.evaluate((line) => line.scrollIntoView({ block: "center" }));
  const { x, y, width, height } = await line.boundingBox();
  await page.mouse.move(x + 0.2 * width, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + 0.8 * width, y + height / 2, { steps: 4 });
  await page.mouse.up();
  await expect(page.getByRole("slider")).toHaveValue("8");
  const see = page.getByRole("button", { name: "See the answer" });
  await expect(see).toBeInViewport();
  await see.click();
  await expect(page.getByText("You predicted it")).toBeInViewport();
});
