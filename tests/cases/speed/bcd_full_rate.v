module top (input clk, input rst_n, output lcd_e, output lcd_rs, output [7:0] lcd_data); // 50 MHz
  wire [31:0] value;
  wire tick = 1; // a reaction timer or frequency meter, in clocks
  wire [8:0] carry; assign carry[0] = tick;
  genvar i; generate for (i = 0; i < 8; i = i + 1) begin : d digit #(9) u (clk, carry[i], value[4*i +: 4], carry[i+1]); end endgenerate
  lcd_driver lcd (.clk(clk), .rst_n(rst_n), .value(value), .lcd_e(lcd_e), .lcd_rs(lcd_rs), .lcd_data(lcd_data));
endmodule
module digit #(parameter MAX = 9) (input clk, input en, output reg [3:0] q = 0, output carry);
  assign carry = en && q == MAX;
  always @(posedge clk) if (en) q <= carry ? 0 : q + 1;
endmodule
