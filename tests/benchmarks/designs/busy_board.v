// Around a display that is refreshed without pause: two PWM lamps of unrelated periods, and four multiplexed digits.
module busy_board(input CLOCK_50, output reg led_a, led_b, output reg [6:0] seg, output [3:0] an,
                  output reg lcd_e, output lcd_rs, output [7:0] lcd_data);
  reg [7:0] fast, duty;
  reg [9:0] slow;
  reg [18:0] breath;
  always @(posedge CLOCK_50) begin
    fast <= fast + 1;
    breath <= breath + 1;
    if (&breath) duty <= duty + 1;
    slow <= slow == 996 ? 0 : slow + 1;
    led_a <= fast < duty;
    led_b <= slow < 300;
  end

  reg [15:0] scan;
  reg [1:0] place;
  always @(posedge CLOCK_50)
    if (scan == 49_999) {scan, place} <= {16'd0, place + 2'd1};
    else scan <= scan + 1;
  assign an = ~(4'b0001 << place);
  always @*
    case (place)
      0: seg = 7'b0011001;
      1: seg = 7'b0110000;
      2: seg = 7'b0100100;
      3: seg = 7'b1111001;
    endcase

  localparam [55:0] WORDS = {24'h38_0C_80, "Busy"};
  reg [21:0] timer = 2_500_000;
  reg [2:0] step = 0;
  assign lcd_rs = step > 2;
  assign lcd_data = WORDS[55 - 8 * step -: 8];
  always @(posedge CLOCK_50) begin
    lcd_e <= timer > 50 && timer < 100;
    timer <= timer == 0 ? 2_999 : timer - 1;
    if (timer == 0) step <= step == 6 ? 2 : step + 1;
  end
endmodule
