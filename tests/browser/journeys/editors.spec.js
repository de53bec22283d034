import { expect, Lab, test } from "../lab.js";

const HEART = "byte heart[8] = {B00000, B01010, B11111, B11111, B01110, B00100, B00000};";

const editor = (page) => page.getByRole("application", { name: /dots/ });

async function drag(page, [width, height], ...dots) {
  await editor(page).scrollIntoViewIfNeeded();
  const sheet = await editor(page).locator(".sheet").boundingBox();
  for (const [index, [x, y]] of dots.entries()) {
    await page.mouse.move(sheet.x + ((x + 0.5) * sheet.width) / width, sheet.y + ((y + 0.5) * sheet.height) / height);
    if (index === 0) await page.mouse.down();
  }
  await page.mouse.up();
}

/** Presses Tab until the focus is on `target`. */
async function tabTo(page, target) {
  await expect(target).toBeAttached();
  for (let presses = 0; presses < 120; presses++) {
    if (await target.evaluate((element) => element === document.activeElement)) return;
    await page.keyboard.press("Tab");
  }
  throw new Error("the keyboard cannot reach it");
}

test("by mouse: draw a glyph, use it, share it, undo, reload, import and export", async ({ lab, page, stranger }) => {
  await lab.open("message-rom");
  await lab.field("Message 1").fill("A");
  await page.getByText("Insert a character or glyph").click();
  await lab.button("Insert glyph 0").click();
  await lab.tab("Glyphs");
  await drag(page, [5, 8], [0, 0], [4, 0]);
  await drag(page, [5, 8], [2, 1]);
  await expect(editor(page)).toContainText("0x1F0x04");
  await lab.runFor(0.1);
  await lab.shows("A⓪");

  await stranger.page.goto(await lab.share());
  await expect(editor(stranger.page)).toContainText("0x1F0x04");
  await expect.poll(stranger.pixels).toBe(await lab.pixels());

  await lab.button("Undo").click();
  await expect(editor(page)).toContainText("0x1F0x00");
  await page.reload();
  await lab.shows("A⓪");
  await lab.tab("Glyphs");
  await expect(editor(page)).toContainText("0x1F0x00");

  await lab.button("Import…").click();
  await lab.field("Code").fill(HEART);
  await lab.button("Import").click();
  await expect(editor(page)).toContainText("0x000x0A0x1F");
  await lab.button("Export").click();
  await lab.choose("Format", "Tables: Rust");
  expect(String(await lab.download("Download"))).toContain("0b01010,");
});

