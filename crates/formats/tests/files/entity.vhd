library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity display is
  generic (CLK_HZ : integer := 50_000_000; LAST : integer := 4);
  port (clk : in std_logic; rs, e : out std_logic; db : out std_logic_vector(7 downto 0));
end entity;

architecture rtl of display is
  type state_t is (idle, send, hold);
  type glyph_t is array (0 to 7) of std_logic_vector(4 downto 0);
  type rom_t is array (0 to LAST) of std_logic_vector(8 downto 0);
  type bytes_t is array (natural range <>) of std_logic_vector(7 downto 0);
  constant ON_NO_CURSOR : std_logic_vector(7 downto 0) := x"0C";
  constant heart : glyph_t := ((others => '0'), "01010", (others => '1'), "11111", "01110", "00100", "00000", "00000");
  constant bell : bytes_t(0 to 7) := (0 | 6 => x"04", 1 to 3 => x"0E", 4 => x"1F", others => x"00");
  constant hello : rom_t := ('0' & x"38", '0' & ON_NO_CURSOR, '0' & x"80", '1' & x"48", '1' & x"69");
  constant number : string := "0110";
  signal state : state_t := idle;
  signal buffered : bytes_t(0 to 7) := (others => (others => '0'));
  signal count : integer range 0 to CLK_HZ := 0;
begin
  sequencer : process (clk)
    variable index : integer := 0;
  begin
    if rising_edge(clk) then
      case state is
        when idle => count <= 0; e <= '0'; state <= send;
        when send => count <= 10; e <= '1'; db <= hello(index)(7 downto 0); state <= hold;
        when hold => count <= 20; if index <= LAST then index := index + 1; end if;
      end case;
    end if;
  end process;
end architecture;
