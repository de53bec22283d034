//! The wording of errors, as a student reads them.

use super::snippet;
use crate::support::errors_in_words;

#[test]
fn a_mistake_gives_one_error_that_names_it() {
    for (body, expected) in [
        ("signal count : integer; begin! y <= cuont; count <= cuont;", "did you mean `count`?"),
        ("y <= a;", "to_integer"),
        ("y := 1;", "top.vhd:1:"),
        ("process (a) begin y := 1; end process;", "assigned with `<=`"),
        ("signal s : unsigned(6 downto 0); begin! s <= a;", "has 8 elements, but 7 are needed"),
        ("signal s : std_logic_vector(7 downto 0); begin! s <= s + 1;", "std_logic_unsigned"),
        ("y <= conv_integer(a);", "use ieee.std_logic_arith.all"),
        ("a <= b;", "this is an input"),
        ("y <= to_integer(a(0 to 3));", "runs the other way"),
        ("proces (a) begin end process;", "did you mean `process`?"),
        ("process begin y <= 1; wait for 1 ms; y <= 2; end process;", "count clocks"),
        ("u: entity work.pll port map (clk, y);", "no module or entity called `pll`"),
        ("use work.gone.all; ### y <= answer;", "no package called `gone`"),
        ("signal s : nothing; begin! y <= s; s <= 1;", "`nothing` is not declared"),
        (
            "component t port (q : out integer); end component; signal s : integer := 0; begin! u: t port map (s); y <= s;",
            "called `t`",
        ),
        ("y <= 1 when a != b else 0;", "`/=`"),
        ("if a = b then y <= 1; end if;", "inside a process"),
        (
            "process (a) begin if a = 0 then y <= 1; else if a = 1 then y <= 2; end if; end process;",
            "`elsif`",
        ),
        ("y <= ;", "expected a value"),
        ("y <= 1; /* oops", "this comment does not end"),
        ("y <= “1”;", "cannot be used here"),
        ("y <= (1) y <= 2;", "expected `;` or `when`"),
        ("p: process (a) begin y <= 1; end process q;", "`p`"),
        ("end wrong; architecture b of top is begin", "the name after this `end` should be `rtl`"),
        (
            "process (a) begin if a = 0 then y <= 1; end if y <= 2; end process;",
            "a `;` may be missing before `y`",
        ),
        ("signal s : integer; begin! y <= 1 s <= 2;", "a `;` or an operator may be missing"),
        (
            "signal s : std_logic_vector(7 downto 0); begin! s <= 1; y <= 1 when s(0) = '1' else 0;",
            "`std_logic_vector(to_unsigned(",
        ),
        ("signal s : bit; 5; begin!", "expected `"),
        ("signal next : bit; begin!", "reserved"),
        ("y <= 1; y <= to_integer(a);", "driven both here and"),
        ("type t is file of bit; begin! y <= 1;", "not supported"),
    ] {
        let errors = errors_in_words(&snippet(body));
        assert!(errors.len() == 1 && errors[0].contains(expected), "{body}\n{errors:?}");
    }
}
