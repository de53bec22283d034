import { mkdir, writeFile } from "node:fs/promises";

import { expect, test } from "../lab.js";

const TOP = `module top(input CLOCK_50, input [9:0] SW, output LCD_EN, LCD_RS, output [7:0] LCD_DATA);
  wire [23:0] word = SW[3] ? "Yes" : "No ";
  sender lcd(CLOCK_50, word, LCD_EN, LCD_RS, LCD_DATA);
endmodule
`;

const SENDER = `module sender(input clk, input [23:0] text, output reg e, rs, output reg [7:0] data);
  localparam WAKE = 0, PUT = 1, PULSE = 2, REST = 3;
  reg [1:0] state;
  reg [2:0] index;
  reg [21:0] timer;
  wire [47:0] words = {24'h380C80, text};
  always @(posedge clk) begin
    timer <= timer + 1;
    case (state)
      WAKE: if (timer == 2_500_000) state <= PUT;
      PUT: begin {rs, data} <= {index > 2, words[47 - 8 * index -: 8]}; timer <= 0; state <= PULSE; end
      PULSE: begin e <= timer > 10 && timer < 60; if (timer == 70) state <= REST; end
      REST: if (timer == 4000) begin index <= index == 5 ? 2 : index + 1; state <= PUT; end
    endcase
  end
endmodule
`;

const source = (lab) => lab.field("Source code");
const compiler = (lab) => lab.page.getByRole("log", { name: "Compiler" });
const status = (lab) => lab.page.getByRole("status", { name: "State of the run" });
const lineAtCaret = (lab) => source(lab).evaluate((area) => area.value.slice(0, area.selectionStart).split("\n").length);

async function paste(lab, text) {
  await lab.page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await source(lab).press("ControlOrMeta+a");
  await source(lab).press("ControlOrMeta+v");
}

async function start(lab, text) {
  await lab.open("own");
  await paste(lab, text);
}

test("a pasted design runs, is broken and fixed, and opens from its link", async ({ lab, page, stranger }) => {
  const requests = [];
  page.on("worker", (worker) => requests.push(worker.url()));
  await lab.open();
  expect(requests).toEqual([]);
  await lab.choose("Controller", "Your own design");
  await lab.shows(/Hello, Verilog!/);
  // The source checks start a second worker a moment after the first.
  expect(requests).not.toEqual([]);

  await paste(lab, TOP + SENDER);
  await lab.shows(/^Display: No/);
  await expect(compiler(lab)).toContainText("Running top on CLOCK_50 at 50 MHz");
  await lab.field("SW[3]").check();
  await lab.shows(/^Display: Yes/);

  await source(lab).evaluate((area) => area.setSelectionRange(...Array(2).fill(area.value.indexOf("imer + 1"))));
  await source(lab).press("x");
  await expect(compiler(lab)).toContainText("tximer is not declared");
  await expect(compiler(lab)).toContainText("did you mean timer?");
  await expect(status(lab)).toContainText("last good run");
  await lab.shows(/^Display: Yes/);
  await compiler(lab).getByRole("button", { name: "hello.v:12" }).click();
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("Delete");
  await expect(status(lab)).toHaveText("");
  await expect(source(lab)).toHaveValue(TOP + SENDER);

  await stranger.page.goto(await lab.share());
  await stranger.shows(/^Display: Yes/);
  await expect(source(stranger)).toHaveValue(TOP + SENDER);
  await page.reload();
  await lab.shows(/^Display: Yes/);
});

test("a finding, a transfer and a cell each lead to their line", async ({ lab, page }) => {
  await start(lab, TOP + SENDER.replace("timer == 4000", "timer == 1200"));
  await lab.findings.getByRole("button", { name: "hello.v:16" }).first().click();
  expect(await lineAtCaret(lab)).toBe(16);

  await paste(lab, TOP + SENDER);
  await lab.shows(/^Display: No/);
  await lab.tab("Memory");
  await lab.button("Pause").click();
  await lab.unfold("Timeline");
  await page.getByRole("list", { name: "Transfers" }).getByRole("button").first().click();
  await expect(page.locator(".listing .visited")).toContainText("PUT: begin");

  await lab.tab("Memory");
  const { width, height } = await lab.screen.boundingBox();
  await lab.screen.click({ position: { x: width * 0.15, y: height * 0.47 } });
  await expect(page.locator(".listing .visited")).toContainText("PUT: begin");
});

test("the machine shows its states by name, and any signal goes on the timeline", async ({ lab, page }) => {
  await start(lab, TOP.replace("endmodule", "reg [30:0] blink; always @(posedge CLOCK_50) blink <= blink + 1;\nendmodule") + SENDER);
  await lab.shows(/^Display: No/);
  await lab.tab("Machine");
  const diagram = page.getByRole("img", { name: /State diagram. Now in (PUT|PULSE|REST)/ });
  await expect(diagram.locator(".edge")).toHaveCount(4);
  await lab.field("Find a signal").fill("blink");
  const row = page.getByRole("row", { name: /blink/ });
  await expect(row).toContainText("not run");
  await lab.button("blink on the timeline").click();
  await expect(row.getByRole("button", { name: /^\d{7}/ })).toBeVisible();

  await lab.button("Pause").click();
  await lab.unfold("Timeline");
  const timeline = () => page.getByRole("application").evaluate((canvas) => canvas.toDataURL());
  const withLane = await timeline();
  await lab.button("blink on the timeline").click();
  await expect.poll(timeline).not.toBe(withLane);
});

