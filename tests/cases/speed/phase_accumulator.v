module top (input clk, input rst_n, output lcd_e, output lcd_rs, output [7:0] lcd_data); // 50 MHz
  wire [31:0] value;
  reg [31:0] phase = 0, cycles = 0; reg last = 0;
  always @(posedge clk) begin phase <= phase + 32'd85_899; last <= phase[31]; if (phase[31] & ~last) cycles <= cycles + 1; end // 1 kHz
  assign value = cycles;
  lcd_driver lcd (.clk(clk), .rst_n(rst_n), .value(value), .lcd_e(lcd_e), .lcd_rs(lcd_rs), .lcd_data(lcd_data));
endmodule
