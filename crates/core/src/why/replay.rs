//! Runs the user's own design again, to any moment of its past.

use std::ops::Range;

use lcdlab_bench::{Bench, InputLog, Run};
use lcdlab_signal::{Time, Transfer};

use crate::analysis::Analysis;
use crate::past::Past;

/// Most of what is asked about happened just before, so the past is searched in stretches that grow from this.
const FIRST_STRETCH: Time = Time::us(100);
const GROWTH: u64 = 16;
/// Well within what a recording holds.
const EVENTS_PER_LOOK: usize = 1 << 10;

/// Each method gives nothing once the budget is spent.
pub struct Replay<'a> {
    inputs: &'a InputLog,
    /// In order of time. The first is at power-on.
    checkpoints: Vec<Run>,
    /// Stretches that are known to have no transfer.
    quiet: Vec<Range<Time>>,
    events_left: usize,
}

impl<'a> Replay<'a> {
    pub fn new(analysis: &Analysis, inputs: &'a InputLog, budget: usize) -> Option<Self> {
        let mut run = analysis.start_again(inputs).ok()?;
        run.run_until(Time::ZERO);
        Some(Self { inputs, checkpoints: vec![run], quiet: Vec::new(), events_left: budget })
    }

    /// `past` is of the same design and inputs.
    pub fn remember(&mut self, past: Past) {
        self.checkpoints.extend(past.checkpoints);
        self.quiet = past.quiet;
    }

    pub const fn is_spent(&self) -> bool {
        self.events_left == 0
    }

    /// The run after all that happened up to `time`, but before any input that was set just then.
    pub fn at(&mut self, time: Time) -> Option<Run> {
        let later = self.checkpoints.partition_point(|run| run.now() <= time);
        let mut run = self.checkpoints[later - 1].clone();
        if run.now() < time {
            self.advance(&mut run, time)?;
            self.checkpoints.insert(later, run.clone());
        }
        Some(run)
    }

    pub fn advance(&mut self, run: &mut Run, end: Time) -> Option<()> {
        while run.now() < end {
            let stop = run.set_inputs_from(self.inputs).min(end);
            while run.now() < stop {
                self.spend(1)?;
                run.run_to_event(stop);
            }
        }
        Some(())
    }

    /// The stretches of time before `end`, latest first, each as its start and end. A checkpoint is made for each.
    pub fn stretches_before(&mut self, end: Time) -> Option<Vec<(Time, Time)>> {
        let mut stretches = Vec::new();
        let mut length = FIRST_STRETCH;
        let mut until = end;
        while until > Time::ZERO {
            // On a grid, so that the searches from one moment and the next share their checkpoints.
            let start = Time::ps((until.as_ps() / length.as_ps()).saturating_sub(1) * length.as_ps());
            stretches.push((start, until));
            until = start;
            length = Time::ps(length.as_ps().saturating_mul(GROWTH));
        }
        for &(start, _) in stretches.iter().rev() {
            self.at(start)?;
        }
        Some(stretches)
    }

    /// The latest transfer up to `end` that is wanted. The outer option is the budget's.
    pub fn last_transfer(
        &mut self,
        end: Time,
        is_wanted: impl Fn(&Transfer) -> bool,
    ) -> Option<Option<Transfer>> {
        let quiet = self.quiet.iter().find(|quiet| quiet.start < end && end <= quiet.end);
        for (start, until) in self.stretches_before(quiet.map_or(end, |quiet| quiet.start))? {
            let mut run = self.at(start)?;
            let mut found = None;
            while run.now() < until {
                let stop = run.set_inputs_from(self.inputs).min(until);
                let mut bench = Bench::of_run(run);
                while bench.run().now() < stop {
                    let seen_until = bench.run().now();
                    if !bench.advance(stop, EVENTS_PER_LOOK) {
                        self.spend(EVENTS_PER_LOOK)?;
                    }
                    let transfers = bench.history().transfers();
                    let new = transfers.range(transfers.count_until(seen_until)..transfers.len());
                    found = new.rev().map(|entry| entry.1).find(&is_wanted).or(found);
                }
                run = bench.run().clone();
            }
            if found.is_some() {
                return Some(found);
            }
        }
        Some(None)
    }

    fn spend(&mut self, events: usize) -> Option<()> {
        self.events_left = self.events_left.saturating_sub(events);
        (!self.is_spent()).then_some(())
    }
}
