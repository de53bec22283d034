// Whatever is opened is kept, and nothing is replaced without a word.

import { randomBytes } from "node:crypto";
import { mkdir, writeFile } from "node:fs/promises";

import { otherVerilog, verilog, vhdl } from "../designs.js";
import { expect, test } from "../lab.js";
import { controlAnswers } from "../workers.js";
import { zip } from "../zip.js";

const notice = (lab) => lab.page.getByRole("complementary", { name: "Notices" });
const source = (lab) => lab.field("Source code");

async function saved(lab) {
  await lab.button("Open").click();
  const entries = await lab.page.getByRole("dialog").getByRole("listitem").allTextContents();
  await lab.button("Close").click();
  return entries;
}

async function leaveAndReturn(lab, title) {
  await lab.choose("Controller", "Virtual pet");
  await lab.choose("Controller", title);
}

async function importCode(lab, code) {
  await lab.button("Open").click();
  await lab.button("Paste code…").click();
  await lab.field("Code").fill(code);
}

const refuseStorage = () => {
  Storage.prototype.setItem = IDBObjectStore.prototype.put = () => {
    throw new DOMException("full", "QuotaExceededError");
  };
};

test("an opened file, a dropped design and a link are each kept beside the work before", async ({ lab, page, stranger }) => {
  await lab.open("own");
  await source(lab).fill(verilog("GOOD"));
  await lab.button("Export").click();
  const project = await lab.download("Project file");
  await lab.button("Close").click();
  await source(lab).fill(verilog("BAD!"));
  await lab.openFile("good.json", project);
  await lab.shows("GOOD");
  await leaveAndReturn(lab, "Your own design");
  await lab.shows("GOOD");

  await lab.drop(["banner.vhd", vhdl("DROP")]);
  await lab.shows("DROP");
  await stranger.open("own");
  await source(stranger).fill(otherVerilog("LINK"));
  await page.goto(await stranger.share());
  await lab.shows("LINK");
  expect(page.url()).toContain("#p1.");
  await leaveAndReturn(lab, "Your own design");
  await lab.shows("LINK");
  expect(await saved(lab)).toHaveLength(4);
});

test("cutting and pasting back leaves one entry, and an edit made while a drop is opening is kept", async ({ lab, page }) => {
  const answers = await controlAnswers(page);
  await lab.open();
  await lab.drop(["top.v", verilog("MINE")]);
  await lab.shows("MINE");
  await source(lab).fill("");
  await source(lab).fill(verilog("MINE"));
  expect(await saved(lab)).toHaveLength(1);

  await answers.hold();
  await lab.drop(["banner.vhd", vhdl("DROP")]);
  await expect(notice(lab)).toContainText("Opening…");
  await source(lab).fill(verilog("EDIT"));
  await answers.release();
  await lab.shows("DROP");
  await page.goBack();
  await lab.shows("EDIT");
});

test("large projects outlast a reload, and the browser is asked to keep them", async ({ lab, page }) => {
  await page.addInitScript(() => {
    StorageManager.prototype.persist = async () => (window.wasAskedToPersist = true);
  });
  await lab.open();
  for (const text of ["ZIP1", "ZIP2", "ZIP3"]) {
    const noise = randomBytes(1_000_000).toString("hex").replace(/.{100}/g, "// $&\n");
    await lab.drop(["lab.zip", zip([["top.v", Buffer.from(verilog(text))], ["noise.v", Buffer.from(noise)]])]);
    await lab.shows(text);
  }
  expect(await page.evaluate(() => window.wasAskedToPersist)).toBe(true);
  await page.reload();
  await lab.shows("ZIP3");
  expect(await saved(lab)).toHaveLength(3);
});

test("full storage gives a notice, and a reload still keeps the work", async ({ lab, page }) => {
  await page.addInitScript(refuseStorage);
  await lab.open("message-rom");
  await lab.field("Message 1").fill("unsaved");
  await expect(page.getByRole("alert")).toContainText("full or blocked");
  await page.reload();
  await lab.shows("unsaved");
});

