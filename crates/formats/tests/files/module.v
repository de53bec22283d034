`timescale 1ns / 1ps
`define HOME 8'h80
`default_nettype none
module display #(parameter CLK_HZ = 50_000_000, parameter DISPLAY_ON = 8'h0C) (
  input wire clk, output reg lcd_rs, output reg [7:0] lcd_data, output reg [6:0] segments
);
  localparam IDLE = 2'd0, SEND = 2'd1, HOLD = 2'd2;
  reg [1:0] state = IDLE;
  reg [19:0] count = 0;
  (* ram_style = "block" *) reg [4:0] heart [0:7];
  wire [4:0] bell [0:7];
  integer i;

  initial begin
    for (i = 0; i < 8; i = i + 1) heart[i] = 0;
    heart[1] = 5'b01010; heart[2] = {5{1'b1}}; heart[3] = 5'h1F; heart[4] = 5'h0E; heart[5] = 5'h04;
  end
  assign bell[0] = 4;  assign bell[1] = 14; assign bell[2] = 14; assign bell[3] = 14;
  assign bell[4] = 31; assign bell[5] = 0;  assign bell[6] = 4;  assign bell[7] = 0;

  always @(posedge clk) begin
    case (state)
      IDLE: begin count <= 0; state <= SEND; end
      SEND: begin
        case (step)
          0: begin lcd_rs <= 0; lcd_data <= 8'h38; end
          1: begin lcd_rs <= 0; lcd_data <= DISPLAY_ON; end
          2: begin lcd_rs <= 0; lcd_data <= `HOME; end
          3: begin lcd_rs <= 1; lcd_data <= "H"; end
          4: begin lcd_rs <= 1; lcd_data <= #1 "i"; end
        endcase
        state <= HOLD;
      end
      HOLD: if (count <= 20'd50000) count <= count + 1; else state <= IDLE;
    endcase
  end
endmodule
