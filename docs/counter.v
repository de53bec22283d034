module counter #(parameter CLK_HZ = 50_000_000) (
  input            clk,
  input            btn,
  output reg       lcd_e = 0,
  output reg       lcd_rs = 0,
  output reg [7:0] lcd_data = 0
);
  localparam MS = CLK_HZ / 1000;

  reg [3:0] count = 0;
  reg       was_pressed = 0;
  always @(posedge clk) begin
    was_pressed <= btn;
    if (btn && !was_pressed) count <= count == 9 ? 0 : count + 1;
  end

  reg [3:0]  step = 0;
  reg [1:0]  phase = 0;
  reg [23:0] delay = 50 * MS;
  always @(posedge clk)
    if (delay != 0) delay <= delay - 1;
    else begin
      delay <= MS;
      phase <= phase + 1;
      lcd_e <= phase == 1;
      if (phase == 3) step <= step == 10 ? 3 : step + 1;
      if (phase == 0) begin
        lcd_rs <= step > 3;
        case (step)
          0: lcd_data <= 8'h38;
          1: lcd_data <= 8'h0C;
          2: lcd_data <= 8'h01;
          3: lcd_data <= 8'h80;
          4: lcd_data <= "C";
          5: lcd_data <= "o";
          6: lcd_data <= "u";
          7: lcd_data <= "n";
          8: lcd_data <= "t";
          9: lcd_data <= " ";
          10: lcd_data <= count + 8'd30;
        endcase
      end
    end
endmodule
