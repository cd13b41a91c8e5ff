import { readFileSync } from "node:fs";
import { csvRows, ExplorePage } from "./support/explore.js";
import { expect, test } from "./support/test.js";

test("figure 6b matches the reference", async ({ page }) => {
  const explore = new ExplorePage(page);
  await explore.run("figure=6b&samples=4000");
  expect(await explore.samples()).toBe(4000);
  const ours = await explore.csv();
  expect(ours).toHaveLength(12 * 21);
  const reference = csvRows(readFileSync("crates/engine/tests/simulation/performance.csv", "utf8")).filter(
    (row) => [row.groups, row.costs, row.noise, row.info_error].join() === "3,decreasing,1,0",
  );
  expect(new Set(reference.map((row) => row.rule)).size).toBe(12);
  for (const expected of reference) {
    const found = ours.find((row) => row.rule === expected.rule && Number(row.beta) === Number(expected.beta));
    const allowed = 5 * Math.hypot(found.standard_error, expected.standard_error) + 0.002;
    expect(Math.abs(found.performance - expected.performance), `${found.rule} at ${found.beta}`).toBeLessThan(allowed);
  }
});

test("the numbers are the same with any number of workers, and after the samples are raised", async ({ page }) => {
  const explore = new ExplorePage(page);
  const settings = "figure=6a&rules=mean,yes-no&beta=0,5";
  await explore.run(`${settings}&samples=20000&threads=3`);
  const atOnce = await explore.csv();

  await explore.run(`${settings}&samples=2000&threads=1`);
  await explore.simulation.evaluate((element) => {
    window.counts = [];
    new MutationObserver(() => window.counts.push(Number(element.dataset.samples))).observe(element, {
      attributes: true,
    });
  });
  await explore.allSettings();
  await explore.select("Samples").selectOption("20000");
  await expect(explore.simulation).toHaveAttribute("data-samples", "20000");
  expect(Math.min(...(await page.evaluate(() => window.counts)))).toBeGreaterThanOrEqual(2000);
  expect(await explore.csv()).toEqual(atOnce);
});

test("a long run shows the time left, pauses and resumes", async ({ page }) => {
  const explore = new ExplorePage(page);
  await explore.goto("figure=6a&samples=100000000&threads=1");
  await expect(page.getByText(/of 100,000,000 samples, .* left/)).toBeVisible();
  await explore.button("Pause").click();
  await expect(explore.simulation).toHaveAttribute("data-simulation", "paused");
  const drawn = await explore.samples();
  expect((await explore.csv())[0].samples).toBe(String(drawn));
  await expect(page.getByText("drawn so far")).toBeVisible();
  expect(await explore.samples()).toBe(drawn);
  await explore.button("Resume").click();
  await expect.poll(() => explore.samples()).toBeGreaterThan(drawn);
});

test("after a burst of changes the chart shows the last, and is never blank", async ({ page }) => {
  const explore = new ExplorePage(page);
  await explore.run("rules=mean&noise=0&samples=200");
  await explore.allSettings();
  const inked = await explore.slider("Projects").evaluate(async (slider) => {
    const canvas = document.querySelector(".chart canvas");
    const frames = [];
    for (let projects = 31; projects <= 50; projects++) {
      slider.value = projects;
      slider.dispatchEvent(new Event("input", { bubbles: true }));
      await new Promise(requestAnimationFrame);
      frames.push(canvas.getContext("2d").getImageData(0, 0, canvas.width, 100).data.some(Boolean));
    }
    return frames;
  });
  expect(inked).not.toContain(false);
  await explore.done();
  // With no noise the better half is funded: 26 + 27 + … + 50 = 950.
  expect(new Set((await explore.csv()).map((row) => row.performance))).toEqual(new Set(["950"]));
});

test("a worker that dies gives a message, and the run can be started again", async ({ page }) => {
  const explore = new ExplorePage(page);
  await explore.run("rules=mean&samples=200");
  await page.evaluate(() => {
    const post = Worker.prototype.postMessage;
    window.mend = () => Object.assign(Worker.prototype, { postMessage: post });
    Worker.prototype.postMessage = function () {
      setTimeout(() => this.dispatchEvent(new ErrorEvent("error")));
    };
  });
  await explore.type("Groups", "5");
  await expect(page.getByRole("alert")).toContainText("stopped unexpectedly");
  await page.evaluate(() => void window.mend());
  await explore.button("Try again").click();
  await explore.done();
  expect((await explore.csv())[0].groups).toBe("5");
});
