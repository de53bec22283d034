//! Text as a reader sees it: one cell for a letter and its accents, however they are encoded.

use alloc::string::String;

/// In order, each character and its parts, padded with zeros.
static DECOMPOSITIONS: &[(u16, [u16; 3])] = include!(concat!(env!("OUT_DIR"), "/decompositions.rs"));

const fn is_variation_selector(character: char) -> bool {
    matches!(character, '\u{FE00}'..='\u{FE0F}')
}

pub(crate) fn decomposed(text: &str) -> String {
    let mut parts = String::new();
    for character in text.chars().filter(|&character| !is_variation_selector(character)) {
        match DECOMPOSITIONS.binary_search_by_key(&u32::from(character), |entry| entry.0.into()) {
            Ok(index) => parts
                .extend(char::decode_utf16(DECOMPOSITIONS[index].1).flatten().filter(|&part| part != '\0')),
            Err(_) => parts.push(character),
        }
    }
    parts
}

/// Each character together with the accents that follow it.
pub(crate) fn clusters(mut text: &str) -> impl Iterator<Item = &str> {
    let joins =
        |character: char| matches!(character, '\u{300}'..='\u{36F}') || is_variation_selector(character);
    core::iter::from_fn(move || {
        let next = text.char_indices().skip(1).find(|&(_, character)| !joins(character));
        let cluster;
        (cluster, text) = text.split_at(next.map_or(text.len(), |(index, _)| index));
        Some(cluster).filter(|cluster| !cluster.is_empty())
    })
}
