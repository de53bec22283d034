module top (input clk, input rst_n, output lcd_e, output lcd_rs, output [7:0] lcd_data); // 50 MHz
  wire [31:0] value;
  reg [25:0] tick_n = 0; wire tick = tick_n == 499999;
  always @(posedge clk) tick_n <= tick ? 0 : tick_n + 1;
  reg [7:0] ramp = 0, duty = 0; reg pwm = 0; reg [31:0] high = 0;
  always @(posedge clk) begin ramp <= ramp + 1; pwm <= ramp < duty; if (tick) duty <= duty + 1; if (pwm) high <= high + 1; end
  assign value = high;
  lcd_driver lcd (.clk(clk), .rst_n(rst_n), .value(value), .lcd_e(lcd_e), .lcd_rs(lcd_rs), .lcd_data(lcd_data));
endmodule
