import { readFileSync } from "node:fs";
import { ExplorePage } from "./support/explore.js";
import { expect, test } from "./support/test.js";

// The command's tests hold it to the same files: each address, then the CSV that it must give.
const cases = ["same-numbers", "same-numbers-tiers"].flatMap((name) =>
  readFileSync(`crates/cli/tests/${name}.txt`, "utf8").split("?").slice(1),
);

for (const threads of [1, 3]) {
  test(`the page gives the command's numbers to the last digit, with threads=${threads}`, async ({ page }) => {
    const explore = new ExplorePage(page);
    expect(cases.length).toBeGreaterThan(3);
    for (const text of cases) {
      const [query, ...rows] = text.split("\n");
      await explore.run(`${query}&threads=${threads}`);
      expect((await explore.download("CSV")).toString()).toBe(rows.join("\n"));
    }
  });
}
