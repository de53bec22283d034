module top (input clk, input rst_n, output lcd_e, output lcd_rs, output [7:0] lcd_data); // 50 MHz
  wire [31:0] value;
  reg [26:0] div = 0; always @(posedge clk) div <= div + 1;
  reg [7:0] a = 0, b = 0, c = 0;
  always @(posedge div[1]) a <= a + 1; always @(posedge div[16]) b <= b + 1; always @(posedge div[24]) c <= c + 1;
  assign value = {c, b, a};
  lcd_driver lcd (.clk(clk), .rst_n(rst_n), .value(value), .lcd_e(lcd_e), .lcd_rs(lcd_rs), .lcd_data(lcd_data));
endmodule
