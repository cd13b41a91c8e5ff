// What a visitor sees first.
import { expect, expectAccessible, expectNoSidewaysScroll, test } from "./support/test.js";

const welcome = (page) => page.getByRole("heading", { level: 1, name: "One budget, more ideas than it can pay for" });

for (const viewport of [
  { width: 1366, height: 768 },
  { width: 360, height: 740 },
]) {
  test(`at ${viewport.width} px the first screen has the picture, the rule and the result`, async ({
    decide,
    page,
  }) => {
    await page.setViewportSize(viewport);
    for (const part of [
      welcome(page),
      decide.button("Use my own projects"),
      page.getByRole("heading", { name: "5 of 8 projects funded" }),
      page.getByLabel("Rule", { exact: true }),
      decide.result.getByRole("listbox"),
      decide.result.getByRole("slider"),
    ]) {
      await expect(part).toBeInViewport({ ratio: 1 });
    }
    await expectAccessible(page);
  });
}

test("the welcome stays while the example is tried, and work of one's own opens without it", async ({
  decide,
  page,
}) => {
  await page.reload();
  await decide.chooseRule("median");
  await expect(page.getByText("Saved on this device")).toBeVisible();
  await expect(welcome(page)).toBeVisible();
  await decide.button("Use my own projects").click();
  await expect(decide.field("Budget")).toBeFocused();
  await expect(welcome(page)).toBeHidden();
  await page.keyboard.type("500");
  await page.reload();
  await expect(decide.field("Budget")).toHaveValue("500");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Decide: Untitled budget");
});

test("the other two ways lead to the lesson and to ballots", async ({ decide, page }) => {
  await page.getByRole("link", { name: "Take the lesson" }).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Fill a knapsack by hand");
  await page.goBack();
  await decide.button("Run a workshop").click();
  await decide.button("Use this answer, and go on").click();
  await expect(page.getByRole("dialog", { name: "Collect scores" }).locator(".collect")).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(decide.button("Collect scores")).toBeFocused();
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 740 } });

  const crowd = (projects, groups) => {
    const names = Array.from({ length: groups }, (_, group) => `G${group}`);
    const scores = Object.fromEntries(names.map((name) => [name, 1]));
    return {
      title: `${projects} by ${groups}`,
      budget: 5,
      groups: names.map((name) => ({ name })),
      projects: Array.from({ length: projects }, (_, project) => ({ name: `P${project}`, cost: 1, scores })),
    };
  };

  test("a project's scores and its result are read without swiping", async ({ decide, page }) => {
    await decide.row("p2").scrollIntoViewIfNeeded();
    for (const group of ["Parents", "Young people", "Seniors", "Traders"]) {
      await expect(decide.field(`${group}: score for Skate park`)).toBeInViewport({ ratio: 1 });
    }
    await expect(decide.button("Not funded why? Skate park")).toBeInViewport({ ratio: 1 });
    await expect(page.getByText(/Scroll (the table|it sideways)/)).toBeHidden();

    await decide.open(crowd(100, 12));
    await decide.field("Name of project 1").press("Control+End");
    await expect(decide.field("G11: score for P99")).toBeFocused();
    for (const group of ["G0", "G11"]) {
      await expect(decide.field(`${group}: score for P99`)).toBeInViewport({ ratio: 0.99 });
    }
    await expectNoSidewaysScroll(page);
  });

  test("a table too wide for that says so", async ({ decide, page }) => {
    await decide.open(crowd(3, 13));
    await expect(page.getByText("Scroll it sideways for all 13 groups and the result.")).toBeVisible();
  });
});
