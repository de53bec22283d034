import { readFile } from "node:fs/promises";

import AxeBuilder from "@axe-core/playwright";

import { expect, test } from "../lab.js";
import { zip } from "../zip.js";

const CASES = new URL("../../cases/board/", import.meta.url);
const LOCK = ["lock/cerradura.v", "lock/teclado.v", "lock/pantalla.v"];

const board = (lab) => lab.page.getByRole("group", { name: "Board" });
const light = (lab, name) => board(lab).getByRole("img", { name });
const checks = (lab) => lab.page.getByRole("group", { name: "Checks" });

async function drop(lab, names) {
  await lab.open();
  await lab.button("Open").click();
  const file = async (name) => ({ name: name.split("/").pop(), mimeType: "", buffer: await readFile(new URL(name, CASES)) });
  await lab.field("Open a file…").setInputFiles(await Promise.all(names.map(file)));
  await expect(board(lab)).toBeVisible();
}

async function type(lab, keys) {
  for (const key of keys) await lab.button(key).click();
}

test("a code lock is played by mouse and keyboard, recorded, broken, and fixed from its test", async ({ lab, page }) => {
  await drop(lab, LOCK);
  await lab.shows(/Contraseña/);
  await type(lab, "12#");
  await expect(light(lab, "Digits: 1")).toBeVisible();
  await expect(light(lab, "led_rojo: on")).toBeVisible();
  await lab.button("Restart from power-on").click();
  await lab.runFor(0.2);
  await lab.button("1").click();
  await page.keyboard.type("590#");
  await lab.shows(/Abierto/);
  await expect(light(lab, "led_verde: on")).toBeVisible();

  await lab.tab("Tests");
  await lab.button("Record what I did as a check").click();
  await expect(lab.field("Test")).toHaveValue(/keys 1590#\nexpect screen "Abierto" ""\nexpect digits "0"/);
  await expect(checks(lab)).toContainText("Every check passes");
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

  await lab.tab("Source");
  await lab.field("Source code").fill(await readFile(new URL("lock-wrong-next.v", CASES), "utf8"));
  await lab.tab("Tests 0/1");
  await lab.button("Go to the failure").click();
  await expect(lab.button("Play")).toBeVisible();
  await expect(light(lab, "Digits: 1")).toBeVisible();
  await lab.button("Find the fix").click();
  await expect(page.locator(".added").first()).toContainText("siguiente = ABIERTO;");
  await lab.button("Apply").click();
  await expect(checks(lab)).toContainText("Every check passes");
});

test("the board stays in view on a small laptop with the findings open, and rewinds", async ({ lab, page }) => {
  await page.setViewportSize({ width: 1366, height: 650 });
  await drop(lab, LOCK);
  await lab.unfold("Findings");
  for (const part of [lab.screen, board(lab), lab.button("Pause")]) await expect(part).toBeInViewport({ ratio: 1 });

  await type(lab, "#");
  await expect(light(lab, "Digits: 1")).toBeVisible();
  await lab.button("Pause").click();
  await lab.unfold("Timeline");
  await lab.button("All").click();
  await page.getByRole("application").click({ position: { x: 130, y: 60 } });
  await expect(light(lab, "Digits: 0")).toBeVisible();
});

test("a module with no display runs, and a press is not lost when the run is slow", async ({ lab, page }) => {
  await drop(lab, ["scan.v"]);
  await expect(lab.screen).toBeHidden();
  await lab.choose("Speed", "1 µs per second");
  await type(lab, ["btnU", "btnU", "btnU"]);
  await lab.choose("Speed", "Real time");
  await expect(light(lab, "Digits: 0003")).toBeVisible();
  await expect(light(lab, "led[1]: on")).toBeVisible();

  await lab.tab("Wiring");
  await lab.choose("Part on btnU", "switch");
  await page.getByRole("switch", { name: "btnU" }).check();
  await expect(light(lab, "Digits: 0001")).toBeVisible();
});

test("two buttons are down at once, by touch and by Shift", async ({ lab, page }) => {
  await lab.open("own");
  await lab.field("Source code").fill("module both(input [1:0] KEY, output led); assign led = KEY == 0; endmodule");
  await expect(light(lab, "led: off")).toBeVisible();
  const centre = async (name, id) => {
    const { x, y, width, height } = await lab.button(name).boundingBox();
    return { id, x: x + width / 2, y: y + height / 2 };
  };
  const browser = await page.context().newCDPSession(page);
  await browser.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [await centre("KEY[0]", 0), await centre("KEY[1]", 1)] });
  await expect(light(lab, "led: on")).toBeVisible();
  await browser.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  await expect(light(lab, "led: off")).toBeVisible();

  await lab.button("KEY[0]").click({ modifiers: ["Shift"] });
  await lab.button("KEY[1]").focus();
  await page.keyboard.down("Space");
  await expect(light(lab, "led: on")).toBeVisible();
  await page.keyboard.up("Space");
  await expect(light(lab, "led: off")).toBeVisible();

  await page.keyboard.down("Space");
  await expect(light(lab, "led: on")).toBeVisible();
  await page.keyboard.press("Tab");
  await expect(light(lab, "led: off")).toBeVisible();
});

