// Every screen in each translation: nothing is clipped, and nothing is left in English.
// With LCDLAB_SCREENSHOTS set to a folder, a picture of each goes there.

import { catalogue } from "../catalogue.js";
import { expect, test } from "../lab.js";
import { zip } from "../zip.js";

const english = catalogue("en");

/** The texts that are cut off, or that stick out of their control or of the window. It runs in the page. */
function clippedTexts() {
  const clipped = [];
  const texts = document.createTreeWalker(document.querySelector("dialog[open]") ?? document.body, NodeFilter.SHOW_TEXT);
  while (texts.nextNode()) {
    const [text, holder] = [texts.currentNode.data.trim(), texts.currentNode.parentElement];
    if (!text || !holder.checkVisibility() || holder.closest(".unseen, .editor, textarea, option, h1")) continue;
    const range = document.createRange();
    range.selectNode(texts.currentNode);
    const { left, right } = range.getBoundingClientRect();
    for (let box = holder; box; box = box.parentElement) {
      const { overflowX, textOverflow } = getComputedStyle(box);
      if (box.matches(".chart, .diff, .preview") || textOverflow === "ellipsis") break;
      const room = box.getBoundingClientRect();
      const isALimit = overflowX !== "visible" || box.matches("button, body");
      if (isALimit && (left < room.left - 1 || right > room.right + 1)) clipped.push(text);
    }
  }
  const pen = document.createElement("canvas").getContext("2d");
  for (const select of document.querySelectorAll("select")) {
    const text = select.selectedOptions[0]?.text ?? "";
    pen.font = getComputedStyle(select).font;
    if (select.checkVisibility({ opacityProperty: true }) && pen.measureText(text).width > select.clientWidth - 34) clipped.push(text);
  }
  for (const note of document.querySelectorAll(".diagram .node > text")) {
    if (note.getBBox().width + 10 > note.parentElement.querySelector("rect").getBBox().width) clipped.push(note.textContent);
  }
  if (document.documentElement.scrollWidth > innerWidth) clipped.push("the page is wider than the window");
  return [...new Set(clipped)];
}

/** Every text and label. It runs in the page. */
function allTexts() {
  const elements = [...document.querySelectorAll("#app *")].filter((it) => !it.closest(".editor, textarea, code, .diagram .name, .transfers, dt"));
  const own = (element) => [...element.childNodes].filter((node) => node.nodeType === Node.TEXT_NODE).map((node) => node.data.trim());
  return elements.flatMap((it) => [...own(it), ...["aria-label", "title", "placeholder"].map((name) => it.getAttribute(name))]);
}

