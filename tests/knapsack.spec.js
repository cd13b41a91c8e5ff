// The picture of the knapsack.
import { Deck } from "./support/present.js";
import { expect, expectAccessible, test } from "./support/test.js";

/** A scenario with one group, from rows of name, score and cost. */
function scenario(budget, rows, more = {}) {
  const projects = rows.map(([name, score, cost]) => ({ name, cost, scores: score === null ? {} : { All: score } }));
  return { budget, currency: "EUR", groups: [{ name: "All" }], projects, ...more };
}

// Hall and Pond are worth 12. The budget of 60 and the stage's 37 take 97% of the width, so 1% stands for €1.
const ROWS = [
  ["Pond", 4, 20],
  ["Stage", 6, 37],
  ["Hall", 8, 30],
];
const PARK = scenario(60, ROWS);
const PARK_DRAWN = { frame: 60, Hall: [0, 30, 100], Pond: [30, 20, 50], Stage: [63, 37, 75] };

/** The frame's width, and each block's left, width and height, in percent of the picture and of its row. */
function measure(field) {
  const whole = field.getBoundingClientRect();
  const across = (pixels) => Math.round((100 * pixels) / whole.width);
  const frame = field.querySelector(".knapsack-frame").getBoundingClientRect();
  const drawn = { frame: across(frame.width - 2 * (whole.left - frame.left)) };
  for (const block of field.querySelectorAll("[data-block]")) {
    const [box, bar] = [block, block.firstElementChild].map((part) => part.getBoundingClientRect());
    const height = bar.height <= 3 ? 0 : Math.round((100 * bar.height) / box.height);
    drawn[block.dataset.block] = [across(box.left - whole.left), across(box.width), height];
  }
  return drawn;
}

const expectDrawn = (within, drawn) =>
  expect.poll(() => within.locator(".knapsack-field").evaluate(measure)).toEqual(drawn);
const block = (within, id) => within.locator(`[data-block="${id}"]`);
const grip = (page) => page.getByRole("slider", { name: "Edge of the budget" });

async function grab(page) {
  const { width: whole } = await page.locator(".result .knapsack-field").boundingBox();
  await grip(page).hover();
  const { x, y, width, height } = await grip(page).boundingBox();
  await page.mouse.down();
  return (percent) => page.mouse.move(x + width / 2 + (whole * percent) / 100, y + height / 2, { steps: 5 });
}

test("a block is as wide as its cost and as tall as its worth, and glides when a score changes", async ({
  decide,
  page,
}) => {
  await decide.open(PARK);
  await expectDrawn(decide.result, PARK_DRAWN);
  await expect(decide.result).toContainText("Funded: €50, with €10 left");
  await block(page, "Stage").evaluate((block) =>
    block.addEventListener("transitionend", (event) => block.setAttribute(`data-glided-${event.propertyName}`, "")),
  );
  await decide.field("All: score for Stage").fill("10");
  // Stage and Pond are worth 14. Now 60 + 30 take 97%, so €1 takes 1.078%.
  await expectDrawn(decide.result, { frame: 65, Stage: [0, 40, 100], Pond: [40, 22, 40], Hall: [68, 32, 80] });
  await expect(block(page, "Stage")).toHaveAttribute("data-glided-left");

  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.evaluate(() => addEventListener("transitionrun", () => document.body.setAttribute("data-moved", "")));
  await decide.button("Undo").click();
  await expectDrawn(decide.result, PARK_DRAWN);
  await expect(page.locator("body")).not.toHaveAttribute("data-moved");
});

