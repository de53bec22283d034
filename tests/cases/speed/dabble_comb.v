module top (input clk, input rst_n, output lcd_e, output lcd_rs, output [7:0] lcd_data); // 50 MHz
  wire [31:0] value;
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
  lcd_driver lcd (.clk(clk), .rst_n(rst_n), .value(value), .lcd_e(lcd_e), .lcd_rs(lcd_rs), .lcd_data(lcd_data));
endmodule
