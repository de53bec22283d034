//! A program that was written against the earlier interface.

use std::sync::Arc;

use lcdlab_bench::{Circumstances, Run, Verdict};
use lcdlab_circuit::Board;
use lcdlab_compiler::compile;
use lcdlab_controllers::{Preset, Settings, SourceFile, Value, own};
use lcdlab_repair::{Remedies, investigate};
use lcdlab_signal::{Rule, Time};

const END: Time = Time::secs(1);

fn design(name: &str, text: &str) -> Settings {
    let mut settings = Settings::new(&own::DESIGN, Preset::Safe);
    settings.set(&own::FILES, &Value::Files(vec![SourceFile::new(name, text)])).unwrap();
    settings
}

/// Sends an initialization and "Hi", moving on a third of a word at each `tick`.
fn verilog(timer: &str) -> Settings {
    design("top.v", &format!(
        "module top(input CLOCK_50, output e, rs, output [7:0] data);
         {timer}
         reg [25:0] boot; reg [1:0] phase; reg [2:0] index;
         wire [39:0] words = {{24'h380C01, \"Hi\"}};
         assign e = phase == 1, rs = index > 2, data = words[39 - 8 * index -: 8];
         always @(posedge CLOCK_50)
           if (!boot[21]) boot <= boot + 1;
           else if (tick && index < 5) begin phase <= phase == 2 ? 0 : phase + 1; index <= index + (phase == 2); end
         endmodule"
    ))
}

fn diagnosed(settings: &Settings) -> (String, Vec<Verdict>, Remedies) {
    let circuit = Arc::new(compile(settings).unwrap());
    let mut run =
        Run::of_source(Box::new(Board::new(circuit.clone(), settings).unwrap()), circuit.chip(), settings);
    run.run_until(END);
    let mut verdicts = run.diagnose(Circumstances::default());
    let remedies = investigate(settings, END, &Remedies::worth_seeking(&verdicts), compile);
    remedies.add_to(&mut verdicts);
    (run.rig().device().rows()[0].trim_end().into(), verdicts, remedies)
}

/// Gives the repair in words, having seen that it satisfies the slowest module.
fn repaired(mut settings: Settings, rule: Rule) -> String {
    let (_, verdicts, remedies) = diagnosed(&settings);
    assert_eq!(verdicts[0].rule(), rule);
    let repair = remedies.repair_for(rule).expect("there is a repair");
    let words = repair.describe(&settings);
    repair.apply(&mut settings).unwrap();
    settings.set_text("oscillator", "190kHz").unwrap();
    let (row, verdicts, _) = diagnosed(&settings);
    assert_eq!((row.as_str(), verdicts), ("Hi", vec![]), "{words}");
    words
}

fn counter(declaration: &str, limit: &str) -> Settings {
    verilog(&format!(
        "{declaration} wire tick = count == {limit}; always @(posedge CLOCK_50) count <= tick ? 0 : count + 1;"
    ))
}

#[test]
fn a_short_wait_and_an_endless_one_are_repaired() {
    let short = repaired(counter("reg [12:0] count;", "5000"), Rule::WriteWhileBusy);
    assert_eq!(short, "line 2: change 5000 to 38000; and line 2: change 12 to 15, to widen count");
    let endless = repaired(counter("reg [14:0] count;", "50000"), Rule::NeverReached);
    assert_eq!(endless, "line 2: change 14 to 15, to widen count");
}
