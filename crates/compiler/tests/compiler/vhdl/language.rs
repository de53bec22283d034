//! What declarations and statements mean, with `a` at 0xA5 and `b` at 3.

use super::probe;

fn assert_values(cases: &[(&str, i32)]) {
    for (body, expected) in cases {
        assert_eq!(probe(body).set("a", 0xA5).set("b", 3).clocks(1).y() as i32, *expected, "{body}");
    }
}

#[test]
fn types() {
    assert_values(&[
        (
            "type t is (red, green, blue); signal s : t := green; begin! y <= t'pos(t'succ(s)) + t'pos(t'high);",
            4,
        ),
        (
            "type t is array (1 to 2, 0 to 3) of natural; constant c : t := ((1, 2, 3, 4), (3 => 8, others => 5)); begin! y <= c(2, to_integer(b));",
            8,
        ),
        (
            "type t is array (natural range <>) of string(1 to 2); constant c : t := (\"ab\", \"cd\"); begin! y <= character'pos(c(1)(to_integer(b) - 1));",
            100,
        ),
        (
            "type t is record f : bit; g : integer range -4 to 3; end record; signal s : t; begin! s <= (g => -to_integer(b), f => '1'); y <= s.g;",
            -3,
        ),
        (
            "signal s : unsigned(0 to 7); alias top : unsigned(3 downto 0) is s(0 to 3); begin! s <= a; y <= to_integer(top(1 downto 0));",
            2,
        ),
        ("signal s : integer range 0 to 5; begin! s <= to_integer(a); y <= s;", 5),
        ("signal s : integer range 0 to 5; begin! s <= to_integer(b) + 6; y <= s;", 1),
        (
            "subtype t is unsigned(11 downto 4); begin! y <= t'length * 100 + t'left * 10 - t'low + a'high;",
            913,
        ),
        ("signal s : std_logic_vector := x\"0F\"; begin! y <= s'length;", 8),
        (
            "signal s, t : std_logic; begin! s <= 'H'; s <= '0' when a(0) else 'Z'; t <= 'H'; t <= '0' when a(1) else 'Z'; y <= to_integer(unsigned'(s & t));",
            1,
        ),
        ("signal s : boolean; begin! s <= a > b and not false; y <= 1 when s else 2;", 1),
    ]);
}

#[test]
fn constants() {
    assert_values(&[
        ("y <= integer(ceil(log2(real(1000))));", 10),
        ("constant period : time := 20 ns; begin! y <= 1.5 ms / period;", 75_000),
        ("y <= 16#FF# + 2#10# + 1e3 + 2 ** 4;", 1273),
        ("y <= (-7) mod 3 * 10 + (-7) rem 3;", 19),
        ("y <= to_integer(unsigned'(o\"17\" & b\"1_0\" & '1'));", 0b1111101),
        (
            "constant Text : string := \"é\" & CR; begin! y <= character'pos(TEXT(1)) + character'pos(text(2));",
            0xE9 + 13,
        ),
    ]);
}

#[test]
fn statements() {
    assert_values(&[
        (
            "process (all) variable n : natural; begin n := 0; for i in a'range loop next when a(i) = '0'; n := n + i; end loop; y <= n; end process;",
            14,
        ),
        (
            "process (all) begin y <= 9; for i in 1 to 7 loop y <= i; exit when a(i) = '1'; end loop; end process;",
            2,
        ),
        (
            "process (all) begin case to_integer(b) is when 0 | 1 => y <= 1; when 2 to 5 => y <= 2; when others => y <= 3; end case; end process;",
            2,
        ),
        ("process (all) begin y <= 4 when b = 3 else 5; end process;", 4),
        ("with a(1 downto 0) select y <= 1 when \"00\", 2 when \"01\", 3 when others;", 2),
        (
            "process (all) begin case? a is when \"1------1\" => y <= 6; when others => y <= 7; end case?; end process;",
            6,
        ),
        (
            "signal s : unsigned(7 downto 0); begin! g: for i in s'range generate s(i) <= b(7 - i); end generate; y <= to_integer(s);",
            0xC0,
        ),
        ("g: if a'length > 8 generate y <= 1; else generate y <= 2; end generate;", 2),
    ]);
}

#[test]
fn subprograms() {
    assert_values(&[
        (
            "function f(n : integer) return integer is begin return 1; end; function f(n : unsigned) return integer is begin return 20; end; begin! y <= f(0) + f(a);",
            21,
        ),
        (
            "function f(n : natural) return natural is begin if n < 2 then return 1; end if; return n * f(n - 1); end; begin! y <= f(5);",
            120,
        ),
        (
            "function twice(v : unsigned; pad : std_logic := '1') return unsigned is begin return v & pad; end; begin! y <= to_integer(twice(v => b));",
            7,
        ),
        (
            "procedure put(signal to_it : out integer; n : unsigned) is begin to_it <= to_integer(n); end; begin! put(y, a);",
            0xA5,
        ),
        (
            "type t is (p, q); function \"+\"(l, r : t) return integer is begin return 42; end; begin! y <= p + q;",
            42,
        ),
        (
            "package p is constant c : integer; function f return integer; end; package body p is constant c : integer := 5; function f return integer is begin return c; end; end; use work.p.all; ### y <= f + work.p.c;",
            10,
        ),
    ]);
}

