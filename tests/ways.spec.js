// Asking how the money should be shared out, warning of a favourite that lost, and counting as cities do.
import { pick, useTable } from "./support/library.js";
import { expect, expectAccessible, test } from "./support/test.js";
import { CollectDialog, GO_ON, Phone, VILLAGE } from "./support/workshop.js";

/** An invented workshop, in which adding up the scores leaves out both favourites. */
const WORKSHOP = `project,cost (EUR),Room
Crossing,62000,9.25
Playground,90000,8.84
Lights,45000,7.65
Trees,26000,7.06
Defibrillators,4500,6.75
Library,21000,6.42
Benches,9000,5.81
Garden,15000,4.56
Racks,6000,4.21
Mural,7500,2.8
Chess,3000,1.48`;
// Down the list: 62,000, then 45,000, 26,000, 4,500, 9,000 and 3,000.
const BY_SUPPORT = ["Crossing", "Lights", "Trees", "Defibrillators", "Benches", "Chess"];
const WARNING = "The favourite, “Crossing” (9.25), is not funded. Nor is “Playground” (8.84).";

/** Six in the north support A, B and C, and four in the south D. */
const NORTH_AND_SOUTH = {
  budget: 100,
  rule: "equal-shares",
  groups: [
    { name: "North", weight: 6 },
    { name: "South", weight: 4 },
  ],
  projects: [45, 30, 25, 35].map((cost, row) => ({
    name: "ABCD"[row],
    cost,
    scores: { North: Number(row < 3), South: Number(row === 3) },
  })),
};

const question = (page) => page.getByRole("region", { name: "How should the money be shared out?" });

async function openWorkshop(decide) {
  await pick(decide.page, "workshop.csv", WORKSHOP);
  await useTable(decide, "150000");
}

test("a table with unequal costs opens with the question, and one with equal costs does not", async ({
  decide,
  page,
}) => {
  await openWorkshop(decide);
  const answer = (name) => question(page).getByRole("radio", { name, exact: true });
  await expect(answer("The most total good")).toBeChecked();
  await expect(answer("The most total good")).toHaveAccessibleDescription(
    /Funds 9 .* Leaves out a favourite, “Crossing”/,
  );
  await expect(answer("Most support first")).toHaveAccessibleDescription(/Funds 6 projects: “Crossing”, “Lights”/);
  await expectAccessible(page);
  await answer("Most support first").check();
  await decide.expectFunded(BY_SUPPORT);
  await decide.button("Use this answer").click();
  await expect(question(page)).toBeHidden();
  await expect(page.getByLabel("Rule", { exact: true })).toBeFocused();

  await pick(page, "even.csv", "project,cost,Room\nA,5,1\nB,5,2\n");
  await useTable(decide, "5");
  await decide.expectFunded(["B"]);
  await expect(question(page)).toBeHidden();
});

test("the button that confirms an answer stays where it first appears", async ({ decide, page }) => {
  await decide.button("Collect scores").waitFor();
  await page.evaluate((words) => {
    window.places = new Set();
    new MutationObserver(() => {
      const button = [...document.querySelectorAll("button")].find((button) => button.textContent === words);
      if (button?.checkVisibility()) window.places.add(button.offsetTop);
    }).observe(document.body, { childList: true, subtree: true, attributes: true });
  }, GO_ON);
  await decide.button("Collect scores").click();
  await expect(page.getByRole("radio", { name: "The most total good" })).toHaveAccessibleDescription(/Funds \d/);
  await expect(decide.button(GO_ON)).toBeVisible();
  expect(await page.evaluate(() => window.places.size)).toBe(1);
});

test("a favourite that lost is told everywhere, and one click funds it", async ({ decide, page }) => {
  await openWorkshop(decide);
  await expect(decide.result).toContainText(WARNING);
  await expect(decide.result).not.toContainText("No other selection");
  await expect(page.getByRole("region", { name: "Does the rule matter?" })).toContainText("agreement is no evidence");
  for (const title of ["Who gets what?", "How close was it?", "Which rule should we use?"]) {
    await expect(await decide.openPanel(title)).toContainText("This result leaves out a favourite, “Crossing”.");
  }
  await decide.row("Crossing").getByRole("button", { name: /why/ }).click();
  await expect(page.getByRole("dialog").locator(".prose p").first()).toHaveText(
    "Not funded. Its €62,000 pays for “Lights” and “Mural” instead, which together scored higher.",
  );
  await page.keyboard.press("Escape");
  await decide.button("Report to print").click();
  await expect(page.getByRole("dialog")).toContainText(WARNING);
  await page.keyboard.press("Escape");
  await decide.button("Present").click();
  await decide.button("Result").click();
  const slide = page.locator(".slide");
  await expect(slide).toContainText(WARNING);
  expect(await slide.evaluate((box) => box.scrollHeight - box.clientHeight)).toBe(0);
  await decide.button("Other rules").click();
  await expect(slide).toContainText("agreement is no evidence");
  await expect(slide).not.toContainText("fund exactly the same");
  await page.keyboard.press("Escape");

  await decide.button("Use most support first").click();
  await decide.expectFunded(BY_SUPPORT);
  await expect(decide.result).not.toContainText("favourite");
  await decide.button("Undo").click();
  await expect(decide.result).toContainText(WARNING);
});

