//! A controller that lcdlab has exported says at its top what it was made for.

use lcdlab_controllers::{Settings, own};

const MARK: &str = "In lcdlab it runs with:";
const LINES_AT_THE_TOP: usize = 12;

/// Gives a design that holds an exported controller the display and the switches that it was exported with.
pub fn restore_exported_settings(design: &mut Settings) {
    let mut tops = design.files(&own::FILES).iter().flat_map(|file| file.text.lines().take(LINES_AT_THE_TOP));
    let Some(stated) = tops.find_map(|line| Some(line.split_once(MARK)?.1.to_owned())) else { return };
    // Another top may have no such switches.
    let has_one_source = design
        .files(&own::FILES)
        .iter()
        .filter(|file| file.kind().is_hdl() && !file.name.contains("_tb."))
        .count()
        == 1;
    for (name, value) in stated.split(' ').filter_map(|setting| setting.split_once('=')) {
        match name {
            "size" | "rom" => _ = design.set_text(name, value),
            "sw" if has_one_source => _ = design.set_entry(&own::INPUTS, name, Some(value)),
            _ => {}
        }
    }
}
