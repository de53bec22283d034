//! Random expressions and processes give the same values in lcdlab as in Icarus.

use std::fmt::Write;

use lcdlab_engine::Bits;
use proptest::test_runner::TestRunner;

use crate::compiled::Compiled;
use crate::random_verilog::{Variable, Writer};
use crate::workshop::Workshop;

const CLOCKS: usize = 12;

const EXTRAS: &str =
    "reg [7:0] memory [0:7]; integer n; initial for (n = 0; n < 8; n = n + 1) memory[n] = n * 37;
function signed [11:0] mix(input signed [5:0] p, input [9:0] q);
  begin mix = p; if (q[0]) mix = mix * p - q; end
endfunction\n";

/// Writes a module's body. Returns the variables to compare.
type Body = fn(&mut Writer, &mut String) -> Vec<Variable>;

fn expressions(writer: &mut Writer, text: &mut String) -> Vec<Variable> {
    let results: Vec<Variable> = (0..40).map(|index| writer.variable(format!("y{index}"))).collect();
    for result in &results {
        writeln!(text, "wire {} = {};", result.declaration(), writer.expression(3)).unwrap();
    }
    results
}

fn processes(writer: &mut Writer, text: &mut String) -> Vec<Variable> {
    let mut declare = |name: &str, count: u32, operator| {
        let variables =
            (0..count).map(|index| (writer.variable(format!("{name}{index}")), operator)).collect::<Vec<_>>();
        for (variable, _) in &variables {
            writeln!(text, "reg {} = {};", variable.declaration(), writer.below(99)).unwrap();
        }
        variables
    };
    let (delayed, immediate, logic) = (declare("r", 4, "<="), declare("t", 2, "="), declare("c", 2, "="));
    writer.readable.extend(delayed.iter().map(|target| target.0.clone()));

    let defaults: String =
        logic.iter().map(|(variable, _)| format!("{} = i0 ^ r0;", variable.name)).collect();
    writeln!(text, "always @* begin {defaults} {} end", writer.statement(&logic, 3)).unwrap();
    writer.readable.extend(logic.iter().chain(&immediate).map(|target| target.0.clone()));
    writer.has_extras = true;
    let clocked: Vec<String> =
        (0..5).map(|_| writer.statement(&[&delayed[..], &immediate].concat(), 3)).collect();
    writeln!(text, "{EXTRAS}always @(posedge clk) begin\n{}\nend", clocked.join("\n")).unwrap();
    writer.readable.clone()
}

fn compare(name: &str, designs: u32, body: Body) {
    let mut runner = TestRunner::new(lcdlab_testing::seeded(designs));
    let shop = Workshop::new(name);
    for _ in 0..runner.config().cases {
        let mut writer = Writer { rng: runner.new_rng(), readable: Vec::new(), has_extras: false };
        let inputs: Vec<Variable> = (0..5).map(|index| writer.variable(format!("i{index}"))).collect();
        writer.readable = inputs.clone();
        let ports: String = inputs.iter().map(|input| format!("input {}, ", input.declaration())).collect();
        let mut design =
            format!("module dut(input clk, {ports}output e, rs, output [7:0] data);\nassign e = clk;\n");
        let shown = body(&mut writer, &mut design);
        design += "endmodule\n";
        let stimuli: Vec<Vec<u128>> =
            (0..CLOCKS).map(|_| inputs.iter().map(|it| writer.bits(it.width)).collect()).collect();

        shop.write("dut.v", &design);
        shop.write("tb.v", &test_bench(&inputs, &stimuli, &shown));
        shop.tool("iverilog -g2005 -gstrict-expr-width -o dut.sim dut.v tb.v");
        let (theirs, ours) = (shop.tool("vvp dut.sim"), simulate(&design, &stimuli, &shown));
        assert_eq!(theirs.lines().count(), ours.len());
        for (position, (theirs, ours)) in theirs.lines().zip(ours).enumerate() {
            assert_eq!(
                ours,
                theirs.to_uppercase(),
                "after clock {}, with dut.v in the test's folder",
                position / shown.len()
            );
        }
    }
}

fn test_bench(inputs: &[Variable], stimuli: &[Vec<u128>], shown: &[Variable]) -> String {
    let mut text: String = inputs.iter().map(|input| format!("reg {};\n", input.declaration())).collect();
    text += "reg clk = 0; dut d(clk, i0, i1, i2, i3, i4, , , );\ninitial begin\n";
    for values in stimuli {
        for (input, value) in inputs.iter().zip(values) {
            write!(text, "#1 {} = {}'h{value:x}; ", input.name, input.width).unwrap();
        }
        text += "#1 clk = 1; #1 clk = 0;\n";
        for Variable { name, .. } in shown {
            writeln!(text, "$display(\"{} %h\", d.{name});", name.to_uppercase()).unwrap();
        }
    }
    format!("module tb;\n{text}end endmodule\n")
}

fn simulate(design: &str, stimuli: &[Vec<u128>], shown: &[Variable]) -> Vec<String> {
    let names: Vec<String> = shown.iter().map(|variable| variable.name.clone()).collect();
    let (mut compiled, mut lines) = (Compiled::new("dut.v", design, &names), Vec::new());
    for values in stimuli {
        let bits = |value: &u128| Bits::from_digits(128, 256, value.to_be_bytes().map(u32::from));
        let values = shown.iter().zip(compiled.after_a_clock(&values.iter().map(bits).collect::<Vec<_>>()));
        lines.extend(values.map(|(variable, value)| format!("{} {value:X}", variable.name.to_uppercase())));
    }
    lines
}

#[test]
fn random_expressions_agree() {
    compare("expressions", 100, expressions);
}

#[test]
fn random_processes_agree() {
    compare("processes", 200, processes);
}
