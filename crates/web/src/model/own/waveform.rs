//! Every change of the signals on the timeline, for a saved waveform.

use std::io;

use lcdlab_bench::Bench;
use lcdlab_signal::Time;
use lcdlab_trace::VcdWriter;

use super::lanes::Lane;

/// A counter changes on every clock, so beyond this many events its value is left unknown.
const MAX_EVENTS: usize = 1 << 18;

/// For each lane, the changes that are still to be written, latest first.
pub struct Waveforms(Vec<Vec<(Time, Option<u64>)>>);

impl Waveforms {
    pub fn of(lanes: &[Lane], bench: &Bench) -> Self {
        let mut all: Vec<_> = lanes.iter().map(|lane| changes_of(lane, bench)).collect();
        all.iter_mut().for_each(|changes| changes.reverse());
        Self(all)
    }

    pub fn write_until(&mut self, end: Time, writer: &mut VcdWriter<Vec<u8>>) -> io::Result<()> {
        loop {
            let next = self
                .0
                .iter()
                .enumerate()
                .filter_map(|(position, changes)| Some((*changes.last()?, position)));
            let Some(((at, value), position)) = next.filter(|((at, _), _)| *at <= end).min() else {
                return Ok(());
            };
            self.0[position].pop();
            writer.signal(at, position, value)?;
        }
    }
}

/// Each value with its start, over the whole recording.
fn changes_of(lane: &Lane, bench: &Bench) -> Vec<(Time, Option<u64>)> {
    let mut changes: Vec<(Time, Option<u64>)> = Vec::new();
    let mut now = bench.history().start();
    let mut events = 0;
    loop {
        let (mut run, until) = bench.replay_from(now);
        lane.listen(&mut run, true);
        loop {
            events += 1;
            let value = run.board().map(|board| board.simulator().probed()).filter(|_| events < MAX_EVENTS);
            if changes.last().is_none_or(|last| last.1 != value) {
                changes.push((run.now(), value));
            }
            if value.is_none() || run.now() >= bench.history().end() {
                return changes;
            } else if run.now() >= until {
                break;
            }
            run.run_to_event(until);
        }
        now = until;
    }
}

#[cfg(test)]
mod tests {
    use std::rc::Rc;

    use lcdlab_controllers::{Settings, own};

    use crate::model::example_engine;
    use crate::model::trace::recording_as_vcd;

    #[test]
    fn a_saved_waveform_has_the_chosen_signals_in_order_of_time() {
        let mut engine = example_engine();
        let mut settings = Settings::clone(&engine.settings);
        settings.set_entry(&own::PROBES, "goodbye", Some("")).unwrap();
        engine.follow(Rc::new(settings.clone()));
        engine.frame(50.0, || 0.0);
        settings.set_entry(&own::INPUTS, "goodbye", Some("1")).unwrap();
        engine.follow(Rc::new(settings));
        engine.frame(10.0, || 0.0);

        let vcd = String::from_utf8(recording_as_vcd(&engine)).unwrap();
        assert!(
            vcd.contains("$var wire 1 s1 goodbye $end") && vcd.contains("#50000020000\nb1 s1\n"),
            "{vcd}"
        );
        let times: Vec<u64> = vcd.lines().filter_map(|line| line.strip_prefix('#')?.parse().ok()).collect();
        assert!(times.len() > 100 && times.is_sorted_by(|a, b| a < b));
    }
}
