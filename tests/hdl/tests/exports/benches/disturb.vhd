-- Resets a four-wire controller between the halves of a byte, then flips the switches while it draws.

library ieee;
use ieee.std_logic_1164.all;

entity lcd_tb is
end entity;

architecture simulation of lcd_tb is
  signal clk, rst_n : std_logic := '1';
  signal sw : std_logic_vector(4 downto 0) := "00010";
  signal ready, lcd_e, lcd_rs, lcd_rw : std_logic;
  signal lcd_db : std_logic_vector(7 downto 4);
begin
  controller : entity work.lcd port map (clk, rst_n, sw, ready, lcd_e, lcd_rs, lcd_rw, lcd_db);

  clk <= not clk after 500 ns when ready /= '1';

  process
  begin
    wait until rising_edge(lcd_rs);
    wait until falling_edge(lcd_e);
    rst_n <= '0', '1' after 100 us;
    wait until falling_edge(lcd_rs);
    wait until rising_edge(lcd_rs);
    sw <= "00001";
    wait;
  end process;
end architecture;
