module top (input clk, input rst_n, input [3:0] row, output [3:0] col, output lcd_e, output lcd_rs, output [7:0] lcd_data); // 50 MHz
  wire [31:0] value;
  reg [25:0] tick_n = 0; wire tick = tick_n == 49999;
  always @(posedge clk) tick_n <= tick ? 0 : tick_n + 1;
  reg [3:0] ring = 4'b0001; reg [31:0] keys = 0; reg held = 0; assign col = ring;
  always @(posedge clk) if (tick) begin if (row == 0) begin ring <= {ring[2:0], ring[3]}; held <= 0; end else if (!held) begin held <= 1; keys <= {keys[23:0], row, ring}; end end
  assign value = keys;
  lcd_driver lcd (.clk(clk), .rst_n(rst_n), .value(value), .lcd_e(lcd_e), .lcd_rs(lcd_rs), .lcd_data(lcd_data));
endmodule
