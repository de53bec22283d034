// Playwright drives only a patched Firefox of its own, so the system's is driven by Puppeteer.

import { launch } from "puppeteer-core";

import { verilog, vhdl } from "../designs.js";
import { expect, isAMissedDoor, test } from "../lab.js";

test("in Firefox a design is typed, diagnosed, fixed, kept and shared", async ({ site }) => {
  const browser = await launch({ browser: "firefox", executablePath: process.env.LCDLAB_FIREFOX, defaultViewport: { width: 1440, height: 900 } });
  const screenOf = (page) => () => page.evaluate(() => document.querySelector("[data-testid=screen]")?.getAttribute("aria-label"));
  try {
    const page = await browser.newPage();
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    page.on("console", (message) => isAMissedDoor(message.text()) && errors.push(message.text()));
    const type = (text) =>
      page.$eval(".editor textarea", (area, value) => Object.assign(area, { value }).dispatchEvent(new InputEvent("input", { bubbles: true })), text);

    await page.goto(`${site}#design=own`);
    await expect.poll(screenOf(page)).toContain("Hello, Verilog!");
    await type(verilog("Fox!").replace("380C01", "380801"));
    await page.locator("button::-p-text(Apply)").click();
    await expect.poll(screenOf(page)).toBe("Display: Fox!");

    await type(`${vhdl("VHDL")}${"-- Too large for local storage.\n".repeat(4000)}`);
    await expect.poll(screenOf(page)).toBe("Display: VHDL");
    await page.reload();
    await expect.poll(screenOf(page)).toBe("Display: VHDL");

    await page.locator("button::-p-text(Share)").click();
    const link = await page.locator("[aria-label=Link]").map((field) => field.value).wait();
    const stranger = await (await browser.createBrowserContext()).newPage();
    await stranger.goto(link);
    await expect.poll(screenOf(stranger)).toBe("Display: VHDL");
    expect(errors).toEqual([]);
  } finally {
    await browser.close();
  }
});
