// Ticks and places without a server: by QR code, and on paper.
import { readQr } from "./support/pictures.js";
import { expect, expectAccessible, test } from "./support/test.js";
import { CollectDialog, counted, Phone, VILLAGE } from "./support/workshop.js";

async function collect(decide, task, most, scenario = VILLAGE) {
  await decide.open(scenario);
  const desk = await new CollectDialog(decide.page).open();
  await desk.ask(task, most);
  return desk;
}

async function expectNorth(decide, scores) {
  await decide.page.keyboard.press("Escape");
  await decide.page.reload();
  for (const [place, score] of scores.entries()) {
    await expect(decide.field(`North: score for ${VILLAGE.projects[place].name}`)).toHaveValue(score);
  }
}

test.afterEach(async ({ browser, context }) => {
  for (const phone of browser.contexts().filter((other) => other !== context)) await phone.close();
});

for (const [task, most, barred, refused] of [
  ["tick a few projects", 2, "You have used all your ticks.", "It ticks more projects than the 2 allowed."],
  ["spend the budget", undefined, "That does not fit in what is left.", "costs more than the budget."],
]) {
  test(`voters ${task} by code and on paper, within the limit`, async ({ decide, page, browser }) => {
    const desk = await collect(decide, task, most);
    const phone = await Phone.open(browser, await readQr(await desk.choose("North")));
    await phone.mark(["Trees", "Benches"]);
    await phone.choice("Pool").tap({ force: true });
    await expect(phone.page.getByText(barred)).toBeVisible();
    await expect(phone.choice("Pool")).not.toBeChecked();
    await expectAccessible(phone.page);
    await phone.press("Finish");
    await desk.paste(await readQr(phone.qr));

    await decide.button("Type in paper ballots").click();
    for (const [typed, said] of [
      ["1 2 3", refused],
      ["2 4", "No project has the number “4”."],
      ["2,2", "2 is typed twice."],
    ]) {
      await page.getByLabel("The numbers of the ticked projects").fill(typed);
      await page.keyboard.press("Enter");
      await expect(desk.dialog.getByRole("alert").filter({ hasText: said })).toBeVisible();
    }
    await page.getByLabel("The numbers of the ticked projects").fill("2");
    await page.keyboard.press("Enter");
    await expect(desk.log).toHaveText(counted("North"));
    await expectNorth(decide, ["0", "10", "5"]);
  });
}

test("voters rank by code and on paper", async ({ decide, page, browser }) => {
  const desk = await collect(decide, "rank the projects", undefined, { ...VILLAGE, scale: { worst: 0, best: 6 } });
  const phone = await Phone.open(browser, await desk.link("North"));
  await phone.mark(["Benches", "Pool", "Trees"]);
  await phone.press("Move Trees up");
  await expect(phone.page.locator(".ballot-order bdi")).toHaveText(["Benches", "Trees", "Pool"]);
  await expectAccessible(phone.page);
  await desk.paste(await phone.fill([]));

  await decide.button("Type in paper ballots").click();
  await page.keyboard.press("Tab");
  await page.keyboard.type("3\n1\n\n");
  await expect(desk.dialog.getByText("The places must run 1, 2, 3")).toBeVisible();
  await page.getByLabel("1. Pool").fill("2");
  await decide.button("Count this ballot").click();
  // The phone gives 2, 4 and 6, and the sheet 4, 6 and nothing.
  await expectNorth(decide, ["3", "5", "3"]);
});

test("a printed ballot of 14 described projects is one sheet for each group", async ({ decide, page }) => {
  const description = "An invented project, described in about as many words as usual.";
  const projects = Array.from({ length: 14 }, (_, n) => ({ name: `Project ${n + 1}`, cost: n + 1, description }));
  const desk = await collect(decide, "score each project", undefined, { ...VILLAGE, projects });
  await desk.dialog.getByLabel("Address where the app is published").fill("https://example.org/");
  // The browser cannot make a PDF while its own print dialog is up.
  await page.evaluate(() => Object.assign(window, { print() {} }));
  await decide.button("Print all").click();
  for (const [task, box] of [
    ["score each project", "Score"],
    ["spend the budget", "Tick"],
    ["rank the projects", "Place"],
  ]) {
    await desk.ask(task);
    await expect(page.locator(".sheet thead").first()).toContainText(new RegExp(`Ballot for North.*${box}`));
    for (const format of ["A4", "Letter"]) {
      const pdf = await page.pdf({ format });
      expect(pdf.toString("latin1").match(/\/Type \/Page\b/g), `${task} on ${format}`).toHaveLength(2);
    }
  }
});
