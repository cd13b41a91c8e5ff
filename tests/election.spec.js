import { choose, downloaded, pick } from "./support/library.js";
import { expect, expectAccessible, publicData, test } from "./support/test.js";

// Mean points: Stadium 3/4, Trees 2/4, Benches 2/4. The city took the stadium; the other two score 1 together.
const ELECTION = `META
key;value
description;An invented town
currency;EUR
budget;100
vote_type;approval
rule;greedy
PROJECTS
project_id;name;cost;selected
1;Stadium;100;1
2;Trees;40;0
3;Benches;30;0
VOTES
voter_id;vote;district;sex
1;1,2;North;F
2;1,3;North;M
3;1;North;M
4;2,3;South;
`;

async function chooseMostGood(decide) {
  await expect(decide.button("Try the knapsack instead")).toBeVisible();
  await (await decide.openWays()).getByRole("radio", { name: "The most total good" }).check();
  await decide.button("Use this answer").click();
}

test("voters are grouped by the chosen column, which keeps other edits and can be undone", async ({ decide, page }) => {
  await pick(page, "town.pb", ELECTION);
  const sizes = page.getByRole("list", { name: "Voters in each group" }).getByRole("listitem");
  await expect(sizes).toHaveText(["North 3", "South 1"]);
  await decide.field("Budget").fill("40");
  await page.getByLabel("Group voters by").focus();
  await page.getByLabel("Group voters by").selectOption("sex");
  await expect(sizes).toHaveText(["F 1", "M 2", "Unknown 1"]);
  await expect(decide.field("M: votes for Benches")).toHaveValue("1");
  await expect(decide.field("Budget")).toHaveValue("€40");
  await decide.button("Undo").click();
  await expect(page.getByLabel("Group voters by")).toHaveValue("district");
  await page.reload();
  await page.getByLabel("Group voters by").selectOption("none");
  await expect(sizes).toHaveText(["All voters 4"]);
  await expect(decide.field("All voters: votes for Stadium")).toHaveValue("3");
  await expect(page.locator("[data-ballots]")).toHaveAttribute("data-ballots", "4");
});

test("an election opens as the city ran it, one click from the knapsack", async ({ decide, page }) => {
  // A vote for the stadium is worth 3 × 60, and the others 2 × 50 + 2 × 50.
  await pick(page, "town.pb", ELECTION.replace("100;1", "60;1").replace("40;0", "50;0").replace("30;0", "50;0"));
  await decide.expectFunded(["1"]);
  await expect(page.getByLabel("Rule", { exact: true })).toHaveValue("greedy");
  await expect(decide.result).toContainText("Our count matches the city’s: the same 1 project wins.");
  await decide.button("Try the knapsack instead").click();
  await decide.expectFunded(["2", "3"]);
  const city = page.getByRole("region", { name: "What the city funded" });
  await expect(city).toContainText("counted in another way, and differs from the city’s on 3 projects.");
  await expect(city.getByRole("row", { name: "Money spent" }).getByRole("cell")).toHaveText(["€60", "€100"]);
  await expect(city.getByRole("row", { name: "Votes for these projects" }).getByRole("cell")).toHaveText(["3", "4"]);
  await expect(city.getByRole("group", { name: "Funded only by the city" })).toContainText("Stadium");
  await expectAccessible(page);
  await decide.button("Count by the city’s rule").click();
  await decide.expectFunded(["1"]);
  await page.reload();
  await expect(city).toContainText("The city’s rule is “Most support first”. Our count matches");
});

test("the city's threshold and caps are conditions that can be removed", async ({ decide, page }) => {
  const terms = "budget;200\nmin_project_score_threshold;3\ncategories;sport\nbudget_per_category;99";
  await pick(
    page,
    "town.pb",
    ELECTION.replace("budget;100", terms).replace("selected", "category").replace("100;1", "100;sport"),
  );
  await expect(decide.result).toContainText("0 of 3 projects funded");
  await decide.button("Remove: A project needs at least 3 votes to be funded.").click();
  await decide.expectFunded(["2", "3"]);
  await decide.button("Remove: Spending on “sport” must be at most €99.").click();
  await decide.expectFunded(["1", "2", "3"]);
});

