module top (input clk, input rst_n, output lcd_e, output lcd_rs, output [7:0] lcd_data); // 50 MHz
  wire [31:0] value;
  reg [25:0] tick_n = 0; wire tick = tick_n == 4999999;
  always @(posedge clk) tick_n <= tick ? 0 : tick_n + 1;
  reg [15:0] count = 0; always @(posedge clk) if (tick) count <= count + 1;
  // Converts again as soon as it is done.
  reg [35:0] work = 0, next; reg [4:0] step = 0; reg [19:0] bcd = 0; integer j;
  always @(posedge clk)
    if (step == 0) begin work <= count; step <= 1; end
    else if (step == 17) begin bcd <= work[35:16]; step <= 0; end
    else begin next = work; for (j = 0; j < 5; j = j + 1) if (next[16+4*j +: 4] > 4) next[16+4*j +: 4] = next[16+4*j +: 4] + 3; work <= next << 1; step <= step + 1; end
  assign value = bcd;
  lcd_driver lcd (.clk(clk), .rst_n(rst_n), .value(value), .lcd_e(lcd_e), .lcd_rs(lcd_rs), .lcd_data(lcd_data));
endmodule
