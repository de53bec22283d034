// Writes `value` as eight hex digits, again and again. 50 MHz, 8-bit bus.
module lcd_driver (input clk, input rst_n, input [31:0] value, output reg lcd_e, output reg lcd_rs, output reg [7:0] lcd_data);
  reg [1:0] state; reg [3:0] index; reg [23:0] delay; reg [31:0] shown;
  wire [3:0] digit = shown[31:28];
  always @(posedge clk or negedge rst_n)
    if (!rst_n) begin state <= 0; index <= 0; delay <= 2_250_000; lcd_e <= 0; end
    else if (delay != 0) delay <= delay - 1;
    else case (state)
      0: begin
        lcd_rs <= index > 3;
        case (index)
          0: lcd_data <= 8'h38;
          1: lcd_data <= 8'h0C;
          2: lcd_data <= 8'h01;
          3: begin lcd_data <= 8'h80; shown <= value; end
          default: begin lcd_data <= digit < 10 ? "0" + digit : "A" + digit - 10; shown <= shown << 4; end
        endcase
        delay <= 50; state <= 1;
      end
      1: begin lcd_e <= 1; delay <= 50; state <= 2; end
      default: begin
        lcd_e <= 0; state <= 0;
        delay <= index == 2 ? 110_000 : index == 11 ? 1_000_000 : 3_000;
        index <= index == 11 ? 3 : index + 1;
      end
    endcase
endmodule
