// What is shown belongs to the source that is open, and can be seen.

import { otherVerilog, verilog } from "../designs.js";
import { Lab, expect, test } from "../lab.js";
import { controlAnswers } from "../workers.js";

const PHONE = { width: 390, height: 844 };

const source = (lab) => lab.field("Source code");
const compiler = (lab) => lab.page.getByRole("log", { name: "Compiler" });
const chosen = (lab, label) => lab.field(label).locator("option:checked");

test("the earlier screen is marked while a source compiles, and a slow first compile gives way to the next edit", async ({ lab, page }) => {
  const answers = await controlAnswers(page, { isHolding: true });
  await lab.open("own");
  await answers.holdOnlyOne();
  await source(lab).fill(verilog("NEXT"));
  await lab.shows("NEXT");

  await answers.hold();
  await source(lab).fill(otherVerilog("LAST"));
  await expect(page.getByRole("region", { name: "Bench" }).getByText("Compiling…")).toBeVisible();
  await expect(lab.findings).toContainText("Compiling…");
  await expect(compiler(lab)).not.toContainText("Running");
  await answers.release();
  await lab.shows("LAST");
  await expect(page.getByText("Compiling…")).toHaveCount(0);
});

test("another design takes over neither the choices nor the pins of the one before", async ({ lab, page }) => {
  await lab.open("own");
  await source(lab).fill(verilog("ONE!"));
  await lab.shows("ONE!");
  await lab.tab("Wiring");
  await lab.field("Clock").focus();
  await lab.choose("Clock", "clk");
  await lab.field("E").focus();
  await lab.choose("E", "lcd_e");
  await lab.runFor(0.3);
  await expect(lab.field("E")).toBeFocused();
  await lab.tab("Source");
  await source(lab).fill(otherVerilog("TWO!"));
  await lab.shows("TWO!");
  await expect(page.getByText("This is another design")).toBeVisible();

  await source(lab).fill("module blink(input tick, output reg lamp, output [3:0] digit);\n  always @(posedge tick) lamp <= !lump;\nendmodule");
  await expect(compiler(lab)).toContainText("lump is not declared");
  await lab.tab("Wiring");
  await expect(chosen(lab, "E")).toHaveText("none found");
});

test("a parameter on Wiring is never hidden", async ({ lab, page }) => {
  await lab.open("own");
  await lab.shows(/Hello/);
  await lab.tab("Wiring");
  await lab.field("CLK_HZ").fill("50MHz");
  await lab.field("CLK_HZ").press("Enter");
  await page.reload();
  await expect(lab.findings).toContainText("error");
  await lab.tab("Wiring");
  await expect(lab.field("CLK_HZ")).toHaveValue("50MHz");
  await lab.tab("Source");
  await expect(compiler(lab)).toContainText("CLK_HZ is set to 50MHz on Wiring");
  await lab.button("Use the source's").click();
  await lab.shows(/Hello/);
});

test("a failed download is not blamed on the source, and Restart tries again", async ({ browser, site }) => {
  const context = await browser.newContext({ serviceWorkers: "block" });
  const lab = new Lab(await context.newPage(), site);
  await context.route("**/verilog_bg.wasm*", (route) => route.abort());
  await lab.open("own");
  await expect(lab.page.getByRole("status", { name: "State of the run" })).toContainText("could not be loaded");
  await expect(lab.findings).toContainText("The source has not been checked");
  await context.unrouteAll();
  await lab.button("Restart from power-on").click();
  await lab.shows(/Hello/);
  await context.close();
});

test("Next state stops at each state, and a slow speed stays with its document", async ({ lab }) => {
  await lab.open("own");
  await lab.shows(/Hello/);
  await lab.choose("Speed", "1 µs per second");
  await lab.button("Restart from power-on").click();
  for (let step = 0; step < 6; step++) await lab.button("Next state").click();
  await expect.poll(lab.ns).toBeGreaterThan(10e6);
  expect(await lab.ns()).toBeLessThan(100e6);
  await lab.choose("Controller", "Virtual pet");
  await expect(chosen(lab, "Speed")).toHaveText("Real time");
});

test("a waveform plays state by state", async ({ lab, page }) => {
  await lab.open("trace-hd44780");
  await page.getByRole("button", { name: /sample/i }).click();
  await expect.poll(lab.ns).toBe(16e6);
  await lab.choose("Speed", "State by state");
  await lab.button("Play").click();
  await expect.poll(lab.ns).toBeLessThan(5e6);
  await lab.runFor(0.0001);
});

test("a framed cell leads to its own write, and the list of transfers keeps the focus", async ({ lab, page }) => {
  await lab.open("free-hd44780");
  await lab.field("Script").fill('wait 50ms\ncmd 0x38 0x0C 0x01\nwait 1400us\ntext "a"\nwait 3ms\ncmd 0x01\nwait 3ms\ncmd 0xC0\ntext "later"');
  await lab.shows(/later/);
  await lab.findings.getByRole("button", { name: /write-while-busy/ }).click();
  await expect(page.getByText("The framed cells are not what was sent")).toBeVisible();
  const { width, height } = await lab.screen.boundingBox();
  await lab.screen.click({ position: { x: width * 0.135, y: height * 0.45 } });
  const transfers = page.getByRole("list", { name: "Transfers" });
  await expect(transfers.locator("[aria-current]")).toContainText("D 61");
  await transfers.getByRole("button").last().press("Enter");
  await expect(transfers.locator("[aria-current]")).toBeFocused();
});

test("a lesson leaves the focus in its tab", async ({ lab, page }) => {
  await lab.open("message-rom");
  await lab.tab("Lessons");
  await page.getByRole("tabpanel").getByRole("button").first().press("Enter");
  await expect(page.getByText("Lesson 1:")).toBeVisible();
  await expect(page.getByRole("tabpanel")).toBeFocused();
});

test("a fifth frame plays once it is drawn", async ({ lab }) => {
  await lab.open("marquee");
  await lab.tab("Glyphs");
  await lab.button("Frame 5").click();
  await lab.button("heart").click();
  await expect(lab.field("Frames")).toHaveValue("5");
});

test("on a phone a link shows its finding, and that its timeline, under a display that nothing covers", async ({ lab, page, stranger }) => {
  await stranger.open("own");
  await source(stranger).fill(verilog("DARK").replace("380C01", "380801"));
  await page.setViewportSize(PHONE);
  await page.goto(await stranger.share());
  const finding = lab.findings.getByRole("button", { name: /display-off/ });
  await expect(finding).toBeInViewport({ ratio: 1 });
  await finding.click();
  await expect(page.getByRole("application", { name: /^Waveforms/ })).toBeInViewport({ ratio: 0.9 });

  const isCovered = await lab.screen.evaluate((screen) => {
    const editor = document.querySelector(".editor");
    scrollBy(0, editor.getBoundingClientRect().top - screen.getBoundingClientRect().top);
    const { left, top } = screen.getBoundingClientRect();
    return editor.contains(document.elementFromPoint(Math.max(left, editor.getBoundingClientRect().left) + 20, top + 30));
  });
  expect(isCovered).toBe(false);
  expect(await compiler(lab).evaluate((log) => [log.scrollHeight > log.clientHeight, log.textContent.includes("`")])).toEqual([false, false]);
});
