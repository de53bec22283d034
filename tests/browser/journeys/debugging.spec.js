import { expect, test } from "../lab.js";

test("a finding leads to the lost write and the garbled screen, and safe fixes it", async ({ lab, page }) => {
  await lab.open("message-rom");
  await lab.button("As published").click();
  await expect(lab.findings).toContainText("wait 75,926 cycles at 50 MHz, not 10,001");
  await lab.runFor(0.1);
  await lab.findings.getByRole("button", { name: /^error Written while busy/ }).click();
  await expect.poll(lab.ns).toBe(900_100);
  await expect(page.getByRole("list", { name: "Transfers" }).locator("[aria-current]")).toContainText("lost: busy");
  await lab.shows(/^Display: +world!/);
  await expect(page.getByText("The framed cells are not what was sent")).toBeVisible();
  await lab.button("Go there").click();
  await expect.poll(lab.ns).toBeGreaterThan(900_100);

  await lab.button("Safe").click();
  await lab.shows(/Hello, world!/);
  await expect(lab.findings).toContainText("No fault found on the pins");
});

test("a cell leads to its write, the cursors measure, and an input in the past makes a new future", async ({ lab, page }) => {
  await lab.open("pet-lcd");
  await lab.shows(/ENERGY 5/);
  await lab.runFor(0.2);
  const { width, height } = await lab.screen.boundingBox();
  await lab.screen.click({ position: { x: (width * 36) / 115, y: (height * 18) / 41 } });
  await expect(page.getByRole("list", { name: "Transfers" }).locator("[aria-current]")).toContainText("'F'");
  await lab.shows(/^Display: ▯▯▯ F +5 +5/);

  const waveforms = page.getByRole("application", { name: /Waveforms/ });
  for (const key of ["a", "ArrowLeft", "b"]) await waveforms.press(key);
  await expect(page.getByLabel("Measurement")).toHaveText("A to B: 8 ms, 400,000 cycles");

  const before = await lab.ns();
  await waveforms.click({ position: { x: 150, y: 100 } });
  await expect.poll(lab.ns).toBeLessThan(before);
  await lab.field("Joy").fill("1");
  await lab.button("Play").click();
  await lab.shows(/JOY 1/);
});

test("the recording saves as a VCD that opens as a trace", async ({ lab }) => {
  await lab.open("pi-countdown");
  await lab.shows(/2\d/);
  await lab.button("Pause").click();
  await expect(lab.button("Play")).toBeVisible();
  const shown = await lab.screen.getAttribute("aria-label");
  await lab.button("Export").click();
  const vcd = await lab.download("Recording as VCD");
  await lab.button("Close").click();
  await lab.openFile("saved.vcd", vcd);
  await expect(lab.page.getByText("HD44780 on these pins")).toBeVisible();
  await expect(lab.screen).toHaveAttribute("aria-label", shown);
});

test("the free bench runs a script, names its mistakes, and takes pins by hand", async ({ lab, page }) => {
  await lab.open("free-hd44780");
  await lab.field("Script").fill("wait 50ms\ncmd 0x38 0x1FF");
  await expect(page.getByRole("alert")).toContainText("line 2, column 10");
  await expect(lab.field("Script")).toBeFocused();
  await lab.field("Script").fill('wait 50ms\ncmd 0x38\ntext "by"');
  await page.getByText("Instruction builder").click();
  await lab.button("Bit 1").click();
  await expect(page.getByText("Display on, cursor", { exact: true })).toBeVisible();
  await lab.button("Add to the script").click();
  await lab.shows("by");
  for (const pin of ["RS", "DB6", "DB0"]) await lab.field(pin).check();
  await lab.button("Pulse E").click();
  await lab.shows("byA");
});

test("the page notices when a lesson is fixed", async ({ lab, page }) => {
  await lab.open();
  await lab.tab("Lessons");
  await lab.button("Half a display").click();
  await expect(lab.findings).toContainText("Second row is not enabled");
  await expect(page.getByText("Fixed!")).toBeHidden();
  await lab.field("Script").fill((await lab.field("Script").inputValue()).replace("0x30", "0x38"));
  await expect(page.getByText("Fixed!")).toBeVisible();
  await lab.button("Next lesson").click();
  await expect(page.getByRole("heading", { name: /Lesson 6/ })).toBeVisible();
  await page.reload();
  await lab.tab("Lessons");
  await expect(page.getByRole("listitem").filter({ hasText: "solved" })).toHaveText([/Half a display/]);
});
