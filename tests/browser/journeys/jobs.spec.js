// The five jobs of the first screen, each from a cold start.

import { expect, test } from "../lab.js";

const HASTY_VHDL = `library ieee; use ieee.std_logic_1164.all;
entity top is port (CLOCK_50 : in std_logic; e, rs : out std_logic; data : out std_logic_vector(7 downto 0)); end;
architecture rtl of top is
  constant STEP : integer := 15000;
  type rom is array (0 to 5) of std_logic_vector(7 downto 0);
  constant WORDS : rom := (x"38", x"0C", x"01", x"48", x"69", x"00");
  signal boot : integer range 0 to 2500000 := 2500000;
  signal count : integer range 0 to 16383;
  signal index : integer range 0 to 5;
begin
  data <= WORDS(index); rs <= '1' when index > 2 else '0';
  e <= '1' when count > 50 and count < 100 else '0';
  process (CLOCK_50) begin if rising_edge(CLOCK_50) then
    if boot > 0 then boot <= boot - 1;
    elsif count = STEP then count <= 0; index <= index + 1;
    elsif index < 5 then count <= count + 1; end if;
  end if; end process;
end;`;

const HASTY = `module hasty(input CLOCK_50, output reg e, rs, output reg [7:0] data);
  localparam AFTER_CLEAR = 50_000;
  wire [63:0] words = {24'h380C01, "Hello"};
  reg [21:0] timer = 2_500_000;
  reg [3:0] index;
  always @(posedge CLOCK_50)
    if (timer != 0) begin
      timer <= timer - 1;
      if (timer == 40) {rs, data} <= {index > 2, words[63 - 8 * index -: 8]};
    end else if (index < 8) begin
      e <= !e;
      timer <= !e ? 30 : index == 2 ? AFTER_CLEAR : 15_000;
      if (e) index <= index + 1;
    end
endmodule
`;

/** "Hi" on eight wires that are in the wrong order. */
function reversedBus() {
  const reversed = (byte) => [...byte.toString(2).padStart(8, "0")].reverse().join("");
  const strobe = (word, index) => `#${50_000 + 2000 * index} ${word >> 8}r b${reversed(word & 255)} d #${50_001 + 2000 * index} 1e #${50_002 + 2000 * index} 0e\n`;
  const header = "$timescale 1us $end $var wire 1 e lcd_e $end $var wire 1 r lcd_rs $end $var wire 8 d lcd_db $end $enddefinitions $end #0 0e\n";
  return header + [0x38, 0x0c, 0x01, 0x06, 0x148, 0x169].map(strobe).join("");
}

test.use({ viewport: { width: 1366, height: 768 } });

test("the first screen offers the jobs beside a running display, and a link or saved work skips it", async ({ lab, page }) => {
  await lab.open();
  await lab.shows(/FOOD 5/);
  await lab.button("Write a message").click();
  await lab.field("Message 1").fill("Olá");
  await lab.choose("Size", "20x4");
  await lab.shows("Olá");

  for (const address of [await lab.share(), lab.url]) {
    await page.goto("about:blank");
    await page.goto(address);
    await lab.shows("Olá");
    await expect(lab.button("Write a message")).toBeHidden();
  }
});

test("a gallery glyph is in a message and shared within six clicks", async ({ lab, page, stranger }) => {
  await lab.open();
  await page.evaluate(() => addEventListener("click", () => (window.clicks = (window.clicks ?? 0) + 1)));
  await lab.button("Draw a character").click();
  await lab.button("heart").click();
  await expect(lab.field("Glyph code")).toHaveValue(/^byte heart\[8\] = \{\n {2}0b00000,.*\n {2}0b01010,/);
  await lab.shows(/Hello, world!▯/);
  await lab.button("Insert").click();
  await stranger.page.goto(await lab.share());
  await stranger.shows(/Hello, world!⓪/);
  expect(await page.evaluate(() => window.clicks)).toBeLessThanOrEqual(6);
});

test("a glyph's code is copied in any language, and the glyph is carried to another design", async ({ lab, page }) => {
  await lab.open();
  await lab.button("Draw a character").click();
  await lab.button("star").click();
  await lab.field("Name").fill("my star");
  await lab.choose("Language", "VHDL");
  await lab.button("Copy").click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toContain("constant my_star :");

  await page.getByText("Carry these glyphs").click();
  await lab.button("Two lines on four wires").click();
  await lab.shows(/^Display: Hello▯/);
  await expect(lab.field("Glyph code")).toHaveValue(/^type star_t/);
});

test("a picture goes on a Nokia that is as large as the other module", async ({ lab, page }) => {
  await lab.open();
  const other = await lab.screen.boundingBox();
  await lab.button("Put a picture on a Nokia").click();
  const black = await page.evaluate(() => Object.assign(document.createElement("canvas"), { width: 90, height: 90 }).toDataURL("image/jpeg"));
  await lab.field("From an image…").setInputFiles({ name: "black.jpg", mimeType: "", buffer: Buffer.from(black.split(",")[1], "base64") });
  await lab.shows(/: 2304 dots/);
  const nokia = await lab.screen.boundingBox();
  expect(nokia.width * nokia.height).toBeGreaterThanOrEqual(other.width * other.height);
});

test("pasted code gets a repair that fixes the screen, and undo takes it back", async ({ lab }) => {
  await lab.open();
  await lab.button("Run my code").click();
  await lab.field("Source code").fill(HASTY);
  await lab.shows("llo");
  await expect(lab.findings).toContainText(/line 2: change 50_000 to 11\d_000/);
  await lab.button("Apply").click();
  await lab.shows("Hello");
  await expect(lab.findings).toContainText("No fault found on the pins");
  await lab.button("Undo").click();
  await expect(lab.field("Source code")).toHaveValue(HASTY);
  await lab.shows("llo");

  await lab.field("Source code").fill(HASTY.replace("timer != 0", "timer != oops"));
  await expect(lab.findings).toContainText("The source has an error");
  await expect(lab.button("Apply")).toBeHidden();
});

test("pasted VHDL gets its repair too, and its counter is widened", async ({ lab }) => {
  await lab.open();
  await lab.button("Run my code").click();
  await lab.field("Source code").fill(HASTY_VHDL);
  await expect(lab.findings).toContainText("line 4: change 15000 to 114000; and line 8: change 16383 to 131071, to widen count");
  await lab.button("Apply").click();
  await lab.shows("Hi");
  await expect(lab.findings).toContainText("No fault found on the pins");
});

test("a waveform gets its cause and its corrected screen, survives a reload, and is handed in", async ({ lab, page, stranger }) => {
  await lab.open();
  await lab.button("Check a waveform").click();
  await lab.field("Open a waveform…").setInputFiles({ name: "lab3.vcd", mimeType: "", buffer: Buffer.from(reversedBus()) });
  await expect(lab.findings.getByRole("listitem").first()).toContainText("data wires are in reverse order");
  await expect(lab.findings.getByRole("img")).toHaveAccessibleName("After the fix. Display: Hi");

  await page.reload();
  await expect(lab.findings).toContainText("reverse order");
  await stranger.page.goto(await lab.share());
  await expect(stranger.findings).toContainText("reverse order");
  await expect(stranger.page.getByRole("heading", { name: "lab3.vcd" })).toBeVisible();

  await lab.button("Export").click();
  const project = await lab.download("Project file");
  await stranger.choose("Controller", "Virtual pet");
  await stranger.openFile("handed-in.json", project);
  await expect(stranger.findings).toContainText("reverse order");
});
