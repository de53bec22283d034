// Quartus's PLLs, without phase shifts or duty cycles.

// An output that a counter can make of the input runs beside it. Any other is a clock of its own.
module altpll_output #(parameter [63:0] HERTZ = 1, MULTIPLY = 0, DIVIDE = 0) (input in, reset, output out, locked);
  localparam [63:0] M = MULTIPLY ? MULTIPLY : 1, D = DIVIDE ? DIVIDE : 1;
  if (!MULTIPLY && !DIVIDE) assign {out, locked} = 0;
  else begin
    if (D == M) assign out = in;
    else if (D % M != 0) assign out = $pll(HERTZ * M / D);
    else begin
      reg [31:0] count;
      reg level;
      always @(posedge in) begin
        count <= count == D / M - 1 ? 0 : count + 1;
        level <= count < D / M / 2;
      end
      assign out = level;
    end
    // A design may take this for its reset, so it must start low.
    reg [3:0] cycles;
    always @(posedge out or posedge reset) if (reset) cycles <= 0; else if (!locked) cycles <= cycles + 1;
    assign locked = cycles[3];
  end
endmodule

module altpll #(
    inclk0_input_frequency = 20000,
    clk0_multiply_by = 0, clk0_divide_by = 0, clk1_multiply_by = 0, clk1_divide_by = 0, clk2_multiply_by = 0,
    clk2_divide_by = 0, clk3_multiply_by = 0, clk3_divide_by = 0, clk4_multiply_by = 0, clk4_divide_by = 0
) (input [1:0] inclk, input areset, output [4:0] clk, output locked);
  // What it calls a frequency is a period in picoseconds.
  localparam HERTZ = (64'd1_000_000_000_000 / inclk0_input_frequency + 5_000) / 10_000 * 10_000;
  initial $input_rate(HERTZ);
  wire [4:0] locks;
  altpll_output #(HERTZ, clk0_multiply_by, clk0_divide_by) c0 (inclk[0], areset, clk[0], locks[0]);
  altpll_output #(HERTZ, clk1_multiply_by, clk1_divide_by) c1 (inclk[0], areset, clk[1], locks[1]);
  altpll_output #(HERTZ, clk2_multiply_by, clk2_divide_by) c2 (inclk[0], areset, clk[2], locks[2]);
  altpll_output #(HERTZ, clk3_multiply_by, clk3_divide_by) c3 (inclk[0], areset, clk[3], locks[3]);
  altpll_output #(HERTZ, clk4_multiply_by, clk4_divide_by) c4 (inclk[0], areset, clk[4], locks[4]);
  assign locked = |locks;
endmodule

module altera_pll #(
    reference_clock_frequency = "50 MHz", output_clock_frequency0 = "0 MHz", output_clock_frequency1 = "0 MHz",
    output_clock_frequency2 = "0 MHz", output_clock_frequency3 = "0 MHz"
) (input refclk, rst, output [3:0] outclk, output locked);
  localparam HERTZ = $hertz(reference_clock_frequency);
  localparam [127:0] RATES = {$hertz(output_clock_frequency3), $hertz(output_clock_frequency2),
                              $hertz(output_clock_frequency1), $hertz(output_clock_frequency0)};
  initial $input_rate(HERTZ);
  wire [3:0] locks;
  for (genvar i = 0; i < 4; i++)
    altpll_output #(HERTZ, RATES[32*i +: 32], RATES[32*i +: 32] ? HERTZ : 0) c (refclk, rst, outclk[i], locks[i]);
  assign locked = |locks;
endmodule
