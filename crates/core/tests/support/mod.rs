use lcdlab_bench::Run;
use lcdlab_compiler::compile_sources;
use lcdlab_controllers::{Preset, Settings, SourceFile, Value, own};
use lcdlab_core::Analysis;
use lcdlab_signal::Time;

/// Sends an initialization and then `letter`, for `index` from 0 to 3. `body` is from line 2.
pub fn verilog(body: &str) -> String {
    format!(
        "module top #(CLK_HZ = 1000) (input clk, rst, input [7:0] sw, output e, rs, output [7:0] data); \
         reg [5:0] boot; reg [1:0] phase; reg [2:0] step; wire [1:0] index = step - 3;
         {body}
         wire [23:0] start = 24'h380C01;
         assign e = phase == 2, rs = step > 2, data = rs ? letter : start[23 - 8 * step -: 8];
         always @(posedge clk)
           if (rst) {{boot, phase, step}} <= 0;
           else if (boot < 50) boot <= boot + 1;
           else if (step < 7) {{step, phase}} <= {{step, phase}} + 1;
         endmodule"
    )
}

/// The same in VHDL. `declarations` are from line 2, and `body` starts on the line after them.
pub fn vhdl(declarations: &str, body: &str) -> String {
    format!(
        "library ieee; use ieee.std_logic_1164.all; use ieee.numeric_std.all; \
         entity top is generic (CLK_HZ : integer := 1000); \
         port (clk : in std_logic; e, rs : out std_logic; data : out unsigned(7 downto 0)); end; \
         architecture rtl of top is signal t : integer range 0 to 127; signal index : integer range 0 to 3; \
         signal letter : unsigned(7 downto 0);
         {declarations}
         begin {body}
         t <= t + 1 when rising_edge(clk) and t < 92;
         index <= (t / 4 + 1) mod 4;
         e <= '1' when t > 64 and t mod 4 = 2 else '0';
         rs <= '1' when t >= 76 else '0';
         data <= x\"38\" when t < 68 else x\"0C\" when t < 72 else x\"01\" when t < 76 else letter;
         end;"
    )
}

/// After 200 ms.
pub fn ran(files: &[(&str, &str)]) -> (Analysis, Run) {
    let mut settings = Settings::new(&own::DESIGN, Preset::Safe);
    let files = files.iter().map(|(name, text)| SourceFile::new(name, text)).collect();
    settings.set(&own::FILES, &Value::Files(files)).unwrap();
    let analysis = Analysis::compile(settings.into(), &compile_sources).unwrap();
    let mut run = analysis.start().unwrap();
    run.run_until(Time::ms(200));
    (analysis, run)
}
