import { expect, test } from "../lab.js";

test("the page opens on the pet, whose inputs work by hand and alive", async ({ lab, page }) => {
  await lab.open();
  await lab.shows("▯▯▯ FOOD 5 JOY 5 ▯▯▯ ENERGY 5");
  await lab.field("Food").fill("2");
  await lab.shows(/FOOD 2/);
  const idle = await lab.pixels();
  await lab.choose("Face", "hungry");
  await expect.poll(lab.pixels).not.toBe(idle);

  await lab.field("Live pet").check();
  await lab.shows(/FOOD [45]/);
  await lab.choose("Speed", "10× real time");
  await lab.shows(/FOOD [0-3]/);
  await lab.choose("Speed", "Real time");
  await lab.button("Feed").click({ clickCount: 2 });
  await lab.shows(/FOOD [45]/);
  await lab.tab("Machine");
  await expect(page.getByRole("img", { name: /State diagram. Now in CHECK_UPDATES, having come from PAINT_VALUES/ })).toBeAttached();
});

test("four-bit prints, clears, and prints again after its reset button", async ({ lab }) => {
  await lab.open("four-bit");
  await lab.shows("Hello 4-bit ok");
  await lab.shows("blank");
  await lab.button("Reset").click();
  await lab.shows("Hello 4-bit ok");
});

test("the Pi pauses, resets and takes library calls", async ({ lab, page }) => {
  await lab.open("pi-countdown");
  await lab.shows(/2\d/);
  await lab.button("Pause count").click();
  await lab.button("Reset").click();
  await lab.runFor(1.5);
  await lab.shows("30");
  await lab.button("move_cursor").click();
  await lab.field("Character").fill("x");
  await lab.button("write_char").click();
  await lab.shows("30 x");

  await lab.button("Pause count").hover();
  await page.mouse.down();
  await lab.runFor(0.5);
  await expect(page.getByRole("region", { name: "Bench" }).getByText("+34 GPLEV0").locator("+ dd")).toHaveText(/20$/);
  await page.mouse.up();
});

test("the Nokia draws its bars and icons, and switches its backlight", async ({ lab }) => {
  const dots = async () => Number((await lab.screen.getAttribute("aria-label")).match(/(\d+) dots/)[1]);
  await lab.open("pet-nokia");
  await lab.runFor(2.8);
  const full = await dots();
  await lab.field("Food").fill("3");
  await expect.poll(dots).toBe(full - 2 * 12);
  await lab.button("Draw").click();
  await expect.poll(dots).toBeGreaterThan(full);
  await lab.runFor(0.5);
  const lit = await lab.pixels();
  await lab.field("Backlight").uncheck();
  await expect.poll(lab.pixels).not.toBe(lit);
});

test("a delay can be broken on the Machine tab, and a bad value is explained", async ({ lab, page }) => {
  await lab.open("message-rom");
  await lab.tab("Machine");
  await lab.field("Clock").fill("fast");
  await expect(page.getByText("expected a frequency")).toBeVisible();
  await lab.field("Clock").fill("100MHz");
  await lab.field("Clock").press("Enter");
  await expect(lab.findings).toContainText("Written while busy");
  await lab.choose("Size", "20x4");
  await lab.tab("Memory");
  await expect(page.getByRole("toolbar", { name: "DDRAM" }).locator(".visible")).toHaveCount(80);
});
