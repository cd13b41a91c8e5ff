import { EXAMPLE_FUNDED } from "./support/decide.js";
import { expect, expectAccessible, test } from "./support/test.js";

async function begin(decide, kind) {
  await decide.button("+ Condition").click();
  const form = decide.page.getByRole("dialog", { name: "Add a condition" });
  await form.getByLabel(kind).check();
  return form;
}

async function add(decide, kind, ...projects) {
  const form = await begin(decide, kind);
  for (const [place, label] of projects.entries()) {
    if (kind.startsWith("At most")) await form.getByRole("checkbox", { name: label }).check();
    else await form.getByRole("combobox").nth(place).selectOption({ label });
  }
  await decide.button("Add condition").click();
}

const list = (page) => page.getByRole("region", { name: "Conditions" }).getByRole("listitem");

test("each kind of condition changes the result and shows its cost", async ({ page, decide }) => {
  // By hand: without the crossing (7.25) the library (5.75) takes its place.
  for (const [kind, projects, sentence] of [
    ["must be funded", ["Library evening hours"], "“Library evening hours” must be funded."],
    ["must not be funded", ["School crossing"], "“School crossing” must not be funded."],
    [
      "At most one",
      ["School crossing", "Riverside lighting"],
      "At most one of “School crossing” and “Riverside lighting”",
    ],
    ["needs another", ["School crossing", "Market roof"], "“School crossing” is funded only if “Market roof” is."],
  ]) {
    await add(decide, kind, ...projects);
    await decide.expectFunded(["p3", "p4", "p6", "p7", "p8"]);
    await expect(list(page)).toContainText(sentence);
    await expect(list(page)).toContainText("It costs 1.5 (5%) of worth");
    await list(page)
      .getByRole("button", { name: /^Remove/ })
      .click();
    await expect(decide.button("+ Condition")).toBeFocused();
    await decide.expectFunded(EXAMPLE_FUNDED);
  }
});

test("a category is made, limited and changed in one form, which keeps what it cannot read", async ({
  page,
  decide,
}) => {
  const form = await begin(decide, "category");
  await form.getByRole("combobox", { name: "Category" }).fill("Leisure");
  await expect(form.getByRole("checkbox", { checked: true })).toHaveCount(2);
  await form.getByRole("combobox", { name: "Category" }).fill("Youth");
  await form.getByRole("checkbox", { name: "Skate park" }).check();
  await form.getByLabel("At least").fill("lots");
  await decide.button("Add condition").click();
  await expect(form.getByRole("alert")).toContainText("At least: It is not an amount");
  await expect(form.getByLabel("At least")).toHaveValue("lots");
  await expectAccessible(page);
  await form.getByLabel("At least").fill("50.000");
  await page.keyboard.press("Enter");
  await expect(form.getByRole("alert")).toContainText("At least: This could mean two things. Write 50000");
  await form.getByLabel("At least").fill("50,000");
  await page.keyboard.press("Enter");
  await expect(list(page)).toContainText("Spending on “Youth” must be at least €50,000.");
  await decide.expectFunded(["p2", "p3", "p4", "p6", "p7"]);

  await list(page)
    .getByRole("button", { name: /^Change/ })
    .click();
  await expect(page.getByRole("checkbox", { name: "Skate park" })).toBeChecked();
  await page.getByRole("textbox", { name: "At least" }).fill("");
  await page.getByRole("textbox", { name: "At most" }).fill("0");
  await decide.button("Change condition").click();
  await expect(list(page)).toContainText(/must be at most €0\.\s*Removing it would change nothing/);
  await decide.expectFunded(EXAMPLE_FUNDED);
});

test("a conflict names its smallest set and the money that is missing", async ({ page, decide }) => {
  await add(decide, "must be funded", "Skate park");
  await add(decide, "must not be funded", "Street trees");
  await add(decide, "must be funded", "Market roof");
  await expect(decide.result.getByRole("listitem")).toHaveText([
    "“Skate park” must be funded.",
    "“Market roof” must be funded.",
  ]);
  await expect(decide.result).toContainText("Together they need €205,000, which is €5,000 more than the budget.");
  await expect(list(page).getByText("In conflict").filter({ visible: true })).toHaveCount(2);
  await expectAccessible(page);
  await decide.field("Budget").fill("205000");
  await decide.expectFunded(["p2", "p5"]);
});

test("conditions follow a renamed project and forget a removed one", async ({ page, decide }) => {
  await add(decide, "must be funded", "Skate park");
  await decide.row("p2").getByRole("textbox").first().fill("Wheels park");
  await expect(list(page)).toContainText("“Wheels park” must be funded.");
  await decide.row("p2").getByRole("button").first().click();
  await page.getByRole("button", { name: "Remove", exact: true }).click();
  await expect(list(page)).toHaveCount(0);
  await decide.expectFunded(EXAMPLE_FUNDED);
});
