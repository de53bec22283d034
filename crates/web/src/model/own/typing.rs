//! What Enter, Tab and Ctrl+/ do in the editor. Positions are bytes.

use std::ops::Range;

const OPENING_WORDS: &[&str] = &["begin", "generate", "then", "else", "is", "loop"];
const OPENING_MARKS: &[&str] = &["(", "{", "=>"];

/// A change to a text, and the selection after it.
#[derive(Debug, PartialEq, Eq)]
pub struct Keystroke {
    pub replaced: Range<usize>,
    pub text: String,
    pub selection: Range<usize>,
}

/// One level of indentation, as the text already has it.
fn unit(text: &str) -> &str {
    let indents = text.lines().filter(|line| !line.trim().is_empty()).map(indentation);
    indents
        .filter(|indent| indent.starts_with('\t') || indent.len() > 1)
        .min_by_key(|indent| indent.len())
        .unwrap_or("  ")
}

fn indentation(line: &str) -> &str {
    &line[..line.len() - line.trim_start_matches([' ', '\t']).len()]
}

fn line_start(text: &str, at: usize) -> usize {
    text[..at].rfind('\n').map_or(0, |newline| newline + 1)
}

fn inserting(text: String, selection: Range<usize>) -> Keystroke {
    let caret = selection.start + text.len();
    Keystroke { replaced: selection, text, selection: caret..caret }
}

/// Keeps the indentation, and adds to it after a line that opens something.
pub fn enter(text: &str, selection: Range<usize>) -> Keystroke {
    let line = &text[line_start(text, selection.start)..selection.start];
    let code = ["//", "--"].iter().filter_map(|mark| line.split(mark).next()).min_by_key(|code| code.len());
    let code = code.unwrap_or_default().trim_end().to_ascii_lowercase();
    let last_word = code.rsplit(|it: char| !it.is_alphanumeric() && it != '_').next().unwrap_or_default();
    let opens = OPENING_WORDS.contains(&last_word)
        || OPENING_MARKS.iter().any(|mark| code.ends_with(mark))
        || code.contains("case") && code.ends_with(')');
    inserting(format!("\n{}{}", indentation(line), if opens { unit(text) } else { "" }), selection)
}

/// Indents or outdents the selected lines. With nothing selected, indenting happens at the caret.
pub fn tab(text: &str, selection: Range<usize>, outdents: bool) -> Keystroke {
    let unit = unit(text);
    if selection.is_empty() && !outdents {
        return inserting(unit.into(), selection);
    }
    let shifted = |line: &str| match line {
        _ if outdents => line
            [indentation(line).len().min(if line.starts_with('\t') { 1 } else { unit.len() })..]
            .to_owned(),
        "" => String::new(),
        _ => format!("{unit}{line}"),
    };
    change_lines(text, selection, &shifted)
}

/// Puts `mark` before the selected lines, or takes it off if all have it.
pub fn toggle_comment(text: &str, selection: Range<usize>, mark: &str) -> Keystroke {
    let written = || text[whole_lines(text, &selection)].lines().filter(|line| !line.trim().is_empty());
    let are_comments = written().all(|line| line.trim_start().starts_with(mark));
    let depth = written().map(|line| indentation(line).len()).min().unwrap_or(0);
    let toggled = |line: &str| match line.split_once(mark) {
        _ if line.trim().is_empty() => line.into(),
        Some((before, after)) if are_comments => [before, after.strip_prefix(' ').unwrap_or(after)].concat(),
        _ => [&line[..depth], mark, " ", &line[depth..]].concat(),
    };
    change_lines(text, selection.clone(), &toggled)
}

fn whole_lines(text: &str, selection: &Range<usize>) -> Range<usize> {
    let last = if selection.is_empty() {
        selection.end
    } else {
        text[..selection.end].trim_end_matches('\n').len().max(selection.start)
    };
    line_start(text, selection.start)..text[last..].find('\n').map_or(text.len(), |length| last + length)
}

