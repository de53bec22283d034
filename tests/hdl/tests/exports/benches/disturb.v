// Resets a four-wire controller between the halves of a byte, then flips the switches while it draws.

`timescale 1ns / 1ps

module lcd_tb;
  reg clk = 0, rst_n = 1;
  reg [4:0] sw = 5'b00010;
  wire ready, lcd_e, lcd_rs, lcd_rw;
  wire [7:4] lcd_db;

  lcd controller (
    .clk(clk), .rst_n(rst_n), .sw(sw), .ready(ready),
    .lcd_e(lcd_e), .lcd_rs(lcd_rs), .lcd_rw(lcd_rw), .lcd_db(lcd_db)
  );

  always #500 clk = !clk;

  initial begin
    $dumpfile("lcd.vcd");
    $dumpvars(0, lcd_e, lcd_rs, lcd_rw, lcd_db);
    @(posedge lcd_rs) @(negedge lcd_e) rst_n = 0;
    #100000 rst_n = 1;
    @(negedge lcd_rs) @(posedge lcd_rs) sw = 5'b00001;
    @(posedge ready) #10000 $finish;
  end
endmodule
