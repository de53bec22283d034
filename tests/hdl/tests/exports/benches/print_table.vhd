library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use std.textio.all;

entity main is
end entity;

architecture simulation of main is
  -- declarations
begin
  process
    variable text_line : line;
  begin
    for index in TABLE'range loop
      write(text_line, to_integer(unsigned(TABLE(index))));
      writeline(output, text_line);
    end loop;
    wait;
  end process;
end architecture;
