import AxeBuilder from "@axe-core/playwright";

import { expect, test } from "../lab.js";

const DESIGNS = ["pet-lcd", "message-rom", "pi-countdown", "pet-nokia", "marquee", "own", "free-hd44780"];

async function audit(page, place) {
  const { violations } = await new AxeBuilder({ page }).analyze();
  const serious = violations.filter(({ impact }) => ["serious", "critical"].includes(impact));
  expect.soft(serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`), place).toEqual([]);
  expect.soft(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), `${place} fits the width`).toBe(true);
  expect.soft(await page.evaluate(() => innerWidth < 1000 || document.documentElement.scrollHeight <= innerHeight), `${place} fits the height`).toBe(true);
}

for (const [colorScheme, viewport] of [
  ["light", { width: 1366, height: 768 }],
  ["dark", { width: 390, height: 844 }],
]) {
  test(`axe finds nothing serious on any tab or dialog, ${colorScheme}, ${viewport.width} wide`, async ({ stranger: lab }) => {
    test.slow();
    const { page } = lab;
    await page.setViewportSize(viewport);
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    await lab.open();
    await audit(page, "Start");
    for (const design of DESIGNS) {
      await page.goto("about:blank");
      await lab.open(design);
      if (design === "message-rom") await lab.button("As published").click();
      await lab.runFor(0.3);
      await lab.button("Pause").click();
      for (const strip of ["Findings", "Timeline"]) await lab.unfold(strip);
      for (const name of await page.getByRole("tab").allTextContents()) {
        if (name === "Lessons" && design !== "pet-lcd") continue;
        await lab.tab(name);
        await page.evaluate(() => document.querySelectorAll("details").forEach((details) => (details.open = true)));
        await audit(page, `${design}, ${name}`);
      }
    }
    for (const name of ["Help and shortcuts", "Export", "Open"]) {
      await page.keyboard.press("Escape");
      await lab.button(name).click();
      await audit(page, name);
    }
    await page.keyboard.press("Escape");
    await lab.choose("Controller", "Your trace");
    await lab.button("Try a sample trace").click();
    await page.getByText("Change the pins").click();
    await audit(page, "Trace");
  });
}
