//! Keeps the rule reference in step with the code.

use lcdlab_signal::Rule;

#[test]
fn the_reference_lists_every_rule_at_its_level_and_no_other() {
    let page = std::fs::read_to_string(concat!(env!("CARGO_MANIFEST_DIR"), "/../../docs/rules.md")).unwrap();
    let row = |line: &str| {
        let cells: Vec<&str> =
            line.strip_prefix("| `")?.split('|').map(|cell| cell.trim_matches([' ', '`'])).collect();
        Some((Rule::named(cells[0]), cells[1].to_string()))
    };
    let mut documented: Vec<_> = page.lines().filter_map(row).collect();
    documented.sort();
    let implemented: Vec<_> =
        Rule::ALL.iter().map(|&rule| (Some(rule), rule.severity().name().to_string())).collect();
    assert_eq!(documented, implemented);
}
