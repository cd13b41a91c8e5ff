// The live room in the pseudo-language: no English is left, and longer words fit.
import { disguised } from "../scripts/site/words.js";
import { test as base, Walk } from "./support/pseudo.js";
import { roomFixtures } from "./support/room.js";
import { GO_ON, VILLAGE } from "./support/workshop.js";

const test = base.extend(roomFixtures);

test("a room: opened, voted in twice, and erased", async ({ walk, page, hall, context }) => {
  await page.goto(`${hall.site}#/decide?host=${hall.server.hostKey}`);
  await walk.open(VILLAGE);
  await walk.see("can vote live");
  await walk.press("Open a room");
  await walk.role("combobox", "Voters*").selectOption({ label: disguised("rank the projects") });
  await walk.see("First place counts as");
  await walk.press(GO_ON);
  await walk.see("Try it with one phone");

  const phone = await Walk.start(await context.newPage());
  await phone.page.goto(`${hall.site}vote`);
  await phone.see("Join the vote");
  await phone.page.goto(await hall.readWall());
  await phone.see("Which group are you in?");
  await phone.press("North");
  await phone.role("checkbox", "Pool*").check();
  await phone.see("Your order");
  await phone.page.route("**/ballots/**", (route) => route.abort());
  await phone.press("Send my ballot");
  await phone.see("Your ballot is not in yet");
  await phone.page.unroute("**/ballots/**");
  await phone.see("You can change it");

  await hall.server.send(hall.code, 1, "");
  await walk.see("ballot is in");
  await walk.press("Close the vote", "Send the result to the phones");
  await phone.see("Not funded");
  await walk.press("Start another round");
  await phone.see("has begun");
  await walk.close();
  await walk.see("The scores are hidden");
  await walk.press("Close the vote");
  await walk.see("No score has moved.");
  await walk.press("Collect scores");
  await page.locator(".tickets summary").click();
  await walk.press("Make tickets", "Print the unused ones");
  await walk.seeOnPaper("Ticket 1, for North");
  await walk.press("Erase the room");
  await walk.see("erases its ballots and tickets for good");
});
