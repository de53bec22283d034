// Runs 40 ms at 50 MHz, with no display model and no waveform.
module scrambler_tb;
  reg clk = 0;
  scrambler dut (.clk(clk), .e(), .rs(), .data());
  initial repeat (4_000_000) #1 clk = !clk;
endmodule
