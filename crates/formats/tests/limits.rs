//! Files at the size limit, and small ones that would spell out to huge tables.

use lcdlab_formats::{Choices, Source};

/// As much of `middle` as the limit leaves room for.
fn filled(start: &str, middle: &str, end: &str) -> String {
    [start, &middle.repeat((Source::MAX_BYTES - start.len() - end.len()) / middle.len()), end].concat()
}

fn nested(start: &str, open: &str, close: &str) -> String {
    let depth = 100_000;
    [start, &open.repeat(depth), "1, 2", &close.repeat(depth), ";"].concat()
}

fn assert_refused(text: &str, cause: &str) {
    let outcome = Source::read(text.as_bytes()).and_then(|source| source.import(&Choices::default()));
    let error = outcome.err().map(|error| error.to_string()).unwrap_or_default();
    assert!(error.contains(cause) && error.len() < 200, "{text:.80}\n{error:.300}");
}

#[test]
fn deep_nesting_is_refused() {
    assert_refused(&nested("byte g[] = ", "{", "}"), "nested more than");
    assert_refused(&nested("constant g : t := ", "(x\"00\", ", ")"), "nested more than");
    assert_refused(&nested("g = [", "(", ")"), "never closed");
    assert_refused(&nested("localparam A = 1;", "case (a) 0: ", " endcase"), "no table");
}

#[test]
fn repeats_and_ranges_are_limited_together() {
    for text in [
        "const A: T = [[[[]; 200000]; 200000]; 200000];".into(),
        "g = [[] * 99999999999] * 99999999999".into(),
        "g: db 99999 dup (99999 dup (0))".into(),
        "g: .byte 1\n .space 99999999999".into(),
        "case i is when 0 to 99999999999 => d <= x\"00\"; end case;".into(),
        format!("const A: T = [\"{}\"; 200000];", "a".repeat(16_000)),
        filled("case i is when 0 to 200000 => ", "d <= x\"00\"; ", "end case;"),
        filled("", "constant c : t := (0 to 200000 => x\"00\", 0 => x\"00\");\n", ""),
        filled("DEPTH = 1; CONTENT BEGIN ", "[0..FFFF] : 0; ", "END;"),
    ] {
        assert_refused(&text, "more than the limit");
    }
}

#[test]
fn too_many_tables_or_entries_are_refused() {
    assert_refused(&filled("", "a = { 10 , 20 } ;\n", ""), "limit of 4096 tables");
    assert_refused(&filled("byte g[] = {", "1,", "};"), "more than the limit");
    assert_refused(&filled("", "{", ""), "words and signs");
    assert_refused(&filled("", "1 ", ""), "more than the limit");
}

#[test]
fn one_endless_line_is_refused() {
    for middle in [" \\\"", " \\'", "#[a", "word", "/*", "\n"] {
        assert_refused(&filled("text \"", middle, ""), "no table");
    }
}

#[test]
fn a_table_may_be_exactly_as_long_as_the_limit() {
    let read = |last: usize| Source::read(format!("CONTENT BEGIN [0..{last:X}] : 1; END;").as_bytes());
    assert!(read(262_143).is_ok());
    assert!(read(262_144).unwrap_err().problem.contains("limit of 262144"));
}
