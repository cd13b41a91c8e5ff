import { RoomServer } from "../../scripts/lib/room.js";
import { DecidePage } from "./decide.js";
import { readQr } from "./pictures.js";
import { test as base, expect } from "./test.js";
import { CollectDialog, VILLAGE } from "./workshop.js";

/** A facilitator's laptop, with the real server on an insecure origin. */
export class Hall {
  constructor(page, server) {
    Object.assign(this, { page, server, decide: new DecidePage(page), desk: new CollectDialog(page) });
    this.site = `http://room.test:${server.port}/`;
    this.slide = page.locator(".slide");
  }

  /** Presses a button in the dialog that is open, or else on the page. */
  async press(name) {
    const dialog = this.page.locator("dialog[open]");
    const front = (await dialog.count()) > 0 ? dialog : this.page;
    await front.getByRole("button", { name, exact: true }).click();
  }

  async arrive() {
    await this.page.goto(`${this.site}#/decide?host=${this.server.hostKey}`);
    await this.decide.settled();
  }

  /** Opens a room, reads its link from the wall, and stays there. */
  async open({ scenario = VILLAGE, task, most } = {}) {
    await this.arrive();
    await this.decide.open(scenario);
    await this.desk.open();
    if (task) await this.desk.ask(task, most);
    await this.press("Open a room");
    return this.readWall();
  }

  async readWall() {
    this.link = await readQr(this.slide.locator(".wall .qr"));
    this.code = this.link.split("/").pop();
    return this.link;
  }

  async leaveWall() {
    await this.press("Close");
    await expect(this.slide).toHaveCount(0);
  }

  expectBallots(count) {
    return expect(this.page.locator("[data-ballots]")).toHaveAttribute("data-ballots", String(count), {
      timeout: 40_000,
    });
  }

  async expectScores(group, scores) {
    for (const [place, score] of scores.entries()) {
      await expect(this.decide.field(`${group}: score for ${VILLAGE.projects[place].name}`)).toHaveValue(score);
    }
  }
}

export const roomFixtures = {
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  server: async ({}, use) => {
    const server = new RoomServer("debug");
    await server.start();
    await use(server);
    await server.remove();
  },
  hall: async ({ page, server, browser, context }, use) => {
    await use(new Hall(page, server));
    for (const phone of browser.contexts().filter((other) => other !== context)) await phone.close();
  },
};

export const test = base.extend(roomFixtures);
