module top (input clk, input rst_n, output lcd_e, output lcd_rs, output [7:0] lcd_data); // 50 MHz
  wire [31:0] value;
  reg [25:0] tick_n = 0; wire tick = tick_n == 49;
  always @(posedge clk) tick_n <= tick ? 0 : tick_n + 1;
  reg [31:0] us = 0; reg [3:0] d0, d1, d2, d3, d4, d5;
  always @(posedge clk) begin if (tick) us <= us + 1; d0 <= us % 10; d1 <= us / 10 % 10; d2 <= us / 100 % 10; d3 <= us / 1000 % 10; d4 <= us / 10000 % 10; d5 <= us / 100000 % 10; end
  assign value = {d5, d4, d3, d2, d1, d0};
  lcd_driver lcd (.clk(clk), .rst_n(rst_n), .value(value), .lcd_e(lcd_e), .lcd_rs(lcd_rs), .lcd_data(lcd_data));
endmodule
