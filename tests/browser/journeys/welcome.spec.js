// The welcome that shows before any wasm has arrived.

import AxeBuilder from "@axe-core/playwright";

import { expect, test } from "../lab.js";

test.use({ serviceWorkers: "block" });

/** Opens the page with every wasm file held back, and gives what lets them through. */
async function openWithoutWasm(page, url) {
  let arrive;
  const stalled = new Promise((resolve) => (arrive = resolve));
  await page.route("**/*.wasm*", (route) => stalled.then(() => route.continue()));
  await page.goto(url, { waitUntil: "commit" });
  await page.waitForFunction(() => window.lcdlabStorage);
  return arrive;
}

/** What is in sight of the logo, the module and the jobs, and where. It runs in the page. */
function layout() {
  const parts = document.querySelectorAll("h1 img, .stage > *, .start > p, .start path, .start strong, .start small");
  return [...parts]
    .filter((part) => part.checkVisibility({ visibilityProperty: true }))
    .map((part) => {
      const { x, y, width, height } = part.getBoundingClientRect();
      return [part.getAttribute("d") ?? part.textContent.trim(), ...[x, y, width, height].map(Math.round)].join(" ");
    });
}

for (const screen of [
  { viewport: { width: 1366, height: 768 } },
  { viewport: { width: 800, height: 1000 } },
  { viewport: { width: 700, height: 500 } },
  { viewport: { width: 390, height: 844 }, deviceScaleFactor: 3, isMobile: true, hasTouch: true },
]) {
  test.describe(`${screen.viewport.width} pixels wide`, () => {
    test.use(screen);

    test("the welcome shows without wasm, and nothing moves in any frame as the page takes over", async ({ lab, page }) => {
      const arrive = await openWithoutWasm(page, lab.url);
      await expect(lab.page.getByRole("button", { name: "Run my code" })).toBeVisible();
      expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
      const welcome = await page.evaluate(layout);
      expect(welcome).toHaveLength(3 + 6 * 3);

      await page.evaluate(`window.layouts = new Set();
        (function look() { layouts.add(JSON.stringify((${layout})())); requestAnimationFrame(look); })()`);
      arrive();
      await lab.shows(/FOOD/);
      await expect(lab.screen).toBeVisible();
      await lab.runFor(0.2);
      expect(await page.evaluate(() => [...window.layouts].map((it) => JSON.parse(it)))).toEqual([welcome]);
    });
  });
}

test("a job that is chosen before the wasm arrives begins when it does", async ({ lab, page }) => {
  const arrive = await openWithoutWasm(page, lab.url);
  await page.getByRole("button", { name: "Run my code" }).click();
  arrive();
  await lab.shows(/Hello, Verilog/);
});

test("the keyboard keeps its place", async ({ lab, page }) => {
  const arrive = await openWithoutWasm(page, lab.url);
  await page.getByRole("button", { name: "Draw a character" }).focus();
  arrive();
  await expect(lab.screen).toBeVisible();
  await expect(lab.button("Draw a character")).toBeFocused();
});

test("neither a link nor saved work is preceded by the welcome", async ({ lab, page, stranger }) => {
  await lab.open("message-rom");
  await lab.field("Message 1").fill("mine");
  const link = await lab.share();
  await page.goto("about:blank");
  for (const [visitor, url] of [[stranger, link], [lab, lab.url]]) {
    const arrive = await openWithoutWasm(visitor.page, url);
    await expect(visitor.page.getByText("Loading lcdlab")).toBeVisible();
    await expect(visitor.page.locator("#welcome")).toBeHidden();
    arrive();
    await visitor.shows("mine");
  }
});