for (const locale of ["es", "pt-BR"]) {
  const words = catalogue(locale);
  // Beside the labels, one is the name of an instruction, and one that of a module in the assignment.
  const translations = new Set([...Object.values(words), "Clear", "keypad"]);
  const untranslated = new Set(Object.values(english).filter((text) => !translations.has(text)));

  test.describe(`${locale} at 360`, () => {
    test.use({ locale, viewport: { width: 360, height: 740 } });

    test("the header's actions fit one row", async ({ lab, page }) => {
      await lab.open("message-rom");
      const boxes = await page.locator(".actions button:visible").evaluateAll((all) => all.map((it) => it.getBoundingClientRect().toJSON()));
      expect(Math.max(...boxes.map((box) => box.top))).toBeLessThan(Math.min(...boxes.map((box) => box.bottom)));
      expect(Math.max(...boxes.map((box) => box.right))).toBeLessThanOrEqual(360);
    });
  });

  for (const viewport of [
    { width: 1366, height: 768 },
    { width: 390, height: 844 },
  ]) {
    test.describe(`${locale} at ${viewport.width}`, () => {
      test.use({ locale, viewport });

      async function look(page, name) {
        await expect(page.locator(".loading")).toHaveCount(0);
        const folder = process.env.LCDLAB_SCREENSHOTS;
        if (folder) await page.screenshot({ path: `${folder}/${locale}-${viewport.width}-${name}.png`, fullPage: true });
        expect.soft(await page.evaluate(clippedTexts), `clipped in ${name}`).toEqual([]);
        expect.soft((await page.evaluate(allTexts)).filter((text) => untranslated.has(text)), `English in ${name}`).toEqual([]);
      }

      async function lookAtEachTab(page, name) {
        for (const [position, tab] of (await page.getByRole("tab").all()).entries()) {
          await tab.click();
          await expect(page.locator(".loading")).toHaveCount(0);
          await page.evaluate(() => document.querySelectorAll("[role=tabpanel] details").forEach((it) => (it.open = true)));
          await look(page, `${name}-${position}`);
        }
      }

      test("the built-in designs and the dialogs", async ({ lab, page }) => {
        await lab.open();
        await look(page, "start");
        for (const design of ["message-rom", "marquee", "four-bit", "pi-countdown", "pet-lcd", "pet-nokia", "free-hd44780"]) {
          await lab.open(design);
          await expect(page.getByRole("tab", { name: words["tab-start"] })).toHaveCount(0);
          await lab.button(words.pause).click();
          await lookAtEachTab(page, design);
        }
        await lab.open("message-rom");
        await lab.button(words["as-published"]).click();
        await expect(page.getByText(words["title-write-while-busy"]).first()).toBeVisible();
        await lab.button(words["contrast-supply-and-more"]).click();
        await page.getByText(words["timing-margins"]).click();
        await lab.unfold(words.timeline);
        await lab.button(words.share).click();
        await look(page, "findings");
        await lab.button(words.dismiss).click();
        for (const dialog of ["open", "export", "help-and-shortcuts"]) {
          await lab.button(words[dialog]).click();
          await expect(page.locator("dialog .working:visible")).toHaveCount(0);
          await look(page, dialog);
          await page.keyboard.press("Escape");
        }
        await lab.drop(["glyph.ino", "byte bell[8] = {4, 14, 14, 14, 31, 0, 4, 0};"]);
        await expect(lab.button(words.import)).toBeEnabled();
        await look(page, "import");
      });

      test("the user's own design, a lesson, an assignment and a waveform", async ({ lab, page }) => {
        await lab.open("own");
        await lab.shows(/Hello/);
        await lab.tab(words["tab-lessons"]);
        await lab.button(words["lesson-missing-letter-title"]).click();
        await lab.shows(/Hello, FPGA/);
        await lab.button(words["not-what-you-wanted"]).click();
        await page.locator(".cells input").nth(11).click();
        await page.keyboard.type("!");
        await lab.button(words["find-the-fix"]).click();
        await expect(lab.button(words.apply).first()).toBeVisible();
        await look(page, "fix");

        await lab.tab(words["tab-lessons"]);
        await lab.button(words["lock-assignment"]).click();
        await expect(page.locator(".mark.failed").first()).toBeVisible();
        await lab.button(words["files-ellipsis"]).click();
        await lookAtEachTab(page, "own");
        await lab.tab(words["tab-source"]);
        await lab.button(words["why-not-this-line"]).click();
        await lab.field(words["source-code"]).fill((await lab.field(words["source-code"]).inputValue()).replace(");", ")"));
        await expect(page.locator(".compiler-log .problem")).toBeVisible();
        await look(page, "error");

        await lab.open("trace-hd44780");
        await lab.button(words["try-a-sample-trace"]).click();
        await page.getByText(words["change-the-pins"]).click();
        await look(page, "trace");
      });

      test("the grades of a class", async ({ lab, page }) => {
        await lab.open("own");
        await lab.tab(words["tab-lessons"]);
        await lab.button(words["lock-assignment"]).click();
        await expect(page.locator(".mark.failed").first()).toBeVisible();
        await expect(page.locator(".task").getByRole("heading")).toBeInViewport();
        const starter = await lab.field(words["source-code"]).inputValue();
        await lab.tab(words["tab-tests"]);
        const files = [
          ["class/María Fernanda Rodríguez_1234567_assignsubmission_file_/lock.v", Buffer.from(starter)],
          ["class/joao/lock.v", Buffer.from(starter.replace(");", ")"))],
        ];
        await lab.field(words["grade-a-zip"]).setInputFiles({ name: "class.zip", mimeType: "", buffer: zip(files) });
        await expect(lab.button(words["download-csv"])).toBeVisible();
        await look(page, "grades");
        const reasons = await page.locator(".grades .note").allTextContents();
        expect(reasons.flatMap((reason) => reason.split(/: |, /)).filter((text) => untranslated.has(text))).toEqual([]);

        await page.keyboard.press("Escape");
        await lab.field(words["grade-a-zip"]).setInputFiles({ name: "cut.zip", mimeType: "", buffer: zip(files).subarray(0, 99) });
        await expect(page.getByRole("dialog").getByRole("alert")).toContainText("cut.zip");
      });
    });
  }
}