test("on a phone the losers stand below, at the same scale", async ({ decide, page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await decide.open(PARK);
  // The budget takes 88%, so €1 takes 1.467%.
  await expectDrawn(decide.result, { frame: 88, Hall: [0, 44, 100], Pond: [44, 29, 50], Stage: [0, 54, 75] });
  const [hall, stage] = [await block(page, "Hall").boundingBox(), await block(page, "Stage").boundingBox()];
  expect(stage.y).toBeGreaterThan(hall.y + hall.height);
});

test("under every method the blocks in the knapsack are the funded rows", async ({ decide, page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  const methods = await page.locator("#rule option").evaluateAll((options) => options.map(({ value }) => value));
  expect(methods).toHaveLength(15);
  for (const method of methods) {
    await decide.chooseRule(method);
    await decide.settled();
    const { frame, ...blocks } = await decide.result.locator(".knapsack-field").evaluate(measure);
    expect(Object.keys(blocks), method).toHaveLength(8);
    const inside = Object.keys(blocks).filter((id) => blocks[id][0] < frame);
    expect(inside, method).toEqual(await decide.funded());
  }
  await expect(decide.result).toContainText("a taller one has more support");
});

test("a click or the keys ask why", async ({ decide, page }) => {
  await decide.open(PARK);
  const [blocks, caption] = [decide.result.getByRole("listbox"), decide.result.locator(".knapsack-caption")];
  await block(page, "Stage").hover();
  await expect(caption).toHaveText("“Stage” is not funded. It costs €37 and is worth 6.");
  await block(page, "Stage").click();
  await expect(page.getByRole("dialog", { name: "Stage" })).toContainText("Not funded.");
  await page.keyboard.press("Escape");
  await page.mouse.move(0, 0);
  for (const [key, said] of [
    ["Home", "“Hall” is funded. It costs €30 and is worth 8."],
    ["End", "“Stage” is not funded. It costs €37 and is worth 6."],
    ["ArrowLeft", "“Pond” is funded. It costs €20 and is worth 4."],
  ]) {
    await page.keyboard.press(key);
    await expect(caption).toHaveText(said);
    const option = blocks.getByRole("option", { name: said, selected: true });
    await expect(blocks).toHaveAttribute("aria-activedescendant", await option.getAttribute("id"));
  }
  await page.keyboard.press("Enter");
  await expect(page.getByRole("dialog", { name: "Pond" })).toContainText("Funded.");
  await page.keyboard.press("Escape");
  await expect(blocks).toBeFocused();
  await expectAccessible(page);
});

test("the budget's edge is dragged, and the drag is one step to undo", async ({ decide, page }) => {
  await decide.open(PARK);
  await expectDrawn(decide.result, PARK_DRAWN);
  const moveBy = await grab(page);
  await moveBy(-35);
  await decide.expectFunded(["Pond"]);
  await moveBy(10);
  // The scale is held, so the edge is under the pointer. €70 buys Hall and Stage.
  await expectDrawn(decide.result, { frame: 70, Hall: [0, 30, 100], Stage: [30, 37, 75], Pond: [73, 20, 50] });
  await page.mouse.up();
  await expect(decide.field("Budget")).toHaveValue("€70");
  await decide.button("Undo").click();
  await expect(decide.field("Budget")).toHaveValue("€60");
  await expect(decide.button("Undo")).toHaveAttribute("aria-disabled", "true");

  for (const [key, budget] of [
    ["ArrowRight", "€61"],
    ["PageDown", "€51"],
    ["Home", "€0"],
    ["End", "€87"],
  ]) {
    await grip(page).press(key);
    await expect(decide.field("Budget")).toHaveValue(budget);
  }
  await decide.expectFunded(["Pond", "Stage", "Hall"]);
});

test("a drag comes back from a budget that the conditions cannot meet", async ({ decide, page }) => {
  await decide.open({ ...PARK, constraints: [{ kind: "must-fund", project: "Hall" }] });
  await expectDrawn(decide.result, PARK_DRAWN);
  const moveBy = await grab(page);
  await moveBy(-40);
  await expect(decide.result.locator(".callout.problem")).toBeVisible();
  await moveBy(-25);
  await page.mouse.up();
  await expect(decide.field("Budget")).toHaveValue("€35");
  await decide.expectFunded(["Hall"]);
  await grip(page).press("Home");
  await expect(decide.field("Budget")).toBeFocused();
});

test("forced, free, worthless and unscored projects all have a block", async ({ decide, page }) => {
  const rows = [
    ["Forced", -2, 30],
    ["Free", 4, 0],
    ["Good", 8, 20],
    ["Nil", 0, 20],
    ["Blank", null, 27],
  ];
  await decide.open(scenario(50, rows, { constraints: [{ kind: "must-fund", project: "Forced" }] }));
  // 50 + 47 take 97%, and the free one gets a sliver of 0.6% besides.
  await expectDrawn(decide.result, {
    frame: 50,
    Good: [0, 20, 100],
    Free: [20, 1, 50],
    Forced: [20, 30, 0],
    Nil: [53, 20, 0],
    Blank: [73, 27, 0],
  });
  await expect(block(page, "Blank")).toHaveAccessibleName("“Blank” is not funded. It costs €27 and has no score.");
  await block(page, "Forced").getByText("Forced").click();
  await expect(page.getByRole("dialog", { name: "Forced" })).toContainText("Funded.");
});

test("with 200 projects, what is out of sight is counted", async ({ decide, page }) => {
  const rows = Array.from({ length: 200 }, (_, place) => [`Project ${place}`, 200 - place, 10]);
  await decide.open(scenario(600, rows));
  // The 60 winners keep 60% of the width, so the row below holds 100 of the 140 losers.
  await expect(decide.result.getByRole("option", { name: /is funded/ })).toHaveCount(60);
  await expect(decide.result.getByRole("option", { name: /is not funded/ })).toHaveCount(100);
  await expect(decide.result).toContainText("Not funded, with 40 more off the edge");
  await expect(page.getByText("Scroll the table to see all 200 projects.")).toBeVisible();
  await decide.button("List the funded projects").click();
  await expect(page.getByRole("dialog").getByRole("listitem")).toHaveCount(60);
});

test("narrow blocks are accessible", async ({ decide, page }) => {
  const rows = Array.from({ length: 40 }, (_, place) => [`P${place}`, place - 5, 1 + (place % 4)]);
  await decide.open(scenario(30, rows));
  await expect(decide.result.getByRole("listbox").getByRole("option")).not.toHaveCount(0);
  await expectAccessible(page);
});

test("a cell stays put while the result above it waits, or gains a warning", async ({ decide }) => {
  const cost = decide.field("Cost of School crossing");
  await cost.focus();
  const before = (await cost.boundingBox()).y;
  for (const [typed, words] of [
    ["tbc", "The result waits"],
    ["60001", "A favourite"],
    ["60000", "No other selection"],
  ]) {
    await cost.fill(typed);
    await expect(decide.result).toContainText(words);
    expect(Math.abs((await cost.boundingBox()).y - before), typed).toBeLessThan(2);
  }
});

test("the report, on screen and on paper, and the slide draw the same", async ({ decide, page }) => {
  await decide.open(PARK);
  await decide.button("Report to print").click();
  await expectDrawn(page.getByRole("dialog"), PARK_DRAWN);
  await page.emulateMedia({ media: "print" });
  await expectDrawn(page.locator(".paper"), PARK_DRAWN);
  await page.emulateMedia({ media: "screen" });
  await page.keyboard.press("Escape");
  await decide.button("Present").click();
  const deck = new Deck(page);
  await deck.button("Result").click();
  await expectDrawn(deck.slide, PARK_DRAWN);
  await block(deck.slide, "Stage").click();
  await expect(deck.heading).toHaveText("Stage");
});

test("in the lesson a click packs a block, if it fits", async ({ page }) => {
  await page.goto("./#/learn?step=1");
  await page.getByRole("radio", { name: "Yes, always" }).check();
  for (const name of ["Sports hall", "Playground", "Library", "Street trees"]) await block(page, name).click();
  await expect(page.getByText("You fund a value of 26, and spend 14 of 15.")).toBeVisible();
  await block(page, "Sports hall").click();
  await expect(page.getByRole("checkbox", { name: "Sports hall" })).not.toBeChecked();
});

test("the Borda count shrinks the crossing's block and leaves it outside", async ({ page }) => {
  await page.goto("./#/learn?step=4");
  await page.getByRole("radio", { name: "No, it is left out" }).check();
  await page.getByRole("button", { name: "Borda count" }).click();
  // Points times cost are 2, 10 and 0.
  const field = page.locator(".knapsack-field");
  const heights = async () => Object.values(await field.evaluate(measure)).slice(1);
  await expect.poll(async () => (await heights()).map((sizes) => sizes[2])).toEqual([20, 100, 0]);
  await expect(page.locator(".block.won")).toHaveAttribute("data-block", "Fountain");
});

test("in the report, the losers' title stands over the losers", async ({ decide, page }) => {
  await decide.button("Report to print").click();
  const picture = page.getByRole("dialog").locator(".knapsack");
  const frame = await picture.locator(".knapsack-frame").boundingBox();
  const title = await picture.getByText("Not funded", { exact: true }).boundingBox();
  expect(title.x).toBeGreaterThan(frame.x + frame.width);
});
