import { DecidePage } from "./support/decide.js";
import { choose, downloaded, pick, preview, useTable } from "./support/library.js";
import { expect, expectAccessible, expectNoSidewaysScroll, test } from "./support/test.js";
import { CollectDialog, VILLAGE } from "./support/workshop.js";

const grid = ["Crossing", "Skate park", "Trees", "Roof"].map((name) => `How useful is each idea? [${name}]`);
const FORM = `Timestamp,Email Address,Your neighbourhood,${grid}
2026/03/01 9:10:00 AM,ana@example.org,North,Very good,Poor,Good,Fair
2026/03/01 9:12:00 AM,bo@example.org,South,Good,Very poor,Poor,Meh
2026/03/01 9:15:00 AM,cy@example.org,North,Fair,Very good,Fair,Good
`;
const LATE = "2026/03/02 8:00:00 PM,di@example.org,East,Very poor,Very good,Very good,Very poor\n";
const COSTS = "Project,Cost (k€)\nCrossing,60\nSkatepark,50\nNew planting,20\nRoof,45\n";

const ballots = (page) => page.locator("[data-ballots]");
const file = (name, text) => ({ name, mimeType: "", buffer: Buffer.from(text) });

async function openWithCosts(decide) {
  const dialog = preview(decide.page);
  await pick(decide.page, "Our form.csv", FORM);
  await expect(dialog).toContainText("Each row is a respondent: 3 ballots.");
  await dialog.getByLabel("Meh").fill("2");
  await decide.page.keyboard.press("Tab");
  await expect(dialog).not.toContainText("cannot be read");
  const [chooser] = await Promise.all([
    decide.page.waitForEvent("filechooser"),
    decide.button("Take the costs from another file").click(),
  ]);
  await chooser.setFiles(file("costs.csv", COSTS));
  await expect(dialog).toContainText("3 of 4");
  await dialog.getByLabel('"Trees" has no sure match').selectOption("New planting");
  await expect(dialog).toContainText("All the projects together cost €175,000.");
  await expectAccessible(decide.page);
  await useTable(decide, "110000");
}

test("a form export and a cost list give the result worked by hand", async ({ decide, page }) => {
  await openWithCosts(decide);
  // The means are 4, 8/3, 3 and 3. With 125,000, only Crossing, Trees and Roof reach 10.
  await decide.field("Budget").fill("125000");
  await decide.expectFunded(["Crossing", "Trees", "Roof"]);
  await expect(decide.result).toContainText("Funded: €125,000, with €0 left");
  await expect(ballots(page)).toHaveAttribute("data-ballots", "3");
  await expect(decide.field("North: score for Skate park")).toHaveValue("3.5");

  // The form never said what a score means, so another aim needs no warning about its ballots.
  await page.getByRole("radio", { name: "The most support for the money" }).check();
  await decide.button("Use this answer").click();

  const saved = await downloaded(page, () => choose(page, "Save", "Scenario file"));
  expect(saved.bytes.toString()).not.toMatch(/example\.org|2026|9:10/);
});

test("a later export counts nobody twice, and neither undoing nor reloading loses a response", async ({
  decide,
  page,
}) => {
  await openWithCosts(decide);
  await decide.field("Budget").fill("115000");
  for (const [added, count] of [
    ["1 response is new. 3 were in already", "4"],
    ["No response is new. 4 were in already", "4"],
  ]) {
    await pick(page, "Our form (1).csv", FORM.replace("Meh", "Poor") + LATE);
    await decide.button("Add the responses to “Our form”").click();
    await expect(preview(page)).toContainText(added);
    await expectAccessible(page);
    await decide.button("Add the responses").click();
    await expect(preview(page)).toBeHidden();
    await expect(ballots(page)).toHaveAttribute("data-ballots", count);
  }
  // The means are now 3.25, 3.25, 3.5 and 2.5, and only these three fit.
  await decide.expectFunded(["Skate park", "Trees", "Roof"]);
  await decide.button("Undo").click();
  await expect(decide.field("Budget")).toHaveValue("€110,000");
  await expect(ballots(page)).toHaveAttribute("data-ballots", "4");
  await expect(page.getByText("Saved on this device")).toBeVisible();
  await page.reload();
  await expect(ballots(page)).toHaveAttribute("data-ballots", "4");
  await expect(decide.field("East: score for Trees")).toHaveValue("5");
});

test("the project list goes into a form builder, and its tick list comes back", async ({ decide, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await decide.open(VILLAGE);
  await new CollectDialog(page).open();
  await page.getByText("Use an online form").click();
  await decide.button("Copy the project list").click();
  const options = (await page.evaluate(() => navigator.clipboard.readText())).split("\n");
  expect(options).toHaveLength(VILLAGE.projects.length);
  expect(options[0]).toMatch(new RegExp(`^${VILLAGE.projects[0].name} \\(.*\\d.*\\)$`));

  const rows = [`${options[0]}, ${options[1]}`, options[0], `${options[0]}, A zoo`];
  const form = `Timestamp,Which do you want?\n${rows.map((row, at) => `2026-03-01 09:0${at},"${row}"`).join("\n")}`;
  await page.locator(".online-form input").setInputFiles(file("ticks.csv", form));
  await expect(preview(page)).toContainText("3 responses are new.");
  await expect(preview(page).getByLabel('"A zoo" has no sure match')).toHaveValue("Leave out");
  await decide.button("Add the responses").click();
  await expect(ballots(page)).toHaveAttribute("data-ballots", "3");
  await expect(decide.field(`All voters: score for ${VILLAGE.projects[0].name}`)).toHaveValue("10");
  await expect(decide.field(`All voters: score for ${VILLAGE.projects[2].name}`)).toHaveValue("0");

  await decide.button("Collect scores").click();
  await page.getByText("Use an online form").click();
  await decide.button("Remove form 1").click();
  await expect(ballots(page)).toHaveAttribute("data-ballots", "0");
});

test("of two grids, the page asks which, also on a phone", async ({ browser }) => {
  const page = await browser.newPage({ viewport: { width: 360, height: 740 } });
  const decide = new DecidePage(page);
  await decide.goto();
  await pick(page, "t.csv", "Timestamp,Useful [A],Useful [B],Urgent [A],Urgent [B]\n2026-03-01 09:01,5,2,1,4\n");
  const question = preview(page).getByLabel("Which one counts?");
  await expect(question).toBeInViewport();
  await preview(page).getByLabel("Budget").fill("1");
  await page.keyboard.press("Enter");
  await expect(question).toBeFocused();
  await expectNoSidewaysScroll(page);
  await question.selectOption("Urgent");
  await expect(preview(page)).toContainText('Scores: "Urgent"');
  await useTable(decide);
  await decide.expectFunded(["B"]);
  await page.close();
});

test("criteria can be weighted", async ({ decide, page }) => {
  const reviews = "Project,Judge,Impact,Design\nPark,Ana,5,1\nPark,Bo,5,2\nPool,Ana,3,4\nPool,Bo,3,5\n";
  await pick(page, "reviews.csv", reviews);
  await preview(page).getByRole("textbox", { name: "Impact" }).fill("3");
  await page.keyboard.press("Tab");
  await expect(preview(page)).toContainText('"Impact" × 3');
  await expect(preview(page).getByRole("textbox", { name: "Design" })).toBeFocused();
  await useTable(decide, "1");
  // Unweighted, the pool wins by 3.75 to 3.25. Now the park has (3 × 5 + 1.5) / 4 against (3 × 3 + 4.5) / 4.
  await decide.expectFunded(["Park"]);
});
