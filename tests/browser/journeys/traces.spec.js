import { open, rm } from "node:fs/promises";

import { expect, test } from "../lab.js";
import { controlAnswers } from "../workers.js";

const SET_UP = [0x38, 0x0c];
const characters = (text) => [...Buffer.from(text)].map((code) => 0x100 | code);
const pins = (scope, [e, rs, data]) =>
  `$scope module ${scope} $end $var wire 1 ${e} lcd_e $end $var wire 1 ${rs} lcd_rs $end $var wire 8 ${data} lcd_db $end $upscope $end\n`;
const strobe = (at, word, [e, rs, data]) => `#${at}\n0${e}\n${word >> 8}${rs}\nb${(word & 0xff).toString(2)} ${data}\n#${at + 1000}\n1${e}\n#${at + 2000}\n0${e}\n`;
const strobes = (words, codes, start, gap) => words.map((word, index) => strobe(start + index * gap, word, codes)).join("");
const header = (scopes) => `$timescale 1ns $end\n${scopes}$enddefinitions $end\n`;

test("a 200 MB simulation can be cancelled, and loads to the right screen", async ({ lab, page }, { outputDir }) => {
  const path = `${outputDir}.vcd`;
  const file = await open(path, "w");
  await file.write(header(`$var wire 1 ! clk $end\n${pins("dut", "erd")}`));
  let now = 20_000_000;
  for (const word of [...SET_UP, ...characters("A big trace")]) {
    const edges = Array.from({ length: 1_200_000 }, (_, edge) => `#${now + edge * 10}\n${edge % 2}!\n`);
    await file.write(edges.join("") + strobe(now + 12_000_000, word, "erd"));
    now += 12_003_000;
  }
  expect((await file.stat()).size).toBeGreaterThan(200e6);
  await file.close();

  const answers = await controlAnswers(page, { isHolding: true });
  await lab.open();
  await lab.openFile(path);
  await lab.button("Cancel").click();
  await expect(page.getByText("Cancelled.")).toBeVisible();
  await answers.release();

  await lab.openFile(path);
  await lab.shows("A big trace");
  await expect(lab.findings).toContainText("No fault found on the pins");
  await rm(path);
});

test("the sample trace has findings, and rewinds and plays", async ({ lab }) => {
  await lab.open();
  await lab.button("Check a waveform").click();
  await lab.button("Try a sample trace").click();
  await lab.shows(/Hello, world!/);
  await lab.findings.getByRole("button", { name: /^error Written while busy/ }).click();
  await expect.poll(lab.ns).toBe(900_100);
  await lab.button("Play").click();
  await expect.poll(lab.ns).toBe(16_000_000);
  await lab.page.goBack();
  await lab.shows(/FOOD 5/);
});

test("two displays are offered as a choice, which can be changed", async ({ lab, page }) => {
  const body = strobes([...SET_UP, ...characters("left")], "erd", 2e7, 1e5) + strobes([...SET_UP, ...characters("right")], "ERD", 3e7, 1e5);
  await lab.open();
  await lab.openFile("two.vcd", header(pins("a", "erd") + pins("b", "ERD")) + body);
  await expect(page.getByRole("alert")).toContainText("more than one");
  await page.getByRole("button", { name: /e=b\.lcd_e/ }).click();
  await lab.shows("right");
  await page.getByText("Change the pins").click();
  await lab.field("e").fill("nonesuch");
  await lab.field("e").press("Enter");
  await expect(page.getByRole("alert")).toContainText("nonesuch");
});

test("shortened delays and a late capture are noticed, and can be allowed for", async ({ lab }) => {
  await lab.open();
  await lab.openFile("quick.vcd", header(pins("tb", "erd")) + strobes([...SET_UP, ...characters("quick")], "erd", 0, 3000));
  await expect(lab.findings).toContainText("Delays look scaled down");
  await lab.field("Ignore timing, for shortened delays").check();
  await lab.shows("quick");

  await lab.openFile("late.vcd", header(pins("tb", "erd")) + strobes(characters("late"), "erd", 0, 1e5));
  await lab.button("Assume it was set up").click();
  await lab.shows("late");
});

test("a file that is no waveform is refused in words", async ({ lab, page }) => {
  await lab.open();
  await lab.openFile("notes.vcd", "Lab 3 notes\n");
  await expect(page.getByRole("alert")).toContainText("not a waveform");
  await expect(lab.findings).not.toContainText("Nothing");
  await lab.choose("Controller", "Two lines on four wires");
  await lab.shows("Hello 4-bit ok");
});
