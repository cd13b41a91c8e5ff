// Presenting a decision.
import { Deck, withBallots } from "./support/present.js";
import { expect, expectAccessible, test } from "./support/test.js";
import { VILLAGE } from "./support/workshop.js";

const stageOf = (page) => page.getByRole("dialog", { name: "Presentation" });

// The means are 8, 3.5 and 3, so Pool. South alone takes the other two, which are truly worth 12 to Pool's 7.
const FACTS = [
  [10, 6, 7],
  [2, 5, 8],
  [1, 5, 4],
];
const projects = VILLAGE.projects.map((project, row) => {
  const [North, South, true_value] = FACTS[row];
  return { ...project, scores: { North, South }, true_value };
});
const JARGON = /winsor|z-score|borda|trimmed|median|variance|min-max|std-dev|deviation|delegation|arithmetic/i;

async function present(decide, scenario) {
  await decide.open(scenario);
  await decide.button("Present").click();
  return new Deck(decide.page);
}

test("arrow keys lead from the projects to the reasons for each", async ({ decide, page }) => {
  await decide.open({ ...VILLAGE, projects });
  await decide.button("Present").click();
  const stage = stageOf(page);
  for (const texts of [
    ["We have €100. Funding 3 projects would take €170.", "Heated in winter."],
    ["Answers from 2 of 2 groups"],
    ["The scores", "Pool106"],
    ["1 of 3 projects funded", "Funded: €80, with €20 left", "✓ FundedPool€80", "✕ Not fundedTrees€50why?Benches€40"],
    ["fund exactly the same", "Our result."],
    ["The true values", "Trees3.58"],
    ["truly worth 7 of a possible 12", "South alone12", "North alone7"],
    ["PoolFunded. Its €80 does more here than it would for “Trees” and “Benches”."],
    ["TreesNot funded. Its €50 helps pay for “Pool” instead"],
    ["BenchesNot funded."],
  ]) {
    for (const text of texts) await expect(stage).toContainText(text);
    await expectAccessible(page);
    await page.keyboard.press("ArrowRight");
  }
  await page.keyboard.press("Escape");
  await expect(decide.button("Present")).toBeFocused();
});

test("long names do not push the other rules off their slide", async ({ decide, page }) => {
  const projects = Array.from({ length: 20 }, (_, row) => ({
    name: `${row} A safe way to school, with a new pavement along the whole of the main road`,
    cost: "12",
    scores: { North: (row * 9) % 11, South: (row * row) % 11, East: (row * 3) % 7 },
  }));
  await decide.open({ ...VILLAGE, groups: [...VILLAGE.groups, { name: "East" }], projects });
  await decide.button("Present").click();
  await decide.button("Other rules").click();
  const slide = stageOf(page).locator(".slide");
  await expect(slide).toContainText("Our result.");
  expect(await slide.evaluate((box) => box.scrollHeight - box.clientHeight)).toBe(0);
});

test("“why?” opens on the slide, and the clicker and Escape lead back", async ({ decide, page }) => {
  const deck = await present(decide, { ...VILLAGE, projects });
  await deck.button("Result").click();
  for (const key of ["PageDown", "PageUp", "Escape"]) {
    await deck.button("why? Trees").click();
    await expect(deck.heading).toHaveText("Trees");
    await expect(deck.slide).toContainText("Not funded. Its €50 helps pay for “Pool” instead");
    if (key === "Escape") await expectAccessible(page);
    await deck.press(key);
    await expect(deck.heading).toHaveText("1 of 3 projects funded");
    await expect(deck.button("why? Trees")).toBeFocused();
  }
  await deck.press();
  await expect(deck.heading).toContainText("fund exactly the same");
});

for (const rule of ["winsorized", "z-score"]) {
  test(`under ${rule}, no rule is named until the presenter asks`, async ({ decide }) => {
    const deck = await present(decide, withBallots({ ...VILLAGE, rule, projects }));
    const texts = await deck.walk();
    expect(texts.join()).toContain("Our choice is truly worth");
    expect(texts.filter((text) => JARGON.test(text))).toEqual([]);
    expect(texts.filter((text) => !text.includes("2 ballots counted"))).toEqual([]);
    await expect(decide.page.locator("[data-ballots]")).toHaveCount(1);
    await deck.button("Name the rules").click();
    for (const tab of ["Result", "Other rules", "The truth"]) {
      await deck.button(tab).click();
      await deck.settled();
      if (tab === "The truth") await deck.press();
      await expect(deck.slide).toContainText(new RegExp(rule, "i"));
    }
  });
}

test("going back passes the same pages as going on", async ({ decide }) => {
  const many = Array.from({ length: 45 }, (_, row) => ({ name: `P${row}`, cost: "4", scores: { North: row % 10 } }));
  const deck = await present(decide, { ...VILLAGE, projects: many });
  const headings = [];
  await deck.settled();
  while (!headings.at(-1)?.includes("the same")) {
    headings.push(await deck.heading.innerText());
    await deck.press("ArrowDown");
  }
  expect(headings).toContain("Village (2 of 3)");
  for (const heading of headings.reverse()) {
    await deck.press("ArrowUp");
    await expect(deck.heading).toHaveText(heading);
  }
});

test("the box for codes does not strand the clicker", async ({ decide }) => {
  const deck = await present(decide, withBallots({ ...VILLAGE, projects }));
  for (const [text, key, heading] of [
    ["", "ArrowRight", "You alone against the class together"],
    ["KNAP", "PageDown", "You alone against the class together"],
    ["KNAP", "ArrowLeft", "Answers from 2 of 2 groups"],
  ]) {
    await deck.button("Answers").click();
    await deck.stage.getByLabel("Links or codes").fill(text);
    await deck.press(key);
    await expect(deck.heading).toHaveText(heading);
  }
});

test("the reveal says so when the class loses", async ({ decide, page }) => {
  const deck = await present(decide, withBallots({ ...VILLAGE, projects }));
  await deck.button("Together").click();
  // North buys 7 and South 12, and together they buy 7.
  await expect(deck.slide).toContainText("together you did worse than the average person");
  await expect(deck.slide).toContainText("Of 2 people alone, 0 did worse than the class, 1 as well, and 1 better.");
  await expect(deck.slide.getByRole("definition")).toHaveText(["9.5", "7", "12"]);
  await expectAccessible(page);
  await deck.press();
  await expect(deck.heading).toHaveText("This time, everyone together did worse than one");
  await expect(deck.slide.getByRole("term")).toHaveText(["1", "2"]);
  await expect(deck.slide.getByRole("definition")).toHaveText(["9.5", "7"]);
  await expectAccessible(page);
});
