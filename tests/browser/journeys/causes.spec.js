// From a wrong screen to its line, in the user's own design.

import { expect, test } from "../lab.js";

const SIGN = `module sign #(CLK_HZ = 1000) (input clk, rst, go, output reg e, rs, output reg [7:0] data);
  localparam [15:0] TEXT = "Hi";
  localparam BOOT = 0, SEND = 1, WAIT = 2, MORE = 3;
  reg [1:0] state, phase;
  reg [5:0] pause;
  reg [2:0] n;
  always @(posedge clk)
    if (rst) begin state <= BOOT; pause <= 0; n <= 0; phase <= 0; end
    else case (state)
      BOOT: if (pause == 50) state <= SEND; else pause <= pause + 1;
      SEND: begin
        phase <= phase + 1; e <= phase == 1; rs <= n > 2;
        if (phase == 0) case (n)
          0: data <= 8'h38;
          1: data <= 8'h0C;
          2: data <= 8'h01;
          default: data <= TEXT[39 - 8 * n -: 8];
        endcase
        if (phase == 3) begin n <= n + 1; if (n == 4) state <= WAIT; end
      end
      WAIT: if (go)
        state <= MORE;
      MORE: begin n <= 3; state <= SEND; end
    endcase
endmodule`;

async function run(lab, source) {
  await lab.open();
  await lab.button("Run my code").click();
  await lab.field("Source code").fill(source);
}

const why = (lab) => lab.page.getByRole("group", { name: "Why" });

test("a cell leads to its constant, and on to the signal that chose it", async ({ lab, page }) => {
  await run(lab, SIGN);
  await lab.shows("Hi");
  const box = await lab.screen.boundingBox();
  await lab.screen.click({ position: { x: box.width * 0.17, y: box.height * 0.46 } });
  await expect(why(lab)).toContainText("The value is written here, in TEXT");
  await expect(why(lab)).toContainText("state = SEND is true");
  await why(lab).getByRole("button", { name: /:2$/ }).click();
  await expect(page.locator(".listing .visited")).toContainText("localparam [15:0] TEXT");

  await lab.button("state = SEND").click();
  await expect(why(lab)).toContainText("pause == 50 is true");
  await lab.field("Source code").fill(SIGN.replace("Hi", "Ho"));
  await expect(why(lab)).toBeHidden();

  await lab.choose("Size", "20x4");
  await lab.shows("Ho");
  const larger = await lab.screen.boundingBox();
  await lab.screen.click({ position: { x: larger.width * 0.5, y: larger.height * 0.72 } });
  await expect(why(lab)).toContainText(/Row [34], column \d+ was cleared/);
});

test("a paused source dims what has not run, shows values, and stops at a line", async ({ lab, page }) => {
  await run(lab, SIGN);
  await lab.shows("Hi");
  await lab.button("Pause").click();
  await expect(page.locator(".listing .never-run")).toHaveText([/state <= MORE/, /MORE: begin/]);

  const source = lab.field("Source code");
  await source.hover({ position: { x: 110, y: 19 * 3.5 } });
  await expect(source).toHaveAttribute("title", "state = WAIT");

  await source.click({ position: { x: 110, y: 19 * 21.5 } });
  await lab.button("Why not this line?").click();
  await expect(why(lab)).toContainText("Line 22 does not run, because go on line 21 is false");
  await lab.button("Stop at this line").click();
  await page.getByRole("button", { name: "go", exact: true }).or(lab.field("go")).first().click();
  await expect(lab.button("Play")).toBeVisible();
  await expect(page.getByRole("status", { name: "State of the run" })).toContainText("The run stops at line 22");
});

test("the diagram has its conditions and the source beside it, and values have a radix", async ({ lab, page }) => {
  await run(lab, SIGN);
  await lab.shows("Hi");
  await lab.tab("Machine");
  await expect(page.getByRole("img", { name: /State diagram/ })).toContainText("pause == 50");
  await lab.choose("Show values as", "Text");
  await expect(page.getByRole("row", { name: /^data/ })).toContainText('"i"');
  await lab.button("Why this state?").click();
  await expect(why(lab)).toContainText("state is WAIT. Line 22 does not run");
  await lab.field("Show the source").check();
  await expect(lab.field("Source code")).toHaveValue(SIGN);
});

test("a click on the present state asks why, and on a phone the answer comes into view", async ({ lab, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await run(lab, SIGN);
  await lab.shows("Hi");
  await lab.tab("Machine");
  await page.locator(".node.lit", { hasText: "WAIT" }).click();
  await expect(why(lab).getByText(/go on line/)).toBeInViewport();
});

test("code that can never run is a finding, and is underlined", async ({ lab, page }) => {
  await run(lab, SIGN.replace("case (n)", "case (phase)"));
  await expect(lab.findings).toContainText("Check that phase is the signal that this case should choose by");
  await expect(page.locator(".listing .underline u").first()).toHaveText("phase");
  // It lies over the code, which must show through.
  await expect(page.locator(".listing .underline").first()).toHaveCSS("background-color", "rgba(0, 0, 0, 0)");
});
