module top (input clk, input rst_n, input roll, output lcd_e, output lcd_rs, output [7:0] lcd_data); // 50 MHz
  wire [31:0] value;
  reg [2:0] spin = 1, dice = 1;
  always @(posedge clk) begin spin <= spin == 6 ? 1 : spin + 1; if (roll) dice <= spin; end
  assign value = dice;
  lcd_driver lcd (.clk(clk), .rst_n(rst_n), .value(value), .lcd_e(lcd_e), .lcd_rs(lcd_rs), .lcd_data(lcd_data));
endmodule
