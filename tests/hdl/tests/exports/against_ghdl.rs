//! The built-in packages' operators give the same values as GHDL's, over random widths and values.

use std::fmt::Write;

use lcdlab_engine::Bits;
use proptest::prelude::RngExt;
use proptest::test_runner::{TestRng, TestRunner};

use crate::compiled::Compiled;
use crate::workshop::Workshop;

const ROUNDS: usize = 12;

/// In an expression, `p` and `q` are plain vectors of random widths, `w` is as wide as `p`, and `d` is not 0.
/// `U(p)` and `S(p)` are `p` as unsigned and signed, `i` is an integer that fits `p`, `k` is a count and `N` a length.
/// An expression that starts with `?` gives a boolean, and one with `#` an integer.
struct Package {
    uses: &'static [&'static str],
    /// Each of these may be `T`, for both kinds of number.
    expressions: &'static [&'static str],
}

const NUMERIC_STD: Package = Package {
    uses: &["numeric_std"],
    expressions: &[
        "T(p) + T(q)",
        "T(p) - T(q)",
        "T(p) * T(q)",
        "T(p) / T(d)",
        "T(p) rem T(d)",
        "T(p) mod T(d)",
        "T(p) + i",
        "i - T(p)",
        "T(p) * i",
        "T(p) / (i + 1)",
        "T(p) mod (i + 1)",
        "k rem resize(T(d), 72)",
        "S(p) + (-i)",
        "-S(p)",
        "abs S(p)",
        "resize(T(p), N)",
        "shift_left(T(p), k)",
        "shift_right(T(p), k)",
        "rotate_left(T(p), k)",
        "rotate_right(T(p), k)",
        "T(p) sll (k - 20)",
        "T(p) srl (k - 20)",
        "T(p) rol (k - 20)",
        "T(p) ror k",
        "T(p) sra k",
        "to_unsigned(k, N)",
        "to_signed(-k, N)",
        "T(p) + q(0)",
        "maximum(T(p), T(q))",
        "T(p) & T(q)",
        "?T(p) < T(q)",
        "?T(p) >= T(w)",
        "?T(p) = T(q)",
        "?T(p) > k",
        "?k /= T(p)",
        "?S(p) <= -k",
        "#to_integer(resize(T(p), 20))",
        "#(k - 20) mod (i + 1)",
        "#(k - 20) rem (i + 1)",
        "#k mod (-1 - i)",
        "#(k - 20) / (i + 1)",
        "#abs (k - 20)",
        "#(k - 20) ** 3",
    ],
};

const LOGIC: Package = Package {
    uses: &["std_logic_misc"],
    expressions: &[
        "p and w",
        "p nor w",
        "p xnor w",
        "p nand q(0)",
        "not p",
        "p & q(0) & q",
        "p sll k",
        "p rol k",
        "?p < q",
        "?p = q",
        "?p >= w",
        "?(xor p) = '1'",
        "?(nand p) = '1'",
        "?or_reduce(p) = '1'",
        "?xnor_reduce(p) = '1'",
    ],
};

const ARITH: Package = Package {
    uses: &["std_logic_arith"],
    expressions: &[
        "T'(T(p) + T(q))",
        "T'(T(p) - T(q))",
        "T'(T(p) * T(q))",
        "signed'(U(p) + S(q))",
        "signed'(S(p) - U(q))",
        "signed'(U(p) * S(q))",
        "T'(T(p) + i)",
        "T'(i - T(p))",
        "T'(T(p) + q(0))",
        "conv_unsigned(T(p), N)",
        "conv_signed(T(p), N)",
        "conv_std_logic_vector(k - 20, N)",
        "ext(p, N)",
        "sxt(p, N)",
        "shl(T(p), conv_unsigned(k, 6))",
        "shr(T(p), conv_unsigned(k, 6))",
        "?T(p) < T(q)",
        "?U(p) > S(q)",
        "?T(p) = i",
        "?T(p) <= k",
        "#conv_integer(conv_signed(T(p), 20))",
    ],
};

const PLAIN_VECTORS: &[&str] = &[
    "p + q",
    "p - q",
    "p * q",
    "p + i",
    "i - p",
    "p + q(0)",
    "?p < q",
    "?p = q",
    "?p >= k",
    "?p /= i",
    "#conv_integer(p(0 downto 0))",
];

struct Design {
    text: String,
    widths: [u32; 4],
    results: Vec<String>,
}