test("where a city's method cannot keep to a condition, it says so and the offer is a condition", async ({
  decide,
}) => {
  const projects = [
    ["Pool", 80, 8],
    ["Trees", 50, 6],
    ["Benches", 40, 5],
  ].map(([name, cost, All]) => ({ name, cost, scores: { All } }));
  const constraints = [{ kind: "requires", project: "Benches", needs: "Trees" }];
  await decide.open({ budget: 100, rule: "greedy", groups: [{ name: "All" }], projects, constraints });
  await expect(decide.result).toContainText("cannot keep to");
  await expect(decide.result).toContainText("“Benches” is funded only if “Trees” is.");
  await decide.chooseRule("mean");
  await decide.button("Add that condition").click();
  await decide.expectFunded(["Pool"]);
});

test("before ballots go out the question is asked, and the ballot and the count match the answer", async ({
  decide,
  page,
  browser,
}) => {
  await decide.open(VILLAGE);
  await decide.button("Present").click();
  await expect(page.getByRole("dialog", { name: "How should the money be shared out?" })).toBeVisible();
  await page.keyboard.press("Escape");
  await decide.button("Collect scores").click();
  const desk = new CollectDialog(page);
  await expect(desk.dialog).toContainText("this is an invented example");
  await expect(desk.dialog.getByRole("link", { name: "Try it" })).toBeHidden();
  await desk.dialog.getByRole("radio", { name: "An equal share for everyone" }).check();
  await expectAccessible(page);
  await decide.button(GO_ON).click();
  const phone = await Phone.open(browser, await desk.link("North"));
  await expect(phone.page.getByRole("main")).toContainText("goes only to projects that you score better than 0.");
  await desk.paste(
    (
      await phone.fillAll([
        [10, 6, 0],
        [0, 0, 5],
      ])
    ).join("\n"),
  );
  await phone.page.context().close();
  await desk.close();
  // The Pool has the highest mean, and its one supporter a quarter of the budget. At twice that, each pays for another.
  await decide.expectFunded(["Trees", "Benches"]);
  await page.reload();
  await decide.expectFunded(["Trees", "Benches"]);
  await decide.button("Collect scores").click();
  await expect(desk.dialog.getByRole("link", { name: "Try it" })).toBeVisible();
});

test("Equal Shares is explained by its share, its rounds and a loser's supporters", async ({ decide, page }) => {
  await decide.open(NORTH_AND_SOUTH);
  await decide.expectFunded(["B", "C", "D"]);
  const steps = await decide.openPanel("How were the shares spent?");
  await expect(steps).toContainText("a share of 10 for each unit of weight");
  await expect(steps.getByRole("rowheader")).toHaveText(["1. C", "2. B", "3. D"]);
  // The north started with 6 × 16.6.
  await expect(steps.getByRole("row", { name: /^2/ })).toContainText("30 from 60% of the say, who had 74.60");
  await expectAccessible(page);
  await decide.row("A").getByRole("button", { name: /why/ }).click();
  const why = page.getByRole("dialog");
  await expect(why).toContainText("had only 44.60 left of their shares.");
  await expect(why.getByRole("group", { name: "What its supporters had paid for" }).locator("tbody tr")).toHaveText([
    "B30",
    "C25",
  ]);
  await expectAccessible(page);
  await page.keyboard.press("Escape");

  await decide.button("Change scale or currency").click();
  await decide.field("Step of the share").fill("0");
  await expect(page.getByRole("dialog")).toContainText("Write an amount above 0, or leave it blank.");
  await decide.field("Step of the share").fill("4");
  await expect(decide.result).toContainText("raised alike, to 14.");
});

test("a long count shows its progress, can be cancelled, and never ends in part of a result", async ({
  decide,
  page,
}) => {
  await decide.open({
    ...NORTH_AND_SOUTH,
    rule: "greedy",
    budget: 1e9,
    share_step: "0.000001",
    projects: NORTH_AND_SOUTH.projects.map((project) => ({ ...project, cost: project.cost * 1e7 })),
  });
  await decide.chooseRule("equal-shares");
  await expect(decide.result.getByRole("progressbar")).toBeVisible();
  await decide.button("Cancel").click();
  await expect(decide.result).toContainText("The calculation was cancelled.");
  await decide.expectFunded([]);
  await decide.button("Try again").click();
  await expect(decide.result).toContainText("so there is no result", { timeout: 30_000 });
  await decide.expectFunded([]);
  await decide.button("Try for two minutes").click();
  await expect(decide.result.getByRole("progressbar")).toBeVisible();
  await decide.chooseRule("greedy");
  await decide.expectFunded(["A", "B", "C"]);
  await expect(page.getByRole("progressbar", { name: "Counting…" })).toBeHidden();
});

test("Learn's cards for the cities' methods fund what their text says", async ({ page }) => {
  for (const [id, funded] of [
    ["greedy", ["Playground", "Garden"]],
    ["greedy-stop", ["Playground"]],
    ["equal-shares", ["Playground", "Library"]],
  ]) {
    await page.goto(`./#/learn?step=rules&rule=${id}`);
    await expect(page.getByRole("row", { name: /Funded$/ }).getByRole("rowheader")).toHaveText(funded);
  }
  await expectAccessible(page);
});
