//! Writes the canonical decompositions of the scripts that the ROMs have letters from. The whole of
//! Unicode's table would be a tenth of the page.

use std::path::Path;

use unicode_normalization::UnicodeNormalization;

fn main() -> std::io::Result<()> {
    let latin_greek_cyrillic = ('\u{C0}'..='\u{4FF}').chain('\u{1E00}'..='\u{1EFF}');
    let characters = latin_greek_cyrillic.chain('\u{2126}'..='\u{212B}').chain('\u{30A0}'..='\u{30FF}');
    let parted = characters.map(|whole| (whole, whole.nfd().collect::<String>()));
    let entries: Vec<_> = parted.filter(|(whole, parts)| !parts.starts_with(*whole)).collect();
    let entry = |(whole, parts): &(char, String)| {
        let units: Vec<u16> = parts.encode_utf16().chain([0; 3]).take(3).collect();
        format!("({}, {units:?}),", u32::from(*whole))
    };
    let table = format!("&[{}]", entries.iter().map(entry).collect::<String>());
    println!("cargo::rerun-if-changed=build.rs");
    std::fs::write(
        Path::new(&std::env::var_os("OUT_DIR").unwrap_or_default()).join("decompositions.rs"),
        table,
    )
}
