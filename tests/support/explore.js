import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";

/** The rows of a CSV text without quotes, as objects. */
export function csvRows(text) {
  const [names, ...rows] = text
    .trim()
    .split("\n")
    .map((line) => line.split(","));
  return rows.map((cells) => Object.fromEntries(names.map((name, index) => [name, cells[index]])));
}

/** The Explore page, as a user sees it. */
export class ExplorePage {
  constructor(page) {
    this.page = page;
    this.simulation = page.locator("[data-simulation]").first();
    this.ranking = page.getByRole("region", { name: /^Ranking at/ });
  }

  async goto(query) {
    await this.page.goto(`./#/explore${query ? `?${query}` : ""}`);
  }

  async done() {
    await expect(this.simulation).toHaveAttribute("data-simulation", "done", { timeout: 80_000 });
  }

  async run(query) {
    await this.page.goto("about:blank");
    await this.goto(query);
    await this.done();
  }

  async allSettings() {
    await this.button("All settings").click();
  }

  async samples() {
    return Number(await this.simulation.getAttribute("data-samples"));
  }

  button(name) {
    return this.page.getByRole("button", { name, exact: true });
  }

  field(name) {
    return this.page.getByRole("textbox", { name, exact: true });
  }

  slider(name) {
    return this.page.getByRole("slider", { name, exact: true });
  }

  select(name) {
    return this.page.getByRole("combobox", { name, exact: true });
  }

  async type(name, text) {
    await this.field(name).fill(text);
    await this.field(name).press("Enter");
  }

  /** The bytes of a download: "CSV", "SVG" or "PNG". */
  async download(kind) {
    await this.button("Download").click();
    const saved = this.page.waitForEvent("download");
    await this.page.getByRole("button", { name: `as ${kind}` }).click();
    return readFileSync(await (await saved).path());
  }

  async csv() {
    return csvRows((await this.download("CSV")).toString());
  }
}