test("an election is saved with the result on screen, and says what the file lacks", async ({ decide, page }) => {
  await pick(page, "town.pb", ELECTION);
  await decide.expectFunded(["1"]);
  await decide.chooseRule("mean");
  await decide.field("Budget").fill("70");
  await decide.expectFunded(["2", "3"]);
  await decide.settled();
  const file = await downloaded(page, () => choose(page, "Save", "Pabulib"));
  expect(file.name).toBe("An invented town.pb");
  expect(file.bytes.toString()).toContain("1;100;3;Stadium;0\n2;40;2;Trees;1\n3;30;2;Benches;1\nVOTES\n");
  await expect(page.getByText("It has no name for this rule")).toBeVisible();
});

test("Wieliczka opens with its published count", async ({ decide, page }) => {
  await pick(page, publicData("pabulib/Poland_Wieliczka_2023_Green_Budget.pb"));
  await expect(decide.result).toContainText("Our count matches the city’s: the same 30 projects win.");
  await expect(decide.result).toContainText(/raised alike, to PLN\s315\.84/);
  const portions = await decide.openPanel("Who gets what?");
  await expect(portions).toContainText("1,172 voters (18%)");
  await expect(portions.getByRole("row", { name: /^Most support first/ })).toContainText(
    "For this result: 1,615 voters. For that one: 873 voters. That one leaves out 1,820 voters.",
  );
});

test("votes are shown, typed and sorted as votes, also after a reload", async ({ decide, page }) => {
  await pick(page, "town.pb", ELECTION);
  await expect(decide.row("1")).toContainText("3 votes, 75.0%");
  await chooseMostGood(decide);
  await expect(decide.result).toContainText("worths add up to 4 votes");
  await decide.field("North: votes for Benches").fill("3");
  await page.reload();
  await expect(decide.row("3")).toContainText("4 votes, 100.0%");
  await decide.button("Votes").click();
  await decide.expectFunded(["3", "2"]);
  await expect(decide.button("Worth")).toBeHidden();
  await decide.chooseRule("borda");
  await expect(decide.button("Worth")).toBeVisible();
  await expectAccessible(page);
});

test("a condition on one category binds a project that is in several, which stays in the others", async ({
  decide,
  page,
}) => {
  const text = ELECTION.replace("selected", "category").replace("100;1", "100;sport").replace("40;0", "40;green,youth");
  await pick(page, "town.pb", text.replace("30;0", "30;youth,sport"));
  await chooseMostGood(decide);
  await decide.expectFunded(["2", "3"]);
  await decide.button("+ Condition").click();
  const form = page.getByRole("dialog");
  await form.getByRole("radio", { name: "category" }).check();
  await form.getByRole("combobox", { name: "Category" }).fill("youth");
  await expect(form.getByRole("checkbox", { checked: true })).toHaveCount(2);
  await form.getByLabel("At most", { exact: true }).fill("50");
  await decide.button("Add condition").click();
  await decide.expectFunded(["1"]);
  await decide.button("Actions for Trees").click();
  await decide.button("Description and category…").click();
  await expect(decide.field("Category of Trees")).toHaveValue("green, youth");
  await decide.field("Category of Trees").fill("green, parks");
  await decide.expectFunded(["2", "3"]);
});

test("a real election of 65,101 voters opens with no further step, and is kept with its voters", async ({
  decide,
  page,
}) => {
  await pick(page, publicData("pabulib/Poland_Krakow_2024.pb"));
  await expect(page.getByRole("region", { name: "Voters" })).toContainText("65,101 voters");
  await expect(decide.result).toContainText("of 119 projects funded");
  await chooseMostGood(decide);
  // EXPECTED.tsv gives 2.45366 for each voter.
  const total = page.getByRole("row", { name: "Points for these projects" }).getByRole("cell").last();
  await expect(total).toHaveText("159,736");

  await expect(page.getByText("Saved on this device.")).toBeVisible();
  await decide.field("Title").fill("Kept");
  await page.reload();
  await expect(decide.field("Title")).toHaveValue("Kept");
  await page.getByLabel("Group voters by").selectOption("sex");
  await expect(page.getByRole("list", { name: "Voters in each group" })).toContainText("M ");
  await expect(page.locator("[data-ballots]")).toHaveAttribute("data-ballots", "65101");
  await expect(total).toHaveText("159,736");
});

test("a city's budget is shown whole", async ({ decide }) => {
  await decide.open({ budget: 109_200_000, currency: "PLN" });
  expect(await decide.field("Budget").evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
});
