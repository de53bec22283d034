// message-rom as published, with one message: the same counter, index and pins as lcdlab's machine.
module message_rom (
  input  wire       clk,
  output reg        e = 0,
  output wire       rs,
  output reg  [7:0] data = 0
);
  localparam [8*38:1] ROM = {40'h380C060180, "Hello, world!   ", 8'hC0, "Flip a switch   "};

  reg [13:0] i = 0;
  reg [5:0]  j = 1;

  assign rs = j > 5 && j != 22;

  always @(posedge clk)
    if (i <= 5000) begin
      e    <= 1;
      data <= ROM[8 * (39 - j) -: 8];
      i    <= i + 1;
    end else if (i < 10000) begin
      e <= 0;
      i <= i + 1;
    end else begin
      i <= 0;
      j <= j == 38 ? 5 : j + 1;
    end
endmodule