fn design(package: &Package, rng: &mut TestRng) -> Design {
    let [p, q, d] =
        [0; 3].map(|_| if rng.random() { rng.random_range(1..=9) } else { rng.random_range(1..=70) });
    let uses: String = package.uses.iter().map(|name| format!("use ieee.{name}.all; ")).collect();
    let (mut declarations, mut statements, mut results) = (String::new(), String::new(), Vec::new());
    for (written, kind) in package.expressions.iter().flat_map(|it| [(it, "unsigned"), (it, "signed")]) {
        let expression = written.replace("U(", "unsigned(").replace("S(", "signed(").replace('T', kind);
        let expression = expression.replace('N', &rng.random_range(1..=70).to_string());
        let vector = match expression.split_at(1) {
            ("?", condition) => format!("of_boolean({condition})"),
            ("#", integer) => format!("of_integer({integer})"),
            _ => format!("with_length(std_logic_vector({expression}))"),
        };
        writeln!(declarations, "signal y{} : word;", results.len()).unwrap();
        writeln!(statements, "y{} <= {vector};", results.len()).unwrap();
        results.push(expression);
    }
    let reports: String =
        (0..results.len()).map(|index| format!("report \"Y{index} \" & to_hstring(y{index});\n")).collect();
    let fitting = (p - 1).min(16);
    let text = format!(
        "library ieee; use ieee.std_logic_1164.all; {uses}
entity dut is port (clk : in std_logic; p, w : in std_logic_vector({p} - 1 downto 0) := (others => '0');
  q : in std_logic_vector({q} - 1 downto 0) := (others => '0'); divisor : in std_logic_vector({d} - 1 downto 0) := (others => '0');
  e, rs : out std_logic; data : out std_logic_vector(7 downto 0)); end;
architecture rtl of dut is
{HELPERS}signal d : std_logic_vector(divisor'range) := (others => '1'); signal i, k : natural := 0;
{declarations}begin
e <= clk; d <= divisor when (or divisor) = '1' else (others => '1'); i <= low_bits(w, {fitting}); k <= low_bits(q, 6);
{statements}-- synthesis translate_off
process (clk) begin if rising_edge(clk) then\n{reports}end if; end process;
-- synthesis translate_on
end;"
    );
    Design { text, widths: [p, p, q, d], results }
}

const HELPERS: &str = "subtype word is std_logic_vector(159 downto 0);
function with_length(v : std_logic_vector) return word is variable r : word := (others => '0');
begin r(v'length downto 0) := '1' & v; return r; end;
function of_boolean(b : boolean) return word is begin if b then return with_length(\"1\"); end if; return with_length(\"0\"); end;
function of_integer(n : integer) return word is variable r : word := (others => '0');
begin for b in 0 to 23 loop if (n mod 2 ** 24) / 2 ** b mod 2 = 1 then r(b) := '1'; end if; end loop; return r; end;
function low_bits(v : std_logic_vector; count : natural) return natural is variable r : natural := 0;
begin for b in 0 to minimum(count, v'length) - 1 loop if v(b) = '1' then r := r + 2 ** b; end if; end loop; return r; end;
";

fn test_bench(widths: [u32; 4], stimuli: &[[Bits; 4]]) -> String {
    let names = ["p", "w", "q", "d"];
    let mut text =
        "library ieee; use ieee.std_logic_1164.all; entity tb is end; architecture sim of tb is\n".to_owned();
    for (name, width) in names.iter().zip(widths) {
        writeln!(text, "signal {name} : std_logic_vector({width} - 1 downto 0) := (others => '0');").unwrap();
    }
    text +=
        "signal clk : std_logic := '0'; begin u: entity work.dut port map (clk, p, w, q, d); process begin\n";
    for values in stimuli {
        for (name, value) in names.iter().zip(values) {
            write!(text, "{name} <= {}x\"{value:X}\"; ", value.width()).unwrap();
        }
        text += "wait for 1 ns; clk <= '1'; wait for 1 ns; clk <= '0';\n";
    }
    text + "wait; end process; end;"
}

/// Often one of the ends of the range, where operators go wrong.
fn random_value(rng: &mut TestRng, width: u32) -> Bits {
    let top = 1u128 << (width - 1);
    let value =
        [0, 1, top, top - 1, u128::MAX].get(rng.random_range(0..12)).copied().unwrap_or_else(|| rng.random());
    Bits::from_digits(128, 256, value.to_be_bytes().map(u32::from)).field(0, width)
}

fn compare(name: &str, package: &Package) {
    let (mut runner, shop) = (TestRunner::new(lcdlab_testing::seeded(25)), Workshop::new(name));
    for _ in 0..runner.config().cases {
        let mut rng = runner.new_rng();
        let Design { text, widths, results } = design(package, &mut rng);
        let stimuli: Vec<[Bits; 4]> =
            (0..ROUNDS).map(|_| widths.map(|width| random_value(&mut rng, width))).collect();
        shop.write("dut.vhd", &text);
        shop.write("tb.vhd", &test_bench(widths, &stimuli));
        let output =
            shop.tool("ghdl -c --std=08 -fsynopsys -fexplicit dut.vhd tb.vhd -r tb --ieee-asserts=disable");
        let mut theirs =
            output.lines().filter_map(|line| line.split_once("(report note): Y")?.1.split_once(' '));

        let names: Vec<String> = (0..results.len()).map(|index| format!("y{index}")).collect();
        let mut ours = Compiled::new("dut.vhd", &text, &names);
        for values in &stimuli {
            for (value, expression) in ours.after_a_clock(values).iter().zip(&results) {
                assert_eq!(
                    format!("{value:X}"),
                    theirs.next().unwrap().1,
                    "{expression}, with p, w, q, d = {values:X?}"
                );
            }
        }
    }
}

#[test]
fn numeric_std_agrees() {
    compare("numeric-std", &NUMERIC_STD);
}

#[test]
fn std_logic_1164_agrees() {
    compare("std-logic-1164", &LOGIC);
}

#[test]
fn std_logic_arith_agrees() {
    compare("std-logic-arith", &ARITH);
}

#[test]
fn std_logic_unsigned_and_signed_agree() {
    compare("std-logic-unsigned", &Package { uses: &["std_logic_unsigned"], expressions: PLAIN_VECTORS });
    compare("std-logic-signed", &Package { uses: &["std_logic_signed"], expressions: PLAIN_VECTORS });
}