test("by keyboard alone: draw a glyph, use it, share it, undo, reload, import and export", async ({ lab, page }) => {
  const press = async (target, ...keys) => {
    await tabTo(page, target);
    for (const key of keys) await page.keyboard.press(key);
  };
  await lab.open("message-rom");
  await press(lab.field("Message 1"), "ControlOrMeta+a", "B");
  await press(page.getByText("Insert a character or glyph"), "Enter");
  await press(lab.button("Insert glyph 0"), "Enter");
  await press(page.getByRole("tab", { name: "Messages" }), "ArrowRight");
  await press(editor(page), "Space", "ArrowDown", "Shift+ArrowRight", "ArrowDown", "Space");
  await expect(editor(page)).toContainText("0x100x180x08");
  await lab.shows("B⓪");

  await page.keyboard.press("ControlOrMeta+z");
  await expect(editor(page)).toContainText("0x100x180x00");
  await press(lab.button("Share"), "Enter");
  await expect(lab.field("Link")).toHaveValue(/#p1\./);
  await page.reload();
  await lab.shows("B⓪");

  await press(lab.button("Open"), "Enter");
  await press(lab.button("Paste code…"), "Enter");
  await press(lab.field("Code"));
  await page.keyboard.insertText(HEART);
  await press(lab.button("Import"), "Enter");
  await expect(editor(page)).toContainText("0x000x0A0x1F");
  await press(lab.button("Export"), "Enter");
  await press(lab.button("Copy").last(), "Enter");
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toContain("8'h0A");
});

test.describe("on a phone", () => {
  test.use({ hasTouch: true, viewport: { width: 390, height: 844 } });

  test("a finger draws, and the display stays in sight", async ({ lab, page }) => {
    await lab.open("message-rom");
    await lab.tab("Glyphs");
    await editor(page).locator(".sheet").tap({ position: { x: 10, y: 10 }, force: true });
    await expect(editor(page)).toContainText("0x100x00");
    await lab.button("Clear").scrollIntoViewIfNeeded();
    await expect(lab.screen).toBeInViewport({ ratio: 1 });
  });
});

test("the editor says which characters borrowed a slot and which did not fit", async ({ lab, page }) => {
  await lab.open("message-rom");
  await lab.field("Message 1").fill("áéíóúãõçâ");
  await expect(page.getByText("á in slot 0")).toBeVisible();
  await expect(page.getByText("No glyph slot is free for â")).toBeVisible();
  await lab.shows("áéíóúãõça");
});

test("a command and a character can be edited in the raw ROM", async ({ lab, page }) => {
  await lab.open("message-rom");
  await page.getByText("ROM entries").click();
  for (const [entry, byte] of [[5, "81"], [6, "4A"]]) {
    await lab.field(`Byte of entry ${entry}`).fill(byte);
    await lab.field(`Byte of entry ${entry}`).press("Enter");
  }
  await expect(page.getByRole("table", { name: "ROM entries" })).toContainText("Set DDRAM 0x01");
  await lab.shows(/.Jello/);
});

test("sprites take the drawing tools and an image", async ({ lab, page }) => {
  await lab.open("pet-nokia");
  await lab.choose("Speed", "100× real time");
  await lab.tab("Sprites");
  await lab.button("Full picture").click();
  await lab.button("Clear").click();
  await lab.button("Rectangle").click();
  await drag(page, [84, 48], [1, 1], [30, 30], [10, 10]);
  await lab.shows(/: 36 dots/);
  await lab.button("Fill").click();
  await drag(page, [84, 48], [5, 5]);
  await lab.shows(/: 100 dots/);

  const black = await page.evaluate(() => Object.assign(document.createElement("canvas"), { width: 9, height: 9 }).toDataURL("image/jpeg"));
  await lab.openFile("black.jpg", Buffer.from(black.split(",")[1], "base64"));
  await lab.shows(/: 81 dots/);
  await lab.choose("Fit", "Whole image");
  await lab.shows(/: 2304 dots/);
  await lab.choose("Fit", "Stretch");
  await lab.shows(/: 4032 dots/);
});

test("an import shows its guess, takes a correction, and names a non-constant", async ({ lab, page }) => {
  await lab.open("pet-lcd");
  await lab.openFile("rom.vhd", 'constant a : t := (x"38", x"0C", x"80", x"48", x"69");\nconstant b : t := (x"41", level, x"42");');
  await expect(page.getByText("3 of its entries were guessed")).toBeVisible();
  await lab.choose("RS", "text");
  await expect(page.getByRole("table", { name: "Entries" })).toContainText("'8'");
  await lab.choose("Table", "b");
  await expect(page.getByRole("alert")).toContainText("line 2: level is not a constant");
  await lab.choose("Table", "a");
  await lab.choose("RS", "automatic");
  await lab.button("Import").click();
  await lab.shows("Hi");
});

test("a project file, a picture and a zip of HDL download, and the project opens again", async ({ lab, stranger }) => {
  await lab.open("four-bit");
  await lab.field("Line 1").fill("Kept");
  await lab.button("Export").click();
  expect((await lab.download("Screen as PNG")).subarray(1, 4).toString()).toBe("PNG");
  expect((await lab.download("Download all as zip")).toString("latin1")).toMatch(/^PK[^]*lcd\.v[^]*Kept[^]*lcd_tb\.v/);
  await stranger.open();
  await stranger.openFile("work.json", await lab.download("Project file"));
  await stranger.shows("Kept 4-bit ok");
});

test("neither a link nor a second tab destroys saved work", async ({ lab, page, context, stranger }) => {
  await stranger.open("message-rom");
  await stranger.field("Message 1").fill("theirs");
  await lab.open("message-rom");
  await lab.field("Message 1").fill("mine");
  const second = new Lab(await context.newPage(), lab.url);
  await second.open("message-rom");
  await second.field("Message 1").fill("second tab");
  await page.waitForFunction(() => Object.values(localStorage).join().includes("second tab"));
  await lab.field("Message 1").fill("first tab");

  await page.goto(await stranger.share());
  await lab.shows("theirs");
  await lab.field("Message 1").fill("theirs, edited");
  await lab.button("Open").click();
  await expect(page.getByRole("dialog").getByRole("listitem")).toContainText(["theirs, edited", "first tab", "second tab"]);
});

test("a double click deletes nothing, and undo in a parameter leaves the message alone", async ({ lab }) => {
  await lab.open("message-rom");
  await lab.field("Message 1").fill("keep");
  await lab.tab("Machine");
  await lab.field("Clock").press("ControlOrMeta+z");
  await lab.runFor(0.2);
  await lab.shows("keep");
  await lab.button("Open").click();
  await lab.button("Delete").dblclick();
  await lab.button("Delete for good?").click();
  await expect(lab.page.getByText("Nothing yet")).toBeVisible();
});
