import { expect } from "@playwright/test";

/** What scrolls, lies outside the window or is cut off in the presentation. It runs in the page. */
function findMisfits(leastPixels) {
  const faults = [];
  const stage = document.querySelector(".stage[open]");
  for (const element of [stage, ...stage.querySelectorAll("*")]) {
    if (!element.checkVisibility() || element.closest("svg") || element.matches("textarea")) continue;
    const name = [element.localName, ...element.classList].join(".");
    const { left, top, right, bottom } = element.getBoundingClientRect();
    if (Math.max(-left, -top, right - innerWidth, bottom - innerHeight) > 1) faults.push(`${name} is off the screen`);
    const excess = Math.max(element.scrollHeight - element.clientHeight, element.scrollWidth - element.clientWidth);
    const holdsIn = getComputedStyle(element).overflow !== "visible" || element.matches("td");
    if (holdsIn && excess > 1) faults.push(`${name} holds ${excess} px too much`);
  }
  const pixels = Number.parseFloat(getComputedStyle(stage.querySelector(".slide")).fontSize);
  if (pixels < leastPixels) faults.push(`the type is ${pixels} px`);
  return faults;
}

/** The presentation, as someone with a clicker sees it. */
export class Deck {
  constructor(page) {
    this.page = page;
    this.stage = page.getByRole("dialog", { name: "Presentation" });
    this.slide = this.stage.locator(".slide");
    this.heading = this.stage.getByRole("heading", { level: 2 });
  }

  button(name) {
    return this.stage.getByRole("button", { name, exact: true });
  }

  async settled() {
    await expect(this.heading).toBeVisible();
    await expect(this.slide.locator('[aria-busy="true"]')).toHaveCount(0);
  }

  async press(key = "PageDown") {
    await this.page.keyboard.press(key);
    await this.settled();
  }

  /** Presses "next" until nothing changes, and gives the text of every step. */
  async walk(check = async () => {}) {
    const texts = [];
    await this.settled();
    for (;;) {
      const text = await this.stage.innerText();
      if (text === texts.at(-1)) return texts;
      texts.push(text);
      await check(text);
      await this.press();
    }
  }

  async misfits(leastPixels) {
    return this.page.evaluate(findMisfits, leastPixels);
  }
}

/** A window in full screen cannot be resized. */
export function stayInWindow(page) {
  return page.evaluate(() => {
    Element.prototype.requestFullscreen = async () => {};
  });
}

const LONG = "A safe way to school, with a new pavement along the whole of the main road";
const ABOUT = "The path floods in winter and is too narrow for prams, so most families drive. ";

/** 40 projects and 8 groups with long names, their ballots, and a favourite too dear for the mean. */
export function crowdedScenario(rule) {
  const dear = rule === "mean" ? 1_400_000 : 200_000;
  const groups = Array.from({ length: 8 }, (_, column) => ({
    id: `g${column}`,
    name: `Residents’ association of district ${column + 1}`,
    expertise: column,
  }));
  const projects = Array.from({ length: 40 }, (_, row) => {
    const score = (column) => (row === 0 ? 10 : 0.25 + ((row * row + column * (row + 3)) % 9));
    return {
      id: `p${row}`,
      name: `No. ${row + 1}: ${LONG}`,
      description: `${ABOUT.repeat(row === 2 ? 25 : row % 6)}End of ${row + 1}.`,
      cost: String(row === 0 ? dear : 60_000 + 7000 * (row % 9)),
      type: row % 8,
      true_value: 3 + ((row * 7) % 11),
      scores: Object.fromEntries(groups.map(({ name }, column) => [name, score(column)])),
    };
  });
  const title = "The neighbourhood budget of the northern districts, second round";
  const scale = { worst: 0, best: 10 };
  const scenario = withBallots({ title, currency: "EUR", budget: "1500000", rule, scale, groups, projects });
  // Unequal groups put the question of weights on the Answers slide.
  scenario.workshop.ballots.push({ ...scenario.workshop.ballots[0], id: 99 });
  return scenario;
}

/** Gives each group one ballot, which says what its scores say. */
export function withBallots(scenario) {
  const idOf = ({ id, name }) => id ?? name;
  const ballots = scenario.groups.map((group, id) => ({
    id,
    group: idOf(group),
    marks: scenario.projects.map((project) => ({ project: idOf(project), score: project.scores[group.name] })),
  }));
  const [projects, groups] = [scenario.projects.map(idOf), scenario.groups.map(idOf)];
  return { ...scenario, workshop: { id: 1, projects, groups, ballots } };
}
