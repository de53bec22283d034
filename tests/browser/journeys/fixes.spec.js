// Say what the screen should show, and get the fix.

import { expect, test } from "../lab.js";
import { controlAnswers } from "../workers.js";

const NOKIA = `module bars #(CLK_HZ = 1_000_000) (input clk, output sclk, din, dc, sce, rst);
  reg [13:0] t = 0;
  wire [9:0] n = t[13:4] - 1;
  wire [31:0] start = 32'h21_BF_20_0C;
  wire [7:0] word = n < 4 ? start[31 - 8 * n -: 8] : n == 4 ? 8'h0E : 8'h00;
  wire sending = t >= 16 && n < 508;
  assign rst = t > 4, sce = !sending, sclk = sending && t[0], dc = n >= 4, din = word[7 - t[3:1]];
  always @(posedge clk) if (t < 16 * 509) t <= t + 1;
endmodule`;

const panel = (lab) => lab.page.getByRole("group", { name: "Expected screen" });
const bestFix = (lab) => panel(lab).getByRole("group", { name: "Fix" }).first();
const cell = (lab, row, column) => lab.field(`Row ${row}, column ${column}`);

async function startLesson(lab, name, screen) {
  await lab.open("message-rom");
  await lab.tab("Lessons");
  await lab.page.getByRole("button", { name }).click();
  await lab.shows(screen);
  await lab.button("Not what you wanted?").click();
}

test("a typed character is framed, fixed, undone, and kept with the link", async ({ lab, page, stranger }) => {
  await startLesson(lab, /missing letter/, "Hello, FPGA");
  await expect(panel(lab)).toContainText("The screen shows this now");
  const unframed = await lab.pixels();
  await cell(lab, 1, 12).click();
  await page.keyboard.type("!");
  await expect(cell(lab, 1, 12)).toHaveAttribute("aria-invalid", "true");
  await expect.poll(lab.pixels).not.toBe(unframed);
  await expect(lab.findings).toContainText("Not the expected screen");

  await lab.button("Find the fix").click();
  await expect(bestFix(lab)).toContainText("+ if (index == 15) state <= DONE;");
  await expect(bestFix(lab)).toContainText('it goes on, with "!" (0x21)');
  await bestFix(lab).getByRole("button", { name: "Apply" }).click();
  await lab.shows("Hello, FPGA!");
  await expect(panel(lab)).toContainText("The screen shows this now");
  await expect(page.getByText(/^Fixed!/)).toBeVisible();

  await lab.button("Undo").click();
  await expect(cell(lab, 1, 12)).toHaveAttribute("aria-invalid", "true");
  await stranger.page.goto(await lab.share());
  await expect(cell(stranger, 1, 12)).toHaveValue("!");
  await expect(stranger.button("Find the fix")).toBeVisible();
});

test("VHDL is fixed by keyboard, with a cell left open", async ({ lab, page }) => {
  await startLesson(lab, /row in the wrong place/, "UPDOWN");
  await expect(cell(lab, 1, 1)).toBeFocused();
  for (const key of ["Delete", "ArrowRight", ..."    ", "Enter", ..."DOWNr", "Backspace"]) await page.keyboard.press(key);
  await expect(cell(lab, 1, 1)).toHaveValue("");
  await lab.button("Find the fix").click();
  await expect(bestFix(lab)).toContainText("following <= row_2;");
  await bestFix(lab).getByRole("button", { name: "Apply" }).click();
  await expect(page.getByText(/^Fixed!/)).toBeVisible();
});

test("a search can be cancelled, and one that finds nothing says so", async ({ lab, page }) => {
  const answers = await controlAnswers(page);
  await lab.open("own");
  await lab.shows(/Hello, Verilog/);
  await lab.button("Not what you wanted?").click();
  await cell(lab, 2, 3).click();
  await page.keyboard.type("more text");
  await answers.hold();
  await lab.button("Find the fix").click();
  await expect.poll(() => panel(lab).getByRole("progressbar").evaluate((bar) => bar.value)).toBeGreaterThan(0);
  await panel(lab).getByRole("button", { name: "Cancel" }).click();
  await expect(panel(lab).getByRole("progressbar")).toBeHidden();
  await answers.release();

  await lab.button("Find the fix").click();
  await expect(panel(lab)).toContainText("No fix was found", { timeout: 50_000 });
  await expect(panel(lab).getByRole("button", { name: /^hello\.v:/ }).first()).toBeVisible();
  await panel(lab).getByRole("button", { name: "Remove" }).click();
  await expect(lab.button("Not what you wanted?")).toBeVisible();
});

test("two rows are pasted, and are kept while the display is too small for them", async ({ lab, page }) => {
  await startLesson(lab, /missing letter/, "Hello, FPGA");
  await page.evaluate(() => navigator.clipboard.writeText("Row one\nRow two"));
  await cell(lab, 1, 1).press("Control+v");
  await expect(cell(lab, 2, 5)).toHaveValue("t");
  await lab.choose("Size", "8x1");
  await expect(panel(lab)).toContainText("2 rows are expected, and the screen has 1");
  await lab.choose("Size", "16x2");
  await expect(cell(lab, 2, 5)).toHaveValue("t");
});

test("a Nokia's picture is drawn", async ({ lab, page }) => {
  await lab.open("own");
  await lab.field("Source code").fill(NOKIA);
  await expect(page.getByText(/Running bars/)).toBeVisible();
  await lab.runFor(0.1);
  await lab.button("Not what you wanted?").click();
  await page.getByRole("application", { name: /Expected picture/ }).focus();
  await page.keyboard.press("Space");
  await lab.button("Find the fix").click();
  await expect(bestFix(lab)).toContainText("n == 4 ? 8'h0F : 8'h00");
});
