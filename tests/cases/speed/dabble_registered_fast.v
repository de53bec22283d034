module top (input clk, input rst_n, output lcd_e, output lcd_rs, output [7:0] lcd_data); // 50 MHz
  wire [31:0] value;
  reg [15:0] count = 0; always @(posedge clk) count <= count + 1;
  reg [19:0] bcd; integer i, j;
  always @* begin
    bcd = 0;
    for (i = 15; i >= 0; i = i - 1) begin
      for (j = 0; j < 5; j = j + 1) if (bcd[4*j +: 4] > 4) bcd[4*j +: 4] = bcd[4*j +: 4] + 3;
      bcd = {bcd[18:0], count[i]};
    end
  end
  reg [19:0] held = 0; always @(posedge clk) held <= bcd;
  assign value = held;
  lcd_driver lcd (.clk(clk), .rst_n(rst_n), .value(value), .lcd_e(lcd_e), .lcd_rs(lcd_rs), .lcd_data(lcd_data));
endmodule
