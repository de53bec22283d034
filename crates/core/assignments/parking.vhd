library ieee;
use ieee.std_logic_1164.all;

entity parking is
  port (
    clk_1mhz : in  std_logic;
    trigger  : out std_logic := '0';
    echo     : in  std_logic;
    leds     : out std_logic_vector(2 downto 0)
  );
end;

architecture rtl of parking is
  -- The echo lasts 58 microseconds for each centimetre.
  constant PER_CM : natural := 58;
  constant PERIOD : natural := 60000;

  signal timer    : natural range 0 to PERIOD := 0;
  signal counting : natural range 0 to PERIOD := 0;
  signal length   : natural range 0 to PERIOD := PERIOD;  -- of the last echo
begin
  process (clk_1mhz)
  begin
    if rising_edge(clk_1mhz) then
      timer <= timer + 1;
      if timer < 10 then
        trigger <= '1';
      else
        trigger <= '0';
      end if;

-      -- Your part: count the clocks while echo is high.
+      if echo = '1' then
+        counting <= counting + 1;
+      end if;

      if timer = PERIOD - 1 then
        timer    <= 0;
        length   <= counting;
        counting <= 0;
      end if;
    end if;
  end process;

-  -- Your part: light more of them as the object comes nearer.
-  leds <= "000";
+  leds <= "111" when length < 10 * PER_CM else
+          "011" when length < 30 * PER_CM else
+          "001" when length < 60 * PER_CM else
+          "000";
end;
