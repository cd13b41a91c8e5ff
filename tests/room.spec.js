// Whole workshops in a live room, against the real server.
import { mergeTests } from "@playwright/test";
import { By, Key } from "selenium-webdriver";
import { choose } from "./support/library.js";
import { readQr } from "./support/pictures.js";
import { Deck } from "./support/present.js";
import { test as inRoom } from "./support/room.js";
import { expect, expectAccessible } from "./support/test.js";
import { test as withWebKit } from "./support/webkit.js";
import { GO_ON, Phone, VILLAGE } from "./support/workshop.js";

const test = mergeTests(inRoom, withWebKit);

// The pool costs 80, the trees 50 and the benches 40, of 100. North's first ballot is cast in WebKit.
const WORKSHOPS = [
  {
    task: "score each project",
    North: {
      ballots: [
        [9, 6, 0],
        [7, null, 4],
        [8, 3, 2],
      ],
      scores: ["8", "4.5", "2"],
    },
    South: {
      ballots: [
        [6, 5, 8],
        [4, 7, 6],
      ],
      scores: ["5", "6", "7"],
    },
    // 5.25 + 4.5 against 6.5.
    funded: ["Trees", "Benches"],
  },
  {
    task: "tick a few projects",
    most: 2,
    North: { ballots: [["Pool"], ["Pool", "Trees"], ["Pool"]], scores: ["10", "3.33", "0"] },
    South: { ballots: [["Pool", "Benches"], ["Trees"]], scores: ["5", "5", "5"] },
    // 7.5 against 4.17 + 2.5.
    funded: ["Pool"],
  },
  {
    task: "spend the budget",
    North: { ballots: [["Trees", "Benches"], ["Pool"], ["Trees"]], scores: ["3.33", "6.67", "3.33"] },
    South: { ballots: [["Pool"], ["Benches"]], scores: ["5", "0", "5"] },
    // 3.33 + 4.17 against 4.17.
    funded: ["Trees", "Benches"],
  },
  {
    task: "rank the projects",
    rule: "borda",
    North: {
      ballots: [
        ["Pool", "Benches", "Trees"],
        ["Pool", "Trees", "Benches"],
        ["Trees", "Pool"],
      ],
      scores: ["8.89", "6.67", "3.33"],
    },
    South: {
      ballots: [
        ["Pool", "Trees", "Benches"],
        ["Pool", "Trees"],
      ],
      scores: ["10", "6.67", "1.67"],
    },
    // Both groups put the pool first: 4 points × 80 against 2 × 50. Ranked by score for the money, the trees would win.
    funded: ["Pool"],
  },
];

async function voteInWebKit(safari, hall, marks) {
  // Loopback, written so that WebKit does not take it for a secure origin.
  await safari.goto(`http://[::ffff:127.0.0.1]:${hall.server.port}/vote`);
  await safari.click(await safari.find(".typed-code"));
  await safari.type(hall.code.toLowerCase() + Key.RETURN);
  await safari.press("North");
  for (const [place, mark] of marks.entries()) {
    if (typeof mark === "string") await safari.press(mark);
    else
      await safari.click(await safari.driver.findElement(By.xpath(`(//fieldset)[${place + 1}]//label[. = "${mark}"]`)));
  }
  await safari.press("Send my ballot");
  await safari.expectText("h1").toBe("Your ballot is in");
  expect(await safari.evaluate(() => isSecureContext)).toBe(false);
}

for (const { task, most, rule = "mean", funded, ...groups } of WORKSHOPS) {
  test(`five phones ${task}, and see the result that was worked out by hand`, async ({ hall, safari, browser }) => {
    const link = await hall.open({ scenario: { ...VILLAGE, rule }, task, most });
    await expect(hall.slide).toContainText("No phone has joined yet.");
    await voteInWebKit(safari, hall, groups.North.ballots[0]);
    await expect(hall.slide).toContainText("1 ballot is in");
    const phones = [];
    for (const [group, ballots] of [
      ["North", groups.North.ballots.slice(1)],
      ["South", groups.South.ballots],
    ]) {
      for (const marks of ballots) {
        phones.push(await Phone.join(browser, link, group));
        await phones.at(-1).vote(marks);
      }
    }
    expect(await phones[0].page.evaluate(() => isSecureContext)).toBe(false);
    await expect(hall.slide.locator(".turnout")).toHaveText(/5 ballots are in\s*North 3\s*South 2/);
    await hall.press("Close the vote");
    await expect(hall.slide).toContainText("The vote is closed");
    await hall.press("Send the result to the phones");
    await hall.leaveWall();
    for (const [group, { scores }] of Object.entries(groups)) await hall.expectScores(group, scores);
    await hall.decide.expectFunded(funded);
    await expect(phones[3].page.getByRole("list", { name: "Funded", exact: true }).locator("bdi")).toHaveText(funded);
    await safari.expectText(".ballot-result").toContain("The result of 5 ballots");
  });
}

