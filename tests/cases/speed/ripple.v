module top (input clk, input rst_n, output lcd_e, output lcd_rs, output [7:0] lcd_data); // 50 MHz
  wire [31:0] value;
  wire [24:0] q; assign q[0] = clk;
  genvar i; generate for (i = 0; i < 24; i = i + 1) begin : stage tff t (q[i], q[i+1]); end endgenerate
  reg [31:0] count = 0; always @(posedge q[24]) count <= count + 1;
  assign value = count;
  lcd_driver lcd (.clk(clk), .rst_n(rst_n), .value(value), .lcd_e(lcd_e), .lcd_rs(lcd_rs), .lcd_data(lcd_data));
endmodule
module tff (input clk, output reg q = 0); always @(posedge clk) q <= ~q; endmodule
