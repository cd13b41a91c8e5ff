// Browsers of 2023, and iPhones, as far as Chromium can stand in for them.
import { readdirSync, readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { DecidePage, EXAMPLE_FUNDED } from "./support/decide.js";
import { choose } from "./support/library.js";
import { expect, test } from "./support/test.js";
import { CollectDialog, VILLAGE } from "./support/workshop.js";

/** Takes away popovers (Safari 17), `:has()` (Firefox 121) and alternative text in `content` (Safari 17.4). */
async function age(page) {
  await page.addInitScript(() => {
    for (const name of ["popover", "showPopover", "hidePopover"]) delete HTMLElement.prototype[name];
    const set = Element.prototype.setAttribute;
    Element.prototype.setAttribute = function (name, value) {
      if (!name.startsWith("popover")) set.call(this, name, value);
    };
  });
  await page.route("**/*.css", async (route) => {
    const style = await (await route.fetch()).text();
    const body = style.replaceAll(":has(", ":unknown(").replaceAll('/ ""', "unknown");
    await route.fulfill({ contentType: "text/css", body });
  });
}

test("menus, the phone's tick, the chosen score and printing need nothing newer than 2023", async ({ page }) => {
  await age(page);
  const decide = new DecidePage(page);
  await decide.goto();
  await page.setViewportSize({ width: 360, height: 740 });
  const tick = decide.row("p1").locator(".lead");
  expect(await tick.evaluate((cell) => getComputedStyle(cell, "::after").content)).toBe('"✓"');
  await choose(page, "New", "Empty scenario");
  await expect(decide.field("Title")).toHaveValue("Untitled budget");

  await decide.open(VILLAGE);
  const link = await (await new CollectDialog(page).open()).link("North");
  await decide.button("Print all").click();
  await page.emulateMedia({ media: "print" });
  await expect(page.locator(".sheet").first()).toBeVisible();
  await expect(decide.result).toBeHidden();
  await page.emulateMedia({ media: "screen" });

  await page.goto(link);
  const seven = page.locator(".key", { hasText: "7" }).first();
  const before = await seven.screenshot();
  await seven.click();
  await page.getByRole("heading").click();
  expect((await seven.screenshot()).equals(before)).toBe(false);
});

for (const [what, remove] of [
  ["decompression", () => delete globalThis.DecompressionStream],
  ["mixed colours", () => Object.assign(CSS, { supports: () => false })],
]) {
  test(`a browser without ${what} hears that it is too old, even if it cannot parse the app`, async ({ page }) => {
    await page.addInitScript(remove);
    for (const canParse of [true, false]) {
      if (!canParse) await page.route("**/boot.js", (route) => route.abort());
      await page.goto("./");
      await expect(page.getByRole("heading")).toHaveText("This browser is too old for the app");
      await expect(page.getByRole("alert")).toContainText("Safari 16.4");
    }
  });
}

test("the programs load from a host that has the browser unpack them", async ({ page }) => {
  const build = readdirSync("dist").find((name) => name.startsWith("build-"));
  await page.route("**/*.wasm.gz", (route) => {
    const name = route.request().url().split("/").pop();
    return route.fulfill({ body: gunzipSync(readFileSync(`dist/${build}/${name}`)) });
  });
  await page.goto("./");
  await new DecidePage(page).expectFunded(EXAMPLE_FUNDED);
});

test("an iPhone can choose any file, and type a minus wherever one may be needed", async ({ decide, page }) => {
  await expect(page.locator('input[type="file"]')).not.toHaveAttribute("accept");
  const keypad = (label) => decide.field(label).getAttribute("inputmode");
  const score = "Parents: score for Skate park";
  expect([await keypad("Budget"), await keypad(score)]).toEqual(["decimal", "decimal"]);
  await decide.button("Change scale or currency").click();
  expect([await keypad("Worst score"), await keypad("Best score")]).toEqual([null, null]);
  await decide.field("Worst score").fill("-5");
  await page.keyboard.press("Tab");
  await decide.button("Close").click();
  expect(await keypad(score)).toBeNull();
});
