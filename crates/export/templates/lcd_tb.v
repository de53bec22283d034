// Runs the controller until its first screen is drawn, and records the display's pins.
//
//   iverilog -o lcd.sim lcd.v lcd_tb.v && vvp lcd.sim
//   lcdlab check lcd.vcd@CHECK_FLAGS@

`timescale 1ns / 1ps

module lcd_tb;

  localparam integer CLK_HZ = @CLK_HZ@;

  reg clk = 0;
  reg rst_n = 0;
  wire ready;
  // @if nokia
  wire lcd_sclk, lcd_din, lcd_dc, lcd_sce, lcd_rst;
  // @else
  wire lcd_e, lcd_rs, lcd_rw;
  wire [7:@LOW_BIT@] lcd_db;
  // @end

  lcd #(.CLK_HZ(CLK_HZ)) controller (
    .clk(clk), .rst_n(rst_n), .ready(ready),
    // @if switches
    .sw(5'b@SWITCHES@),
    // @end
    // @if nokia
    .lcd_sclk(lcd_sclk), .lcd_din(lcd_din), .lcd_dc(lcd_dc), .lcd_sce(lcd_sce), .lcd_rst(lcd_rst)
    // @else
    // @if on_board
    .lcd_on(),
    // @end
    .lcd_e(lcd_e), .lcd_rs(lcd_rs), .lcd_rw(lcd_rw), .lcd_db(lcd_db)
    // @end
  );

  always #(500000000.0 / CLK_HZ) clk = !clk;

  initial begin
    $dumpfile("lcd.vcd");
    // @if nokia
    $dumpvars(0, lcd_sclk, lcd_din, lcd_dc, lcd_sce, lcd_rst);
    // @else
    $dumpvars(0, lcd_e, lcd_rs, lcd_rw, lcd_db);
    // @end
    repeat (4) @(negedge clk);
    rst_n = 1;
    wait (ready);
    #10000 $finish;
  end

endmodule
