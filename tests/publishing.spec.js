// The built site: its size, its archive, the single file, and working without a network.
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { serve } from "../scripts/lib/serve.js";
import { DecidePage, EXAMPLE_FUNDED } from "./support/decide.js";
import { expect, test } from "./support/test.js";
import { CollectDialog } from "./support/workshop.js";

let folder;
test.beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), "knapsack-site-"));
});
test.afterEach(() => rmSync(folder, { recursive: true }));

async function hostArchive(path) {
  mkdirSync(join(folder, path), { recursive: true });
  execFileSync("tar", ["-xzf", "dist/collective-knapsack-site.tar.gz", "-C", join(folder, path)]);
  const { address, close } = await serve(folder);
  return { address: `${address}${path}/`, close };
}

async function doMainJob(page) {
  const decide = new DecidePage(page);
  await decide.expectFunded(EXAMPLE_FUNDED);
  await decide.field("Budget").fill("30000");
  await decide.expectFunded(["p6", "p7"]);
  await expect(page.locator("[data-simulation]")).toHaveAttribute("data-samples", /^[1-9]/);
}

/** Opens a table, which needs the worker that the start page does not load. */
async function openTable(page) {
  await page.locator('input[type="file"]').first().setInputFiles("examples/riverside.csv");
  await expect(page.getByRole("dialog")).toContainText("School crossing");
}

test("the start page loads at most 1,300 KB gzipped, all from its own host", async ({ page, baseURL }) => {
  const asked = new Set();
  page.on("request", (request) => asked.add(request.url()));
  await page.goto("./");
  await doMainJob(page);
  const files = [...asked].filter((address) => !address.startsWith("blob:"));
  expect(files.filter((address) => !address.startsWith(baseURL))).toEqual([]);
  const sizes = files.map(
    (address) => gzipSync(readFileSync(join("dist", address.slice(baseURL.length) || "index.html"))).length,
  );
  expect(files.some((address) => address.endsWith("compute.wasm.gz"))).toBe(true);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(1_300_000);
});

test("the content security policy keeps the page from asking another host", async ({ decide, page }) => {
  const other = await serve(folder);
  const blocked = await decide.page.evaluate((address) => {
    fetch(address, { mode: "no-cors" }).catch(() => {});
    return new Promise((resolve) =>
      document.addEventListener("securitypolicyviolation", (event) => resolve(event.blockedURI)),
    );
  }, other.address);
  other.close();
  expect(blocked).toBe(other.address);
  await page.getByRole("link", { name: "Licences" }).click();
  await expect(page.locator("body")).toContainText("leptos");
});

test("the single file runs from a double-click, workers included", async ({ page, context }) => {
  cpSync("dist/collective-knapsack.html", join(folder, "app.html"));
  await context.setOffline(true);
  await page.goto(pathToFileURL(join(folder, "app.html")).href);
  await doMainJob(page);
  await page.reload();
  await new CollectDialog(page).open();
  await expect(page.getByRole("dialog")).toContainText("the links point at a file on this computer");
  await page.keyboard.press("Escape");
  await new DecidePage(page).expectFunded(["p6", "p7"]);
  await openTable(page);
  await page.keyboard.press("Escape");
  await page.getByRole("link", { name: "Learn", exact: true }).click();
  await expect(page.locator("#step-title")).toBeVisible();
  await page.goto(`${page.url().split("#")[0]}#/ballot`);
  await expect(page.getByRole("heading")).toHaveText("Open your ballot");
});

test.describe("with the offline copy", () => {
  test.use({ serviceWorkers: "allow" });
  const stored = (page) => page.waitForFunction(() => navigator.serviceWorker.controller);

  test("the archive runs under a sub-path, and again once its server is gone", async ({ page }) => {
    const site = await hostArchive("town/budget");
    await page.goto(site.address);
    await doMainJob(page);
    await stored(page);
    site.close();
    await page.reload();
    await new DecidePage(page).expectFunded(["p6", "p7"]);
    await openTable(page);
  });

  test("a new version is taken up, with the work as it was", async ({ page }) => {
    const site = await hostArchive("app");
    await page.goto(site.address);
    await doMainJob(page);
    await stored(page);
    const root = join(folder, "app");
    const build = readdirSync(root).find((name) => name.startsWith("build-"));
    renameSync(join(root, build), join(root, "build-next"));
    for (const name of ["index.html", "offline.js"]) {
      writeFileSync(join(root, name), readFileSync(join(root, name), "utf8").replaceAll(build, "build-next"));
    }
    await page.reload();
    await expect(page.getByText("A new version is ready.")).toBeVisible();
    await openTable(page);
    await page.reload();
    await expect(page.locator("body > script[src]")).toHaveAttribute("src", "build-next/boot.js");
    await new DecidePage(page).expectFunded(["p6", "p7"]);
    site.close();
  });
});
