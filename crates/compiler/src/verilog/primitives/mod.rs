//! The makers' primitives and blocks, written in Verilog with a few system functions of their own.

use lcdlab_source::SourceFile;

/// Each text, with words of which the sources must have one for it to be worth reading.
const ON_DEMAND: [(&str, &[&str]); 3] = [
    (include_str!("flip_flops.v"), &["dff", "tff", "jkff", "srff", "latch"]),
    (include_str!("memories.v"), &["altsyncram", "lpm_rom"]),
    (include_str!("plls.v"), &["altpll", "altera_pll"]),
];

pub fn needed_by(files: &[SourceFile]) -> Vec<&'static str> {
    let sources = files.iter().filter(|file| file.kind().is_hdl());
    let sources: Vec<String> = sources.map(|file| file.text.to_ascii_lowercase()).collect();
    let is_mentioned = |word: &&str| sources.iter().any(|source| source.contains(word));
    let needed = ON_DEMAND.iter().filter(|(_, words)| words.iter().any(is_mentioned));
    needed.map(|(text, _)| *text).chain([include_str!("buffers.v")]).collect()
}

/// Students give these names to modules of their own, which they may have left out.
pub fn has_a_common_name(primitive: &str) -> bool {
    primitive.contains("FF") || primitive.contains("LATCH")
}