test("an address that the browser refuses is not said to hold the work", async ({ lab, page }) => {
  await page.addInitScript(refuseStorage);
  await lab.open("message-rom");
  await page.evaluate(() => {
    History.prototype.replaceState = () => {
      throw new DOMException("too long", "SecurityError");
    };
  });
  await lab.field("Message 1").fill("nowhere");
  await expect(page.getByRole("alert")).toContainText("a reload would lose it");
});

test("a namesake replaces a file only if it is a version of it, and a stranger never joins a broken design", async ({ lab }) => {
  await lab.open();
  await lab.drop(["top.v", verilog("ONE!")]);
  await lab.shows("ONE!");
  await lab.drop(["top.v", verilog("TWO!")]);
  await lab.shows("TWO!");
  await expect(notice(lab)).toContainText("Replaced top.v");
  await lab.drop(["top.v", otherVerilog("ELSE")]);
  await lab.shows("ELSE");
  await expect(notice(lab)).toContainText("Opened as a new design");
  expect(await saved(lab)).toHaveLength(2);

  await source(lab).fill(otherVerilog("ELSE").replace("ticks + ", "tocks + "));
  await expect(lab.findings).toContainText("The source has an error");
  await lab.drop(["banner.vhd", vhdl("VHDL")]);
  await lab.shows("VHDL");
  await expect(lab.page.getByRole("group", { name: "Files" }).getByRole("button")).toHaveText(["banner.vhd"]);
});

test("imported glyphs go into the user's own project, beside those that are drawn", async ({ lab, page }) => {
  await lab.open("message-rom");
  await lab.field("Message 1").fill("mine ⓪①");
  await lab.tab("Glyphs");
  await lab.button("heart").click();
  await lab.choose("Controller", "Your own design");
  await importCode(lab, "byte bar[8] = {31, 31, 31, 31, 31, 31, 31, 31};");
  await expect(page.getByRole("dialog")).toContainText("your latest work on");
  await lab.button("Import").click();
  await expect(lab.button("Glyph 1")).toHaveAttribute("aria-pressed", "true");
  await lab.shows("mine ⓪①");
  await lab.button("Glyph 0").click();
  await expect(lab.field("Glyph code")).toHaveValue(/^byte heart/);
});

test("an imported ROM's glyph is in the Glyphs tab, and outlasts typing", async ({ lab }) => {
  await lab.open("message-rom");
  await importCode(lab, "038 00C 001 040 100 10A 11F 11F 10E 104 100 100 080 148 169 100");
  await lab.button("Import").click();
  await lab.field("Message 1").fill("Bye ⓪");
  await lab.tab("Glyphs");
  await expect(lab.field("Glyph code")).toHaveValue(/0b01010[^]*0b11111/);
});

test("looking at the glyphs keeps the recording", async ({ lab }) => {
  await lab.open("message-rom");
  await lab.runFor(0.3);
  await lab.button("Step back one transfer").click();
  await lab.button("Step back one transfer").click();
  await lab.tab("Glyphs");
  await lab.tab("Memory");
  await expect(lab.page.getByRole("group", { name: "Transport" })).toContainText("rewound");
});

test("a folder is chosen, searched and shown as a tree, and a double click removes one file", async ({ lab, page }, { outputDir }) => {
  const folder = `${outputDir}/lab3`;
  await mkdir(`${folder}/rtl/parts`, { recursive: true });
  await writeFile(`${folder}/rtl/top.v`, verilog("TREE"));
  for (const number of [1, 2, 3, 4, 5, 6, 7]) await writeFile(`${folder}/rtl/parts/part${number}.v`, `\n// needle ${number}\n`);
  await lab.open();
  await lab.button("Open").click();
  await lab.field("Open a folder…").setInputFiles(folder);
  await lab.shows("TREE");
  await lab.button("8 files…").click();
  await expect(page.locator("summary")).toContainText(["lab3", "rtl", "parts"]);
  await lab.field("Find").fill("NEEDLE 4");
  await lab.button("part4.v:2").click();
  await expect(source(lab)).toBeFocused();
  await page.keyboard.press("ControlOrMeta+/");
  await expect(source(lab)).toHaveValue("\nneedle 4\n");
  await lab.button("Remove").dblclick();
  await expect(notice(lab)).toContainText("Removed lab3/rtl/parts/part4.v");
  await expect(lab.button("7 files…")).toBeVisible();
});

