// At 200% zoom, a laptop's window holds 683 by 384 CSS pixels.
import { pick, preview, TABLE } from "./support/library.js";
import { expect, expectNoSidewaysScroll, test } from "./support/test.js";

test.use({ viewport: { width: 683, height: 384 }, reducedMotion: "reduce" });

/** The focused control's tag if no part of it shows (WCAG 2.4.11), and whether the focus has been there before. */
function inspectFocus() {
  const control = document.activeElement;
  const isRepeat = control === document.body || "visited" in control.dataset;
  if (control !== document.body) control.dataset.visited = "";
  const showsAt = (x, y) => {
    const top = document.elementFromPoint(x, y);
    return control.contains(top) || [...(control.labels ?? [])].some((label) => label.contains(top));
  };
  const shares = [0.1, 0.5, 0.9];
  const shows = [...control.getClientRects()].some(({ x, y, width, height }) =>
    shares.some((across) => shares.some((down) => showsAt(x + across * width, y + down * height))),
  );
  return { isRepeat, hidden: shows ? null : control.cloneNode().outerHTML };
}

/** Goes through the controls in both directions, since bars that stay in place cover either end. */
async function expectUsable(page) {
  for (const key of ["Tab", "Shift+Tab"]) {
    await page.evaluate(() => {
      for (const control of document.querySelectorAll("[data-visited]")) control.removeAttribute("data-visited");
    });
    const hidden = [];
    let visited = 0;
    for (let repeats = 0; repeats < 3; ) {
      await page.keyboard.press(key);
      const focus = await page.evaluate(inspectFocus);
      if (focus.isRepeat) repeats++;
      else {
        visited++;
        if (focus.hidden) hidden.push(focus.hidden);
      }
    }
    expect(visited).toBeGreaterThan(3);
    expect(hidden).toEqual([]);
  }
  await expectNoSidewaysScroll(page);
}

test("Decide and its dialogs keep the focused control in sight", async ({ decide, page }) => {
  await expectUsable(page);
  for (const name of ["Groups and expertise", "Collect scores", "Present"]) {
    await decide.button(name).click();
    await expectUsable(page);
    if (name === "Collect scores") {
      await decide.button("Use this answer, and go on").click();
      await expectUsable(page);
    }
    await page.keyboard.press("Escape");
  }
  await pick(page, "t.csv", TABLE);
  await expect(preview(page)).toContainText("Found 3 projects");
  await expectUsable(page);
});

for (const address of ["explore", "learn?step=1", "learn?step=rules"]) {
  test(`${address} keeps the focused control in sight`, async ({ page }) => {
    await page.goto(`./#/${address}`);
    // Not the heading, as the loading screen has one too.
    await page.getByRole("navigation", { name: "Pages" }).waitFor();
    if (address === "explore") await page.getByText("20,000 samples", { exact: true }).waitFor();
    await expectUsable(page);
  });
}
