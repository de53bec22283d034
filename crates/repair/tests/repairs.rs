//! Repairs of the ways in which people write a wait.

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

/// Sends a set-up and "Hi", moving on a third of a word at each `tick`.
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

/// Gives the repair in words, having seen that it mends the slowest module.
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
fn a_limit_is_raised_and_its_counter_is_widened_if_it_must_be() {
    assert_eq!(
        repaired(counter("reg [19:0] count;", "5000"), Rule::WriteWhileBusy),
        "line 2: change 5000 to 38000"
    );
    assert!(
        repaired(counter("reg [12:0] count;", "5000"), Rule::WriteWhileBusy)
            .ends_with("change 12 to 15, to widen count")
    );
}

#[test]
fn a_divisor_is_lowered_and_the_clock_is_not_misstated() {
    let words = repaired(
        counter("localparam CLK_HZ = 50_000_000, TICK_HZ = 10_000; reg [19:0] count;", "CLK_HZ / TICK_HZ"),
        Rule::WriteWhileBusy,
    );
    assert!(words.contains("change 10_000 to 1_3"), "{words}");
}

#[test]
fn the_bit_that_a_divider_takes_is_moved_up() {
    let settings = verilog(
        "reg [19:0] count; wire tick = count[12]; always @(posedge CLOCK_50) count <= tick ? 0 : count + 1;",
    );
    assert_eq!(repaired(settings, Rule::WriteWhileBusy), "line 2: change 12 to 16");
}

#[test]
fn a_wait_that_never_ends_is_named_only_if_it_holds_up_the_display() {
    assert_eq!(
        repaired(counter("reg [14:0] count;", "50000"), Rule::NeverReached),
        "line 2: change 14 to 15, to widen count"
    );
    let idle =
        "reg [3:0] idle; always @(posedge CLOCK_50) idle <= idle == 100 ? 0 : idle + 1; reg [19:0] count;";
    assert_eq!(diagnosed(&counter(idle, "50000")).1, []);
}

/// Sends the same, counting each part of a word apart: the start-up wait, the pulse, and the wait after it.
fn counted(declarations: &str, [boot, pulse, wait]: [&str; 3]) -> Settings {
    design(
        "top.v",
        &format!(
            "module top(input CLOCK_50, output e, rs, output [7:0] data);
         {declarations} reg [2:0] state, index;
         wire [39:0] words = {{24'h380C01, \"Hi\"}};
         assign e = state == 2, rs = index > 2, data = words[39 - 8 * index -: 8];
         always @(posedge CLOCK_50) begin
           count <= count + 1;
           case (state)
             0: if (count == {boot}) {{count, state}} <= 1;
             1: if (count == 9 && index < 5) {{count, state}} <= 2;
             2: if (count == {pulse}) {{count, state}} <= 3;
             3: if (count == ({wait})) begin {{count, state}} <= 1; index <= index + 1; end
           endcase
         end
         endmodule"
        ),
    )
}

#[test]
fn a_pulse_is_not_stretched_to_stand_in_for_a_wait() {
    let settings = counted("reg [23:0] count;", ["2500000", "30", "$rtoi(2.5e3)"]);
    let (_, verdicts, remedies) = diagnosed(&settings);
    assert_eq!((verdicts[0].rule(), remedies.repair_for(Rule::WriteWhileBusy)), (Rule::WriteWhileBusy, None));
}

#[test]
fn a_microsecond_is_not_redefined() {
    let declarations = "localparam CLK_HZ = 50_000_000, US = CLK_HZ / 1_000_000; reg [23:0] count;";
    let settings = counted(declarations, ["2500000", "30", "index == 2 ? 500 * US : 60 * US"]);
    assert!(repaired(settings, Rule::WriteWhileBusy).starts_with("line 11: change 500 to 2"));
}

#[test]
fn the_faults_that_a_short_pulse_hides_are_mended_with_it() {
    let mut settings = counted("reg [23:0] count;", ["1000", "2", "500"]);
    diagnosed(&settings).2.repair_for(Rule::EPulseWidth).unwrap().apply(&mut settings).unwrap();
    assert_eq!(diagnosed(&settings).0, "Hi");
}

#[test]
fn a_limit_among_several_or_a_forgotten_range_is_a_wait_that_never_ends() {
    let settings = counted("reg [21:0] count;", ["2500000", "30", "index == 3 ? 5000000 : 150000"]);
    assert_eq!(repaired(settings, Rule::NeverReached), "line 2: change 21 to 22, to widen count");
    let (_, verdicts, _) = diagnosed(&counted("reg count;", ["2500000", "30", "150000"]));
    assert!(verdicts[0].advice.message.starts_with("`count` has 1 bit,"), "{verdicts:?}");
}

#[test]
fn a_vhdl_range_grows_with_its_limit() {
    let text = "library ieee; use ieee.std_logic_1164.all;
        entity top is port (CLOCK_50 : in std_logic; e, rs : out std_logic; data : out std_logic_vector(7 downto 0)); end;
        architecture rtl of top is
          constant STEP : integer := 15000;
          type rom is array (0 to 5) of std_logic_vector(7 downto 0);
          constant WORDS : rom := (x\"38\", x\"0C\", x\"01\", x\"48\", x\"69\", x\"00\");
          signal boot : integer range 0 to 2500000 := 2500000;
          signal count : integer range 0 to 16383;
          signal index : integer range 0 to 5;
        begin
          data <= WORDS(index); rs <= '1' when index > 2 else '0';
          e <= '1' when count > 50 and count < 100 else '0';
          process (CLOCK_50) begin if rising_edge(CLOCK_50) then
            if boot > 0 then boot <= boot - 1;
            elsif count = STEP then count <= 0; index <= index + 1;
            elsif index < 5 then count <= count + 1; end if;
          end if; end process;
        end;";
    assert_eq!(
        repaired(design("top.vhd", text), Rule::WriteWhileBusy),
        "line 4: change 15000 to 114000; and line 8: change 16383 to 131071, to widen count"
    );
    let in_hex = text
        .replace("1164.all;", "1164.all; use ieee.numeric_std.all;")
        .replace("integer := 15000", "unsigned(19 downto 0) := x\"03A98\"")
        .replace("16383", "500000");
    assert_eq!(
        repaired(design("top.vhd", &in_hex), Rule::WriteWhileBusy),
        "line 4: change x\"03A98\" to x\"1BD50\""
    );
}

#[test]
fn a_repair_is_not_applied_to_a_source_that_has_changed() {
    let (_, _, remedies) = diagnosed(&counter("reg [19:0] count;", "5000"));
    let mut changed = counter("reg [19:0] count;", "4000");
    assert!(remedies.repair_for(Rule::WriteWhileBusy).unwrap().apply(&mut changed).is_err());
    assert_eq!(changed, counter("reg [19:0] count;", "4000"));
}
