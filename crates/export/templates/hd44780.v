// A controller for a @SIZE@ HD44780 display on @BUS@ data lines. Made by lcdlab.
//
// It walks through a ROM of commands and characters. For each entry it sets RS
// and the data lines, raises E, drops E, and waits for the display to finish.
// The waits suit the slowest display at 3.3 V, so the busy flag is never read.
//
// @if switches
// In lcdlab it runs with: size=@SIZE@ rom=@CHARACTER_ROM@ sw=0b@SWITCHES@
// @else
// In lcdlab it runs with: size=@SIZE@ rom=@CHARACTER_ROM@
// @end

`timescale 1ns / 1ps

module lcd #(
  parameter integer CLK_HZ = @CLK_HZ@
) (
  input  wire       clk,
  input  wire       rst_n,       // low to start again
  // @if switches
  input  wire [4:0] sw,          // exactly one high chooses a message
  // @end
  output wire       ready,       // high while the screen is complete
  output reg        lcd_e = 0,
  output reg        lcd_rs = 0,
  output wire       lcd_rw,
  // @if on_board
  output wire       lcd_on,      // powers the display
  // @end
  output reg  [7:@LOW_BIT@] lcd_db = 0
);

  // Every delay, in clocks. US is one microsecond, rounded up.
  localparam integer US         = (CLK_HZ + 999999) / 1000000;
  localparam integer T_POWER_UP = 45000 * US;  // the datasheet asks for 40 ms
  localparam integer T_WAKE     = 4500 * US;   // 4.1 ms after the first command
  localparam integer T_CLEAR    = 2500 * US;   // Clear and Home take up to 2.2 ms
  localparam integer T_WRITE    = 110 * US;    // anything else, up to 100 us
  localparam integer T_EDGE     = US;          // setup, E high and hold

  // A ROM entry is RS and a byte. STOP ends a sequence.
  localparam       CMD  = 1'b0;
  localparam       DAT  = 1'b1;
  localparam [8:0] STOP = 9'h000;

  function [8:0] rom(input integer index);
    case (index)
@ROM@
      default: rom = STOP;
    endcase
  endfunction

  // Inputs can change at any moment, so each passes through two flip-flops.
  reg [1:0] rst_n_sync = 0;
  always @(posedge clk) rst_n_sync <= {rst_n_sync[0], rst_n};

  // @if switches
  reg [4:0] sw_meta = 0;
  reg [4:0] sw_sync = 0;
  always @(posedge clk) {sw_sync, sw_meta} <= {sw_meta, sw};

  // Where the message that the switches ask for starts.
  function integer wanted(input [4:0] switches);
    case (switches)
@CHOICES@
    endcase
  endfunction

  wire [31:0] message = wanted(sw_sync);
  // @else
  // Where the screen starts in the ROM.
  wire [31:0] message = @FIRST_MESSAGE@;
  // @end

  localparam [2:0] POWER_UP = 0;  // let the display start
  localparam [2:0] FETCH    = 1;  // put the next entry on the pins
  localparam [2:0] RAISE_E  = 2;
  localparam [2:0] DROP_E   = 3;
  localparam [2:0] IDLE     = 4;  // wait until the screen needs drawing
  // @if four_bit
  localparam [2:0] LOW_HALF = 5;  // put the second nibble on the pins
  // @end

  reg [2:0] state   = POWER_UP;
  integer   delay   = 0;  // clocks left before the state acts
  integer   address = 0;
  integer   shown   = 0;  // where the sequence on the screen starts
  // @if four_bit

  reg last_half = 0;  // whether this pulse of E completes the entry
  // @end

  wire [8:0] entry = rom(address);

  // How long the display needs for this entry.
  wire [31:0] pause = address == 0    ? T_WAKE  :
                      entry[8:2] == 0 ? T_CLEAR :  // Clear or Home
                                        T_WRITE;

  assign lcd_rw = 1'b0;
  // @if on_board
  assign lcd_on = 1'b1;
  // @end
  assign ready  = state == IDLE && shown == message;

  always @(posedge clk) begin
    if (!rst_n_sync[1]) begin
      state <= POWER_UP;
      delay <= 0;
      lcd_e <= 0;
    end else if (delay != 0) begin
      delay <= delay - 1;
    end else begin
      case (state)
        POWER_UP: begin
          address <= 0;
          shown   <= 0;
          delay   <= T_POWER_UP;
          state   <= FETCH;
        end

        FETCH:
          if (entry == STOP) begin
            state <= IDLE;
          end else begin
            lcd_rs <= entry[8];
            lcd_db <= entry[7:@LOW_BIT@];
            delay  <= T_EDGE;
            state  <= RAISE_E;
            // @if four_bit
            last_half <= address < 4;  // the wake-up entries are single nibbles
            // @end
          end

        RAISE_E: begin
          lcd_e <= 1;
          delay <= T_EDGE;
          state <= DROP_E;
        end

        // The display takes the data as E falls.
        DROP_E: begin
          // @if four_bit
          lcd_e <= 0;
          if (last_half) begin
            delay   <= pause;
            address <= address + 1;
            state   <= FETCH;
          end else begin
            delay <= T_EDGE;
            state <= LOW_HALF;
          end
        end

        LOW_HALF: begin
          lcd_db    <= entry[3:0];
          last_half <= 1;
          delay     <= T_EDGE;
          state     <= RAISE_E;
          // @else
          lcd_e   <= 0;
          delay   <= pause;
          address <= address + 1;
          state   <= FETCH;
          // @end
        end

        IDLE:
          if (shown != message) begin
            shown   <= message;
            address <= message;
            state   <= FETCH;
          end

        default: state <= POWER_UP;
      endcase
    end
  end

endmodule
