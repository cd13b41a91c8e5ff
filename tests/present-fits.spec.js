// Every slide fits a projector and a phone: nothing scrolls, nothing is cut off, and the type stays readable.
import { readFileSync } from "node:fs";
import { crowdedScenario, Deck, stayInWindow } from "./support/present.js";
import { expect, test } from "./support/test.js";

const SCREENS = [
  { width: 1366, height: 768, leastPixels: 20 },
  { width: 360, height: 640, leastPixels: 11 },
];

for (const { width, height, leastPixels } of SCREENS) {
  test.describe(`at ${width} px`, () => {
    test.use({ viewport: { width, height }, reducedMotion: "reduce" });

    const walk = (deck) =>
      deck.walk(async (text) => expect.soft(await deck.misfits(leastPixels), text.slice(0, 150)).toEqual([]));

    async function present(decide, page, scenario) {
      await decide.open(scenario);
      await stayInWindow(page);
      await decide.button("Present").click();
      return new Deck(page);
    }

    for (const rule of ["mean", "equal-shares"]) {
      test(`40 long projects and 8 groups under ${rule}`, async ({ decide, page }) => {
        test.slow();
        const scenario = crowdedScenario(rule);
        const deck = await present(decide, page, scenario);
        const texts = await walk(deck);
        const all = texts.join("\n");
        expect(all).toContain(rule === "mean" ? "The favourite, “No. 1: " : "more rounds follow");
        for (const [row, { name }] of scenario.projects.entries()) {
          expect(all).toContain(`End of ${row + 1}.`);
          expect(texts.filter((text) => /projects funded/.test(text)).join()).toContain(`${name}\n€`);
        }
        expect(all.split("prams").length).toBe(JSON.stringify(scenario).split("prams").length);
        await deck.button("Result").click();
        await deck.button("Name the rules").click();
        await deck.slide.getByRole("button", { name: /^why/ }).first().click();
        expect((await walk(deck)).join()).toContain("Winsorized");
      });
    }

    test("an example, a rehearsal, and an experiment without ballots", async ({ decide, page }) => {
      const deck = await present(decide, page, JSON.parse(readFileSync("examples/town.json", "utf8")));
      expect((await walk(deck)).length).toBeGreaterThan(10);
      await page.keyboard.press("Escape");
      await page.goto("./#/experiment");
      await page.getByRole("button", { name: "Rehearse with a simulated class" }).click();
      expect((await walk(deck)).join()).toContain("People who decide together");
      await page.keyboard.press("Escape");
      await page.goto("./#/experiment");
      await page.getByRole("button", { name: "Start the experiment" }).click();
      const all = (await walk(deck)).join();
      expect(all).toContain("Answers from 0 of 3 groups");
      expect(all).not.toContain("You alone");
    });

    test("the check finds a slide that cannot fit", async ({ decide, page }) => {
      const projects = [{ name: "Far too long. ".repeat(600), cost: "1", scores: { All: 1 } }];
      const deck = await present(decide, page, { budget: "1", groups: [{ name: "All" }], projects });
      await deck.settled();
      expect((await deck.misfits(leastPixels)).join()).toContain("div.slide holds");
    });
  });
}
