module top (input clk, input rst_n, input [3:0] key, output lcd_e, output lcd_rs, output [7:0] lcd_data); // 50 MHz
  wire [31:0] value;
  wire [3:0] pressed; debounce d[3:0] (clk, key, pressed);
  reg [31:0] count = 0; always @(posedge clk) if (|pressed) count <= count + pressed;
  assign value = count;
  lcd_driver lcd (.clk(clk), .rst_n(rst_n), .value(value), .lcd_e(lcd_e), .lcd_rs(lcd_rs), .lcd_data(lcd_data));
endmodule
module debounce (input clk, input in, output pressed);
  reg a = 0, b = 0, state = 0, last = 0; reg [19:0] n = 0;
  always @(posedge clk) begin a <= in; b <= a; last <= state; if (b == state) n <= 0; else begin n <= n + 1; if (&n) state <= b; end end
  assign pressed = state & ~last;
endmodule
