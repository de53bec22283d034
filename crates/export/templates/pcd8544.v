// A controller that shows one picture on a Nokia 5110 (PCD8544). Made by lcdlab.
//
// It resets the display, then shifts out a ROM of commands and dots, most
// significant bit first. DIN changes while SCLK is low, and the display takes
// it as SCLK rises.

`timescale 1ns / 1ps

module lcd #(
  parameter integer CLK_HZ = @CLK_HZ@
) (
  input  wire clk,
  input  wire rst_n,         // low to start again
  output wire ready,         // high once the picture is complete
  output reg  lcd_sclk = 0,
  output reg  lcd_din = 0,
  output reg  lcd_dc = 0,
  output reg  lcd_sce = 1,
  output reg  lcd_rst = 0
);

  // Every delay, in clocks. US is one microsecond, rounded up.
  localparam integer US      = (CLK_HZ + 999999) / 1000000;
  localparam integer T_RESET = 100 * US;  // the datasheet asks for 100 ns
  localparam integer T_HALF  = US;        // half a period of SCLK, at least 125 ns

  // A ROM entry is D/C and a byte. A byte of dots is a column of eight, with bit
  // 0 on top; tilt your head to the right to see the picture in the comments.
  localparam         CMD  = 1'b0;
  localparam         DAT  = 1'b1;
  localparam integer LAST = @LAST@;

  function [8:0] rom(input integer index);
    case (index)
@ROM@
      default: rom = {DAT, 8'h00};  // blank columns
    endcase
  endfunction

  // The reset button can change at any moment, so it passes through two flip-flops.
  reg [1:0] rst_n_sync = 0;
  always @(posedge clk) rst_n_sync <= {rst_n_sync[0], rst_n};

  localparam [2:0] RESET     = 0;
  localparam [2:0] WAKE      = 1;
  localparam [2:0] PUT_BIT   = 2;
  localparam [2:0] CLOCK_BIT = 3;
  localparam [2:0] DESELECT  = 4;
  localparam [2:0] DONE      = 5;

  reg [2:0] state     = RESET;
  integer   delay     = 0;  // clocks left before the state acts
  integer   address   = 0;
  reg [2:0] bit_index = 7;

  wire [8:0] entry = rom(address);
  wire [7:0] bits  = entry[7:0];

  assign ready = state == DONE;

  always @(posedge clk) begin
    if (!rst_n_sync[1]) begin
      state <= RESET;
      delay <= 0;
    end else if (delay != 0) begin
      delay <= delay - 1;
    end else begin
      delay <= T_HALF;
      case (state)
        RESET: begin
          lcd_rst   <= 0;
          lcd_sce   <= 1;
          lcd_sclk  <= 0;
          address   <= 0;
          bit_index <= 7;
          delay     <= T_RESET;
          state     <= WAKE;
        end

        WAKE: begin
          lcd_rst <= 1;
          state   <= PUT_BIT;
        end

        PUT_BIT: begin
          lcd_sce  <= 0;
          lcd_sclk <= 0;
          lcd_dc   <= entry[8];
          lcd_din  <= bits[bit_index];
          state    <= CLOCK_BIT;
        end

        CLOCK_BIT: begin
          lcd_sclk  <= 1;
          bit_index <= bit_index - 3'd1;  // wraps from 0 to 7
          state     <= PUT_BIT;
          if (bit_index == 0) begin
            if (address == LAST) state <= DESELECT;
            else address <= address + 1;
          end
        end

        DESELECT: begin
          lcd_sclk <= 0;
          lcd_sce  <= 1;
          state    <= DONE;
        end

        DONE: state <= DONE;

        default: state <= RESET;
      endcase
    end
  end

endmodule
