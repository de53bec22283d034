//! Registers, latches and resets, as a synthesiser makes them.

use lcdlab_controllers::own;
use lcdlab_messages::Code;

use super::{probe, snippet};
use crate::support::{Probe, circuit, notices, notices_of_logic, with};

#[test]
fn every_usual_clocked_form_counts_once_a_clock() {
    for process in [
        "process (clk) begin if rising_edge(clk) then y <= y + 1; end if; end process;",
        "process (clk) begin if clk'event and clk = '1' then y <= y + 1; end if; end process;",
        "process (clk) begin if falling_edge(clk) then y <= y + 1; end if; end process;",
        "process (clk) begin if not clk'stable and clk = '1' and a = 0 then y <= y + 1; end if; end process;",
        "process (clk) begin if a = 0 then if rising_edge(clk) then y <= y + 1; end if; end if; end process;",
        "process (clk) begin if clk = '1' then y <= y + 1; end if; end process;",
        "process begin wait until rising_edge(clk); y <= y + 1; end process;",
        "process begin wait until clk = '1'; y <= y + 1; end process;",
        "process (clk) variable n : integer := 0; begin if rising_edge(clk) then n := n + 1; end if; y <= n; end process;",
        "y <= y + 1 when clk'event and clk = '1' and clk'last_value = '0';",
        "y <= y + 1 when rising_edge(clk);",
    ] {
        let mut probe = probe(process);
        let before = probe.clocks(2).y();
        assert_eq!(probe.clocks(5).y() - before, 5, "{process}");
    }
}

#[test]
fn an_asynchronous_reset_acts_on_its_level_wherever_it_is_written() {
    for body in [
        "if a(0) = '1' then y <= 9; elsif rising_edge(b(0)) then y <= y + 1; end if;",
        "if rising_edge(b(0)) then y <= y + 1; end if; if a(0) = '1' then y <= 9; end if;",
    ] {
        let settings = snippet(&format!("process (a, b) begin {body} end process;"));
        let mut probe = Probe::of(with(settings, &own::PINS, "clock", "clk_50mhz"));
        assert_eq!(probe.set("a", 1).clocks(1).set("b", 1).clocks(1).y(), 9, "{body}");
        assert_eq!(probe.set("a", 0).set("b", 0).clocks(1).set("b", 1).clocks(1).y(), 10, "{body}");
    }
}

#[test]
fn a_signal_shows_its_old_value_and_a_variable_its_new() {
    let body = "signal s : integer := 1; begin! process (clk) variable v : integer := 1; begin
                if rising_edge(clk) then s <= 2; v := 2; if y = 0 then y <= 10 * s + v; end if; end if; end process;";
    assert_eq!(probe(body).clocks(3).y(), 12);
}

#[test]
fn a_latch_holds() {
    let mut probe = probe("y <= to_integer(a) when b(0) = '1';");
    assert_eq!(probe.set("a", 7).set("b", 1).clocks(1).set("b", 0).clocks(1).set("a", 8).clocks(1).y(), 7);
}

#[test]
fn where_a_simulator_or_a_synthesiser_would_differ_is_said() {
    for (body, expected) in [
        ("process (a) begin y <= to_integer(a + b); end process;", Code::SensitivityListIncomplete),
        ("signal s : std_logic_vector(7 downto 0); begin! s <= a; y <= 1;", Code::VectorKindsDiffer),
        ("y <= to_integer(std_logic_vector(a));", Code::ToIntegerOfVector),
        ("with a select y <= 1 when x\"00\", 2 when x\"01\";", Code::ChoicesIncomplete),
        ("y <= to_integer(a) after 5 ns;", Code::AfterIgnored),
        ("y <= 1 when a(0) = 'U' else to_integer(b);", Code::ComparedWithMetavalue),
    ] {
        assert!(notices(&snippet(body)).contains(&expected), "{body}");
    }
}

#[test]
fn names_keep_their_authors_case() {
    let body = "type t is (Idle, Busy); signal MyState : t; begin!
                mystate <= BUSY when rising_edge(clk); y <= t'pos(MYSTATE);";
    let circuit = circuit(&snippet(body));
    let state = circuit.signals.iter().find(|signal| signal.name == "MyState").unwrap();
    assert_eq!(state.labels, [(0, "Idle".into()), (1, "Busy".into())]);
}

#[test]
fn a_constant_wraps_at_32_bits_with_a_notice() {
    let body = "constant hz : integer := 50_000_000; begin! y <= hz * 50 / 1000;";
    assert_eq!(probe(body).y() as i32, -1_794_967);
    assert_eq!(notices_of_logic(&snippet(body)), [Code::IntegerOverflows]);
    assert_eq!(notices_of_logic(&snippet("y <= 2 ** 31 - 1;")), []);
}

#[test]
fn a_case_that_lists_every_binary_value_is_complete() {
    let select =
        |last| format!("with a(1 downto 0) select y <= 1 when \"00\" | \"01\", 2 when \"10\" {last};");
    assert_eq!(notices_of_logic(&snippet(&select("| \"11\""))), []);
    assert_eq!(notices_of_logic(&snippet(&select(""))), [Code::ChoicesIncomplete]);
}
