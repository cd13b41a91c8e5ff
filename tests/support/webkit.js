// Safari's engine, as WebKitGTK. Playwright drives only its own patched build, so Selenium drives this one.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { setTimeout } from "node:timers/promises";
import { test as base, expect } from "@playwright/test";
import { Builder, By } from "selenium-webdriver";
import { findFreePort } from "selenium-webdriver/net/portprober.js";

/** Software drawing, and no desktop services or proxy to wait for. */
const SETTINGS = {
  WEBKIT_DISABLE_COMPOSITING_MODE: "1",
  WEBKIT_DISABLE_DMABUF_RENDERER: "1",
  NO_AT_BRIDGE: "1",
  GIO_USE_PROXY_RESOLVER: "dummy",
};

/** A page in WebKit, driven by real clicks and keys. */
export class WebKitPage {
  constructor(driver) {
    this.driver = driver;
  }

  /** Starts the browser on a screen of its own. `close` ends both. */
  static async launch() {
    const port = await findFreePort("127.0.0.1");
    const command = ["-a", "-s", "-screen 0 1400x1000x24", "WebKitWebDriver", `--port=${port}`];
    const server = spawn("xvfb-run", command, {
      env: { ...process.env, ...SETTINGS },
      detached: true,
      stdio: "ignore",
    });
    await once(server, "spawn");
    const stop = () => process.kill(-server.pid);
    try {
      const address = `http://127.0.0.1:${port}`;
      await expect(() => fetch(`${address}/status`)).toPass({ timeout: 30_000 });
      const driver = await new Builder().usingServer(address).withCapabilities({ browserName: "MiniBrowser" }).build();
      await driver.manage().setTimeouts({ implicit: 30_000 });
      await driver.manage().window().setRect({ x: 0, y: 0, width: 1366, height: 900 });
      // A browser that hangs must end too.
      const close = () => Promise.race([driver.quit(), setTimeout(5000, null, { ref: false })]).finally(stop);
      return Object.assign(new WebKitPage(driver), { close });
    } catch (error) {
      stop();
      throw error;
    }
  }

  goto(address) {
    return this.driver.get(address);
  }

  evaluate(script, ...values) {
    return this.driver.executeScript(script, ...values);
  }

  find(selector) {
    return this.driver.findElement(By.css(selector));
  }

  field(label) {
    return this.find(`input[aria-label="${label}"]`);
  }

  /** Clicks the button, or the score on a ballot, that starts with these words. */
  async press(words) {
    const control = `//*[self::button or self::label][starts-with(normalize-space(), "${words}")]`;
    await this.click(await this.driver.findElement(By.xpath(control)));
  }

  /** With the mouse, in the middle of whatever is on top there. */
  async click(element) {
    await this.evaluate((element) => element.scrollIntoView({ block: "nearest" }), element);
    await this.driver.actions().move({ origin: element }).press().release().perform();
  }

  type(keys) {
    return this.driver.actions().sendKeys(keys).perform();
  }

  async open(path) {
    await (await this.find('input[type="file"]')).sendKeys(path);
  }

  expectText(selector) {
    const text = () => this.evaluate((selector) => document.querySelector(selector)?.textContent ?? "", selector);
    return expect.poll(text, { timeout: 60_000 });
  }

  expectFunded(ids) {
    const funded = () => [...document.querySelectorAll('[data-funded="true"]')].map((row) => row.dataset.project);
    return expect.poll(() => this.evaluate(funded), { timeout: 60_000 }).toEqual(ids);
  }
}

export const test = base.extend({
  safari: async ({ baseURL }, use) => {
    test.skip(process.platform !== "linux", "needs WebKitGTK, which only Linux has");
    const safari = await WebKitPage.launch();
    try {
      await safari.goto(baseURL);
      await use(safari);
    } finally {
      await safari.close();
    }
  },
});