test("every choice can be changed, even when nothing was found", async ({ lab }) => {
  const unnamed = (TOP + SENDER).replace(/\b(LCD_EN|e)\b/g, "x").replace(/\b(LCD_RS|rs)\b/g, "y").replace("WAKE: if (", "WAKE: if (text[0] && ");
  await start(lab, unnamed);
  await expect(status(lab)).toContainText(/error|not found/);
  await lab.tab("Wiring");
  await lab.choose("E", "x");
  await lab.choose("RS", "y");
  await lab.field("SW[3]").check();
  await lab.shows(/^Display: Yes/);
  await lab.field("Clock rate").fill("200MHz");
  await lab.field("Clock rate").press("Enter");
  await expect(lab.findings).toContainText("Written while busy");
});

test("files, a zip and a folder all open, and a table alone is imported", async ({ lab, page }, { outputDir }) => {
  await lab.open();
  await lab.openFile("top.v", TOP);
  await expect(status(lab)).toContainText("no module or entity called sender");
  await lab.openFile("sender.v", SENDER);
  await lab.shows(/^Display: No/);
  await expect(page.getByRole("group", { name: "Files" }).getByRole("button")).toHaveText(["top.v", "sender.v"]);

  await lab.button("Export").click();
  const zip = await lab.download("Source files as zip");
  await page.keyboard.press("Escape");
  await lab.open("free-pcd8544");
  await lab.openFile("lab.zip", zip);
  await lab.shows(/^Display: No/);

  await mkdir(`${outputDir}/lab/rtl`, { recursive: true });
  await writeFile(`${outputDir}/lab/top.v`, TOP.replace("No ", "Dir"));
  await writeFile(`${outputDir}/lab/rtl/sender.v`, SENDER);
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files: [`${outputDir}/lab`], dragOperationsMask: 1 };
  for (const type of ["dragEnter", "dragOver", "drop"]) await session.send("Input.dispatchDragEvent", { type, x: 300, y: 200, data });
  await lab.shows(/^Display: Dir/);

  await lab.openFile("rom.v", "module rom(input [1:0] at, output reg [7:0] q); always @* case (at) 0: q = 8'h48; 1: q = 8'h69; 2: q = 8'h21; 3: q = 8'h21; endcase endmodule");
  await expect(lab.field("Code")).toHaveValue(/module rom/);
});

test("the editor indents, undoes, and lets the keyboard out", async ({ lab, page }) => {
  await start(lab, "  always begin");
  await page.waitForTimeout(1000);
  for (const key of ["Enter", "a", "Shift+Tab"]) await page.keyboard.press(key);
  await expect(source(lab)).toHaveValue("  always begin\n  a");
  await page.keyboard.press("ControlOrMeta+z");
  await expect(source(lab)).toHaveValue("  always begin");
  for (const key of ["Escape", "Tab"]) await page.keyboard.press(key);
  await expect(source(lab)).not.toBeFocused();
});

test("a built-in design opens as Verilog, and a long link offers the project file", async ({ lab, stranger }) => {
  await lab.open("message-rom");
  await lab.field("Message 1").fill("Through the FPGA");
  await lab.button("Open as Verilog").click();
  await expect(source(lab)).toHaveValue(/^module lcd/m);
  await lab.shows(/Through the FPGA/);
  await lab.share();
  const project = await lab.download("Project file");
  await stranger.open();
  await stranger.openFile("own.json", project);
  await stranger.shows(/Through the FPGA/);
});

test("a design that cannot be jumped names its register, and hostile ones leave the page alive", async ({ lab }) => {
  const noisy = TOP.replace("SW[3] ?", "noise == 0 ?").replace("endmodule", "reg [31:0] noise = 1; always @(posedge CLOCK_50) noise <= noise * 69069;\nendmodule");
  await start(lab, noisy + SENDER.replace("timer <= timer + 1;", "timer <= timer + (text != 0);"));
  await lab.shows(/No/);
  // A fast machine steps this design in real time. None reaches 10,000 times that.
  await lab.choose("Speed", "As fast as possible");
  await expect(status(lab)).toContainText("noise changes too irregularly");
  await lab.choose("Speed", "Real time");

  for (const [body, error] of [
    [`wire w = ${"{(".repeat(5000)}`, "nested too deeply"],
    ["function f(input x); begin : b if (x) case (x) 1: f = !(f(x) + 1); endcase end endfunction wire w = f(SW);", "nest too deeply"],
    ["always @* repeat (99999) repeat (99999) ;", "too many steps"],
  ]) {
    await paste(lab, TOP.replace("endmodule", `${body}\nendmodule`) + SENDER);
    await expect(compiler(lab)).toContainText(error);
  }
  await paste(lab, TOP + SENDER);
  await expect(status(lab)).toHaveText("");
});

test("VHDL runs as Verilog does, and its compiler is fetched only for it", async ({ lab, page }) => {
  const workers = [];
  page.on("worker", (worker) => workers.push(worker.evaluate(() => self.name)));
  await lab.open("message-rom");
  await lab.button("Open as VHDL").click();
  await expect(compiler(lab)).toContainText("Running lcd on clk at 50 MHz");
  expect(new Set(await Promise.all(workers))).toEqual(new Set(["tools", "vhdl"]));
  await lab.shows(/^Display: \w/);

  await paste(lab, (await source(lab).inputValue()).replace("rising_edge", "risng_edge"));
  await expect(compiler(lab)).toContainText("did you mean rising_edge?");
  await paste(lab, TOP + SENDER);
  await lab.shows(/^Display: No/);
  // The search may yet start a worker, whose name would come after the test has ended.
  page.removeAllListeners("worker");
  expect(new Set(await Promise.all(workers))).toEqual(new Set(["tools", "vhdl", "verilog"]));
});
