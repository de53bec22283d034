// Small designs that share no line, and so are different designs to the page.

/** Writes four characters, one each 2¹⁸ clocks. */
export const verilog = (text, name = "top") => `module ${name} #(parameter FIRST = 8) (input clk, output lcd_e, lcd_rs, output [7:0] lcd_data);
  localparam [55:0] WORDS = {24'h380C01, "${text}"};
  reg [17:0] timer;
  reg [3:0] step;
  wire [3:0] word = step - FIRST;
  always @(posedge clk) if (step < 15) {step, timer} <= {step, timer} + 1;
  assign lcd_e = step >= FIRST && step < 15 && timer[17:8] == 1;
  assign lcd_rs = word >= 3, lcd_data = WORDS[55 - 8 * word[2:0] -: 8];
endmodule
`;

export const otherVerilog = (text) => `module top(input CLOCK_50, output LCD_EN, LCD_RS, output [7:0] LCD_DATA);
  reg [22:0] ticks = 0;
  wire [4:0] slot = ticks[22:18];
  always @(posedge CLOCK_50) ticks <= ticks + (slot != 31);
  wire [63:0] bytes = {"${text}", 32'h38_0C_06_80};
  assign LCD_DATA = bytes >> 8 * (slot[2:0] ^ 3'd3);
  assign LCD_RS = slot[2], LCD_EN = slot[4:3] == 1 && ticks[17:8] == 2;
endmodule
`;

export const vhdl = (text) => `library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
entity banner is port (clk : in std_logic; lcd_e, lcd_rs : out std_logic; lcd_data : out std_logic_vector(7 downto 0)); end;
architecture rtl of banner is
  constant SENT : string(1 to 7) := "8" & FF & SOH & "${text}";
  signal count : unsigned(21 downto 0) := (others => '0');
  signal place : integer range 0 to 15;
begin
  count <= count + 1 when rising_edge(clk) and place < 15;
  place <= to_integer(count(21 downto 18));
  lcd_e <= '1' when place >= 8 and place < 15 and count(17 downto 8) = 1 else '0';
  lcd_rs <= '1' when place > 10 else '0';
  lcd_data <= std_logic_vector(to_unsigned(character'pos(SENT(place mod 8 + 1)), 8)) when place mod 8 < 7 else x"00";
end;
`;
