import { readFileSync } from "node:fs";
import { expect, expectAccessible, test } from "./support/test.js";

test("why names what would go, the cost that would do, and the arithmetic", async ({ page, decide }) => {
  const why = decide.row("p4").getByRole("button", { name: /why/ });
  await why.click();
  const dialog = page.getByRole("dialog", { name: "Library evening hours" });
  // By hand: in place of the lighting (7.5) the total is 28.75; in place of the crossing (7.25), 29 against 30.5.
  await expect(dialog).toContainText(
    "Not funded. Its €40,000 helps pay for “School crossing” instead, which scored higher.That gives up a worth of 7.25",
  );
  // At 18,000 it takes the place of the Repair café, whose 3.75 is less than its 5.75.
  await expect(dialog).toContainText("funded at €18,000 or less, instead of €40,000.");
  await expect(dialog).toContainText("Its worth is 5.75: the average of its 4 scores.");
  await expectAccessible(page);
  await page.keyboard.press("Escape");
  await expect(why).toBeFocused();

  await decide.field("Cost of Library evening hours").fill("18000");
  await decide.expectFunded(["p1", "p3", "p4", "p6", "p8"]);
  await decide.chooseRule("delegation");
  await decide.settled();
  await why.click();
  await expect(dialog).toContainText("the score of “Young people”");
  await expect(dialog.getByRole("row", { name: /Traders/ })).toContainText("not used");
});

test("the comparison agrees with each rule's result, and a click switches the rule", async ({ page, decide }) => {
  const card = page.getByRole("region", { name: "Does the rule matter?" });
  // The twelve all fund the benches too, but a count that does not skip stops at the library, before them.
  await expect(card).toContainText("Yes: 6 projects depend on it. 1 is funded under every rule, and 1 under none.");
  await expect(card).not.toContainText("no evidence");
  await expect(card.getByRole("rowgroup").filter({ hasText: "under every rule" }).locator("bdi")).toHaveText([
    "Street trees",
  ]);
  await expect(card.getByRole("rowgroup").filter({ hasText: "under no rule" }).locator("bdi")).toHaveText([
    "Market roof",
  ]);
  const namesOf = (cell) => card.locator(`tr:has(${cell} > [aria-label="funded"]) bdi`).allTextContents();
  // Going down the means: 7.5, 7.25 and 7 cost 170,000; then only the benches and the café fit.
  expect(await namesOf(".cities")).toHaveLength(5);
  for (const [name, id] of [
    ["Individual", "individual"],
    ["z-score", "z-score"],
  ]) {
    const button = card.getByRole("button", { name });
    await button.press("Enter");
    await expect(page.getByLabel("Rule", { exact: true })).toHaveValue(id);
    await expect(card).toHaveAttribute("aria-busy", "false");
    await expect(button).toBeFocused();
    const listed = await decide.result.locator(".block.won bdi").allTextContents();
    expect((await namesOf(".chosen")).sort()).toEqual(listed.sort());
  }
});

test("each group's part and lost favourites follow an edit", async ({ decide }) => {
  const panel = await decide.openPanel("Who gets what?");
  await expect(panel.getByRole("row", { name: /^Young people/ })).toContainText(
    "25% of the say. Favourites that lost: “Skate park” and “Library evening hours”.",
  );
  await expect(panel.getByRole("listitem").first()).toHaveText(
    "“Skate park”: scored 10 by “Young people” but 1 by “Seniors”. Not funded.",
  );
  await decide.field("Budget").fill("445000");
  await expect(panel.getByRole("row", { name: /^Most support first/ })).toContainText("It funds the same projects.");
  await expect(panel).not.toContainText("Favourites that lost");
});

test("closeness gives chances, and results without a group and at other budgets", async ({ page, decide }) => {
  const panel = await decide.openPanel("How close was it?");
  await expect(panel.getByRole("row", { name: /^Street trees/ })).toContainText("Safe");
  await expect(panel.getByRole("row", { name: /^Market roof/ })).toContainText("Unlikely");
  await expect(panel).toContainText("made again 1,000 times");
  await expect(panel).toContainText("No single group decides it");
  await expect(panel.getByRole("row", { name: /^€250,000/ }).getByRole("cell")).toHaveText([
    "Nothing",
    "“Library evening hours”",
  ]);
  await decide.openPanel("Who gets what?");
  await decide.openPanel("Which rule should we use?");
  await expectAccessible(page);
  await decide.field("Budget").fill("tbc");
  await expect(panel).toContainText("There is no result to explain yet.");
});

test("the questions lead to a recommendation that can be adopted", async ({ page, decide }) => {
  const panel = await decide.openPanel("Which rule should we use?");
  const answer = (question, label) => panel.getByRole("group", { name: question }).getByLabel(label).check();
  const recommended = panel.getByRole("heading");
  await expect(recommended).toHaveText(/Recommended: (Arithmetic mean|Median)/);
  await expect(panel).toContainText("In 4,000 simulated decisions");
  await expect(panel).toContainText("before anyone sees the scores");
  await answer("Is it known", "Yes");
  await expect(recommended).toHaveText("Recommended: Minimum variance");
  await answer("interests differ", "Yes");
  await expect(recommended).toHaveText("Recommended: Arithmetic mean");
  await expect(panel).toContainText("one group's interest stand for everyone's");
  await answer("interests differ", "No");
  await expect(recommended).toHaveText("Recommended: Minimum variance");
  await answer("disclose", "No");
  await expect(recommended).toHaveText(/Recommended: (Arithmetic mean|Median)/);
  await answer("put a number", "No");
  await expect(recommended).toHaveText("Recommended: Borda count");
  await expect(panel).toContainText("costs differ much");
  await decide.button("Use this rule").click();
  await expect(page.getByLabel("Rule", { exact: true })).toHaveValue("borda");
});

test("the printed report has the decision on its first page, and then the scores", async ({ page, decide }) => {
  const town = JSON.parse(readFileSync("examples/town.json", "utf8"));
  town.projects[11].name = "<img src=x onerror=alert(1)>";
  await decide.open(town);
  await decide.button("Report to print").click();
  await page.evaluate(() => {
    window.print = () => document.body.setAttribute("data-printed", "");
  });
  await decide.button("Print or save as PDF").click();
  await expect(page.locator("body")).toHaveAttribute("data-printed");
  await expectAccessible(page);

  await page.emulateMedia({ media: "print" });
  await expect(page.getByRole("dialog")).toBeHidden();
  const [decision, inputs] = await page.locator(".paper .report > div").all();
  for (const text of ["Town plan", "of €1,200,000", "Rule: Arithmetic mean", "lot is 1.", town.projects[11].name]) {
    await expect(decision).toContainText(text);
  }
  await expect(decision.getByRole("row", { name: /^Mend the footbridge/ })).toContainText("A condition calls for it");
  await expect(decision.locator('[aria-label="Funded"] tbody tr')).toHaveCount((await decide.funded()).length);
  await expect(inputs.locator('[aria-label="Scores"] tbody tr').first().locator("> *")).toHaveText([
    "Mend the footbridge",
    "6",
    "7",
    "4",
    "5",
    "3",
  ]);
  const pdf = await page.pdf({ format: "A4" });
  expect(pdf.toString("latin1").match(/\/Type \/Page\b/g)).toHaveLength(2);
});
