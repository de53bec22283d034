module top (input clk, input rst_n, output lcd_e, output lcd_rs, output [7:0] lcd_data); // 50 MHz
  wire [31:0] value;
  reg [25:0] tick_n = 0; wire tick = tick_n == 4999999;
  always @(posedge clk) tick_n <= tick ? 0 : tick_n + 1;
  reg [15:0] count = 0; reg [17:0] scan = 0; reg [3:0] digit; reg [6:0] seg;
  always @(posedge clk) begin scan <= scan + 1; if (tick) count <= count + 1; end
  always @* case (scan[17:16]) 0: digit = count[3:0]; 1: digit = count[7:4]; 2: digit = count[11:8]; default: digit = count[15:12]; endcase
  always @(posedge clk) case (digit) 0: seg <= 7'h3F; 1: seg <= 7'h06; 2: seg <= 7'h5B; 3: seg <= 7'h4F; 4: seg <= 7'h66; 5: seg <= 7'h6D; 6: seg <= 7'h7D; 7: seg <= 7'h07; 8: seg <= 7'h7F; default: seg <= 7'h6F; endcase
  assign value = {seg, count};
  lcd_driver lcd (.clk(clk), .rst_n(rst_n), .value(value), .lcd_e(lcd_e), .lcd_rs(lcd_rs), .lcd_data(lcd_data));
endmodule
