import { appendFile, cp, readFile, writeFile } from "node:fs/promises";

import { DIST, expect, Lab, serve, test } from "../lab.js";

const isCached = (page) => page.waitForFunction(() => navigator.serviceWorker.controller !== null);

test("after one visit it works offline, and an open page keeps its own release until the next replaces it", async ({ page }, { outputDir }) => {
  await cp(DIST, outputDir, { recursive: true });
  const site = await serve(outputDir);
  const lab = new Lab(page, site.url);
  await lab.open("message-rom");
  await lab.field("Message 1").fill("still here");
  await isCached(page);

  const worker = `${outputDir}/service-worker.js`;
  await writeFile(worker, String(await readFile(worker)).replace(/"id":"\w+"/, '"id":"next"'));
  const index = `${outputDir}/index.html`;
  await writeFile(index, String(await readFile(index)).replace(/data-release="\w+"/, 'data-release="next"'));
  await writeFile(`${outputDir}/worker.js`, 'postMessage("the old page must not get this worker");');
  await writeFile(`${outputDir}/late-circuit.wasm`, "nor this module");
  await appendFile(`${outputDir}/loader.js`, 'document.title = "next release";');
  await page.evaluate(async () => (await navigator.serviceWorker.ready).update().then(() => {}));
  await expect(page.getByText("A new release")).toBeVisible();

  site.stop();
  await lab.button("Open as Verilog").click();
  await lab.shows("still here");
  await expect(page.getByText("Running lcd on clk")).toBeVisible();
  await page.goBack();
  await lab.button("Reload").click();
  await expect(page).toHaveTitle("next release");
  await lab.shows("still here");
  await expect.poll(() => page.evaluate(() => caches.keys())).toHaveLength(1);
});

test("the content security policy stops inline scripts", async ({ stranger }) => {
  await stranger.open();
  await expect(stranger.page.addScriptTag({ content: "window.ran = true" })).rejects.toThrow(/Content Security Policy/);
});

test("the embedded page is only the bench, and leaves saved work alone", async ({ lab, page }) => {
  await page.goto(`${lab.url}#design=message-rom&embed`);
  await lab.field("SW2").check();
  await lab.shows("Seleccionar");
  await expect(lab.button("Share")).toBeHidden();
  await expect(page.getByRole("link", { name: "Open in lcdlab" })).toHaveAttribute("href", /#p1\./);
  expect(await page.evaluate(() => localStorage.length)).toBe(0);
});

test("the page says that it is loading, and that it could not", async ({ stranger: { page, url } }) => {
  let giveUp;
  const stalled = new Promise((resolve) => (giveUp = resolve));
  await page.route("**/*.wasm", (route) => stalled.then(() => route.abort()));
  await page.goto(url, { waitUntil: "commit" });
  await expect(page.getByText("Loading lcdlab")).toBeVisible();
  giveUp();
  await expect(page.getByRole("alert")).toContainText("could not load");
});

test("after a panic the page says so, and the saved work is intact", async ({ stranger }) => {
  await stranger.open("message-rom");
  await stranger.field("Message 1").fill("before");
  // Yew cannot render without this, so the next change of tab panics.
  await stranger.page.evaluate(() => {
    Node.prototype.insertBefore = () => {
      throw new Error("broken on purpose");
    };
  });
  await stranger.tab("Machine");
  await expect(stranger.page.getByRole("alert")).toContainText("saved work is intact");
  await stranger.button("Reload").click();
  await stranger.shows("before");
});
