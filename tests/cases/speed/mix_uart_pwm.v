module top (input clk, input rst_n, input quiet, output lcd_e, output lcd_rs, output [7:0] lcd_data); // 50 MHz
  wire [31:0] value;
  wire [31:0] v0; uart_idle u0 (clk, quiet, v0);
  wire [31:0] v1; pwm u1 (clk, v1);
  assign value = v0 ^ v1;
  lcd_driver lcd (.clk(clk), .rst_n(rst_n), .value(value), .lcd_e(lcd_e), .lcd_rs(lcd_rs), .lcd_data(lcd_data));
endmodule
module uart_idle (input clk, input quiet, output [31:0] value);
  wire [7:0] data; wire done; uart_rx u (clk, ~quiet, data, done);
  reg [31:0] last = 0; always @(posedge clk) if (done) last <= {last[23:0], data};
  assign value = last;
endmodule
module pwm (input clk, output [31:0] value);
  reg [25:0] tick_n = 0; wire tick = tick_n == 499999;
  always @(posedge clk) tick_n <= tick ? 0 : tick_n + 1;
  reg [7:0] ramp = 0, duty = 0; reg pwm = 0; reg [31:0] high = 0;
  always @(posedge clk) begin ramp <= ramp + 1; pwm <= ramp < duty; if (tick) duty <= duty + 1; if (pwm) high <= high + 1; end
  assign value = high;
endmodule

module uart_rx (input clk, input rx, output reg [7:0] data = 0, output reg done = 0);
  reg [4:0] baud = 0; wire tick = baud == 26; reg [1:0] sync = 3, state = 0; reg [3:0] s = 0; reg [2:0] n = 0;
  always @(posedge clk) begin
    baud <= tick ? 0 : baud + 1; sync <= {sync[0], rx}; done <= 0;
    if (tick) case (state)
      0: if (!sync[1]) begin state <= 1; s <= 0; end
      1: if (s == 7) begin state <= 2; s <= 0; n <= 0; end else s <= s + 1;
      2: begin s <= s + 1; if (s == 15) begin data <= {sync[1], data[7:1]}; n <= n + 1; if (n == 7) state <= 3; end end
      3: begin s <= s + 1; if (s == 15) begin state <= 0; done <= 1; end end
    endcase
  end
endmodule
