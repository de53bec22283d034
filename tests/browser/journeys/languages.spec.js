// Choosing a language, and the walk-through of the manual in each.

import { readFileSync } from "node:fs";

import { catalogue } from "../catalogue.js";
import { expect, Lab, test } from "../lab.js";

const [en, es, pt] = ["en", "es", "pt-BR"].map(catalogue);
const readDoc = (name) => readFileSync(new URL(`../../../docs/${name}`, import.meta.url), "utf8");
const language = (page) => page.locator("html");

test.describe("in a Colombian browser", () => {
  test.use({ locale: "es-CO" });

  test("the welcome is in Spanish before any wasm, and no other catalogue is loaded", async ({ browser, site }) => {
    const page = await (await browser.newContext({ locale: "es-CO", serviceWorkers: "block" })).newPage();
    const requests = [];
    let arrive;
    const stalled = new Promise((resolve) => (arrive = resolve));
    await page.route("**/*.wasm*", (route) => (requests.push(route.request().url()), stalled.then(() => route.continue())));
    await page.goto(site, { waitUntil: "commit" });
    await expect(language(page)).toHaveAttribute("lang", "es");
    await expect(page).toHaveTitle(es["page-title"]);
    await page.getByRole("button", { name: es["job-code"] }).click();
    arrive();
    await expect(page.getByLabel(es["source-code"])).toHaveValue(new RegExp(es["comment-a-switch-on-the-board"]));
    expect(requests.join(" ").match(/late-(en|es|pt-BR)/g)).toEqual(["late-es"]);
    await page.context().close();
  });

  test("the switch keeps the work and its undo, is remembered, and works offline", async ({ lab, page, context }) => {
    await lab.open("message-rom");
    await lab.field(es["rom-message-1"]).fill("Olá");
    await page.waitForFunction(() => navigator.serviceWorker.controller !== null);
    await context.setOffline(true);
    await lab.drop(["bad.json", "[]"]);
    await expect(page.getByRole("alert")).toContainText(es["error-not-an-object"]);
    await lab.choose(es["language-of-the-page"], "Português");
    await expect(language(page)).toHaveAttribute("lang", "pt-BR");
    await expect(lab.field(pt["rom-message-1"])).toHaveValue("Olá");
    await expect(lab.button(pt.undo)).toBeEnabled();
    await expect(page.getByRole("alert")).toContainText("bad.json");

    await page.reload();
    await expect(page).toHaveTitle(pt["page-title"]);
    await lab.choose(pt["language-of-the-page"], "English");
    await lab.shows("Olá");
    await expect(page).toHaveTitle(en["page-title"]);
  });

  test("a link opens in its reader's language", async ({ lab, page, browser, site }) => {
    await lab.open("own");
    await lab.tab(es["tab-lessons"]);
    await lab.button(es["counter-assignment"]).click();
    await expect(page.getByText(es["counter-task-1"])).toBeVisible();
    await lab.button(es.share).click();
    const reader = new Lab(await (await browser.newContext({ locale: "pt-PT" })).newPage(), site);
    await reader.page.goto(await lab.field(es.link).inputValue());
    await expect(reader.page.getByText(pt["counter-task-1"])).toBeVisible();
    await reader.page.context().close();
  });
});

test("a catalogue that cannot be loaded is reported, and the language stays", async ({ browser, site }) => {
  const lab = new Lab(await (await browser.newContext({ locale: "de", serviceWorkers: "block" })).newPage(), site);
  await lab.page.route("**/late-es.wasm*", (route) => route.abort());
  await lab.open();
  await lab.choose(en["language-of-the-page"], "Español");
  await expect(lab.page.getByRole("alert")).toContainText("The language was not changed");
  await expect(language(lab.page)).toHaveAttribute("lang", "en");
  await expect(lab.field(en["language-of-the-page"])).toHaveValue("0");
  await lab.page.context().close();
});

for (const [locale, words, manual] of [
  ["en", en, "first-steps.md"],
  ["es", es, "first-steps.es.md"],
  ["pt-BR", pt, "first-steps.pt-BR.md"],
]) {
  test.describe(locale, () => {
    test.use({ locale, viewport: { width: 1366, height: 768 } });

    test("the walk-through works as it is written", async ({ lab, page }) => {
      const click = (id) => {
        expect(readDoc(manual).replaceAll(/\s+/g, " ")).toContain(`**${words[id]}**`);
        return lab.button(words[id]).first().click();
      };
      await lab.open();
      await click("job-code");
      await lab.field(words["source-code"]).fill(readDoc("counter.v"));
      await lab.shows(/Count$/);

      const { width, height } = await lab.screen.boundingBox();
      await lab.screen.click({ position: { x: (width * 48) / 115, y: (height * 18) / 41 } });
      await expect(page.getByRole("group", { name: words.why })).toContainText("0x1E");
      await expect(page.locator(".why .summary")).toBeInViewport({ ratio: 1 });
      await click("play");

      await click("not-what-you-wanted");
      await page.locator(".cells input").nth(6).click();
      await page.keyboard.type("0");
      await click("find-the-fix");
      await expect(page.locator(".diff").first()).toBeInViewport({ ratio: 1 });
      await click("apply");
      await lab.shows(/Count 0$/);
      await lab.button("btn").click();
      await lab.shows(/Count 1$/);
      await click("remove-button");
      await click("share");
      await expect(lab.field(words.link)).toHaveValue(/#p1\./);
    });
  });
}

test("a language that cannot be remembered is used all the same, with a word", async ({ lab, page }) => {
  await lab.open();
  await page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
  });
  await lab.choose(en["language-of-the-page"], "Español");
  await expect(page.getByRole("alert")).toContainText(es["language-not-kept"]);
  await expect(language(page)).toHaveAttribute("lang", "es");
});
