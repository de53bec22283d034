module top (input clk, input rst_n, output lcd_e, output lcd_rs, output [7:0] lcd_data); // 50 MHz
  wire [31:0] value;
  // An accumulator machine: fetch, then execute. Fibonacci numbers for ever.
  reg [11:0] rom [0:15]; reg [15:0] ram [0:15]; reg [3:0] pc = 0; reg [11:0] ir = 0; reg [15:0] a = 0, out = 0; reg fetch = 1; integer i;
  initial begin for (i = 0; i < 16; i = i + 1) begin ram[i] = 0; rom[i] = 0; end rom[0] = 12'h101; rom[1] = 12'h300; rom[2] = 12'h200; rom[3] = 12'h401; rom[4] = 12'h301; rom[5] = 12'h400; rom[6] = 12'h300; rom[7] = 12'h800; rom[8] = 12'h702; end
  always @(posedge clk) begin
    fetch <= ~fetch;
    if (fetch) begin ir <= rom[pc]; pc <= pc + 1; end
    else case (ir[11:8])
      1: a <= ir[7:0];
      2: a <= ram[ir[3:0]];
      3: ram[ir[3:0]] <= a;
      4: a <= a + ram[ir[3:0]];
      5: a <= a - ir[7:0];
      6: if (a != 0) pc <= ir[3:0];
      7: pc <= ir[3:0];
      8: out <= a;
      default: ;
    endcase
  end
  assign value = out;
  lcd_driver lcd (.clk(clk), .rst_n(rst_n), .value(value), .lcd_e(lcd_e), .lcd_rs(lcd_rs), .lcd_data(lcd_data));
endmodule
