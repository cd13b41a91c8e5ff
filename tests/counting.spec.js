// Ballots are facts: nothing that the facilitator does loses one, or counts it as something else in silence.
import { DecidePage } from "./support/decide.js";
import { choose, deafen, downloaded, expectStored, pick } from "./support/library.js";
import { expect, expectAccessible, test } from "./support/test.js";
import { CollectDialog, Phone, VILLAGE } from "./support/workshop.js";

const times = (count, scores) => Array.from({ length: count }, () => scores);

const expectCounted = (page, count) =>
  expect(page.locator("[data-ballots]")).toHaveAttribute("data-ballots", String(count));

/** Takes in a group's ballots, and gives their codes. */
async function vote(page, group, ballots) {
  const desk = await new CollectDialog(page).open();
  const codes = await desk.votes(group, ballots);
  await desk.paste(codes.join("\n"));
  await desk.close();
  return codes;
}

async function openSettings(page) {
  await page
    .getByRole("button", { name: /^Change/ })
    .first()
    .click();
  return page.getByRole("dialog", { name: "Currency, scale and more" });
}

test.beforeEach(({ decide }) => decide.open(VILLAGE));

test("Ctrl+Z restores a mistyped cost, and all 14 ballots stay", async ({ decide, page }) => {
  await expect(page.locator("[data-ballots]")).toHaveCount(0);
  await decide.field("Cost of Pool").fill("8000");
  await vote(page, "North", times(14, [9, 2, 3]));
  await expectCounted(page, 14);
  await decide.expectFunded(["Trees", "Benches"]);
  for (let press = 0; press < 3; press++) await page.keyboard.press("Control+z");
  await expect(decide.field("Cost of Pool")).toHaveValue("€80");
  await decide.expectFunded(["Pool"]);
  await expectCounted(page, 14);
  await page.reload();
  await expectCounted(page, 14);
  const { bytes } = await downloaded(page, () => choose(page, "Save", "Scenario file"));
  expect(JSON.parse(bytes)).toMatchObject({ version: 1, workshop: { ballots: { length: 14 } } });
});

test("a new scale warns first, and 8 of 10 with 80 of 100 make 80", async ({ decide, page }) => {
  await decide.field("South: score for Pool").fill("5");
  await vote(page, "North", [[8, 1, 1]]);
  const settings = await openSettings(page);
  await settings.getByLabel("Best score").fill("100");
  await expect(settings.getByRole("alert")).toContainText("so that 8 becomes 80");
  await expect(decide.field("North: score for Pool")).toHaveValue("8");
  await expectAccessible(page);
  await decide.button("Change, and convert the ballots").click();
  await page.keyboard.press("Escape");

  const desk = await new CollectDialog(page).open();
  await decide.button("Type in paper ballots").click();
  await page.keyboard.press("Tab");
  await page.keyboard.type("80\n\n\n");
  await desk.close();
  await expectCounted(page, 2);
  await page.reload();
  await expect(decide.field("North: score for Pool")).toHaveValue("80");
  await expect(decide.field("South: score for Pool")).toHaveValue("50");
  await expect(page.getByText("1 ballot was scored from 0 to 10, and is converted")).toBeVisible();
  await decide.button("Set aside").click();
  await expectCounted(page, 1);
});

test("a new meaning warns first, and sets aside even the ballots that come late", async ({ decide, page }) => {
  const desk = await new CollectDialog(page).open();
  const [early, late] = await desk.votes("North", times(2, [8, 1, 1]));
  await desk.paste(early);
  await desk.close();
  const settings = await decide.openWays();
  await settings.getByRole("radio", { name: "The most support for the money" }).check();
  await expect(settings.getByRole("alert")).toContainText("1 ballot answered the other question");
  await decide.button("Cancel").click();
  await expect(settings.getByRole("radio", { name: "The most total good" })).toBeChecked();
  await settings.getByRole("radio", { name: "The most support for the money" }).check();
  await decide.button("Change, and set the ballots aside").click();
  await page.keyboard.press("Escape");
  await expectCounted(page, 0);
  await desk.open();
  await desk.paste(late);
  await expect(desk.log).toContainText("is kept but does not count");
  await desk.close();
  await expect(page.getByText("2 ballots answered another question, and are set aside.")).toBeVisible();
  await decide.button("Undo").click();
  await expectCounted(page, 2);
});

test("voter and facilitator see one receipt, and a removed ballot stays removed", async ({ decide, page, browser }) => {
  const desk = await new CollectDialog(page).open();
  const phone = await Phone.open(browser, await desk.link("North"));
  const code = await phone.fill([9, 1, 1]);
  const receipt = await phone.page.locator(".receipt strong").innerText();
  await phone.page.context().close();
  await desk.paste(code);
  await expect(desk.log).toContainText(`Its receipt is ${receipt}.`);
  await desk.answered.getByText("✓ 1 ballot").click();
  await decide.button(`Remove ballot ${receipt}`).click();
  await expectCounted(page, 0);

  // The file has to remember it too.
  await desk.close();
  const { bytes } = await downloaded(page, () => choose(page, "Save", "Scenario file"));
  await choose(page, "New", "Empty scenario");
  await pick(page, "village.json", bytes);
  await expectCounted(page, 0);
  await desk.open();
  await desk.paste(`[10:02] Table 2: ${code}`);
  await expect(desk.log).toContainText(`Ballot ${receipt} was removed, and stays so.`);
  await expectCounted(page, 0);
  await desk.answered.getByText("1 not counted").click();
  await expectAccessible(page);
  await decide.button(`Restore ballot ${receipt}`).click();
  await expectCounted(page, 1);
  await decide.expectFunded(["Pool"]);
});

