// Quartus's memories. `$load` fills one from a .mif or an Intel HEX file.

module altsyncram #(
    operation_mode = "BIDIR_DUAL_PORT", init_file = "UNUSED",
    width_a = 1, widthad_a = 1, width_byteena_a = 1, outdata_reg_a = "UNREGISTERED", outdata_aclr_a = "NONE",
    width_b = 1, widthad_b = 1, width_byteena_b = 1, outdata_reg_b = "UNREGISTERED", outdata_aclr_b = "NONE",
    address_reg_b = "CLOCK1", read_during_write_mode_port_a = "NEW_DATA", read_during_write_mode_port_b = "NEW_DATA"
) (
    input clock0, clock1, clocken0 = 1, clocken1 = 1, aclr0, aclr1,
    input wren_a, rden_a = 1, input [widthad_a-1:0] address_a, input [width_a-1:0] data_a, output [width_a-1:0] q_a,
    input wren_b, rden_b = 1, input [widthad_b-1:0] address_b, input [width_b-1:0] data_b, output [width_b-1:0] q_b
);
  localparam HAS_B = operation_mode == "DUAL_PORT" || operation_mode == "BIDIR_DUAL_PORT";
  localparam IS_SUPPORTED = width_byteena_a == 1 && width_byteena_b == 1 && (!HAS_B || width_b == width_a);
  reg [width_a-1:0] words [0:2**widthad_a-1];
  initial if (init_file != "UNUSED") $load(init_file, words);
  initial if (!IS_SUPPORTED) $unsupported(words);

  wire writes_a = operation_mode != "ROM" && wren_a;
  reg [width_a-1:0] read_a;
  if (operation_mode != "ROM") always @(posedge clock0) if (clocken0 && wren_a) words[address_a] <= data_a;
  always @(posedge clock0)
    if (clocken0 && rden_a) read_a <= writes_a && read_during_write_mode_port_a != "OLD_DATA" ? data_a : words[address_a];
  altsyncram_output #(width_a, outdata_reg_a, outdata_aclr_a) a (clock0, clock1, clocken0, clocken1, aclr0, aclr1, read_a, q_a);

  if (HAS_B) begin
    wire clock = address_reg_b == "CLOCK0" ? clock0 : clock1;
    wire enable = address_reg_b == "CLOCK0" ? clocken0 : clocken1;
    wire writes_b = operation_mode == "BIDIR_DUAL_PORT" && wren_b;
    reg [width_b-1:0] read_b;
    if (operation_mode == "BIDIR_DUAL_PORT") always @(posedge clock) if (enable && wren_b) words[address_b] <= data_b;
    always @(posedge clock)
      if (enable && rden_b) read_b <= writes_b && read_during_write_mode_port_b != "OLD_DATA" ? data_b : words[address_b];
    altsyncram_output #(width_b, outdata_reg_b, outdata_aclr_b) b (clock0, clock1, clocken0, clocken1, aclr0, aclr1, read_b, q_b);
  end
endmodule

module altsyncram_output #(WIDTH = 1, CLOCK = "", CLEAR = "") (
    input clock0, clock1, clocken0, clocken1, aclr0, aclr1, input [WIDTH-1:0] word, output [WIDTH-1:0] q);
  wire clock = CLOCK == "CLOCK1" ? clock1 : clock0;
  wire clear = CLEAR == "CLEAR0" && aclr0 || CLEAR == "CLEAR1" && aclr1;
  reg [WIDTH-1:0] held;
  always @(posedge clock or posedge clear)
    if (clear) held <= 0;
    else if (CLOCK == "CLOCK1" ? clocken1 : clocken0) held <= word;
  assign q = CLOCK == "UNREGISTERED" ? word : held;
endmodule

module lpm_rom #(
    lpm_width = 1, lpm_widthad = 1, lpm_numwords = 0, lpm_address_control = "REGISTERED", lpm_outdata = "REGISTERED",
    lpm_file = ""
) (input [lpm_widthad-1:0] address, input inclock, outclock, memenab = 1, output [lpm_width-1:0] q);
  reg [lpm_width-1:0] words [0:2**lpm_widthad-1];
  initial $load(lpm_file, words);
  reg [lpm_widthad-1:0] held_address;
  always @(posedge inclock) held_address <= address;
  wire [lpm_width-1:0] word = words[lpm_address_control == "REGISTERED" ? held_address : address];
  reg [lpm_width-1:0] held_word;
  always @(posedge outclock) held_word <= word;
  assign q = !memenab ? 'z : lpm_outdata == "REGISTERED" ? held_word : word;
endmodule