#[test]
fn instances() {
    let adder = "USES entity add is generic (n : natural := 1); port (x : in unsigned; sum : buffer integer; spare : out bit); end;
                 architecture one of add is begin sum <= to_integer(x) + n; end;
                 architecture two of add is begin sum <= 0; end; ###";
    assert_values(&[
        (
            &format!(
                "{adder} u: entity work.ADD(one) generic map (N => 2) port map (x => b & '0', sum => y, spare => open);"
            ),
            8,
        ),
        (
            &format!(
                "{adder} component c port (x : in unsigned; sum : buffer integer); end component; for u: c use entity work.add(one); begin! u: c port map (b, y);"
            ),
            4,
        ),
        (&format!("{adder} u: entity work.add(one) port map (a(3 downto 0), y);"), 6),
        (
            &format!(
                "{adder} component add port (x : in unsigned(7 downto 0); sum : buffer integer); end component; begin! u: add port map (a, y);"
            ),
            0,
        ),
    ]);
}

#[test]
fn subtypes_have_their_own_ranges() {
    let states = "type t is (p, q, r, s); subtype middle is t range q to r;";
    assert_values(&[
        (&format!("{states} begin! y <= 10 * t'pos(middle'low) + t'pos(middle'high);"), 12),
        (&format!("{states} signal m : middle; begin! y <= t'pos(m);"), 1),
        (&format!("{states} signal m : t := r; begin! with m select y <= 1 when middle, 2 when p | s;"), 1),
        (
            "subtype low is integer range 0 to 3; begin! with to_integer(b) select y <= 1 when low, 2 when others;",
            1,
        ),
        (
            "subtype digit is character range '0' to '9'; type t is array (digit) of bit; begin! y <= t'length;",
            10,
        ),
        (
            "type r is record f : bit; g : integer range 3 to 9; end record; type t is array (0 to 1) of r; \
             signal s : t; begin! y <= s(0).g + s(1).g;",
            6,
        ),
    ]);
}

#[test]
fn results_and_aggregates_have_the_bounds_that_the_standard_gives_them() {
    let ends = "function ends(x : std_logic_vector) return integer is begin return 100 * x'left + x'right; end; \
                signal v : std_logic_vector(11 downto 8); signal u : unsigned(2 to 4); begin!";
    for (expression, expected) in [
        ("ends(not v)", 104),
        ("ends(v and v)", 104),
        ("ends(std_logic_vector(not u))", 200),
        ("ends((7 downto 4 => '1'))", 407),
        ("ends((v'range => '1'))", 811),
        ("to_integer(a and (7 downto 4 => '1', 3 downto 0 => '0'))", 5),
    ] {
        assert_values(&[(&format!("{ends} y <= {expression};"), expected)]);
    }
    assert_values(&[
        ("signal s : signed(3 downto 0) := \"1100\"; begin! y <= to_integer(s(3) & s(3) & s);", -4),
        (
            "constant c : bit_vector := x\"81\"; begin! y <= to_integer(unsigned(to_stdlogicvector(c sla 2)));",
            7,
        ),
        ("y <= integer(ceil(log(1024.0, 2.0)));", 10),
    ]);
}

#[test]
fn a_constant_keeps_its_wildcards() {
    let patterns = "constant any : unsigned := \"----\"; constant high : unsigned := x\"A\" & any; begin!";
    for (condition, expected) in
        [("std_match(a, high)", 1), ("std_match(b, high)", 2), ("a ?= any & x\"5\"", 1), ("a ?/= high", 2)]
    {
        assert_values(&[(&format!("{patterns} y <= 1 when {condition} else 2;"), expected)]);
    }
}

#[test]
fn a_parameter_keeps_its_wildcards_on_either_side() {
    let function = "constant pattern : unsigned := \"--------\"; \
        function fits(pattern, value : unsigned) return boolean is begin return std_match(pattern, value); end; begin!";
    for (condition, expected) in
        [("fits(\"1010----\", a)", 1), ("fits(a, \"1010----\")", 1), ("fits(a, b)", 2)]
    {
        assert_values(&[(&format!("{function} y <= 1 when {condition} else 2;"), expected)]);
    }
}

#[test]
fn an_open_input_takes_its_components_default() {
    assert_values(&[(
        "entity part is port (d : in integer := 1; q : out integer); end; architecture rtl of part is begin q <= d; end; ### \
         component part port (d : in integer := 7; q : out integer; gone : out bit); end component; \
         begin! u : part port map (q => y, gone => open);",
        7,
    )]);
}