test("a good code counts though a refused one is still in the box", async ({ decide, page }) => {
  const desk = await new CollectDialog(page).open();
  const codes = await desk.votes("North", times(3, [9, 1, 1]));
  for (const [place, key] of ["Home", "End", "Shift"].entries()) {
    await desk.paste("https://example.org/#/hand-in?code=KNAP-ABCDEF");
    await expect(desk.log).toContainText("cut short");
    await page.keyboard.press(key);
    await page.keyboard.insertText(codes[place]);
    await decide.button("Count").click();
    await expectCounted(page, place + 1);
  }
});

test("a late project that one ballot judged is named, and is not called safe", async ({ decide, page }) => {
  const marks = ["Pool", "Trees", "Benches"].map((project) => ({ project, score: 5, uncertainty: 0.5 }));
  const ballots = Array.from({ length: 29 }, (_, id) => ({ id, group: "North", marks }));
  const projects = VILLAGE.projects.map((project) => ({ ...project, scores: { North: 5 } }));
  const workshop = { id: 1, projects: ["Pool", "Trees", "Benches"], groups: ["North", "South"], ballots };
  await decide.open({ ...VILLAGE, title: "Late", projects: [...projects, { name: "Lamp", cost: 5 }], workshop });
  await vote(page, "North", [[5, 5, 5, 10]]);
  await decide.expectFunded(["Trees", "Benches", "Lamp"]);
  const warning = "Only 1 ballot of 30 judged “Lamp”, so its result is not safe.";
  await expect(decide.result).toContainText(warning);
  await page.getByText("How close was it?").click();
  const outlook = (name) => page.getByRole("group", { name: "chance of being funded" }).getByRole("row", { name });
  await expect(outlook("Trees")).toContainText("Safe");
  await expect(outlook("Lamp")).toContainText("Borderline");
  await decide.button("Report to print").click();
  await expect(page.locator(".paper .report")).toContainText("30 ballots were counted.");
  await expect(page.locator(".paper .report")).toContainText(warning);
});

test("groups of 12 and 4 raise the question of who counts the same", async ({ decide, page }) => {
  await vote(page, "North", times(12, [9, 2, 2]));
  await vote(page, "South", times(4, [0, 7, 7]));
  await expect(page.getByText("One group handed in 12 ballots, and another 4.")).toBeVisible();
  await expectAccessible(page);
  // By group, the pool's 4.5 loses to twice 4.5. By person, its 6.75 beats twice 3.25.
  await decide.expectFunded(["Trees", "Benches"]);
  await decide.button("Each person").click();
  await decide.expectFunded(["Pool"]);
  await page.reload();
  await expect(page.getByText("One group handed in")).toHaveCount(0);
  // One more in the south: 108 / 17 against twice 59 / 17.
  await vote(page, "South", [[0, 7, 7]]);
  await decide.expectFunded(["Trees", "Benches"]);
});

test("undoing the group that ballots were given for says so, and it can come back", async ({ decide, page }) => {
  await decide.button("+ Group").click();
  await vote(page, "Group 3", times(2, [9, 1, 1]));
  await decide.button("Undo").click();
  await decide.field("Budget").fill("90");
  await page.reload();
  await expect(page.getByText("2 ballots do not count, as their group has been removed.")).toBeVisible();
  await decide.button("Bring the group back").click();
  await expectCounted(page, 2);
  await expect(decide.field("Group 3: score for Pool")).toHaveValue("9");
});

test("a score typed over the ballots is named, and can be taken back", async ({ decide, page }) => {
  await vote(page, "North", [[9, 1, 1]]);
  await decide.field("North: score for Pool").fill("0");
  await expect(page.getByText("1 number in the table was typed over what the ballots say.")).toBeVisible();
  await decide.button("Go back to the ballots").click();
  await expect(decide.field("North: score for Pool")).toHaveValue("9");
});

test("ballots from tabs that do not hear each other all count, in one scenario", async ({ decide, page, context }) => {
  await decide.field("Budget").fill("90");
  const desk = await new CollectDialog(page).open();
  const [own, ...others] = await desk.votes("North", times(4, [9, 1, 1]));
  await context.addInitScript(deafen);
  const tabs = await Promise.all(others.map(() => context.newPage()));
  await Promise.all(tabs.map((tab) => new DecidePage(tab).goto()));
  await Promise.all([desk.paste(own), ...tabs.map((tab, place) => tab.goto(`./#/hand-in?code=${others[place]}`))]);
  await desk.close();
  await expect
    .poll(() =>
      page.evaluate("dispatchEvent(new Event('focus')), document.querySelector('[data-ballots]').dataset.ballots"),
    )
    .toBe("4");
  await expectStored(page, ["Village"]);
  await decide.button("Undo").click();
  await expect(decide.field("Budget")).toHaveValue("€100");
  await expectCounted(page, 4);
});

test("the failure screen rescues the ballots with their scenario", async ({ decide, page, browser }) => {
  await vote(page, "North", times(2, [9, 1, 1]));
  await page.route("**/app.wasm.gz", (route) => route.abort());
  await page.reload();
  const { bytes } = await downloaded(page, () => page.getByRole("link", { name: "Village" }).click());
  const elsewhere = new DecidePage(await browser.newPage());
  await elsewhere.goto();
  await pick(elsewhere.page, "Village.json", bytes);
  await expectCounted(elsewhere.page, 2);
  await elsewhere.page.close();
  await expect(decide.result).toHaveCount(0);
});
