//! Runs ticks one by one: in machine code where that pays, and otherwise in the interpreter.

use alloc::vec::Vec;

use crate::processor::{Processor, Stride};
use crate::program::Program;
use crate::program::wakes::STOP;
use crate::runtime::Instance;
use crate::transitions::Tracker;
use crate::wasm::{Exchange, header};

/// About how many ticks machine code runs in the time of one interpreted tick.
pub(crate) const COMPILED_SPEED: u64 = 8;
/// How long one call of machine code may be, as if its ticks were interpreted.
const WORK_PER_CALL: u64 = 1 << 19;
/// A call costs this many interpreted ticks, and one more for so many words that it copies.
const CALL_COST: u64 = 3;
const WORDS_PER_TICK: usize = 128;
const LONGEST_BACKOFF: u64 = 1 << 16;

#[derive(Debug, Default)]
pub(crate) struct Stepper {
    /// Whether to use machine code.
    pub is_hot: bool,
    /// Whether to use it even for one tick.
    pub is_forced: bool,
    /// How many more ticks to interpret first. Where signs come every few ticks, a call would not pay.
    lead_in: u64,
    /// The lead-in after machine code has handed back a tick.
    backoff: u64,
    words: Vec<u64>,
}

impl Stepper {
    /// Runs from 1 to `limit` ticks, of which it interprets at most `effort`. It ends at any tick with a sign.
    pub fn run(
        &mut self,
        program: &Program,
        processor: &mut Processor,
        tracker: &mut Tracker,
        limit: u64,
        effort: u64,
    ) -> Stride {
        if !self.is_hot {
            return processor.run_ticks(program, limit.min(effort));
        }
        let call_cost = if self.is_forced { 0 } else { call_cost(program) };
        if self.lead_in > 0 || limit <= call_cost {
            let stride =
                processor.run_ticks(program, limit.min(effort).min(self.lead_in.max(call_cost).max(1)));
            self.lead_in = self.lead_in.saturating_sub(stride.ticks);
            if stride.signs.is_ok_and(|signs| signs & STOP != 0) {
                self.lead_in = self.lead_in.max(call_cost);
            }
            return stride;
        }
        let work_to_compile = if program.has_been_compiled() { 0 } else { program.work_to_compile() };
        let work_per_tick = processor.work_per_tick(program);
        let limit = limit.min(WORK_PER_CALL.div_ceil(work_per_tick));
        let compiled = program.instance().and_then(|it| self.call(it, program, processor, tracker, limit));
        let mut stride = compiled.unwrap_or_else(|| {
            assert!(!self.is_forced, "a test asked for machine code, and there is none");
            self.is_hot = false;
            Stride { ticks: 0, cost: 0, signs: Ok(0) }
        });
        if stride.ticks == 0 {
            stride = processor.run_ticks(program, 1);
        }
        if stride.ticks < call_cost {
            self.lead_in = self.lead_in.max(call_cost);
        }
        stride.cost += call_cost + work_to_compile / work_per_tick;
        stride
    }

    /// It runs no tick at all if the first is one for the interpreter.
    fn call(
        &mut self,
        instance: &dyn Instance,
        program: &Program,
        processor: &mut Processor,
        tracker: &mut Tracker,
        limit: u64,
    ) -> Option<Stride> {
        let exchange = Exchange::of(program);
        let mut cost = 0;
        self.exchange(instance, &exchange, processor, tracker, limit)?;
        let mut ticks = self.words[header::TICKS];
        if self.words[header::HANDED_BACK] == 0 {
            self.backoff /= 2;
        } else {
            // The last tick has spoilt the copy of the state, so the others are run again.
            cost += ticks / COMPILED_SPEED;
            ticks -= 1;
            self.backoff = if self.is_forced { 1 } else { (2 * self.backoff + 1).min(LONGEST_BACKOFF) };
            self.lead_in = self.backoff;
            if ticks == 0 {
                return Some(Stride { ticks, cost, signs: Ok(0) });
            }
            self.exchange(instance, &exchange, processor, tracker, ticks)?;
        }
        processor.slots[..exchange.state.len()].copy_from_slice(&self.words[exchange.state]);
        tracker.last.copy_from_slice(&self.words[exchange.last_tracked]);
        cost += ticks.div_ceil(COMPILED_SPEED);
        Some(Stride { ticks, cost, signs: Ok(self.words[header::SIGNS]) })
    }

    fn exchange(
        &mut self,
        instance: &dyn Instance,
        exchange: &Exchange,
        processor: &Processor,
        tracker: &mut Tracker,
        limit: u64,
    ) -> Option<()> {
        tracker.known.resize(exchange.known_transitions.len(), 0);
        self.words.clear();
        self.words.resize(header::SIZE, 0);
        self.words[header::TICKS] = limit;
        self.words[header::ENABLED] = processor.enabled;
        self.words.extend_from_slice(&processor.slots[..exchange.state.len()]);
        self.words.extend_from_slice(&tracker.last);
        self.words.extend_from_slice(&tracker.known);
        instance.run(&mut self.words).then_some(())
    }
}

/// In interpreted ticks.
pub(crate) fn call_cost(program: &Program) -> u64 {
    CALL_COST + (Exchange::of(program).size() / WORDS_PER_TICK) as u64
}
