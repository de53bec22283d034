module top (input clk, input rst_n, input roll, input [3:0] row, output [3:0] col, input [3:0] key, output lcd_e, output lcd_rs, output [7:0] lcd_data); // 50 MHz
  wire [31:0] value;
  wire [31:0] v0; lfsr_dice u0 (clk, roll, v0);
  wire [31:0] v1; bcd_clock u1 (clk, v1);
  wire [31:0] v2; keypad_1khz u2 (clk, row, col, v2);
  wire [31:0] v3; debounce_shift u3 (clk, key, v3);
  wire [31:0] v4; seven_segment u4 (clk, v4);
  wire [31:0] v5; dabble_comb u5 (clk, v5);
  assign value = v0 ^ v1 ^ v2 ^ v3 ^ v4 ^ v5;
  lcd_driver lcd (.clk(clk), .rst_n(rst_n), .value(value), .lcd_e(lcd_e), .lcd_rs(lcd_rs), .lcd_data(lcd_data));
endmodule
module lfsr_dice (input clk, input roll, output [31:0] value);
  // The LFSR runs always, but is sampled only while the button is down.
  reg [7:0] lfsr = 1; reg [2:0] dice = 1;
  always @(posedge clk) begin lfsr <= {lfsr[6:0], lfsr[7] ^ lfsr[5] ^ lfsr[4] ^ lfsr[3]}; if (roll) dice <= lfsr % 6 + 1; end
  assign value = dice;
endmodule
module bcd_clock (input clk, output [31:0] value);
  reg [25:0] tick_n = 0; wire tick = tick_n == 499999;
  always @(posedge clk) tick_n <= tick ? 0 : tick_n + 1;
  wire [8:0] carry; assign carry[0] = tick;
  genvar i; generate for (i = 0; i < 8; i = i + 1) begin : d digit #(i == 3 || i == 5 ? 5 : 9) u (clk, carry[i], value[4*i +: 4], carry[i+1]); end endgenerate
endmodule
module keypad_1khz (input clk, input [3:0] row, output [3:0] col, output [31:0] value);
  reg [25:0] tick_n = 0; wire tick = tick_n == 49999;
  always @(posedge clk) tick_n <= tick ? 0 : tick_n + 1;
  reg [3:0] ring = 4'b0001; reg [31:0] keys = 0; reg held = 0; assign col = ring;
  always @(posedge clk) if (tick) begin if (row == 0) begin ring <= {ring[2:0], ring[3]}; held <= 0; end else if (!held) begin held <= 1; keys <= {keys[23:0], row, ring}; end end
  assign value = keys;
endmodule
module debounce_shift (input clk, input [3:0] key, output [31:0] value);
  wire [3:0] pressed; debounce d[3:0] (clk, key, pressed);
  reg [31:0] count = 0; always @(posedge clk) if (|pressed) count <= count + pressed;
  assign value = count;
endmodule
module seven_segment (input clk, output [31:0] value);
  reg [25:0] tick_n = 0; wire tick = tick_n == 4999999;
  always @(posedge clk) tick_n <= tick ? 0 : tick_n + 1;
  reg [15:0] count = 0; reg [17:0] scan = 0; reg [3:0] digit; reg [6:0] seg;
  always @(posedge clk) begin scan <= scan + 1; if (tick) count <= count + 1; end
  always @* case (scan[17:16]) 0: digit = count[3:0]; 1: digit = count[7:4]; 2: digit = count[11:8]; default: digit = count[15:12]; endcase
  always @(posedge clk) case (digit) 0: seg <= 7'h3F; 1: seg <= 7'h06; 2: seg <= 7'h5B; 3: seg <= 7'h4F; 4: seg <= 7'h66; 5: seg <= 7'h6D; 6: seg <= 7'h7D; 7: seg <= 7'h07; 8: seg <= 7'h7F; default: seg <= 7'h6F; endcase
  assign value = {seg, count};
endmodule
module dabble_comb (input clk, output [31:0] value);
  reg [25:0] tick_n = 0; wire tick = tick_n == 4999999;
  always @(posedge clk) tick_n <= tick ? 0 : tick_n + 1;
  reg [15:0] count = 0; always @(posedge clk) if (tick) count <= count + 1;
  reg [19:0] bcd; integer i, j;
  always @* begin
    bcd = 0;
    for (i = 15; i >= 0; i = i - 1) begin
      for (j = 0; j < 5; j = j + 1) if (bcd[4*j +: 4] > 4) bcd[4*j +: 4] = bcd[4*j +: 4] + 3;
      bcd = {bcd[18:0], count[i]};
    end
  end
  assign value = bcd;
endmodule

module debounce (input clk, input in, output pressed);
  reg [15:0] n = 0; reg [7:0] history = 0; reg state = 0, last = 0;
  always @(posedge clk) begin n <= n + 1; last <= state; if (n == 0) history <= {history[6:0], in}; if (&history) state <= 1; else if (~|history) state <= 0; end
  assign pressed = state & ~last;
endmodule
module digit #(parameter MAX = 9) (input clk, input en, output reg [3:0] q = 0, output carry);
  assign carry = en && q == MAX;
  always @(posedge clk) if (en) q <= carry ? 0 : q + 1;
endmodule