fn change_lines(text: &str, selection: Range<usize>, change: &dyn Fn(&str) -> String) -> Keystroke {
    let Range { start, end } = whole_lines(text, &selection);
    let lines = text[start..end].split('\n').map(change).collect::<Vec<_>>().join("\n");
    let caret = (selection.start + lines.len()).saturating_sub(end - start).max(start);
    let selection = if selection.is_empty() { caret..caret } else { start..start + lines.len() };
    Keystroke { replaced: start..end, text: lines, selection }
}

/// The part of each text that differs from the other.
pub fn changed_bytes(old: &str, new: &str) -> (Range<usize>, Range<usize>) {
    let same = |(a, b): &(char, char)| a == b;
    let prefix: usize = old.chars().zip(new.chars()).take_while(same).map(|(a, _)| a.len_utf8()).sum();
    let suffix = old[prefix..].chars().rev().zip(new[prefix..].chars().rev()).take_while(same);
    let suffix: usize = suffix.map(|(a, _)| a.len_utf8()).sum();
    (prefix..old.len() - suffix, prefix..new.len() - suffix)
}

/// The browser counts in UTF-16.
pub fn to_units(text: &str, bytes: usize) -> u32 {
    text[..bytes].encode_utf16().count() as u32
}

pub fn to_bytes(text: &str, units: u32) -> usize {
    let mut seen = 0;
    let reached = text.char_indices().find(|(_, character)| {
        seen += character.len_utf16() as u32;
        seen > units
    });
    reached.map_or(text.len(), |(bytes, _)| bytes)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Presses a key in a text whose selection is marked `«so»`.
    fn press(marked: &str, key: impl Fn(&str, Range<usize>) -> Keystroke) -> String {
        let mut text = marked.replace(['«', '»'], "");
        let stroke = key(&text, marked.find('«').unwrap()..marked.find('»').unwrap() - '«'.len_utf8());
        text.replace_range(stroke.replaced, &stroke.text);
        text.insert(stroke.selection.end, '»');
        text.insert(stroke.selection.start, '«');
        text
    }

    #[test]
    fn enter_keeps_and_deepens_the_texts_own_indentation() {
        assert_eq!(press("\ta;«»", enter), "\ta;\n\t«»");
        assert_eq!(press("  IF a THEN -- axis«»", enter), "  IF a THEN -- axis\n    «»");
        assert_eq!(press("  b <= axis«»", enter), "  b <= axis\n  «»");
        assert_eq!(press("    if (a) begin // é«»", enter), "    if (a) begin // é\n        «»");
    }

    #[test]
    fn tab_shifts_whole_lines() {
        assert_eq!(press("a«b\n\n  c\n»d", |text, at| tab(text, at, false)), "«  ab\n\n    c»\nd");
        assert_eq!(press("  a\n    b«»c", |text, at| tab(text, at, true)), "  a\n  b«»c");
        assert_eq!(press("«»  a", |text, at| tab(text, at, true)), "«»a");
    }

    #[test]
    fn positions_survive_characters_of_any_size() {
        assert_eq!((to_bytes("é😀b", 3), to_units("é😀b", 6), to_bytes("é", 9)), (6, 3, 2));
        assert_eq!([changed_bytes("aéb", "aèèb"), changed_bytes("aab", "ab")], [(1..3, 1..5), (1..2, 1..1)]);
    }

    #[test]
    fn lines_are_commented_out_and_back_in() {
        let toggle = |text: &str, at| toggle_comment(text, at, "//");
        assert_eq!(press("  a«b\n\n    // é»\nd", toggle), "«  // ab\n\n  //   // é»\nd");
        assert_eq!(press("«  // ab\n\n  //   // é»\nd", toggle), "«  ab\n\n    // é»\nd");
        assert_eq!(press("«» é", toggle), " //«» é");
    }
}
