// The makers' primitives that a design passes its clock and pins through.

// Xilinx and Gowin.
module BUFG (output O, input I); assign O = I; endmodule
module BUFH (output O, input I); assign O = I; endmodule
module BUFGP (output O, input I); assign O = I; endmodule
module IBUF (output O, input I); assign O = I; endmodule
module IBUFG (output O, input I); assign O = I; endmodule
module IBUFDS (output O, input I, IB); assign O = I; endmodule
module IBUFGDS (output O, input I, IB); assign O = I; endmodule
module OBUF (output O, input I); assign O = I; endmodule
module OBUFT (output O, input I, T); assign O = T ? 1'bz : I; endmodule
module TBUF (output O, input I, OEN); assign O = OEN ? 1'bz : I; endmodule

module IOBUF (output O, inout IO, input I, T, OEN);
  assign IO = T || OEN ? 1'bz : I, O = IO;
endmodule

module BUFGCE (output O, input CE, I);
  reg enabled;
  always @* if (!I) enabled = CE;
  assign O = I & enabled;
endmodule

module OSC #(FREQ_DIV = 100) (output OSCOUT);
  assign OSCOUT = $oscillator(250_000_000 / FREQ_DIV);
endmodule

// Intel.
module GLOBAL (input in, output out); assign out = in; endmodule
module LCELL (input in, output out); assign out = in; endmodule
module OPNDRN (input in, output out); assign out = in ? 1'bz : 1'b0; endmodule
module ALT_INBUF (input i, output o); assign o = i; endmodule
module ALT_OUTBUF (input i, output o); assign o = i; endmodule
module ALT_OUTBUF_TRI (input i, oe, output o); assign o = oe ? i : 1'bz; endmodule
module ALT_IOBUF (input i, oe, output o, inout io); assign io = oe ? i : 1'bz, o = io; endmodule

// Lattice.
module IB (input I, output O); assign O = I; endmodule
module OB (input I, output O); assign O = I; endmodule
module OBZ (input I, T, output O); assign O = T ? 1'bz : I; endmodule
module BB (input I, T, output O, inout B); assign B = T ? 1'bz : I, O = B; endmodule

module SB_GB (input USER_SIGNAL_TO_GLOBAL_BUFFER, output GLOBAL_BUFFER_OUTPUT);
  assign GLOBAL_BUFFER_OUTPUT = USER_SIGNAL_TO_GLOBAL_BUFFER;
endmodule

module SB_GB_IO (input PACKAGE_PIN, output GLOBAL_BUFFER_OUTPUT);
  assign GLOBAL_BUFFER_OUTPUT = PACKAGE_PIN;
endmodule

// Without the second data rate, and with the clock always enabled.
module SB_IO #(PIN_TYPE = 0) (
    inout PACKAGE_PIN, input LATCH_INPUT_VALUE, CLOCK_ENABLE, INPUT_CLK, OUTPUT_CLK, OUTPUT_ENABLE, D_OUT_0, D_OUT_1,
    output D_IN_0, D_IN_1);
  reg held_in, held_out, held_enable;
  always @(posedge INPUT_CLK) held_in <= PACKAGE_PIN;
  always @(posedge OUTPUT_CLK) {held_out, held_enable} <= {D_OUT_0, OUTPUT_ENABLE};
  wire enable = PIN_TYPE[5] ? (PIN_TYPE[4] ? held_enable : OUTPUT_ENABLE) : PIN_TYPE[4];
  wire value = PIN_TYPE[3] ? (PIN_TYPE[2] ? !held_out : D_OUT_0) : held_out;
  if (PIN_TYPE[5:4] != 0) assign PACKAGE_PIN = enable ? value : 1'bz;
  assign D_IN_0 = PIN_TYPE[0] ? PACKAGE_PIN : held_in;
endmodule

module SB_HFOSC #(CLKHF_DIV = "0b00") (input CLKHFPU, CLKHFEN, output CLKHF);
  assign CLKHF = $oscillator(48_000_000 >> {CLKHF_DIV[8], CLKHF_DIV[0]});
endmodule

module SB_LFOSC (input CLKLFPU, CLKLFEN, output CLKLF);
  assign CLKLF = $oscillator(10_000);
endmodule

module OSCH #(NOM_FREQ = "2.08") (input STDBY, output OSC, SEDSTDBY);
  assign OSC = $oscillator($hertz(NOM_FREQ));
endmodule
