// Scans a 4x4 keypad. You need not change this file.
module keypad (
  input            clk_1mhz,
  output     [3:0] rows,
  input      [3:0] columns,
  output reg [7:0] key = 0,     // its legend, such as "5" or "#"
  output reg       pressed = 0  // high for one clock
);
  localparam [127:0] LEGENDS = "123A456B789C*0#D";

  reg [11:0] timer = 0;
  reg [1:0]  row = 0;
  reg        is_down = 0;

  wire [1:0] column = !columns[0] ? 0 : !columns[1] ? 1 : !columns[2] ? 2 : 3;
  assign rows = ~(4'b0001 << row);

  // It looks every 4 ms, which is longer than a bounce, and stays on a row while a key of it is down.
  always @(posedge clk_1mhz) begin
    timer   <= timer + 1;
    pressed <= 0;
    if (&timer) begin
      is_down <= columns != 4'b1111;
      if (columns == 4'b1111) row <= row + 1;
      else if (!is_down) begin
        key     <= LEGENDS[127 - 8 * {row, column} -: 8];
        pressed <= 1;
      end
    end
  end
endmodule