inRoom(
  "one button opens the room, and no page shows a score until the vote is closed",
  async ({ hall, page, browser }) => {
    await hall.arrive();
    expect(page.url()).toBe(`${hall.site}#/decide`);
    await hall.decide.open({ ...VILLAGE, scale: undefined });
    await hall.press("Open a room");
    await hall.press(GO_ON);
    const phone = await Phone.join(browser, await hall.readWall(), "North");
    await expect(hall.slide).toContainText(`room.test:${hall.server.port}/vote`);
    await expectAccessible(page);
    await expect(page.getByRole("button", { name: "Scores", exact: true })).toHaveCount(0);
    await hall.leaveWall();

    await page.getByRole("link", { name: "Explore" }).click();
    await phone.vote([7, 9, 3]);
    await expectAccessible(phone.page);
    await page.getByRole("link", { name: "Decide" }).click();
    await hall.expectBallots(1);
    await page.reload();
    await expect(page.getByText("The scores are hidden until the vote is closed.")).toBeVisible();
    const shown = () =>
      page.locator(".grid-body .score input").evaluateAll((cells) => cells.map((cell) => cell.value).join(""));
    expect([await shown(), await hall.decide.funded()]).toEqual(["", []]);
    await expectAccessible(page);
    await choose(page, "Save", "Results as CSV");
    await expect(page.locator(".notice")).toContainText("hidden until the vote is closed");
    await hall.desk.open();
    await hall.desk.answered.getByText("✓ 1 ballot").click();
    await expect(hall.desk.answered.locator("li li")).toHaveText(/^\s*[0-9A-Z]{5}\s*Remove\s*$/);
    await expectAccessible(page);

    // A clicker alone closes the vote, and goes on to the scores.
    await hall.press("Show on the wall");
    await page.keyboard.press("PageDown");
    await expect(hall.slide).toContainText("Answers from 1 of 2 groups");
    await page.keyboard.press("PageDown");
    await expect(hall.slide.getByRole("row", { name: /Trees/ })).toContainText("9");
    await expect(phone.page.getByText("The vote is closed.")).toBeVisible();
  },
);

inRoom("a second round shows what moved, and the room is erased", async ({ hall, page, browser }) => {
  const link = await hall.open({ task: "spend the budget" });
  const [first, second] = [await Phone.join(browser, link, "North"), await Phone.join(browser, link, "North")];
  for (const phone of [first, second]) await phone.vote(["Pool"]);
  await hall.press("Close the vote");
  await expect(first.page.getByRole("button", { name: "Change my ballot" })).toHaveCount(0);
  await hall.press("Start another round");

  await first.press("Vote again");
  await expect(first.choice("Pool")).toBeChecked();
  await first.press("Change group");
  await first.press("South");
  await first.vote(["Pool", "Trees", "Benches"]);
  await expect(hall.slide).toContainText("In round 2, 1 person has voted.");
  await hall.press("Close the vote");
  await hall.press("What moved");
  await expect(hall.slide.locator("tbody tr")).toHaveText([
    /Pool\s*10.0 → 5.0\s*No longer funded/,
    /Trees\s*0.0 → 5.0\s*Now funded/,
    /Benches\s*0.0 → 5.0\s*Now funded/,
  ]);
  await expectAccessible(page);
  await hall.leaveWall();
  await hall.expectBallots(2);
  await expectAccessible(page);

  await hall.desk.open();
  await hall.press("Erase the room");
  await hall.press("Yes, erase it");
  await expect(hall.desk.dialog.getByRole("button", { name: "Open a room" })).toBeVisible();
  expect(await hall.server.send(hall.code, 1, "late")).toBe(404);
  await expect(second.page.getByText("The room has ended.")).toBeVisible();
  await page.reload();
  await hall.decide.expectFunded(["Trees", "Benches"]);

  await hall.press("Open a room");
  await expect(hall.slide).toContainText("2 ballots from an earlier room still count.");
  await (await Phone.join(browser, await hall.readWall(), "North")).vote(["Pool"]);
  await hall.expectBallots(3);
  await hall.press("Set aside");
  await hall.expectBallots(1);
});

