module top (input clk, input rst_n, output lcd_e, output lcd_rs, output [7:0] lcd_data); // 50 MHz
  wire [31:0] value;
  reg pixel = 0; reg [9:0] x = 0, y = 0; reg [31:0] frames = 0; always @(posedge clk) pixel <= ~pixel;
  always @(posedge pixel) if (x == 799) begin x <= 0; if (y == 524) begin y <= 0; frames <= frames + 1; end else y <= y + 1; end else x <= x + 1;
  assign value = frames;
  lcd_driver lcd (.clk(clk), .rst_n(rst_n), .value(value), .lcd_e(lcd_e), .lcd_rs(lcd_rs), .lcd_data(lcd_data));
endmodule
