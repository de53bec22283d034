module top (input clk, input rst_n, input [3:0] key, output lcd_e, output lcd_rs, output [7:0] lcd_data); // 50 MHz
  wire [31:0] value;
  wire [3:0] pressed; debounce d[3:0] (clk, key, pressed);
  reg [31:0] count = 0; always @(posedge clk) if (|pressed) count <= count + pressed;
  assign value = count;
  lcd_driver lcd (.clk(clk), .rst_n(rst_n), .value(value), .lcd_e(lcd_e), .lcd_rs(lcd_rs), .lcd_data(lcd_data));
endmodule
module debounce (input clk, input in, output pressed);
  reg [15:0] n = 0; reg [7:0] history = 0; reg state = 0, last = 0;
  always @(posedge clk) begin n <= n + 1; last <= state; if (n == 0) history <= {history[6:0], in}; if (&history) state <= 1; else if (~|history) state <= 0; end
  assign pressed = state & ~last;
endmodule