inRoom("a ticket gives one vote, for its group, until it is voided", async ({ hall, page, browser }) => {
  const link = await hall.open();
  await hall.leaveWall();
  await hall.desk.open();
  await page.getByText("Use tickets instead?").click();
  await page.getByLabel("Tickets for").selectOption("South");
  await page.getByLabel("How many").fill("2");
  await hall.press("Make tickets");
  await hall.press("Print the unused ones");
  await page.emulateMedia({ media: "print" });
  await expect(page.locator(".ticket h2")).toHaveText(["Ticket 1, for South", "Ticket 2, for South"]);
  const scanned = await readQr(page.locator(".ticket .qr").first());
  const typed = await page.locator(".ticket code").last().innerText();
  await page.emulateMedia({ media: "screen" });

  const first = await Phone.open(browser, scanned);
  await first.vote([1, 2, 3]);
  await first.page.goto("about:blank");
  await first.page.goto(link);
  await first.expectHeading("Your ballot is in");
  const second = await Phone.open(browser, scanned);
  await expect(second.page.getByRole("alert")).toContainText("has been used on another phone");
  const third = await Phone.open(browser, link);
  await third.expectHeading("This vote needs a ticket");
  await expectAccessible(third.page);
  await third.page.getByRole("textbox").fill(typed.toLowerCase());
  await third.press("Go on");
  await third.vote([5, 6, 7]);
  await expect(hall.desk.answered).toContainText("South ✓ 2 ballots");

  await page.getByLabel("Ticket number").fill("1");
  await hall.press("Void");
  await expect(page.getByText("Ticket 1, for South, has been used.")).toBeVisible();
  await expectAccessible(page);
  await hall.press("Yes, void it");
  await expect(first.page.getByRole("alert")).toContainText("This ticket has been voided");
  await hall.press("Close the vote");
  await hall.desk.close();
  await hall.expectScores("South", ["5", "6", "7"]);
});

inRoom("the class experiment runs in the room, on a ballot that speaks of dots", async ({ hall, page, browser }) => {
  await hall.arrive();
  await page.goto(`${hall.site}#/experiment`);
  await hall.press("Start the experiment");
  await hall.press("Ballots");
  await page.keyboard.press("PageDown");
  const phone = await Phone.join(browser, await hall.readWall(), "Back rows");
  await phone.expectHeading("How many dots?");
  await expect(phone.page.getByRole("main")).not.toContainText(/score|coins/i);
  await phone.page.getByLabel("Dots in Cloud A").fill("400");
  await phone.press("Send my ballot");
  await expect(phone.page.getByLabel("Dots in Cloud A")).toBeFocused();
  await expect(phone.page.getByRole("alert").first()).toHaveText("Write a number of dots from 0 to 100.");
  for (const cloud of "ABCDEFGH") await phone.page.getByLabel(`Dots in Cloud ${cloud}`).fill("50");
  await phone.vote([]);
  await hall.press("Answers");
  await page.keyboard.press("PageDown");
  await expect(hall.slide).toContainText("alone");
});

inRoom("the room's slides fit a projector and a phone", async ({ hall, page, browser }) => {
  const groups = Array.from({ length: 6 }, (_, n) => ({ name: `Residents’ association of district ${n + 1}` }));
  const projects = Array.from({ length: 9 }, (_, n) => ({ name: `A safe way to school number ${n + 1}`, cost: 20 }));
  await page.addInitScript(() => Object.assign(Element.prototype, { requestFullscreen: async () => {} }));
  const [link, deck] = [await hall.open({ scenario: { ...VILLAGE, groups, projects } }), new Deck(page)];
  const expectFit = async (words) => {
    await expect(hall.slide).toContainText(words);
    for (const [width, height, leastPixels] of [
      [360, 640, 11],
      [1366, 768, 20],
    ]) {
      await page.setViewportSize({ width, height });
      await expect.poll(() => deck.misfits(leastPixels), { message: `${words} at ${width}` }).toEqual([]);
    }
  };
  await expectFit("Try it with one phone");
  const phone = await Phone.join(browser, link, groups[0].name);
  await phone.vote(projects.map((_, n) => n));
  await hall.press("Close the vote");
  await hall.press("Start another round");
  await phone.press("Vote again");
  await phone.vote(projects.map((_, n) => 9 - n));
  await expectFit("In round 2, 1 person");
  await hall.press("Answers");
  await expectFit("Answers from 1 of 6");
  for (const [button, words] of [
    ["Ballots", "Have your say"],
    ["Close the vote", "Send the result"],
    ["Result", "5 of 9"],
    ["What moved", "2 more"],
  ]) {
    await hall.press(button);
    await expectFit(words);
  }
});
