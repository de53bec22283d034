-- A controller for a @SIZE@ HD44780 display on @BUS@ data lines. Made by lcdlab.
--
-- It walks through a ROM of commands and characters. For each entry it sets RS
-- and the data lines, raises E, drops E, and waits for the display to finish.
-- The waits suit the slowest display at 3.3 V, so the busy flag is never read.
--
-- @if switches
-- In lcdlab it runs with: size=@SIZE@ rom=@CHARACTER_ROM@ sw=0b@SWITCHES@
-- @else
-- In lcdlab it runs with: size=@SIZE@ rom=@CHARACTER_ROM@
-- @end

library ieee;
use ieee.std_logic_1164.all;

entity lcd is
  generic (
    CLK_HZ : positive := @CLK_HZ@
  );
  port (
    clk    : in  std_logic;
    rst_n  : in  std_logic;                     -- low to start again
    -- @if switches
    sw     : in  std_logic_vector(4 downto 0);  -- exactly one high chooses a message
    -- @end
    ready  : out std_logic;                     -- high while the screen is complete
    lcd_e  : out std_logic := '0';
    lcd_rs : out std_logic := '0';
    lcd_rw : out std_logic;
    -- @if on_board
    lcd_on : out std_logic;                     -- powers the display
    -- @end
    lcd_db : out std_logic_vector(7 downto @LOW_BIT@) := (others => '0')
  );
end entity;

architecture rtl of lcd is

  -- Every delay, in clocks. US is one microsecond, rounded up.
  constant US         : positive := (CLK_HZ + 999999) / 1000000;
  constant T_POWER_UP : positive := 45000 * US;  -- the datasheet asks for 40 ms
  constant T_WAKE     : positive := 4500 * US;   -- 4.1 ms after the first command
  constant T_CLEAR    : positive := 2500 * US;   -- Clear and Home take up to 2.2 ms
  constant T_WRITE    : positive := 110 * US;    -- anything else, up to 100 us
  constant T_EDGE     : positive := US;          -- setup, E high and hold

  -- A ROM entry is RS and a byte. STOP ends a sequence.
  subtype entry_t is std_logic_vector(8 downto 0);
  subtype address_t is natural range 0 to @LAST@;
  constant CMD  : std_logic := '0';
  constant DAT  : std_logic := '1';
  constant STOP : entry_t := (others => '0');

  function rom(index : address_t) return entry_t is
  begin
    case index is
@ROM@
    end case;
  end function;

  type state_t is (
    POWER_UP,  -- let the display start
    FETCH,     -- put the next entry on the pins
    RAISE_E,
    DROP_E,
    -- @if four_bit
    LOW_HALF,  -- put the second nibble on the pins
    -- @end
    IDLE       -- wait until the screen needs drawing
  );

  signal state      : state_t := POWER_UP;
  signal delay      : natural range 0 to T_POWER_UP := 0;  -- clocks left before the state acts
  signal address    : address_t := 0;
  signal message    : address_t;       -- where the sequence to show starts
  signal shown      : address_t := 0;  -- where the sequence on the screen starts
  signal entry      : entry_t;
  signal pause      : natural range 0 to T_WAKE;  -- how long the display needs for this entry
  -- @if four_bit
  signal last_half  : boolean := false;  -- whether this pulse of E completes the entry
  -- @end
  signal rst_n_sync : std_logic_vector(1 downto 0) := "00";
  -- @if switches
  signal sw_meta    : std_logic_vector(4 downto 0) := (others => '0');
  signal sw_sync    : std_logic_vector(4 downto 0) := (others => '0');
  -- @end

begin

  -- Inputs can change at any moment, so each passes through two flip-flops.
  synchronise : process (clk)
  begin
    if rising_edge(clk) then
      rst_n_sync <= rst_n_sync(0) & rst_n;
      -- @if switches
      sw_meta    <= sw;
      sw_sync    <= sw_meta;
      -- @end
    end if;
  end process;

  -- @if switches
  with sw_sync select message <=
@CHOICES@
  -- @else
  message <= @FIRST_MESSAGE@;
  -- @end

  entry <= rom(address);
  pause <= T_WAKE  when address = 0 else
           T_CLEAR when entry(8 downto 2) = "0000000" else  -- Clear or Home
           T_WRITE;

  lcd_rw <= '0';
  -- @if on_board
  lcd_on <= '1';
  -- @end
  ready  <= '1' when state = IDLE and shown = message else '0';

  sequencer : process (clk)
  begin
    if rising_edge(clk) then
      if rst_n_sync(1) = '0' then
        state <= POWER_UP;
        delay <= 0;
        lcd_e <= '0';
      elsif delay /= 0 then
        delay <= delay - 1;
      else
        case state is
          when POWER_UP =>
            address <= 0;
            shown   <= 0;
            delay   <= T_POWER_UP;
            state   <= FETCH;

          when FETCH =>
            if entry = STOP then
              state <= IDLE;
            else
              lcd_rs <= entry(8);
              lcd_db <= entry(7 downto @LOW_BIT@);
              delay  <= T_EDGE;
              state  <= RAISE_E;
              -- @if four_bit
              last_half <= address < 4;  -- the wake-up entries are single nibbles
              -- @end
            end if;

          when RAISE_E =>
            lcd_e <= '1';
            delay <= T_EDGE;
            state <= DROP_E;

          -- The display takes the data as E falls.
          when DROP_E =>
            -- @if four_bit
            lcd_e <= '0';
            if last_half then
              delay   <= pause;
              address <= address + 1;
              state   <= FETCH;
            else
              delay <= T_EDGE;
              state <= LOW_HALF;
            end if;

          when LOW_HALF =>
            lcd_db    <= entry(3 downto 0);
            last_half <= true;
            delay     <= T_EDGE;
            state     <= RAISE_E;
            -- @else
            lcd_e   <= '0';
            delay   <= pause;
            address <= address + 1;
            state   <= FETCH;
            -- @end

          when IDLE =>
            if shown /= message then
              shown   <= message;
              address <= message;
              state   <= FETCH;
            end if;
        end case;
      end if;
    end if;
  end process;

end architecture;
