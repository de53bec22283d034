//! FST and GHW, which need random access, through wellen.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::Path;

use lcdlab_messages::{Argument, message};
use lcdlab_signal::Time;
use wellen::{LoadOptions, SignalRef};

use crate::decoder::{Decoder, Sampling};
use crate::error::printable;
use crate::signal::{Bits, Event, Signal};
use crate::{Options, Sink, Summary, TraceError};

/// Whether a file that starts with these bytes is for [`read_with_wellen`].
pub fn needs_wellen(start: &[u8]) -> bool {
    crate::reader::is_fst_or_ghw(start)
}

/// Reads an FST or GHW file. The signals that might be pins are held in memory.
pub fn read_with_wellen(path: &Path, options: Options, sink: &mut dyn Sink) -> Result<Summary, TraceError> {
    // wellen panics on some damaged files.
    catch_unwind(AssertUnwindSafe(|| read(path, options, sink)))
        .unwrap_or_else(|_| Err(TraceError::new(message!(WaveformDamaged))))
}

fn read(path: &Path, options: Options, sink: &mut dyn Sink) -> Result<Summary, TraceError> {
    let load = LoadOptions { multi_thread: false, ..LoadOptions::default() };
    let mut waves = wellen::simple::read_with_options(path, &load).map_err(|error| {
        TraceError::new(message!(WaveformDamagedBecause, error = Argument::symbol(&error)))
    })?;
    let hierarchy = waves.hierarchy();
    let signal = |var: &wellen::Var| {
        let range = var.index().map_or(String::new(), |index| format!("[{}:{}]", index.msb(), index.lsb()));
        let name = printable(var.full_name(hierarchy).as_bytes());
        Some(Signal::new(&format!("{name}{range}"), var.signal_ref().index() as u32, var.length(hierarchy)?))
    };
    let signals: Vec<Signal> = hierarchy.all_vars().filter_map(|var| signal(&hierarchy[var])).collect();
    let femtoseconds = hierarchy.timescale().and_then(|timescale| {
        Some(
            u128::from(timescale.factor)
                * 10u128.checked_pow((timescale.unit.to_exponent()? + 15).try_into().ok()?)?,
        )
    });
    let time = |ticks: u64| {
        Time::ps(
            (u128::from(ticks).saturating_mul(femtoseconds.unwrap_or(1_000_000)) / 1000)
                .try_into()
                .unwrap_or(u64::MAX),
        )
    };

    let mut decoder = Decoder::new(&signals, options, Sampling::Exact)?;
    let mut wanted: Vec<SignalRef> = signals
        .iter()
        .filter(|signal| decoder.watches(signal.id))
        .filter_map(|signal| SignalRef::from_index(signal.id as usize))
        .collect();
    wanted.sort();
    wanted.dedup();
    waves.load_signals(&wanted);
    let mut lanes: Vec<_> = wanted
        .iter()
        .filter_map(|&id| Some((id.index() as u32, waves.get_signal(id)?.iter_changes().peekable())))
        .collect();
    while let Some((_, lane)) =
        (0..lanes.len()).filter_map(|lane| Some((lanes[lane].1.peek()?.0, lane))).min()
    {
        let (id, changes) = &mut lanes[lane];
        let Some((index, value)) = changes.next() else { break };
        if let Some(bits) = value
            .to_bit_string()
            .and_then(|digits| Bits::parse(digits.as_bytes()))
            .filter(|_| decoder.watches(*id))
        {
            decoder.push(Event { at: time(waves.time_table()[index as usize]), id: *id, bits }, sink)?;
        }
    }
    decoder.finish(waves.time_table().last().copied().map_or(Time::ZERO, time), false, sink)
}