test("a small BMP keeps its size, goes to the sprite in hand, and keeps what is drawn on it", async ({ lab, page }) => {
  const header = Buffer.from(new Uint32Array([102, 0, 54, 40, 4, 4, (24 << 16) | 1, 0, 48, 0, 0, 0, 0]).buffer);
  const ink = page.locator(".dots .ink");
  await lab.open("pet-nokia");
  await expect(lab.button("Rabbit")).toHaveAttribute("aria-pressed", "true");
  await lab.drop(["square.bmp", Buffer.concat([Buffer.from("BM"), header, Buffer.alloc(48)])]);
  await expect(ink).toHaveAttribute("d", /^(M9 \dh4v1h-4z){4}$/);
  await expect(lab.button("Rabbit")).toHaveAttribute("aria-pressed", "true");
  await page.getByRole("application", { name: /^Rabbit/ }).press("Space");
  await lab.field("Dither").click();
  await lab.runFor(0.2);
  await expect(ink).toHaveAttribute("d", /^M0 0h1v1h-1zM9/);
  await lab.field("Full picture").click();
  await expect(lab.button("Full picture")).toHaveAttribute("aria-pressed", "true");
});

test("sources come back in their own encoding, under the project's name", async ({ lab, page }) => {
  const inGbk = Buffer.from(`// \xCF\xD4\xCA\xBE\n${verilog("GBK!")}`.replaceAll("\n", "\r\n"), "latin1");
  await lab.open();
  await lab.drop(["top.v", inGbk]);
  await lab.shows("GBK!");
  await source(lab).press("ControlOrMeta+End");
  await page.keyboard.type("// end");
  await lab.button("Open").click();
  await lab.field("Name").fill("Lab 3/4");
  await page.reload();
  await lab.button("Export").click();
  const download = page.waitForEvent("download");
  expect((await lab.download("Source files as zip")).includes(Buffer.concat([inGbk, Buffer.from("// end")]))).toBe(true);
  expect((await download).suggestedFilename()).toBe("Lab 3_4.zip");
});

test("VHDL that is pasted anywhere is named after its entity", async ({ lab, page }) => {
  await lab.open("own");
  await source(lab).fill(vhdl("EDIT"));
  await expect(lab.button("banner.vhd")).toBeVisible();
  await expect(source(lab)).toBeFocused();
  await importCode(lab, vhdl("FORM"));
  await lab.button("Run it as a design").click();
  await lab.shows("FORM");
  await expect(page.getByRole("group", { name: "Files" })).toHaveText("banner.vhd");
});

test("a pasted export comes back with its display, its ROM and its switches", async ({ lab }) => {
  await lab.open("message-rom");
  await lab.choose("Size", "20x4");
  await lab.field("Character ROM").selectOption({ index: 1 });
  await lab.field("Message 1").fill("Añejo\n\n\nfourth");
  await lab.shows(/fourth/);
  const screen = await lab.screen.getAttribute("aria-label");
  await lab.button("Export").click();
  const code = await lab.field("Exported code").inputValue();
  await lab.button("Close").click();
  await lab.choose("Controller", "Your own design");
  await source(lab).fill(code);
  await expect(lab.screen).toHaveAccessibleName(screen);
});

test("a glyph keeps its name and language, and is inserted into the message that was in hand", async ({ lab, page }) => {
  await lab.open("message-rom");
  await lab.field("Message 2").fill("second");
  await lab.tab("Glyphs");
  await lab.field("Name").fill("for");
  await lab.choose("Language", "C");
  await lab.button("Insert").click();
  await expect(lab.field("Message 2")).toHaveValue("second⓪");
  await lab.shows(/second/);
  await page.reload();
  await lab.tab("Glyphs");
  await expect(lab.field("Glyph code")).toHaveValue(/^const uint8_t glyph_for\[8\]/);
});
