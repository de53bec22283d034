// Gives dice.v the ports that clocks.cpp drives.
module top (input clk, input rst_n, input roll, output lcd_e, output lcd_rs, output [7:0] lcd_data);
  dice game (clk, roll, lcd_e, lcd_rs, lcd_data);
endmodule
