module top (input clk, input rst_n, output lcd_e, output lcd_rs, output [7:0] lcd_data); // 50 MHz
  wire [31:0] value;
  wire m, b, k, h; divider #(25) d1 (clk, m); divider #(163) d2 (clk, b); divider #(25_001) d3 (clk, k); divider #(25_000_001) d4 (clk, h);
  reg [7:0] n1 = 0, n2 = 0, n3 = 0, n4 = 0;
  always @(posedge m) n1 <= n1 + 1; always @(posedge b) n2 <= n2 + 1; always @(posedge k) n3 <= n3 + 1; always @(posedge h) n4 <= n4 + 1;
  assign value = {n4, n3, n2, n1};
  lcd_driver lcd (.clk(clk), .rst_n(rst_n), .value(value), .lcd_e(lcd_e), .lcd_rs(lcd_rs), .lcd_data(lcd_data));
endmodule
module divider #(parameter HALF = 25) (input clk, output reg out = 0);
  reg [25:0] n = 0;
  always @(posedge clk) if (n == HALF - 1) begin n <= 0; out <= ~out; end else n <= n + 1;
endmodule
