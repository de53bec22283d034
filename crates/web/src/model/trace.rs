//! Waveforms on the page: the file that is being read, and the ones that the page writes.

use std::io;

use lcdlab_bench::Run;
use lcdlab_controllers::{Design, Preset, Settings, recorded};
use lcdlab_signal::{Change, Time};
use lcdlab_trace::VcdWriter;
use lcdlab_worker::tracing::Chosen;

use super::engine::Engine;
use super::own::waveform::Waveforms;

/// The file is kept, so that it can be read again with other pins.
#[derive(Clone, Debug, PartialEq)]
pub struct TraceFile {
    pub name: String,
    pub blob: web_sys::Blob,
    pub chosen: Chosen,
}

pub fn is_trace(settings: &Settings) -> bool {
    recorded::end(settings).is_some()
}

/// Whether writing it takes little enough time and room for an address, or for the browser's storage.
pub fn is_small_enough_to_keep(settings: &Settings) -> bool {
    recorded::changes(settings).len() <= 250_000
}

/// A file that has been read again keeps the module and the assumptions that were chosen for it.
pub fn with_choices_of(earlier: &Settings, mut read: Settings) -> Settings {
    for (field, value) in
        earlier.changes().filter(|(field, _)| ![recorded::RECORDING, recorded::FACTS].contains(field))
    {
        _ = read.set(field, value);
    }
    read
}

/// What the bench still holds, as a VCD file, with the signals that are on the timeline.
pub fn recording_as_vcd(engine: &Engine) -> Vec<u8> {
    write_recording(engine).unwrap_or_default()
}

fn write_recording(engine: &Engine) -> io::Result<Vec<u8>> {
    let (history, lanes) = (engine.bench.history(), &engine.lanes.all);
    let names: Vec<(&str, u32)> = lanes.iter().map(|lane| (lane.signal.name.as_str(), lane.width)).collect();
    let chip = engine.run().rig().device().chip();
    let mut writer = VcdWriter::with_signals(Vec::new(), chip, &engine.settings.module_values(), &names)?;
    let mut signals = Waveforms::of(lanes, &engine.bench);
    for &(at, pins) in history.pins().range(0..usize::MAX) {
        signals.write_until(at, &mut writer)?;
        writer.change(Change { at, pins })?;
    }
    signals.write_until(history.end(), &mut writer)?;
    writer.finish(history.end())
}

/// The first passes of `message-rom` as published, flaws and all.
pub fn sample_vcd() -> Vec<u8> {
    let Some(design) = Design::named("message-rom") else { return Vec::new() };
    let (settings, end, mut changes) = (Settings::new(design, Preset::Published), Time::ms(16), Vec::new());
    Run::new(&settings).run_watching(end, |at, pins| changes.push(Change { at, pins }));
    let written =
        VcdWriter::new(Vec::new(), design.chip, &settings.module_values()).and_then(|mut writer| {
            changes.into_iter().try_for_each(|change| writer.change(change)).and_then(|()| writer.finish(end))
        });
    written.unwrap_or_default()
}
