module top (input clk, input rst_n, input miso, output sclk, output lcd_e, output lcd_rs, output [7:0] lcd_data); // 50 MHz
  wire [31:0] value;
  reg [4:0] div = 0, n = 0; reg [15:0] shift = 0, sample = 0; assign sclk = div[4];
  always @(posedge clk) begin div <= div + 1; if (div == 15) begin shift <= {shift[14:0], miso}; n <= n == 19 ? 0 : n + 1; if (n == 16) sample <= shift; end end
  assign value = sample;
  lcd_driver lcd (.clk(clk), .rst_n(rst_n), .value(value), .lcd_e(lcd_e), .lcd_rs(lcd_rs), .lcd_data(lcd_data));
endmodule
