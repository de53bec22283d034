// Prints how long the search for a fix takes, from the click to the diff. Nothing here fails for being slow.

import { readFile } from "node:fs/promises";

import { expect, test } from "../lab.js";

const ROWS = ["Twenty letters here,", "and a state for each", "of them, as in many ", "a first lab: 0123456"];
const STEPS = [0x38, 0x0c, 0x06, 0x01].map((code) => [0, code]);
for (const [row, address] of [0x80, 0xc0, 0x94, 0xd4].entries()) {
  STEPS.push([0, address], ...[...ROWS[row]].map((letter) => [1, letter.charCodeAt(0)]));
}

/** A state for each byte, which comes to 1,000 lines. */
function long() {
  const state = ([rs, code], step) => `      S${step}: begin
        rs <= 1'b${rs};
        data <= 8'h${code.toString(16).padStart(2, "0")};
        e <= count > 10 && count < 40;
        if (count == ${code === 1 ? 120000 : 3000}) begin
          count <= 0;
          state <= S${step + 1};
        end else
          count <= count + 1;
      end\n`;
  const names = Array.from({ length: STEPS.length + 1 }, (_, step) => `  localparam S${step} = ${step + 1};\n`);
  return `module text (input clk_50mhz, output reg e, rs, output reg [7:0] data);\n${names.join("")}
  reg [6:0] state = 0;\n  reg [21:0] count = 0;\n  always @(posedge clk_50mhz)\n    case (state)
      0: if (count == 2500000) begin count <= 0; state <= S0; end else count <= count + 1;
${STEPS.map(state).join("")}    endcase\nendmodule\n`;
}

const short = () => readFile(new URL("../../cases/causes/row2-address-fixed.v", import.meta.url), "utf8");
const DESIGNS = [
  {
    source: short,
    size: "16x2",
    slips: [
      ["9'b0_1100_0000", "9'b0_1110_0000"],
      ["state <= TEXT2", "state <= TEXT1"],
      ["n == 7", "n != 7"],
      ["ADDR1: state <= TEXT1;", "ADDR1: ;"],
    ],
  },
  {
    source: long,
    size: "20x4",
    slips: [
      ["8'h94", "8'h90"],
      ["state <= S41;", "state <= S43;"],
      [/(S50: begin[^]*?count) ==/, "$1 !="],
      [/(S26: begin\n).*\n/, "$1"],
    ],
  },
];

for (const { source, size, slips } of DESIGNS) {
  test(`fixes on a ${size}`, async ({ lab, page }) => {
    const text = await source();
    await lab.open("own");
    await lab.choose("Size", size);
    await lab.field("Source code").fill(text);
    await lab.shows(/Lab four|0123456/);
    await lab.button("Not what you wanted?").click();
    const seconds = [];
    for (const [right, wrong] of slips) {
      await lab.field("Source code").fill(text.replace(right, wrong));
      await expect(lab.button("Find the fix")).toBeVisible();
      await lab.runFor(2);
      const start = performance.now();
      await lab.button("Find the fix").click();
      const outcome = page.getByText(/^This gives the screen|^No fix/);
      await outcome.waitFor({ timeout: 60_000 });
      const found = (await outcome.textContent()).startsWith("No") ? ", with no fix" : "";
      seconds.push(`${((performance.now() - start) / 1000).toFixed(1)} s${found}`);
      await lab.field("Source code").fill(text);
      await expect(page.getByText("The screen shows this now.")).toBeVisible();
    }
    const label = `Fix of a byte, state, operator, statement: ${text.split("\n").length} lines`;
    console.log(`${label.padEnd(58)}${seconds.join("; ")}`);
  });
}
