// Quartus's flip-flops and latches. Their clears and presets are active low.

module DFFE (input d, clk, clrn = 1, prn = 1, ena = 1, output reg q);
  always @(posedge clk or negedge clrn or negedge prn)
    if (!clrn) q <= 0;
    else if (!prn) q <= 1;
    else if (ena) q <= d;
endmodule

module DFFEAS (input d, clk, clrn = 1, prn = 1, ena = 1, asdata, aload, sclr, sload, devclrn, devpor, output q);
  DFFE core (!sclr && (sload ? asdata : d), clk, clrn && !(aload && !asdata), prn && !(aload && asdata), ena, q);
endmodule

module DFF (input d, clk, clrn = 1, prn = 1, output q);
  DFFE core (d, clk, clrn, prn, 1'b1, q);
endmodule

module TFFE (input t, clk, clrn = 1, prn = 1, ena = 1, output q);
  DFFE core (q ^ t, clk, clrn, prn, ena, q);
endmodule

module TFF (input t, clk, clrn = 1, prn = 1, output q);
  DFFE core (q ^ t, clk, clrn, prn, 1'b1, q);
endmodule

module JKFFE (input j, k, clk, clrn = 1, prn = 1, ena = 1, output q);
  DFFE core (q ? !k : j, clk, clrn, prn, ena, q);
endmodule

module JKFF (input j, k, clk, clrn = 1, prn = 1, output q);
  DFFE core (q ? !k : j, clk, clrn, prn, 1'b1, q);
endmodule

module SRFFE (input s, r, clk, clrn = 1, prn = 1, ena = 1, output q);
  DFFE core (q ? !r : s, clk, clrn, prn, ena, q);
endmodule

module SRFF (input s, r, clk, clrn = 1, prn = 1, output q);
  DFFE core (q ? !r : s, clk, clrn, prn, 1'b1, q);
endmodule

module LATCH (input d, ena, output reg q);
  always @* if (ena) q = d;
endmodule
