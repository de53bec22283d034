// What the page loads only when it is needed.

import { cp, readFile, writeFile } from "node:fs/promises";

import { verilog } from "../designs.js";
import { DIST, expect, isAMissedDoor, Lab, serve, test } from "../lab.js";

// It would fetch everything, and answer in place of the routes.
test.use({ serviceWorkers: "block" });

/** The names of the files that the page asks for from now on. */
function watchRequests(page) {
  const names = new Set();
  page.on("request", (request) => names.add(new URL(request.url()).pathname.split("/").at(-1)));
  return () => [...names].sort();
}

const lateOnes = (names) => names.filter((name) => name.startsWith("late-"));

test("the first screen runs and is judged with only the files that the size check counts", async ({ lab, page }) => {
  const requests = watchRequests(page);
  await lab.open();
  await lab.shows(/FOOD/);
  await lab.runFor(5);
  await expect(lab.findings).toContainText("No fault found on the pins");
  await lab.share();
  expect(requests()).toEqual(["", "icon.svg", "loader.js", "page.js", "page_bg.wasm", "style.css"]);
});

test("a built-in design is edited without the code for circuits, which comes with the first circuit", async ({ lab, page }) => {
  const requests = watchRequests(page);
  await lab.open();
  await lab.button("Write a message").click();
  await lab.field("Message 1").fill("light");
  await lab.shows("light");
  expect(lateOnes(requests())).toEqual(["late-details.wasm", "late-en.wasm"]);
  await lab.button("Open as Verilog").click();
  await expect(page.getByText("Running lcd on clk")).toBeVisible();
  expect(lateOnes(requests())).toContain("late-circuit.wasm");
});

test("a fault on the first screen fetches its diagnosis and its words", async ({ lab }) => {
  await lab.open();
  await lab.button("As published").click();
  await expect(lab.findings).toContainText("The first write came 16 ms after power-on");
});

test("while the late modules are on their way, every design runs and every control works", async ({ lab, page }) => {
  let arrive;
  const stalled = new Promise((resolve) => (arrive = resolve));
  await page.route("**/late-*", (route) => stalled.then(() => route.continue()));
  await lab.open();
  await lab.unfold("Timeline");
  for (const name of ["Pause", "Step one transfer", "One clock", "Play", "As published"]) await lab.button(name).click();
  for (const title of await lab.field("Controller").locator("option").allTextContents()) {
    await lab.choose("Controller", title);
    await expect(page.getByRole("tabpanel")).toContainText("Loading…");
    await lab.screen.click();
    await lab.button("Restart from power-on").click();
    await page.waitForTimeout(300);
  }
  await lab.drop(["top.v", verilog("Drop")]);
  arrive();
  await lab.shows("Drop");
});

test("a module that cannot be loaded is reported, keeps the work, and can be tried again", async ({ page, site }) => {
  const lab = new Lab(page, site);
  await page.route("**/late-circuit.wasm*", (route) => route.abort());
  await lab.open("message-rom");
  await lab.field("Message 1").fill("kept");
  await lab.drop(["top.v", verilog("Drop")]);
  await expect(page.getByRole("alert")).toContainText("top.v did not open: a part of lcdlab could not be loaded");
  await lab.shows("kept");

  await lab.open("own");
  const panel = page.getByRole("tabpanel");
  await expect(panel.getByRole("alert")).toContainText("could not be loaded");
  await page.unrouteAll();
  await panel.getByRole("button", { name: "Try again" }).click();
  await lab.shows(/Hello, Verilog/);
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("a module of another release is refused", async ({ page }, { outputDir }) => {
  await cp(DIST, outputDir, { recursive: true });
  const file = `${outputDir}/late-circuit.wasm`;
  await writeFile(file, (await readFile(file, "latin1")).replace(/table0-\w{16}/, `table0-${"0".repeat(16)}`), "latin1");
  const site = await serve(outputDir);
  await new Lab(page, site.url).open("own");
  await expect(page.getByRole("tabpanel").getByRole("alert")).toContainText("another release; reload the page");
  site.stop();
});

test("code that nobody waited for is loaded on the spot, with a complaint in the console", async ({ page, site }) => {
  const complaints = [];
  page.on("console", (message) => isAMissedDoor(message.text()) && complaints.push(message.text()));
  await page.goto(site);
  await expect(page.getByTestId("screen")).toBeVisible();
  await page.evaluate(() => void (window.lcdlabLate.has = () => true));
  await page.getByRole("button", { name: "Run my code" }).click();
  await expect(page.getByTestId("screen")).toHaveAccessibleName(/Hello, Verilog/);
  expect(complaints).toHaveLength(1);
});
