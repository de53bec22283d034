// Nothing here can be jumped: a shift register with feedback times the strobe, and a checksum is the data.
module scrambler (
  input  wire       clk,
  output reg        e = 0,
  output reg        rs = 0,
  output reg  [7:0] data = 8'h0C
);
  localparam REST = 2'd0, PUT = 2'd1, STROBE = 2'd2;

  reg [1:0]  state = REST;
  reg [12:0] timer = 1;
  reg [15:0] sum = 0;
  wire       expired = timer == 13'h1000;

  always @(posedge clk) begin
    timer <= {timer[11:0], timer[12] ^ timer[11] ^ timer[10] ^ timer[7]};
    sum   <= {sum[14:0], sum[15]} + {3'b000, timer};
    case (state)
      REST:    if (expired) state <= PUT;
      PUT:     if (expired) begin e <= 1; state <= STROBE; end
      default: if (expired) begin e <= 0; state <= REST; end
    endcase
    if (state == REST && expired && sum != 0) {rs, data} <= {1'b1, 3'b010, sum[4:0]};
  end
endmodule