test("a sonar follows its slider, and a blank screen names the button that it waits for", async ({ lab, stranger }) => {
  await drop(lab, ["ruler.v", "panel.v"]);
  await lab.field("Distance in cm").fill("25");
  await lab.shows(/25cm/);

  await drop(stranger, ["waits_for_start.v", "panel.v"]);
  await expect(stranger.findings).toContainText("Press start on the board");
  await stranger.button("start").click();
  await stranger.shows(/REAL/);
  await expect(stranger.findings).not.toContainText("Waiting for an input");
});

test("a teacher shares an assignment, whose checks turn green, and grades a class", async ({ lab, page, stranger }) => {
  await lab.open();
  await lab.button("Teach a class").click();
  await lab.button(/^A counter/).click();
  const task = (lab) => lab.page.getByRole("group", { name: "Assignment" });
  await expect(task(lab)).toContainText("1 of 10 points");

  await stranger.page.goto(await lab.share());
  await expect(task(stranger)).toContainText("Each press of KEY[1] adds one");
  const starter = await stranger.field("Source code").inputValue();
  await stranger.field("Source code").fill(starter.replace("ones <= 1;", "ones <= 1; else if (!KEY[0]) ones <= 0;"));
  await expect(task(stranger).getByRole("img", { name: "KEY[0] clears it: passes" })).toBeVisible();
  await stranger.tab("Lessons");
  await stranger.button(/^A counter/).click();
  await stranger.button("Continue my saved work").click();
  await expect(stranger.field("Source code")).toHaveValue(/else if \(!KEY\[0\]\)/);

  await lab.tab("Tests");
  await lab.field("Test").fill("task Count.\npres KEY[1]");
  await expect(page.getByRole("alert")).toContainText("line 2: there is no step called pres (the nearest step is press NAME");
  await lab.field("Test").fill(await readFile(new URL("counter.test", CASES), "utf8"));
  const work = async (name) => [name, await readFile(new URL(name, CASES))];
  await lab.openFile("class.zip", zip(await Promise.all(["class/a/counter.v", "class/b/contador.vhd", "class/h/counter.v", "class/i/counter.v"].map(work))));
  const csv = (await lab.download("Download CSV")).toString();
  expect(csv.match(/^\w,\d+,10/gm)).toEqual(["a,10,10", "b,10,10", "h,5,10", "i,0,10"]);
  await expect(page.getByRole("row", { name: /^i / })).toContainText("it does not compile: counter.v:1");

  await stranger.page.goto(await page.getByRole("link", { name: "Open h" }).getAttribute("href"));
  await expect(checks(stranger)).toContainText("5 of 10 points");
});
