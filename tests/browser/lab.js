// The built site on a loopback server, and the few things that every journey does with it.

import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { fileURLToPath } from "node:url";

import { test as base, expect } from "@playwright/test";
import sirv from "sirv";

export { expect };
export const DIST = fileURLToPath(new URL("../../dist", import.meta.url));
const SUB_PATH = "/course/lab";

/** Serves a folder under a sub-path. */
export async function serve(folder) {
  const files = sirv(folder, { dev: true });
  const server = createServer((request, response) => {
    if (!request.url.startsWith(SUB_PATH)) return response.writeHead(404).end();
    request.url = request.url.slice(SUB_PATH.length);
    files(request, response);
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  const stop = () => server.close().closeAllConnections();
  return { url: `http://127.0.0.1:${server.address().port}${SUB_PATH}/`, stop };
}

/** The page says this when it has run into code that it did not wait for. It goes on, but no journey may need that. */
export const isAMissedDoor = (text) => text.includes("lcdlab did not wait for");
const missedDoors = [];

export class Lab {
  constructor(page, url) {
    page.on("console", (message) => isAMissedDoor(message.text()) && missedDoors.push(message.text()));
    Object.assign(this, { page, url, screen: page.getByTestId("screen") });
    this.findings = page.getByRole("region", { name: "Findings" });
  }

  async open(design) {
    await this.page.goto(design ? `${this.url}#design=${design}` : this.url);
    await expect(this.screen).toBeVisible();
  }

  button = (name) => this.page.getByRole("button", { name, exact: true });
  field = (label) => this.page.getByLabel(label, { exact: true }).and(this.page.locator("input, textarea, select"));
  choose = (label, option) => this.field(label).selectOption({ label: option });
  tab = (name) => this.page.getByRole("tab", { name }).click();
  shows = (text) => expect(this.screen).toHaveAccessibleName(typeof text === "string" ? `Display: ${text}` : text);
  ns = async () => Number(await this.page.getByTestId("time").getAttribute("data-ns"));
  pixels = () => this.screen.evaluate((canvas) => canvas.toDataURL());

  /** Unfolds Findings or Timeline. */
  async unfold(name) {
    const strip = this.page.getByRole("button", { name: new RegExp(`^${name} `) });
    if ((await strip.getAttribute("aria-expanded")) === "false") await strip.click();
  }

  /** Lets this much simulated time pass. */
  async runFor(seconds) {
    const end = (await this.ns()) + seconds * 1e9;
    await expect.poll(this.ns).toBeGreaterThan(end);
  }

  async share() {
    await this.button("Share").click();
    return this.field("Link").inputValue();
  }

  async download(button) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), this.button(button).click()]);
    return readFile(await download.path());
  }

  /** Drops files on the page, each as its name and its contents. */
  drop(...files) {
    const encoded = files.map(([name, contents]) => [name, Buffer.from(contents).toString("base64")]);
    return this.page.evaluate((files) => {
      const dataTransfer = new DataTransfer();
      for (const [name, base64] of files) dataTransfer.items.add(new File([Uint8Array.from(atob(base64), (it) => it.charCodeAt(0))], name));
      dispatchEvent(new DragEvent("drop", { dataTransfer }));
    }, encoded);
  }

  /** `file` is a path, or a name and its contents. */
  async openFile(file, contents) {
    await this.button("Open").click();
    await this.field("Open a file…").setInputFiles(contents === undefined ? file : { name: file, mimeType: "", buffer: Buffer.from(contents) });
  }
}

export const test = base.extend({
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const site = await serve(DIST);
      await use(site.url);
      site.stop();
    },
    { scope: "worker" },
  ],

  waitsAtEveryDoor: [
    // eslint-disable-next-line no-empty-pattern -- as above
    async ({}, use) => {
      await use();
      expect(missedDoors.splice(0)).toEqual([]);
    },
    { auto: true },
  ],

  // Every journey also shows that nothing goes wrong in the console and that nothing leaves the origin.
  lab: async ({ page, context, site }, use) => {
    const troubles = [];
    page.on("pageerror", (error) => troubles.push(error.message));
    page.on("console", (message) => message.type() === "error" && troubles.push(message.text()));
    context.on("request", (request) => request.url().includes(new URL(site).host) || troubles.push(request.url()));
    await use(new Lab(page, site));
    expect(troubles).toEqual([]);
  },

  /** The page in a browser profile that has never seen it. */
  stranger: async ({ browser, site }, use) => {
    const context = await browser.newContext({ viewport: { width: 1440, height: 900 } });
    await use(new Lab(await context.newPage(), site));
    await context.close();
  },
});
