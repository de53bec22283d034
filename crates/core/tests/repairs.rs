//! Repairs of the ways in which people write a wait.

use lcdlab_compiler::compile_sources;
use lcdlab_controllers::{Preset, Settings, SourceFile, Value, own};
use lcdlab_core::{Analysis, Findings};
use lcdlab_messages::{Code, message};
use lcdlab_signal::{Rule, Time};
use lcdlab_source::SourceText;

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

/// The first row, and the findings with their repairs.
fn diagnosed(settings: &Settings) -> (String, Findings) {
    let analysis = Analysis::compile(settings.clone().into(), &compile_sources).unwrap();
    let mut run = analysis.start().unwrap();
    run.run_until(END);
    let mut findings = analysis.diagnose(&run, None);
    if let Some(request) = analysis.search_needed(&findings) {
        findings.add(&analysis.search(&request, &compile_sources));
    }
    (run.rig().device().rows()[0].trim_end().into(), findings)
}

/// Gives each edit as "LINE: before -> after", having seen that together they satisfy the slowest module.
fn repaired(mut settings: Settings, rule: Rule) -> Vec<String> {
    let (_, findings) = diagnosed(&settings);
    assert_eq!(findings.diagnoses[0].rule(), rule);
    let repair = findings.repair_for(rule).expect("there is a repair");
    repair.apply(&mut settings).unwrap();
    settings.set_text("oscillator", "190kHz").unwrap();
    let (row, after) = diagnosed(&settings);
    assert_eq!((row.as_str(), after.diagnoses), ("Hi", vec![]), "{repair:?}");
    repair
        .edits
        .iter()
        .map(|edit| format!("{}: {} -> {}", edit.place().unwrap().line, edit.from, edit.to))
        .collect()
}

fn counter(declaration: &str, limit: &str) -> Settings {
    verilog(&format!(
        "{declaration} wire tick = count == {limit}; always @(posedge CLOCK_50) count <= tick ? 0 : count + 1;"
    ))
}

#[test]
fn a_limit_is_raised_and_its_counter_is_widened_if_it_must_be() {
    assert_eq!(repaired(counter("reg [19:0] count;", "5000"), Rule::WriteWhileBusy), ["2: 5000 -> 38000"]);
    assert_eq!(
        repaired(counter("reg [12:0] count;", "5000"), Rule::WriteWhileBusy),
        ["2: 5000 -> 38000", "2: 12 -> 15"]
    );
}

#[test]
fn edits_follow_the_syntax_and_not_what_looks_like_it() {
    let commented = counter("reg [12:0] /* ; [1] */ count;", "5000");
    assert_eq!(repaired(commented, Rule::WriteWhileBusy), ["2: 5000 -> 38000", "2: 12 -> 15"]);
    let by_macro = counter("`define LIMIT 20'd5000\nreg [19:0] count;", "`LIMIT");
    assert_eq!(repaired(by_macro, Rule::WriteWhileBusy), ["2: 20'd5000 -> 20'd38000"]);
}

#[test]
fn a_divisor_is_lowered_and_the_clock_is_not_misstated() {
    let edits = repaired(
        counter("localparam CLK_HZ = 50_000_000, TICK_HZ = 10_000; reg [19:0] count;", "CLK_HZ / TICK_HZ"),
        Rule::WriteWhileBusy,
    );
    assert!(edits[0].starts_with("2: 10_000 -> 1_3"), "{edits:?}");
}

#[test]
fn the_bit_that_a_divider_takes_is_moved_up() {
    let settings = verilog(
        "reg [19:0] count; wire tick = count[12]; always @(posedge CLOCK_50) count <= tick ? 0 : count + 1;",
    );
    assert_eq!(repaired(settings, Rule::WriteWhileBusy), ["2: 12 -> 16"]);
}

#[test]
fn a_wait_that_never_ends_is_named_only_if_it_holds_up_the_display() {
    assert_eq!(repaired(counter("reg [14:0] count;", "50000"), Rule::NeverReached), ["2: 14 -> 15"]);
    let idle =
        "reg [3:0] idle; always @(posedge CLOCK_50) idle <= idle == 100 ? 0 : idle + 1; reg [19:0] count;";
    assert_eq!(diagnosed(&counter(idle, "50000")).1.diagnoses, []);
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
    let (_, findings) = diagnosed(&settings);
    assert_eq!(
        (findings.diagnoses[0].rule(), findings.repair_for(Rule::WriteWhileBusy)),
        (Rule::WriteWhileBusy, None)
    );
}

#[test]
fn a_microsecond_is_not_redefined() {
    let declarations = "localparam CLK_HZ = 50_000_000, US = CLK_HZ / 1_000_000; reg [23:0] count;";
    let settings = counted(declarations, ["2500000", "30", "index == 2 ? 500 * US : 60 * US"]);
    assert!(repaired(settings, Rule::WriteWhileBusy)[0].starts_with("11: 500 -> 2"));
}

#[test]
fn the_faults_that_a_short_pulse_hides_are_repaired_with_it() {
    let mut settings = counted("reg [23:0] count;", ["1000", "2", "500"]);
    diagnosed(&settings).1.repair_for(Rule::EPulseWidth).unwrap().apply(&mut settings).unwrap();
    assert_eq!(diagnosed(&settings).0, "Hi");
}

