// Counters within counters on a divided clock, with a display that is redrawn once a second.
module stopwatch (
  input  wire       clk_100mhz,
  output wire       lcd_e,
  output wire       lcd_rs,
  output wire [7:0] lcd_data
);
  reg [5:0] prescaler = 0;
  reg       microsecond = 0;
  always @(posedge clk_100mhz) begin
    prescaler <= prescaler == 49 ? 0 : prescaler + 1;
    if (prescaler == 49) microsecond <= !microsecond;
  end

  reg [9:0]  micros = 0, millis = 0;
  reg [16:0] seconds = 0;
  always @(posedge microsecond) begin
    micros <= micros == 999 ? 0 : micros + 1;
    if (micros == 999) millis <= millis == 999 ? 0 : millis + 1;
    if (micros == 999 && millis == 999) seconds <= seconds + 1;
  end

  function [15:0] digits(input [7:0] value);
    digits = {"0" + value / 8'd10, "0" + value % 8'd10};
  endfunction

  // One word goes out in each of eleven milliseconds.
  wire [87:0] words = {24'h38_0C_80, digits(seconds / 3600), ":", digits(seconds / 60 % 60), ":", digits(seconds % 60)};
  wire        sending = millis >= 100 && millis < 111;
  assign lcd_data = sending ? words[8 * (110 - millis) +: 8] : 0;
  assign lcd_rs = sending && millis >= 103;
  assign lcd_e = sending && micros == 5;
endmodule
