//! Tells what a dropped or opened file is for.

use lcdlab_controllers::{Preset, Script, Settings};
use lcdlab_formats::decode_text;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FileKind {
    Image,
    Trace,
    Project,
    Script,
    Code,
}

pub const SNIFF_BYTES: usize = 8192;

pub fn sniff(name: &str, start: &[u8]) -> FileKind {
    let extension = name.rsplit('.').next().unwrap_or_default().to_ascii_lowercase();
    let text = decode_text(start);
    let lower = text.to_ascii_lowercase();
    let is_script = || {
        let whole_lines = if start.len() < SNIFF_BYTES {
            &text
        } else {
            text.rsplit_once('\n').map_or("", |split| split.0)
        };
        let mut settings = Settings::new(Script::bench_for(whole_lines), Preset::Safe);
        settings.set_text("script", whole_lines).is_ok()
            && Script::of(&settings).is_ok_and(|script| script.duration().as_ns() > 1000)
    };
    match start {
        [0x89, b'P', b'N', b'G', ..]
        | [0xFF, 0xD8, ..]
        | [b'G', b'I', b'F', b'8', ..]
        | [b'B', b'M', _, _, _, _, 0, 0, ..]
        | [b'R', b'I', b'F', b'F', ..] => FileKind::Image,
        [0x1F, 0x8B, ..] | [b'P', b'K', 3, 4, ..] => FileKind::Trace,
        _ if ["vcd", "csv", "sr", "fst", "ghw"].contains(&extension.as_str()) => FileKind::Trace,
        _ if ["$timescale", "$enddefinitions", "; samplerate", "time [s],"]
            .iter()
            .any(|mark| lower.contains(mark)) =>
        {
            FileKind::Trace
        }
        _ if extension == "json"
            || lcdlab_project::is_project_file(&text) && lower.contains("\"lcdlab\"") =>
        {
            FileKind::Project
        }
        _ if extension == "lcd" || is_script() => FileKind::Script,
        _ => FileKind::Code,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn content_decides_where_the_name_says_nothing() {
        for (text, kind) in [
            ("$date x $end\n$timescale 1ns $end", FileKind::Trace),
            ("\u{FEFF}{\"lcdlab\": 1}", FileKind::Project),
            ("// mine\n{\"lcdlab\": 1}", FileKind::Project),
            ("wait 50ms\ncmd 0x38", FileKind::Script),
            ("{0, 10, 31}", FileKind::Code),
            ("// nothing yet", FileKind::Code),
        ] {
            assert_eq!(sniff("file.txt", text.as_bytes()), kind, "{text}");
        }
    }
}
