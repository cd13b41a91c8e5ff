// Presenting, and the class experiment.
import { readQr } from "./support/pictures.js";
import { expect, expectAccessible, test } from "./support/test.js";
import { Phone, VILLAGE } from "./support/workshop.js";

const stageOf = (page) => page.getByRole("dialog", { name: "Presentation" });

test("arrow keys lead from the projects to the true values", async ({ decide, page }) => {
  // The means are 8, 3.5 and 3, so Pool. South alone takes the other two, which are truly worth 12 to Pool's 7.
  const facts = [
    [10, 6, 7],
    [2, 5, 8],
    [1, 5, 4],
  ];
  const projects = VILLAGE.projects.map((project, row) => {
    const [North, South, true_value] = facts[row];
    return { ...project, scores: { North, South }, true_value };
  });
  await decide.open({ ...VILLAGE, projects });
  await decide.button("Present").click();
  const stage = stageOf(page);
  for (const texts of [
    ["We have €100. Funding 3 projects would take €170."],
    ["Answers from 2 of 2 groups"],
    ["The scores", "Pool106"],
    ["1 of 3 projects funded", "€80 spent, €20 left"],
    ["fund exactly the same", "Our result."],
    ["The true values", "Trees3.58"],
    ["truly worth 7 of a possible 12", "South alone12", "North alone7"],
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

test("a class guesses the clouds of dots, and sees the truth", async ({ page, browser }) => {
  await page.goto("./#/experiment");
  await page.getByRole("heading", { name: "A class experiment" }).waitFor();
  await expectAccessible(page);
  await page.getByRole("button", { name: "Start the experiment" }).click();
  const stage = stageOf(page);
  await stage.getByRole("button", { name: "Ballots" }).click();
  const phone = await Phone.open(browser, await readQr(stage.getByRole("img", { name: "Middle rows" })));
  await phone.press("Start");
  const dots = stage.locator(".cloud circle");
  for (const letter of "ABCDEFGH") {
    await page.keyboard.press("ArrowRight");
    await expect(stage.getByRole("heading")).toHaveText(`Cloud ${letter}: how many dots?`);
    await expect(dots).toHaveCount(0);
    const counted = page.waitForFunction(() => document.querySelectorAll(".cloud circle").length);
    await page.keyboard.press("Space");
    await phone.page.getByLabel("Your score", { exact: true }).fill(String(await (await counted).jsonValue()));
    await phone.press("Next");
  }
  await expect(dots).toHaveCount(0);
  await page.keyboard.press("ArrowRight");
  await stage.getByLabel("Links or codes").fill(await phone.code());
  await stage.getByRole("button", { name: "Count", exact: true }).click();
  await expect(stage.getByRole("heading")).toHaveText("Answers from 1 of 3 groups");
  await page.keyboard.press("ArrowRight");
  await expect(stage.getByRole("heading")).toHaveText("The scores");
  await stage.getByRole("button", { name: "The truth" }).click();
  await page.keyboard.press("ArrowRight");
  // This student counted every dot, so the class does as well as is possible.
  await expect(stage.getByRole("heading")).toHaveText(/truly worth (\d+) of a possible \1$/);
  await phone.page.context().close();
});
