// Shows two rows of 16 characters, over and over. You need not change this file.
module lcd_rows (
  input            clk_1mhz,
  input    [127:0] row1,
  input    [127:0] row2,
  output reg       lcd_e = 0,
  output reg       lcd_rs = 0,
  output reg [7:0] lcd_data = 0
);
  // The steps: four instructions, and then each row after its address.
  localparam CLEAR = 2, ADDRESS1 = 4, ADDRESS2 = 21, LAST = 37;

  reg [5:0]  step = 0;
  reg [1:0]  phase = 0;
  reg [15:0] delay = 45_000;  // in microseconds

  always @(posedge clk_1mhz)
    if (delay != 0) delay <= delay - 1;
    else case (phase)
      0: begin
        lcd_rs <= step > ADDRESS1 && step != ADDRESS2;
        case (step)
          0:        lcd_data <= 8'h38;
          1:        lcd_data <= 8'h0C;
          CLEAR:    lcd_data <= 8'h01;
          3:        lcd_data <= 8'h06;
          ADDRESS1: lcd_data <= 8'h80;
          ADDRESS2: lcd_data <= 8'hC0;
          default:  lcd_data <= step < ADDRESS2 ? row1[8 * (ADDRESS2 - 1 - step) +: 8] : row2[8 * (LAST - step) +: 8];
        endcase
        phase <= 1;
      end
      1: begin
        lcd_e <= 1;
        phase <= 2;
      end
      default: begin
        lcd_e <= 0;
        delay <= step == CLEAR ? 3000 : 500;
        step  <= step == LAST ? ADDRESS1 : step + 1;
        phase <= 0;
      end
    endcase
endmodule
