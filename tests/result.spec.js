// What the Decide page says about a result.
import { EXAMPLE_FUNDED } from "./support/decide.js";
import { expect, expectAccessible, publicData, test } from "./support/test.js";

/** A scenario with one group, from rows of name, score and cost. */
function scenario(budget, rows, more = {}) {
  const projects = rows.map(([name, score, cost]) => ({ name, cost, scores: score === null ? {} : { All: score } }));
  return { budget, groups: [{ name: "All" }], projects, ...more };
}

test("the first screen shows an invented example on which rules disagree", async ({ decide, page }) => {
  await expect(page.getByText("An invented example")).toBeVisible();
  await decide.expectFunded(EXAMPLE_FUNDED);
  await decide.chooseRule("delegation");
  await expect.poll(() => decide.funded()).not.toEqual(EXAMPLE_FUNDED);
  await expect(decide.result.getByRole("status")).toContainText("of 8 projects funded");
});

test("the real grant panel funds ten proposals worth 44.633", async ({ decide, page }) => {
  await page.locator('input[type="file"]').first().setInputFiles(publicData("scores/grant-reviews-wide.csv"));
  await decide.field("Budget: how many projects to fund").fill("10");
  await decide.field("Worst score").fill("5");
  await decide.field("Best score").fill("1");
  await decide.button("Use this table").click();
  await expect(decide.result).toContainText("this one's 44.633");
  expect(await decide.funded()).toHaveLength(10);
});

test("a rule that lacks expertise says what to enter", async ({ decide }) => {
  await decide.open(scenario(1, [["A", 1, 1]], { rule: "individual" }));
  await expect(decide.result).toContainText(/expertise/);
  await decide.button("Enter expertise").click();
  await decide.field("Expertise of All").fill("5");
  await decide.expectFunded(["A"]);
});

test("money that a rule leaves is explained, and can be spent", async ({ decide, page }) => {
  // B is below the average of 6, so its z-score is negative.
  await decide.open(
    scenario(
      2,
      [
        ["A", 9, 1],
        ["B", 3, 1],
      ],
      { rule: "z-score" },
    ),
  );
  await decide.expectFunded(["A"]);
  await expect(decide.result).toContainText("only projects that are above average");
  await page.getByLabel("Spend the rest").check();
  await decide.expectFunded(["A", "B"]);
});

test("what a score means changes the result", async ({ decide, page }) => {
  await decide.open(
    scenario(10, [
      ["Large", 9, 10],
      ["Small", 5, 5],
      ["Tiny", 5, 4],
    ]),
  );
  await decide.expectFunded(["Small", "Tiny"]);
  await decide.openWays();
  await page.getByRole("radio", { name: "The most support for the money" }).check();
  await decide.expectFunded(["Large"]);
});

test("odd scenarios get a sentence that says why", async ({ decide }) => {
  for (const [title, odd, sentence] of [
    ["zero", scenario(0, [["A", 1, 1]]), "The budget is zero"],
    ["none", scenario(5, []), "There are no projects yet"],
    ["dear", scenario(5, [["A", 1, 6]]), "costs more than the whole budget"],
    ["negative", scenario(5, [["A", -1, 1]]), "worth above zero"],
    ["blank", scenario(5, [["A", null, 1]]), "No project has a score yet"],
    [
      "tied",
      scenario("0.85", [
        ["A", 1, "0.29"],
        ["B", 1, "0.57"],
      ]),
      "lots were drawn",
    ],
  ]) {
    await decide.open({ ...odd, title });
    await expect(decide.result, title).toContainText(sentence);
    await expect(decide.page.locator("main")).not.toContainText("NaN");
  }
});

test("nothing is simulated while nothing is affordable", async ({ decide, page }) => {
  await decide.field("Budget").fill("70");
  await expect(page.getByText("there is nothing to simulate")).toBeVisible();
});

test("long amounts are shown whole", async ({ decide }) => {
  await decide.open(scenario(9, [["A", 1, "1180000.5"]], { currency: "PLN" }));
  const hidden = () => decide.field("Cost of A").evaluate((input) => input.scrollWidth - input.clientWidth);
  await expect.poll(hidden).toBe(0);
});

test("odd names stay text and do not break the layout", async ({ decide, page }) => {
  const names = ["<img src=x onerror=alert(1)>", "=1+1", "حديقة الحي الجديدة", "W".repeat(300)];
  await decide.open(
    scenario(
      9,
      names.map((name) => [name, 5, 1]),
      { title: "W".repeat(300) },
    ),
  );
  for (const name of names) await expect(decide.result.getByRole("option", { name })).toBeVisible();
  await expectAccessible(page);
  await decide.button("List the funded projects").click();
  for (const name of names) await expect(decide.result.getByRole("list")).toContainText(name);
  await expect(page.locator("main img")).toHaveCount(0);
  await expectAccessible(page);
});

test("the page and its dialogs are accessible", async ({ decide, page }) => {
  await expectAccessible(page);
  for (const name of ["Groups and expertise", "Change scale or currency"]) {
    await decide.button(name).click();
    await expectAccessible(page);
    await page.keyboard.press("Escape");
    await expect(decide.button(name)).toBeFocused();
  }
  await decide.button("Actions for Skate park").click();
  await decide.button("Description and category…").click();
  await expectAccessible(page);
});
