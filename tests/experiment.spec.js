// The class experiment, and its rehearsal.
import { readFileSync } from "node:fs";
import { readQr } from "./support/pictures.js";
import { Deck } from "./support/present.js";
import { expect, expectAccessible, test } from "./support/test.js";
import { CollectDialog, Phone } from "./support/workshop.js";

async function rehearse(page) {
  await page.goto("./#/experiment");
  await page.getByRole("button", { name: "Rehearse with a simulated class" }).click();
  const deck = new Deck(page);
  await deck.settled();
  return deck;
}

test("a class guesses the clouds of dots, and sees the truth", async ({ page, browser }) => {
  await page.goto("./#/experiment");
  await page.getByRole("heading", { name: "A class experiment" }).waitFor();
  await expectAccessible(page);
  await page.getByRole("button", { name: "Start the experiment" }).click();
  const { stage } = new Deck(page);
  await stage.getByRole("button", { name: "Ballots" }).click();
  const phone = await Phone.open(browser, await readQr(stage.getByRole("img", { name: "Middle rows" })));
  const dots = stage.locator(".cloud circle");
  for (const letter of "ABCDEFGH") {
    await page.keyboard.press("ArrowRight");
    await expect(stage.getByRole("heading")).toHaveText(`Cloud ${letter}: how many dots?`);
    await expect(dots).toHaveCount(0);
    const counted = page.waitForFunction(() => document.querySelectorAll(".cloud circle").length);
    await page.keyboard.press(letter === "A" ? "Space" : "PageDown");
    await phone.page.getByLabel(`Dots in Cloud ${letter}`).fill(String(await (await counted).jsonValue()));
  }
  await expect(dots).toHaveCount(0);
  await page.keyboard.press("ArrowRight");
  await stage.getByLabel("Links or codes").fill(await phone.fill([]));
  await stage.getByRole("button", { name: "Count", exact: true }).click();
  await expect(stage.getByRole("heading")).toHaveText("Answers from 1 of 3 groups");
  await page.keyboard.press("ArrowRight");
  await expect(stage).toContainText("With one ballot, alone and together are the same.");
  await expect(stage).not.toContainText(/simulated/i);
  await page.keyboard.press("ArrowRight");
  await expect(stage.getByRole("heading")).toHaveText("The scores");
  await stage.getByRole("button", { name: "The truth" }).click();
  await expect(stage.getByRole("heading")).toHaveText("The true values");
  await page.keyboard.press("ArrowRight");
  // This student counted every dot, so the class does as well as is possible.
  await expect(stage.getByRole("heading")).toHaveText(/truly worth (\d+) of a possible \1$/);
  await phone.page.context().close();
});

test("a clicker shows a cloud, shows it again, and moves on", async ({ page }) => {
  const deck = await rehearse(page);
  const dot = deck.slide.locator(".cloud circle").first();
  await deck.press();
  for (const keys of [["PageDown"], ["PageUp", "PageDown"]]) {
    await expect(dot).toBeHidden();
    const shown = page.waitForFunction(() => document.querySelector(".cloud circle"));
    for (const key of keys) await page.keyboard.press(key);
    await shown;
    await expect(deck.heading).toHaveText("Cloud A: how many dots?");
  }
  await deck.press();
  await expect(deck.heading).toHaveText("Cloud B: how many dots?");
  expect(await dot.count()).toBe(0);
  await deck.press("PageUp");
  await expect(deck.heading).toHaveText("Cloud A: how many dots?");
});

test("a rehearsal runs by clicker alone, and every slide says that it is simulated", async ({ page }) => {
  const texts = await (await rehearse(page)).walk();
  expect(texts.filter((text) => !/^Simulated class\s+30 ballots counted/.test(text))).toEqual([]);
  const answers = texts.findIndex((text) => text.includes("Answers from 3 of 3 groups"));
  expect(texts[answers]).not.toContain("Scan");
  expect(texts[answers + 1]).toContain("You alone against the class together");
  expect(texts[answers + 2]).toMatch(/One person bought [\d.]+ dots on average, and all 30 together bought \d+\./);
  expect(texts.at(-1)).toContain("Cloud H");
});

test("a rehearsal stays marked when saved, renamed, reloaded, or given a real ballot", async ({
  decide,
  page,
  browser,
}) => {
  const deck = await rehearse(page);
  await page.keyboard.press("Escape");
  await decide.button("Save").click();
  const download = page.waitForEvent("download");
  await page.getByRole("button", { name: /^Scenario file/ }).click();
  const file = JSON.parse(readFileSync(await (await download).path(), "utf8"));
  expect([file.title, file.note]).toEqual([expect.stringContaining("simulated"), expect.stringContaining("simulated")]);
  await page.reload();
  await expect(page.getByText("This class is simulated.")).toBeVisible();
  await expect(page.locator("[data-ballots]")).toHaveAttribute("data-ballots", "30");
  await decide.open({ ...file, title: "Tuesday", note: "" });
  await expect(page.getByText("This class is simulated.")).toBeVisible();
  await expectAccessible(page);

  const collect = await new CollectDialog(page).open();
  const phone = await Phone.open(browser, await collect.link("Back rows"));
  for (const letter of "ABCDEFGH") await phone.page.getByLabel(`Dots in Cloud ${letter}`).fill("50");
  await collect.paste(await phone.fill([]));
  await phone.page.context().close();
  await collect.close();
  await expect(page.getByText("1 real ballot was handed in among the simulated ones")).toBeVisible();
  await decide.button("Present").click();
  await expect(deck.stage).toContainText("Simulated class, mixed with 1 real ballot");
});
