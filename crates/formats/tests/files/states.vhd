architecture rtl of display is
  type state_t is (function_set, display_on, home, letter_h, letter_i, done);
  signal state : state_t;
begin
  process (clk)
  begin
    if reset = '1' then
      lcd_data <= x"00";
    elsif rising_edge(clk) then
      lcd_rs <= '1';
      case state is
        when function_set =>
          lcd_rs <= '0'; lcd_data <= x"38";
          if count = 100 then state <= display_on; end if;
        when display_on => lcd_rs <= '0'; lcd_data <= x"0C"; state <= home;
        when home => lcd_rs <= '0'; lcd_data <= x"80"; state <= pause;
        when pause => state <= letter_h;
        when letter_h => lcd_data <= x"48"; state <= letter_i;
        when letter_i => lcd_data <= x"69"; state <= done;
        when done => null;
      end case;
    end if;
  end process;
end architecture;
