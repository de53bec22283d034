//! No source panics, overflows the stack, or takes memory and time without bound.

use lcdlab_messages::Code;
use proptest::prelude::*;

use super::{around, probe, snippet};
use crate::mangling::{assert_runs_or_is_refused_at_a_real_place, damage, mangled};
use crate::support::{circuit, design, errors, in_a_small_stack};

#[test]
fn what_is_past_a_limit_is_refused_at_its_place() {
    let again = "entity again is port (q : out integer); end; architecture rtl of again is begin u: entity work.again port map (q); end; ###";
    for (body, expected) in [
        (format!("y <= {}1;", "(".repeat(9999)), Code::NestedTooDeeply),
        (format!("y <= {}1;", "not ".repeat(9999)), Code::NestedTooDeeply),
        (format!("y <= {}1;", "1 + ".repeat(9999)), Code::TooManyOperators),
        (format!("y <= a{};", "(0)".repeat(9999)), Code::TooManyOperators),
        (format!("process begin {}", "if true then ".repeat(9999)), Code::NestedTooDeeply),
        ("g: if true generate ".repeat(9999), Code::NestedTooDeeply),
        ("g: for i in 0 to 1 generate ".repeat(9999), Code::NestedTooDeeply),
        (format!("{} begin!", "function f return bit is ".repeat(9999)), Code::NestedTooDeeply),
        (
            "function f(n : integer) return integer is begin return f(n); end; begin! y <= f(1);".into(),
            Code::ElaborationTooDeep,
        ),
        (format!("{again} u: entity work.again port map (y);"), Code::ElaborationTooDeep),
        ("process (a) begin loop y <= 1; end loop; end process;".into(), Code::LoopTooLong),
        (
            "process (a) begin while a > 0 loop y <= 1; end loop; end process;".into(),
            Code::LoopWaitsForSignal,
        ),
        (
            "g: for i in 0 to 99999 generate h: for j in 0 to 99999 generate end generate; end generate;"
                .into(),
            Code::TooManyScopes,
        ),
        ("signal s : unsigned(99999 downto 0); begin!".into(), Code::VectorTooWide),
        (
            "type t is array (natural) of integer; type u is array (0 to 9999999) of integer; begin!".into(),
            Code::MemoryTooLarge,
        ),
        ("y <= to_integer(resize(a, 999) * resize(a, 999));".into(), Code::OperandsTooWide),
    ] {
        let errors = in_a_small_stack(|| errors(&snippet(&body)));
        assert_eq!(
            (errors[0].code, errors[0].range.map(|range| range.file)),
            (expected, Some(0)),
            "{body:.80}"
        );
    }
}

#[test]
fn long_chains_and_the_deepest_nesting_allowed_are_fine() {
    let each = |link: fn(u32) -> String| (0..1900).map(link).collect::<String>();
    for body in [
        format!("y <= {} 0;", each(|n| format!("{} when a & b = {n} else ", n + 7))),
        format!(
            "process (all) begin if false then {} end if; end process;",
            each(|n| format!("elsif a & b = {n} then y <= {};", n + 7))
        ),
        format!("y <= to_integer({} 7);", each(|_| "a + ".into())),
        format!("y <= to_integer({}a + 7{});", "b + (".repeat(58), ")".repeat(58)),
        format!(
            "process (all) begin {} y <= 7; {} end process;",
            "if a /= 9 then ".repeat(58),
            "end if; ".repeat(58)
        ),
    ] {
        assert_eq!(in_a_small_stack(|| probe(&body).clocks(1).y()), 7, "{body:.80}");
    }
}

const VARIED: &str = r#"
USES package p is
  type kind is (idle, 'x', busy); type pair is record k : kind; n : integer range -8 to 7; end record;
  type table is array (natural range <>, kind range <>) of signed(3 downto 0); constant wait_for : time := 1.5 us;
  function f(v : unsigned; by : natural := 2) return integer;
end; package body p is
  function f(v : unsigned; by : natural := 2) return integer is variable r : unsigned(v'range) := v sll by; begin
    l: for i in v'reverse_range loop exit l when r(i) = '1'; r := rotate_left(r, 1) / 3; end loop; return to_integer(r) mod 5 ** 2;
  end;
end;
USES entity part is generic (n : positive := 4; s : string := "ab"); port (x : in std_logic_vector(n - 1 downto 0); q : inout std_logic); end;
architecture rtl of part is begin q <= 'Z' when x(0) = '1' or s(1) = 'c' else or x; end;
use work.p.all; ###
signal s : pair := (busy, -1); signal m : table(0 to 1, idle to busy) := (others => (others => x"A")); signal q : std_logic;
alias high : unsigned(0 to 3) is a(7 downto 4);
procedure step(signal it : inout pair) is begin it.n <= it.n + integer(ceil(2.5)) * (wait_for / 500 ns); end;
begin!
g: for i in 0 to 1 generate u: entity work.part generic map (n => 8) port map (x => std_logic_vector(a), q => q); end generate;
process (clk, b) begin
  if b(7) = '0' then s <= (k => idle, others => 0); elsif rising_edge(clk) then
    case s.k is when idle => step(s); when 'x' to busy => m(s.n, kind'val(1)) <= resize(signed(high & "01"), 4); end case;
  end if;
end process;
with q select y <= f(a(to_integer(b) + 3 downto to_integer(b))) when '1', to_integer(abs m(1, s.k)) when others;"#;

proptest! {
    #![proptest_config(lcdlab_testing::seeded(6000))]

    #[test]
    fn a_mangled_source_runs_or_is_refused_at_a_real_place(
        damage in damage(&["0", "-1", "2147483647", "9223372036854775807", "1e99", "65", "é", "€", "\\", "'", "\"", "\"\"", "--", "\n"]),
    ) {
        assert_runs_or_is_refused_at_a_real_place(&design(&[("top.vhd", &mangled(&around(VARIED), damage))]));
    }
}

#[test]
fn the_source_that_is_mangled_runs_as_it_stands() {
    assert_eq!(circuit(&design(&[("top.vhd", &around(VARIED))])).top, "top");
}
