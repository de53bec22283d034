// Small things that must not get in the way.

import { expect, test } from "../lab.js";

test("typing goes on after a glyph is inserted", async ({ lab, page }) => {
  await lab.open("message-rom");
  await lab.field("Message 1").fill("I ");
  await page.getByText("Insert a character or glyph").click();
  await lab.button("Insert glyph 0").click();
  await page.keyboard.type(" you");
  await expect(lab.field("Message 1")).toHaveValue("I ⓪ you");
});

test("a delay is taken as a finding writes it, or as a time, and a preset says what it replaces", async ({ lab, page }) => {
  await lab.open("four-bit");
  await lab.tab("Machine");
  const delay = lab.field("Wait after reset");
  for (const [typed, clocks] of [["75,926", "75926"], ["1.6ms", "160000"]]) {
    await delay.fill(typed);
    await delay.press("Enter");
    await expect(delay).toHaveValue(clocks);
  }
  await lab.field("Hold the text").fill("long");
  await expect(page.getByText("or a time such as 1.6ms")).toBeInViewport({ ratio: 1 });

  await lab.button("As published").click();
  await expect(page.getByText("own value for Wait after reset")).toBeVisible();
  await lab.button("Undo").click();
  await expect(delay).toHaveValue("160000");
});

test("a built-in design's delay is repaired too", async ({ lab }) => {
  await lab.open("message-rom");
  await lab.button("As published").click();
  await lab.findings.getByRole("listitem").filter({ hasText: "Written while busy" }).getByRole("button", { name: "Apply" }).click();
  await expect(lab.findings).not.toContainText("Written while busy");
  await lab.shows(/Hello, world!/);
});

test("a lesson leaves the user's own script alone, and a broken script is not called sound", async ({ lab }) => {
  await lab.open("free-hd44780");
  await lab.field("Script").fill("mine");
  await expect(lab.findings).toContainText("The script does not run");
  await lab.tab("Lessons");
  await lab.button("Half a display").click();
  await lab.field("Script").fill("wait 1ms");
  await lab.button("Back to my own script").click();
  await expect(lab.field("Script")).toHaveValue("mine");
});

test("Back returns from another design, and from a friend's link even once that is edited", async ({ lab, page, stranger }) => {
  await stranger.open("message-rom");
  await stranger.field("Message 1").fill("theirs");
  await lab.open("message-rom");
  await lab.field("Message 1").fill("mine");
  await lab.choose("Controller", "Virtual pet");
  await lab.shows(/FOOD/);
  await page.goBack();
  await lab.shows("mine");

  await page.goto(await stranger.share());
  await lab.shows("theirs");
  await lab.field("Message 1").fill("theirs, edited");
  await lab.shows("theirs, edited");
  await page.goBack();
  await lab.shows("mine");
  await page.goForward();
  await lab.shows("theirs, edited");
});

test("a notice goes when it no longer holds", async ({ lab, page }) => {
  await lab.open("message-rom");
  await lab.share();
  await lab.field("Message 1").fill("newer");
  await expect(lab.field("Link")).toBeHidden();

  await lab.openFile("broken.json", "{");
  await expect(page.getByRole("alert")).toContainText("did not open");
  await lab.openFile("notes.vcd", "Lab 3 notes\n");
  await expect(page.getByRole("alert")).toContainText("not a waveform");
  await lab.openFile("hello.lcd", 'wait 50ms\ncmd 0x38 0x0C\ntext "ok"');
  await lab.shows("ok");
  await expect(page.getByRole("alert")).toBeHidden();
});

test("saved work can be named", async ({ lab, page }) => {
  await lab.open("four-bit");
  await lab.field("Line 1").fill("named");
  await lab.button("Open").click();
  await lab.field("Name").pressSequentially("Lab 3");
  await page.reload();
  await lab.choose("Controller", "Virtual pet");
  await lab.button("Open").click();
  await lab.button("Lab 3").click();
  await lab.shows(/named/);
});

test("when the slots run out, ROM A02 is offered", async ({ lab }) => {
  await lab.open("message-rom");
  await lab.field("Message 1").fill("áéíóúãõçâ");
  await lab.button("Use ROM A02").click();
  await lab.shows("áéíóúãõçâ");
});

test("a machine is stepped by clock and by state, stays in view, and says when it has finished", async ({ lab, page }) => {
  await page.setViewportSize({ width: 1366, height: 600 });
  await lab.open("four-bit");
  await lab.tab("Machine");
  await lab.button("Pause").click();
  await lab.button("Restart from power-on").click();
  await lab.button("One clock").click();
  await expect.poll(lab.ns).toBe(10);
  await lab.button("Next state").click();
  await expect(page.getByRole("img", { name: /Now in WAKE_UP #1/ })).toBeVisible();
  await lab.choose("Speed", "State by state");
  await lab.button("Play").click();
  await expect(page.getByRole("img", { name: /Now in SET_UP/ })).toBeVisible();

  await lab.choose("Speed", "Real time");
  await expect(page.getByText("▶ FINISH")).toBeInViewport();
  await lab.button("Replay").click();
  await lab.shows("Hello 4-bit ok");
});

test("the marquee scrolls either way, and exports as a sketch that does", async ({ lab }) => {
  await lab.open("marquee");
  await lab.field("Line 1").fill("⓪ Go");
  await lab.choose("Direction", "right");
  await lab.shows(/^Display: +\S Go/);
  await lab.button("Export").click();
  await lab.choose("Format", "Arduino sketch");
  await expect(lab.field("Exported code")).toHaveValue(/createChar\(0, FRAMES[^]*scrollDisplayRight/);
});

test("panels are resized by pointer and by key", async ({ lab, page }) => {
  await lab.open("message-rom");
  const editor = () => page.getByRole("tabpanel").boundingBox();
  const before = await editor();
  await page.getByRole("separator", { name: "Width of the bench" }).hover();
  await page.mouse.down();
  await page.mouse.move(400, 400);
  await page.mouse.up();
  expect((await editor()).width).toBeGreaterThan(before.width + 200);

  await lab.unfold("Timeline");
  const { height } = await editor();
  await page.getByRole("separator", { name: "Height of the timeline" }).press("ArrowDown");
  expect((await editor()).height).toBeGreaterThan(height + 20);
});

test("on a phone the editor comes straight after the display", async ({ lab, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await lab.open("message-rom");
  await lab.shows(/Hello/);
  const [screen, tabs] = [await lab.screen.boundingBox(), await page.getByRole("tablist").boundingBox()];
  expect(tabs.y - screen.y - screen.height).toBeLessThan(30);
});
