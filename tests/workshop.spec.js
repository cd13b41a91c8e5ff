// Collecting scores by ballot.
import { readFileSync } from "node:fs";
import { readQr } from "./support/pictures.js";
import { expect, expectAccessible, test } from "./support/test.js";
import { CollectDialog, counted, Phone, VILLAGE } from "./support/workshop.js";

async function collect(decide, scenario = VILLAGE) {
  await decide.open(scenario);
  return new CollectDialog(decide.page).open();
}

test.afterEach(async ({ browser, context }) => {
  for (const phone of browser.contexts().filter((other) => other !== context)) await phone.close();
});

test("a facilitator and three phones reach the portfolio worked out by hand", async ({ decide, page, browser }) => {
  const desk = await collect(decide);
  await expect(desk.dialog).toContainText("Phones cannot open these ballots");
  const north = await readQr(await desk.choose("North"));
  const south = await readQr(await desk.choose("South"));
  const [first, second, third] = [
    await Phone.open(browser, north),
    await Phone.open(browser, north),
    await Phone.open(browser, south),
  ];

  await expect(first.project(0)).toContainText("Heated in winter.");
  await first.score(0, 9, "Fairly sure");
  await first.page.reload();
  await expect(first.page.getByText("1 of 3 answered")).toBeVisible();
  await first.score(1, 6);
  await first.score(2, 0);
  await first.press("Finish");
  await expect(first.page.getByText("Your ballot does not count yet.")).toBeVisible();
  await second.fill([7, null, 4]);
  await third.fill([6, 5, 8]);

  // Ballots that are out stay valid when the projects change.
  await desk.close();
  await decide.field("Name of project 3").fill("Seats");
  await decide.button("Actions for Seats").click();
  await decide.button("Move up").click();
  await desk.open();

  await first.qr.evaluate((code) =>
    code.style.setProperty("transform", "perspective(900px) rotateY(14deg) rotate(9deg) scale(0.85)"),
  );
  const photo = await first.page.screenshot({ type: "jpeg", quality: 40 });
  await desk.dialog
    .getByLabel("Photos of ballots")
    .setInputFiles({ name: "photo.jpg", mimeType: "image/jpeg", buffer: photo });
  await expect(desk.log).toHaveText(counted("North"));
  await expect(desk.answered).toContainText("South no ballot yet");
  await desk.paste(`[10:02] Table 2: ${await second.code()} thanks!`);
  await expect(desk.answered).toContainText("North ✓ 2 ballots");

  const tab = await page.context().newPage();
  await tab.goto(await readQr(third.qr));
  await expect(tab.getByText("Counted a ballot for South.")).toBeVisible();
  await expect(desk.answered).toContainText("South ✓ 1 ballot");
  await desk.close();

  // North gives Pool 8, Trees 6 (one could not judge) and Seats 2; South 6, 5 and 8. The means are 7, 5.5 and 5.
  await expect(decide.field("North: score for Trees")).toHaveValue("6");
  await expect(decide.field("North: score for Seats")).toHaveValue("2");
  await decide.expectFunded(["Benches", "Trees"]);
  await expect(decide.result).toContainText("worths add up to 10.5");
  // The stated variance 1.5² exceeds that of 9 and 7, which is 2; two ballots halve it.
  await page.getByLabel("Enter uncertainty").check();
  await expect(decide.field("North: uncertainty for Pool")).toHaveValue("1.06");
});

test("a ballot counts once, a correction replaces it, and it can be removed", async ({ decide, browser }) => {
  const desk = await collect(decide);
  const phone = await Phone.open(browser, await desk.link("North"));
  const code = await phone.fill([9, 1, 1]);
  await desk.paste(`${code}\n${code}`);
  await expect(desk.log).toContainText("already in. It counts once.");
  await decide.expectFunded(["Pool"]);

  await phone.press("Change my ballot");
  await phone.fill([1]);
  await expect(phone.page.getByText("Your changes do not count yet.")).toBeVisible();
  await desk.paste(await phone.code());
  await expect(desk.log).toContainText("replaces its first version");
  await desk.paste(code);
  await expect(desk.log).toContainText("has been corrected since");
  await decide.expectFunded(["Trees", "Benches"]);

  await desk.answered.getByText("✓ 1 ballot").click();
  await desk.answered.getByRole("button", { name: "Remove ballot" }).click();
  await decide.expectFunded([]);
});