#[test]
fn a_limit_among_several_or_a_forgotten_range_is_a_wait_that_never_ends() {
    let settings = counted("reg [21:0] count;", ["2500000", "30", "index == 3 ? 5000000 : 150000"]);
    assert_eq!(repaired(settings, Rule::NeverReached), ["2: 21 -> 22"]);
    let settings = counted("reg count;", ["2500000", "30", "150000"]);
    let first = diagnosed(&settings).1.diagnoses.remove(0);
    assert_eq!(first.fix, [message!(WidenTheCounter, name = "count", bits = 22)]);
    assert_eq!(
        SourceText::of(settings.files(&own::FILES)).get(first.problem.range.unwrap()),
        Some("count == 2500000")
    );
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
        ["4: 15000 -> 114000", "8: 16383 -> 131071"]
    );
    let in_hex = text
        .replace("1164.all;", "1164.all; use ieee.numeric_std.all;")
        .replace("integer := 15000", "unsigned(19 downto 0) := x\"03A98\"")
        .replace("16383", "500000");
    assert_eq!(repaired(design("top.vhd", &in_hex), Rule::WriteWhileBusy), ["4: x\"03A98\" -> x\"1BD50\""]);
    let with_decoys =
        text.replace("count :", "count : -- range 0 to 9 (3 downto 0);\n").replace("count", "range_cnt");
    assert_eq!(
        repaired(design("top.vhd", &with_decoys), Rule::WriteWhileBusy),
        ["4: 15000 -> 114000", "9: 16383 -> 131071"]
    );
}

#[test]
fn a_repair_is_not_applied_to_a_source_that_has_changed() {
    let (_, findings) = diagnosed(&counter("reg [19:0] count;", "5000"));
    let mut changed = counter("reg [19:0] count;", "4000");
    assert!(findings.repair_for(Rule::WriteWhileBusy).unwrap().apply(&mut changed).is_err());
    assert_eq!(changed, counter("reg [19:0] count;", "4000"));
}

#[test]
fn the_code_of_a_state_is_not_turned_like_a_wait() {
    let source = "module top #(CLK_HZ = 1000) (input clk, output reg e, rs, output reg [7:0] data);
        localparam BOOT = 0, SET = 1, HIGH = 2, LOW = 3, PAUSE = 4;
        reg [2:0] state; reg [5:0] t;
        always @(posedge clk) case (state)
          BOOT: begin t <= t + 1; if (t == 50) state <= SET; end
          SET: begin rs <= !rs; data <= data + 1; state <= HIGH; end
          HIGH: begin e <= 1'b1; state <= LOW; end
          LOW: begin e <= t != 0; t <= t + 1; state <= PAUSE; end
          PAUSE: state <= SET;
        endcase endmodule";
    let (_, findings) = diagnosed(&design("top.v", source));
    assert_eq!(findings.repair_for(Rule::RsSetup), None);
    assert!(findings.why_no_repair(Rule::RsSetup).is_some());
}

/// Shows `shown` again and again, with too short a wait after Clear. `beside` is on line 2.
fn refreshing(beside: &str, letter: &str) -> Settings {
    design(
        "top.v",
        &format!(
            "module top(input CLOCK_50, output reg e, rs, output reg [7:0] data);
         {beside}
         localparam CLEAR = 50000; reg [1:0] state; reg [5:0] index; reg [23:0] delay = 2250000;
         always @(posedge CLOCK_50)
           if (delay != 0) delay <= delay - 1;
           else case (state)
             0: begin rs <= index > 3; data <= index > 3 ? {letter} : 32'h80_01_0C_38 >> 8 * index; delay <= 50; state <= 1; end
             1: begin e <= 1; delay <= 50; state <= 2; end
             2: begin e <= 0; state <= 0; delay <= index == 2 ? CLEAR : 3000; index <= index == 35 ? 3 : index + 1; end
           endcase
         endmodule"
        ),
    )
}

fn after_60_ms(settings: Settings) -> Findings {
    let analysis = Analysis::compile(settings.into(), &compile_sources).unwrap();
    let mut run = analysis.start().unwrap();
    run.run_until(Time::ms(60));
    let mut findings = analysis.diagnose(&run, None);
    findings.add(&analysis.search(&analysis.search_needed(&findings).unwrap(), &compile_sources));
    findings
}

#[test]
fn a_wait_is_repaired_whatever_else_the_design_runs_and_shows() {
    for beside in [
        "reg [7:0] shown = 1; always @(posedge CLOCK_50) shown <= {shown, ^(shown & 8'hB8)};",
        "reg [19:0] count; always @(posedge CLOCK_50) count <= count + 1; wire [3:0] shown = count[15:12];",
        "reg [19:0] busy; always @(posedge CLOCK_50) if (state == 0) busy <= busy + 1; wire [3:0] shown = busy[17:14];",
    ] {
        let findings = after_60_ms(refreshing(beside, "8'h30 + shown[3:0]"));
        let edits = &findings.repair_for(Rule::WriteWhileBusy).expect(beside).edits;
        assert_eq!((edits.len(), edits[0].from.as_str(), edits[0].to.as_str()), (1, "50000", "114000"));
    }
}

#[test]
fn a_wait_whose_number_also_sets_a_late_letter_is_not_repaired_and_the_reason_is_given() {
    let findings = after_60_ms(refreshing("", "(index == 34 ? 8'h41 + CLEAR / 20000 : 8'h41)"));
    let reason = findings.why_no_repair(Rule::WriteWhileBusy).map(|reason| reason.code);
    assert_eq!((findings.repair_for(Rule::WriteWhileBusy), reason), (None, Some(Code::NoRepairChangesWords)));
}
