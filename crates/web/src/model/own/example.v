// Edit this, or paste your own design over it. It runs as you type.
module hello #(parameter CLK_HZ = 50_000_000) (
  input  wire       clk,
  input  wire       rst_n,
  input  wire       goodbye,  // a switch on the board
  output reg        lcd_e,
  output reg        lcd_rs,
  output reg  [7:0] lcd_data
);
  localparam US = CLK_HZ / 1_000_000;
  localparam POWER_UP = 0, PUT = 1, RAISE = 2, DROP = 3, REST = 4;

  // 8-bit bus, display on, clear, first cell
  localparam [31:0] SET_UP = 32'h38_0C_01_80;
  wire [8*16-1:0] text = goodbye ? "Goodbye, world! "
                                 : "Hello, Verilog! ";

  reg [2:0]  state;
  reg [4:0]  index;
  reg [23:0] delay;

  always @(posedge clk or negedge rst_n)
    if (!rst_n) begin
      state <= POWER_UP;
      index <= 0;
      delay <= 45_000 * US;
      lcd_e <= 0;
    end else if (delay != 0)
      delay <= delay - 1;
    else case (state)
      POWER_UP, REST: state <= PUT;
      PUT: begin
        lcd_rs <= index > 3;
        if (index > 3) lcd_data <= text[8*(19-index) +: 8];
        else           lcd_data <= SET_UP[8*(3-index) +: 8];
        delay <= US;
        state <= RAISE;
      end
      RAISE: begin
        lcd_e <= 1;
        delay <= US;
        state <= DROP;
      end
      DROP: begin
        lcd_e <= 0;
        // Clear is slow. Try 1_000 here, and read the findings.
        delay <= (index == 2 ? 2_200 : 60) * US;
        index <= index == 19 ? 3 : index + 1;
        state <= REST;
      end
    endcase
endmodule
