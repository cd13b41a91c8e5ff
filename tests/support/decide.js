import { expect } from "@playwright/test";

/** By hand: the means are 7.25, 4.75, 7, 5.75, 5.25, 5, 3.75 and 7.5, and these five cost 200,000 exactly. */
export const EXAMPLE_FUNDED = ["p1", "p3", "p6", "p7", "p8"];

/** The Decide page, as a user sees it. */
export class DecidePage {
  constructor(page) {
    this.page = page;
    this.result = page.getByRole("region", { name: "Result", exact: true });
  }

  async goto() {
    await this.page.goto("./");
    await this.settled();
  }

  async settled() {
    await expect(this.result).toHaveAttribute("aria-busy", "false");
  }

  /** A field by its label, such as "Budget", "Cost of Skate park" or "Parents: score for Skate park". */
  field(label) {
    return this.page.getByRole("textbox", { name: label, exact: true });
  }

  button(name) {
    return this.page.getByRole("button", { name, exact: true });
  }

  row(id) {
    return this.page.locator(`[data-project="${id}"]`);
  }

  async chooseRule(id) {
    await this.page.getByLabel("Rule", { exact: true }).selectOption(id);
  }

  /** Opens the question of how the money should be shared out. */
  async openWays() {
    await this.result.getByRole("button", { name: /^Aim: / }).click();
    return this.page.getByRole("dialog", { name: "How should the money be shared out?" });
  }

  /** Opens one of the questions about the result, and waits for its answer. */
  async openPanel(title) {
    const panel = this.page.getByRole("group", { name: title, exact: true });
    await panel.getByText(title).press("Enter");
    await expect(panel.locator("[aria-busy]")).toHaveAttribute("aria-busy", "false");
    return panel;
  }

  /** Opens a scenario given as an object, through the file picker. */
  async open(scenario) {
    const text = JSON.stringify({ format: "collective-knapsack", version: 1, title: "Opened", ...scenario });
    const file = { name: "scenario.json", mimeType: "application/json", buffer: Buffer.from(text) };
    await this.page.locator('input[type="file"]').first().setInputFiles(file);
    await expect(this.field("Title")).toHaveValue(scenario.title ?? "Opened");
    await this.settled();
  }

  funded() {
    return this.page.locator('[data-funded="true"]').evaluateAll((rows) => rows.map((row) => row.dataset.project));
  }

  async expectFunded(ids) {
    await expect.poll(() => this.funded()).toEqual(ids);
  }
}
