// What version 0.1 stored, saved and handed out opens whole, and shows what it showed then.
// Everything is checked through the page, so that it holds wherever the app keeps its work.
import { readFileSync } from "node:fs";
import { DecidePage } from "./support/decide.js";
import { pick } from "./support/library.js";
import { expect, test } from "./support/test.js";
import { CollectDialog, Phone } from "./support/workshop.js";

const FOLDER = "tests/released/0.1";
const released = (name) => JSON.parse(readFileSync(`${FOLDER}/${name}.json`, "utf8"));
const { workshopAfterLateBallots, ...SHOWN } = released("shown");
const { share, forms, ballots } = released("links");

// Version 0.1 showed an election's scores as shares of each district's voters, and the grid now shows their votes.
const VOTERS = { North: 3, South: 3, Unknown: 1 };
SHOWN.election.cells = Object.fromEntries(
  Object.entries(SHOWN.election.cells).map(([label, value]) => {
    const [district, project] = label.split(": score for ");
    if (!project) return [label, value];
    return [`${district}: votes for ${project}`, String(Math.round(value * VOTERS[district]))];
  }),
);

/** The storage as version 0.1 left it, in place before the page first loads. */
function storedBy(user) {
  const localStorage = Object.entries(released(`storage/${user}`)).map(([name, value]) => ({ name, value }));
  return {
    storageState: ({ baseURL }, use) =>
      use({ cookies: [], origins: [{ origin: new URL(baseURL).origin, localStorage }] }),
  };
}

async function expectShown(decide, { title, budget, rule, cells, funded }) {
  await expect(decide.field("Title")).toHaveValue(title);
  await expect(decide.field("Budget")).toHaveValue(budget);
  await expect(decide.page.getByLabel("Rule", { exact: true })).toHaveValue(rule);
  const grid = () =>
    decide.page
      .locator("[data-project] input[type=text]")
      .evaluateAll((fields) => Object.fromEntries(fields.map((field) => [field.ariaLabel, field.value])));
  await expect.poll(grid).toEqual(cells);
  await decide.expectFunded(funded);
}

async function expectListed(decide) {
  await decide.button("My scenarios").click();
  const list = decide.page.getByRole("list", { name: "Scenarios" });
  const titles = async () => (await list.getByRole("heading").allTextContents()).sort();
  const stored = Object.values(SHOWN).map(({ title }) => title);
  await expect.poll(titles).toEqual(stored.sort());
  return list;
}

async function expectBallots(desk, north, south) {
  await expect(desk.answered).toContainText(`North ✓ ${north} ballots`);
  await expect(desk.answered).toContainText(`South ✓ ${south} ballots`);
}

test.describe("a facilitator's browser", () => {
  test.use(storedBy("facilitator"));

  test("opens the scenario that was open, and every other, also after a reload", async ({ decide, page }) => {
    await expectShown(decide, SHOWN.workshop);
    await page.reload();
    for (const shown of Object.values(SHOWN)) {
      const list = await expectListed(decide);
      await list.getByRole("group", { name: shown.title }).getByRole("button", { name: "Open" }).click();
      await expectShown(decide, shown);
    }
  });

  test("counts no ballot twice, and none that was corrected", async ({ decide, page }) => {
    const desk = await new CollectDialog(page).open();
    await expectBallots(desk, 3, 3);
    await desk.paste(ballots.north3.code);
    await expect(desk.log).toContainText("has been corrected since");
    for (const name of ["north1", "north2", "north3Corrected", "south1", "south2", "south3"]) {
      await desk.paste(ballots[name].code);
      await expect(desk.log).toContainText("already in");
    }
    await expectBallots(desk, 3, 3);
    await desk.close();
    await expectShown(decide, SHOWN.workshop);
  });

  test("counts the ballots that were still out, by link and by code", async ({ decide, page }) => {
    await page.goto(`./${ballots.north4.link}`);
    await expect(page.getByRole("heading", { name: "The ballot is in" })).toBeVisible();
    await decide.goto();
    const desk = await new CollectDialog(page).open();
    await desk.paste(`${ballots.north5.code}\n${ballots.north2Corrected.link}`);
    await expectBallots(desk, 5, 3);
    await desk.close();
    await expectShown(decide, workshopAfterLateBallots);
  });

  test("brings back the typed scores that ballots replaced", async ({ decide, page }) => {
    const desk = await new CollectDialog(page).open();
    await desk.answered.getByText("✓ 3 ballots").first().click();
    const north = desk.answered.getByRole("listitem").filter({ hasText: "North" });
    const removers = north.getByRole("button", { name: /^(Remove|Set aside)/ });
    for (const left of [2, 1, 0]) {
      await removers.first().click();
      await expect(removers).toHaveCount(left);
    }
    await desk.close();
    for (const [project, score] of Object.entries({ Pool: "3", Trees: "4", Benches: "", Fountain: "6" })) {
      await expect(decide.field(`North: score for ${project}`)).toHaveValue(score);
    }
  });
});

test.describe("a voter's phone", () => {
  test.use({ ...storedBy("voter"), hasTouch: true });

  test("goes on where it stopped, and its ballot is the same ballot", async ({ page }) => {
    const phone = Object.assign(new Phone(), { page });
    await page.goto(`./${forms.northLate}`);
    await expect(page.getByText("2 of 4 answered")).toBeVisible();
    await phone.score(2, 4);
    await phone.score(3, 5);
    await phone.press("Finish");
    await expect(page.locator(".answers li")).toHaveText(ballots.voterFinished.answers);
    const code = await phone.code();

    const decide = new DecidePage(page);
    await decide.goto();
    await pick(page, `${FOLDER}/files/workshop.json`);
    await expectShown(decide, SHOWN.workshop);
    const desk = await new CollectDialog(page).open();
    await desk.paste(ballots.voterFinished.code);
    await expectBallots(desk, 4, 3);
    await desk.paste(code);
    await expect(desk.log).toContainText("already in");
    await expectBallots(desk, 4, 3);
  });
});

test("saved files and a share link open", async ({ decide, page }) => {
  for (const name of ["plain", "conditions", "election", "dots", "workshop"]) {
    await pick(page, `${FOLDER}/files/${name}.json`);
    await expectShown(decide, SHOWN[name]);
  }
  await pick(page, `${FOLDER}/files/town.pb`);
  // An election opens with the city's rule, and has its earlier result once the earlier question is asked of it.
  await expect(page.getByLabel("Rule", { exact: true })).toHaveValue("greedy");
  await (await decide.openWays()).getByRole("radio", { name: "The most total good" }).check();
  await decide.button("Use this answer").click();
  await expectShown(decide, SHOWN.election);
  await page.goto(`./${share}`);
  await expectShown(decide, SHOWN.conditions);
});

test("ballot links that were handed out can be filled in, and count", async ({ decide, page, browser }) => {
  await pick(page, `${FOLDER}/files/workshop.json`);
  await expectShown(decide, SHOWN.workshop);
  const desk = await new CollectDialog(page).open();
  for (const [form, scores] of [
    [forms.north, [3, 0, 7]],
    [forms.southLate, [9, 2, 7, 5]],
  ]) {
    const phone = await Phone.open(browser, `./${form}`);
    await desk.paste(await phone.fill(scores));
    await phone.page.context().close();
  }
  await expectBallots(desk, 4, 4);
  await desk.close();
  // By hand: (9 + 7 + 5 + 3) / 4, and (3 + 5) / 2.
  await expect(decide.field("North: score for Pool")).toHaveValue("6");
  await expect(decide.field("South: score for Fountain")).toHaveValue("4");
});
