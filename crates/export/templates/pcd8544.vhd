-- A controller that shows one picture on a Nokia 5110 (PCD8544). Made by lcdlab.
--
-- It resets the display, then shifts out a ROM of commands and dots, most
-- significant bit first. DIN changes while SCLK is low, and the display takes
-- it as SCLK rises.

library ieee;
use ieee.std_logic_1164.all;

entity lcd is
  generic (
    CLK_HZ : positive := @CLK_HZ@
  );
  port (
    clk      : in  std_logic;
    rst_n    : in  std_logic;  -- low to start again
    ready    : out std_logic;  -- high once the picture is complete
    lcd_sclk : out std_logic := '0';
    lcd_din  : out std_logic := '0';
    lcd_dc   : out std_logic := '0';
    lcd_sce  : out std_logic := '1';
    lcd_rst  : out std_logic := '0'
  );
end entity;

architecture rtl of lcd is

  -- Every delay, in clocks. US is one microsecond, rounded up.
  constant US      : positive := (CLK_HZ + 999999) / 1000000;
  constant T_RESET : positive := 100 * US;  -- the datasheet asks for 100 ns
  constant T_HALF  : positive := US;        -- half a period of SCLK, at least 125 ns

  -- A ROM entry is D/C and a byte. A byte of dots is a column of eight, with bit
  -- 0 on top; tilt your head to the right to see the picture in the comments.
  subtype entry_t is std_logic_vector(8 downto 0);
  subtype address_t is natural range 0 to @LAST@;
  constant CMD : std_logic := '0';
  constant DAT : std_logic := '1';

  function rom(index : address_t) return entry_t is
  begin
    case index is
@ROM@
      when others => return DAT & x"00";  -- blank columns
    end case;
  end function;

  type state_t is (RESET, WAKE, PUT_BIT, CLOCK_BIT, DESELECT, DONE);

  signal state      : state_t := RESET;
  signal delay      : natural range 0 to T_RESET := 0;  -- clocks left before the state acts
  signal address    : address_t := 0;
  signal bit_index  : natural range 0 to 7 := 7;
  signal entry      : entry_t;
  signal rst_n_sync : std_logic_vector(1 downto 0) := "00";

begin

  -- The reset button can change at any moment, so it passes through two flip-flops.
  synchronise : process (clk)
  begin
    if rising_edge(clk) then
      rst_n_sync <= rst_n_sync(0) & rst_n;
    end if;
  end process;

  entry <= rom(address);
  ready <= '1' when state = DONE else '0';

  sequencer : process (clk)
  begin
    if rising_edge(clk) then
      if rst_n_sync(1) = '0' then
        state <= RESET;
        delay <= 0;
      elsif delay /= 0 then
        delay <= delay - 1;
      else
        delay <= T_HALF;
        case state is
          when RESET =>
            lcd_rst   <= '0';
            lcd_sce   <= '1';
            lcd_sclk  <= '0';
            address   <= 0;
            bit_index <= 7;
            delay     <= T_RESET;
            state     <= WAKE;

          when WAKE =>
            lcd_rst <= '1';
            state   <= PUT_BIT;

          when PUT_BIT =>
            lcd_sce  <= '0';
            lcd_sclk <= '0';
            lcd_dc   <= entry(8);
            lcd_din  <= entry(bit_index);
            state    <= CLOCK_BIT;

          when CLOCK_BIT =>
            lcd_sclk <= '1';
            state    <= PUT_BIT;
            if bit_index /= 0 then
              bit_index <= bit_index - 1;
            elsif address /= address_t'high then
              bit_index <= 7;
              address   <= address + 1;
            else
              state <= DESELECT;
            end if;

          when DESELECT =>
            lcd_sclk <= '0';
            lcd_sce  <= '1';
            state    <= DONE;

          when DONE =>
            null;
        end case;
      end if;
    end if;
  end process;

end architecture;
