-- Runs the controller until its first screen is drawn. The simulation ends when the clock stops.
--
--   ghdl -a lcd.vhd lcd_tb.vhd
--   ghdl --elab-run lcd_tb --vcd=- | lcdlab check -@CHECK_FLAGS@

library ieee;
use ieee.std_logic_1164.all;

entity lcd_tb is
end entity;

architecture simulation of lcd_tb is

  constant CLK_HZ      : positive := @CLK_HZ@;
  constant HALF_PERIOD : time := 500 ms / CLK_HZ;

  signal clk   : std_logic := '0';
  signal rst_n : std_logic := '0';
  signal ready : std_logic;
  -- @if nokia
  signal lcd_sclk, lcd_din, lcd_dc, lcd_sce, lcd_rst : std_logic;
  -- @else
  signal lcd_e, lcd_rs, lcd_rw : std_logic;
  signal lcd_db : std_logic_vector(7 downto @LOW_BIT@);
  -- @end

begin

  controller : entity work.lcd
    generic map (CLK_HZ => CLK_HZ)
    port map (
      clk => clk, rst_n => rst_n, ready => ready,
      -- @if switches
      sw => "@SWITCHES@",
      -- @end
      -- @if nokia
      lcd_sclk => lcd_sclk, lcd_din => lcd_din, lcd_dc => lcd_dc, lcd_sce => lcd_sce, lcd_rst => lcd_rst
      -- @else
      lcd_e => lcd_e, lcd_rs => lcd_rs, lcd_rw => lcd_rw, lcd_db => lcd_db
      -- @end
    );

  clk   <= not clk after HALF_PERIOD when ready /= '1';
  rst_n <= '1' after 8 * HALF_PERIOD;

end architecture;
