module top (input clk, input rst_n, output lcd_e, output lcd_rs, output [7:0] lcd_data); // 50 MHz
  wire [31:0] value;
  wire m, k, h; divider #(25) a (clk, m); divider #(500) b (m, k); divider #(500) c (k, h);
  reg [31:0] count = 0; always @(posedge h) count <= count + 1;
  assign value = count;
  lcd_driver lcd (.clk(clk), .rst_n(rst_n), .value(value), .lcd_e(lcd_e), .lcd_rs(lcd_rs), .lcd_data(lcd_data));
endmodule
module divider #(parameter HALF = 25) (input clk, output reg out = 0);
  reg [25:0] n = 0;
  always @(posedge clk) if (n == HALF - 1) begin n <= 0; out <= ~out; end else n <= n + 1;
endmodule
