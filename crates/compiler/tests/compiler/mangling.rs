//! Damages a source in small ways.

use lcdlab_compiler::highlight;
use lcdlab_controllers::{Settings, own};
use lcdlab_source::SourceText;
use proptest::prelude::*;
use proptest::sample::{Index, select};

use crate::support::compile;

pub type Damage = (Vec<(Index, Index, u8)>, &'static str);

/// A few edits, which may put in one of the `odd` pieces.
pub fn damage(odd: &'static [&'static str]) -> impl Strategy<Value = Damage> {
    (prop::collection::vec((any::<Index>(), any::<Index>(), 0..8u8), 1..4), select(odd))
}

fn pieces(text: &str) -> Vec<&str> {
    text.split_inclusive(|it: char| !it.is_alphanumeric() && it != '_')
        .flat_map(|piece| {
            let (word, mark) =
                piece.split_at(piece.trim_end_matches(|it: char| !it.is_alphanumeric() && it != '_').len());
            [word, mark]
        })
        .filter(|piece| !piece.is_empty())
        .collect()
}

pub fn mangled(source: &str, (edits, odd): Damage) -> String {
    let mut pieces = pieces(source);
    for (at, from, edit) in edits {
        let (at, other) = (at.index(pieces.len()), *from.get(&pieces));
        let starts_with_digit = |piece: &&str| piece.starts_with(|it: char| it.is_ascii_digit());
        match edit {
            0 => _ = pieces.remove(at),
            1 => pieces.insert(at, other),
            2 => pieces[at] = odd,
            3 | 4 => {
                pieces[at..].iter_mut().filter(|it| starts_with_digit(it)).take(1).for_each(|it| *it = odd)
            }
            _ => pieces[at] = other,
        }
    }
    pieces.concat()
}

pub fn assert_runs_or_is_refused_at_a_real_place(settings: &Settings) {
    let files = settings.files(&own::FILES);
    assert!(highlight(&files[0]).all(|(range, _)| files[0].text.get(range).is_some()));
    let text = SourceText::of(files);
    match compile(settings) {
        Ok(circuit) => {
            for site in &circuit.source_map.sites {
                assert!(text.get(site.range).is_some_and(|written| !written.is_empty()), "{site:?}");
            }
        }
        Err(refusal) => {
            for error in &refusal.errors {
                assert!(error.range.is_none_or(|range| text.get(range).is_some()), "{error:?}");
            }
        }
    }
}