test("a foreign, damaged or empty ballot is refused with the reason", async ({ decide, browser }) => {
  let desk = await collect(decide);
  const link = await desk.link("North");
  const phone = await Phone.open(browser, link);
  const code = await phone.fill([9, 1, 1]);
  await desk.paste(code.slice(0, -3));
  await expect(desk.log).toContainText("cut short or changed in copying");
  await desk.paste(link);
  await expect(desk.log).toContainText("It is an empty ballot");
  await desk.close();

  desk = await collect(decide, { ...VILLAGE, title: "Next village" });
  await desk.paste(code);
  await expect(desk.log).toContainText("It belongs to another scenario");
  await decide.expectFunded([]);

  await phone.page.goto(await readQr(phone.qr));
  await expect(phone.page.getByRole("heading", { name: "This ballot is not handed in yet" })).toBeVisible();
  await phone.page.goto(link.slice(0, -9));
  await expect(phone.page.getByRole("alert")).toContainText("cut short or changed in copying");
});

test("undoing does not orphan the ballots that are out", async ({ decide, browser }) => {
  await decide.open(VILLAGE);
  await decide.field("Budget").fill("90");
  const desk = await new CollectDialog(decide.page).open();
  const code = await (await Phone.open(browser, await desk.link("South"))).fill([1, 2, 3]);
  await desk.close();
  await decide.button("Undo").click();
  await expect(decide.field("Budget")).toHaveValue("€100");
  await desk.open();
  await desk.paste(code);
  await expect(desk.log).toHaveText(counted("South"));
});

test("paper ballots are printed, and typed in by keyboard", async ({ decide, page }) => {
  const desk = await collect(decide);
  await desk.dialog.getByLabel("Address where the app is published").fill("https://example.org/budget/#/decide");
  await decide.button("Print all").click();
  await expect(desk.dialog).not.toContainText("Phones cannot open");
  await page.emulateMedia({ media: "print" });
  await expect(page.locator(".sheet h1")).toHaveText(["Ballot for North", "Ballot for South"]);
  await expect(decide.result).toBeHidden();
  expect(await readQr(page.locator(".sheet .qr").first())).toMatch(/^https:\/\/example.org\/budget\/#\/ballot\?form=/);
  await page.emulateMedia({ media: "screen" });

  await decide.button("Type in paper ballots").click();
  await page.keyboard.press("S");
  await page.keyboard.press("Tab");
  await page.keyboard.type("7b\n\n11\n");
  await expect(desk.dialog.getByRole("alert")).toHaveText("Write a score from 0 to 10.");
  await page.keyboard.type("2,5\n");
  await expect(desk.log).toHaveText(counted("South"));
  await expectAccessible(page);
  await desk.close();
  for (const [project, score] of Object.entries({ Pool: "7", Trees: "", Benches: "2.5" })) {
    await expect(decide.field(`South: score for ${project}`)).toHaveValue(score);
  }
});

test("a ballot too long for a code goes as a file", async ({ decide, page, browser }) => {
  const projects = Array.from({ length: 200 }, (_, n) => ({ name: Math.sin(n + 1).toString(36), cost: n + 1 }));
  const desk = await collect(decide, { ...VILLAGE, projects });
  await expect(desk.dialog).toContainText("too long for a QR code");
  const [download] = await Promise.all([page.waitForEvent("download"), decide.button("Save as file").click()]);
  const phone = await Phone.open(browser, "./#/ballot");
  const file = { name: "ballot.txt", mimeType: "text/plain", buffer: readFileSync(await download.path()) };
  await phone.page.locator('input[type="file"]').setInputFiles(file);
  await expect(phone.page.getByText("0 of 200 answered")).toBeVisible();
});

test("every step of a ballot is accessible", async ({ decide, browser }) => {
  const phone = await Phone.open(browser, await (await collect(decide)).link("North"));
  await phone.press("Finish");
  await expect(phone.page.getByRole("alert")).toHaveText("Score at least one project.");
  await expectAccessible(phone.page);
  await phone.score(0, 7, "Sure");
  await expectAccessible(phone.page);
  await phone.press("Finish");
  await expect(phone.page.getByRole("alert")).toHaveText(
    "2 projects have no answer. Press again to go on without them.",
  );
  await phone.press("Finish");
  await expect(phone.page.locator(".answers li")).toHaveText([
    "Pool 7, sure",
    "Trees Can’t judge",
    "Benches Can’t judge",
  ]);
  await expectAccessible(phone.page);
});

test("amounts in coins read as English", async ({ decide, browser }) => {
  const projects = [{ name: "Cloud", cost: 1 }];
  const desk = await collect(decide, { ...VILLAGE, currency: "coins", budget: 20, projects });
  const phone = await Phone.open(browser, await desk.link("North"));
  await expect(phone.page.getByText("The budget is 20 coins.")).toBeVisible();
  await expect(phone.page.getByText("1 coin", { exact: true })).toBeVisible();
});
