//! Tells more of the open design from another design.

use lcdlab_compiler::{Style, highlight};
use lcdlab_controllers::SourceFile;

use super::files::namesake;
use super::typing::changed_bytes;

/// Whether `new` is an edit of `old`: they share half of the shorter's lines, or differ by a few keys.
pub fn resembles(old: &str, new: &str) -> bool {
    const A_FEW_KEYS: usize = 80;
    const MOST_LINES: usize = 400;
    let (removed, added) = changed_bytes(old, new);
    let (shorter, longer) = if old.len() < new.len() { (old, new) } else { (new, old) };
    if removed.len() + added.len() <= A_FEW_KEYS {
        return true;
    }
    // Every design has `end if;` and its libraries, so only lines that say more count.
    let tells = |line: &&str| line.len() > 12 && !line.to_ascii_lowercase().contains("ieee");
    let (mut all, mut shared) = (0, 0);
    for line in shorter.lines().map(str::trim).filter(tells).take(MOST_LINES) {
        all += line.len();
        shared += if longer.contains(line) { line.len() } else { 0 };
    }
    all > 0 && 2 * shared >= all
}

/// Whether it is the only source or the top's, so that another text in it is another design.
pub fn holds_the_whole_design(file: &SourceFile, files: &[SourceFile]) -> bool {
    let others = || files.iter().filter(|other| other.name != file.name && other.kind().is_hdl());
    let declared = Outline::of(file).declared;
    others().next().is_none()
        || !declared.is_empty() && others().all(|other| !Outline::of(other).uses_any(&declared))
}

/// Whether loose files that are dropped on a design are more of it.
pub fn belong_to(files: &[SourceFile], more: &[SourceFile], is_refused: bool) -> bool {
    let outlines: Vec<Outline> = files.iter().map(Outline::of).collect();
    let declared: Vec<String> = outlines.iter().flat_map(|outline| outline.declared.clone()).collect();
    let brought: Vec<String> = more.iter().flat_map(|new| Outline::of(new).declared).collect();
    more.iter().any(|new| {
        let old = namesake(files, new);
        let others = || (0..files.len()).filter(|&position| Some(position) != old);
        let is_asked_for = others().any(|position| files[position].text.contains(&*new.name));
        let is_a_new_version =
            old.is_some_and(|old| !new.kind().is_hdl() || resembles(&files[old].text, &new.text));
        let mut own = Outline::of(new);
        own.declared.retain(|name| old.is_some() || !declared.contains(name));
        own.used.retain(|name| !brought.contains(name));
        let is_used = others().any(|position| outlines[position].uses_any(&own.declared));
        is_asked_for || is_a_new_version || is_used || is_refused && own.uses_any(&declared)
    })
}

/// The modules, entities and packages of a source, in lower case.
#[derive(Default)]
pub struct Outline {
    pub declared: Vec<String>,
    used: Vec<String>,
}

impl Outline {
    pub fn of(file: &SourceFile) -> Self {
        let mut outline = Self::default();
        let code = if file.kind().is_hdl() { code_of(file) } else { String::new() };
        let words: Vec<&str> = code.split_ascii_whitespace().collect();
        for (at, word) in words.iter().enumerate() {
            let before = |count: usize| at.checked_sub(count).map_or("", |at| words[at]);
            let after = |count: usize| words.get(at + count).copied().unwrap_or_default();
            match (before(2), before(1), after(1), after(2)) {
                ("end", ..) => {}
                (_, "module" | "entity" | "package", next, _) if next != "." && *word != "body" => {
                    outline.declared.push((*word).into())
                }
                ("work", ".", ..)
                | (_, "component", ..)
                | (_, _, ":", ":")
                | (_, ";" | ")" | "end" | "begin", "#", _)
                | (_, ";" | ")" | "end" | "begin", _, "(") => outline.used.push((*word).into()),
                _ => {}
            }
        }
        outline
    }

    fn uses_any(&self, names: &[String]) -> bool {
        self.used.iter().any(|name| names.contains(name))
    }
}

/// In lower case, without comments, and with a space on each side of every sign.
fn code_of(file: &SourceFile) -> String {
    let mut comments =
        highlight(file).filter(|(_, style)| *style == Style::Comment).map(|(range, _)| range).peekable();
    let mut code = String::new();
    for (at, character) in file.text.char_indices() {
        while comments.next_if(|comment| comment.end <= at).is_some() {}
        if comments.peek().is_some_and(|comment| comment.contains(&at)) {
            code.push(' ');
        } else if character.is_ascii_alphanumeric() || character == '_' {
            code.push(character.to_ascii_lowercase());
        } else {
            code.extend([' ', character, ' ']);
        }
    }
    code
}

#[cfg(test)]
mod tests {
    use super::*;

    const TOP: &str = "// top.v, for the lcd\nmodule top(input clk, output [7:0] data);\n  initial $readmemh(\"font.mem\", rom);\n  driver #(3) lcd(clk, data);\nendmodule";
    const OTHER: &str = "module top(input CLOCK_50, output [3:0] LEDS);\n  always @(posedge CLOCK_50) count <= count + 1;\nendmodule";

    #[test]
    fn dropped_files_join_only_a_design_that_wants_them() {
        let files = [SourceFile::new("rtl/top.v", TOP)];
        for (name, text, is_refused, expected) in [
            ("top.v", &*TOP.replace("#(3)", "#(4)"), false, true),
            ("font.mem", "41", false, true),
            ("any.v", "module driver; endmodule", false, true),
            ("any.vhd", "entity DRIVER is end entity;", true, true),
            ("board.v", "module board; top t(); endmodule", true, true),
            ("top.v", OTHER, true, false),
            ("lcd.v", "module lcd; endmodule", true, false),
            ("trace.vcd", "$date", true, false),
        ] {
            assert_eq!(
                belong_to(&files, &[SourceFile::new(name, text)], is_refused),
                expected,
                "{name}: {text}"
            );
        }
    }

    #[test]
    fn a_text_resembles_its_edits_and_nothing_else() {
        assert!(
            resembles("", "m")
                && resembles(TOP, &[TOP, OTHER].concat())
                && resembles(TOP, &TOP.replace("\n  ", "\n\t"))
        );
        assert!(!resembles(TOP, OTHER) && !resembles(TOP, "") && !resembles("", TOP));
    }
}
