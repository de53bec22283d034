//! Runs a program, one tick at a time.

use alloc::vec;
use alloc::vec::Vec;

use crate::program::Program;
use crate::program::code::{Address, Field, Instruction, Memo, Slot};
use crate::program::wakes::{self, all_of};
use crate::wide;
use crate::words::{self, chunks, mask, overlap};

/// Some bits on their way to one slot.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Write {
    pub slot: Slot,
    pub mask: u64,
    pub value: u64,
}

/// Looks on while a program runs.
pub(crate) trait Observer {
    /// An instruction has done its work.
    #[inline]
    fn executed(&mut self, _instruction: Instruction, _slots: &[u64], _queued: usize, _program: &Program) {}

    /// Whether it can do without seeing how the results of `memo` are computed, if they still hold.
    #[inline]
    fn accepts(&mut self, _memo: &Memo) -> bool {
        true
    }

    /// The write at `index` of the queue is being made. Says whether to treat the slot as changed.
    #[inline]
    fn writing(&mut self, _index: usize, _write: Write, old: u64, new: u64) -> bool {
        old != new
    }
}

pub(crate) struct Unobserved;

impl Observer for Unobserved {}

/// A slot that went on changing for as long as there was patience.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Unsettled(pub Slot);

/// What some work achieved.
pub(crate) struct Stride {
    pub ticks: u64,
    /// In interpreted ticks.
    pub cost: u64,
    /// Those of the last tick that was run.
    pub signs: Result<u64, Unsettled>,
}

#[derive(Debug, Default)]
pub(crate) struct Processor {
    pub slots: Vec<u64>,
    /// The sections to run, and the signs that are above them.
    pub awake: u64,
    /// The sections that are ever run.
    pub enabled: u64,
    /// How many instructions the last tick took that was looked at for loops.
    pub tick_length: u64,
    queue: Vec<Write>,
    returns: Vec<Address>,
    /// The epoch in which each routine last ran.
    stamps: Vec<u64>,
    epoch: u64,
    /// The lowest slot of the last commit that changed one. Registers come first.
    last_changed: Slot,
}

impl Processor {
    /// One that holds only `state`, until it is [`Self::prepare`]d.
    pub fn holding(state: Vec<u64>, enabled: u64) -> Self {
        Self { slots: state, enabled, ..Self::default() }
    }

    #[inline]
    pub fn prepare(&mut self, program: &Program) {
        if self.epoch == 0 {
            self.slots.extend_from_slice(&program.code.slots[self.slots.len()..]);
            self.stamps = vec![0; program.code.routines.len()];
            self.epoch = 1;
        }
    }

    /// About how many instructions an interpreted tick takes now.
    #[inline]
    pub fn work_per_tick(&self, program: &Program) -> u64 {
        program.work_per_tick.max(self.tick_length)
    }

    /// One tick and all that follows from it. Returns the signs, such as [`wakes::STOP`].
    #[inline]
    pub fn tick(&mut self, program: &Program, observer: &mut impl Observer) -> Result<u64, Unsettled> {
        self.run(program, program.tick, observer);
        self.commit(program, observer);
        if self.awake & self.enabled == 0 {
            return Ok(core::mem::take(&mut self.awake) & !wakes::EVERY_SECTION);
        }
        self.settle(program, observer)
    }

    /// Runs from 1 to `limit` ticks, ending at any tick with a sign.
    pub fn run_ticks(&mut self, program: &Program, limit: u64) -> Stride {
        let mut ticks = 0;
        loop {
            let signs = self.tick(program, &mut Unobserved);
            ticks += 1;
            if ticks >= limit || !matches!(signs, Ok(0)) {
                return Stride { ticks, cost: ticks, signs };
            }
        }
    }

    /// Runs the sections that are awake, until none is.
    pub fn settle(&mut self, program: &Program, observer: &mut impl Observer) -> Result<u64, Unsettled> {
        for _ in 0..program.patience {
            let awake = self.awake & self.enabled;
            if awake == 0 {
                return Ok(core::mem::take(&mut self.awake) & !wakes::EVERY_SECTION);
            }
            let first = awake.trailing_zeros();
            let mut together = match first {
                _ if wakes::LATCHES.contains(&first) => 1 << first,
                // A pulse that clears its own cause is still an edge for whatever it clocks.
                _ if first < wakes::EDGES.end => awake & all_of(wakes::OVERRIDES.start..wakes::EDGES.end),
                _ => awake,
            };
            self.awake &= !together;
            while together != 0 {
                self.run(program, program.sections[together.trailing_zeros() as usize], observer);
                together &= together - 1;
            }
            self.commit(program, observer);
        }
        self.awake = 0;
        Err(Unsettled(self.last_changed))
    }

    #[inline]
    fn commit(&mut self, program: &Program, observer: &mut impl Observer) {
        let mut lowest = Slot::MAX;
        for (index, &write) in self.queue.iter().enumerate() {
            let slot = &mut self.slots[write.slot as usize];
            let old = core::mem::replace(slot, *slot & !write.mask | write.value);
            if observer.writing(index, write, old, *slot) {
                self.awake |= program.wakes[write.slot as usize];
                lowest = lowest.min(write.slot);
            }
        }
        if lowest != Slot::MAX {
            self.last_changed = lowest;
        }
        self.queue.clear();
    }

    fn run(&mut self, program: &Program, start: Address, observer: &mut impl Observer) {
        let code = &program.code;
        let mut next = start;
        self.epoch += 1;
        loop {
            let instruction = &code.instructions[next as usize];
            next += 1;
            let slots = &mut self.slots[..];
            let at = |slot: Slot| slot as usize;
            match *instruction {
                Instruction::Copy { to, from } => slots[at(to)] = slots[at(from)],
                Instruction::CopyWide { to, from, words } => {
                    slots.copy_within(at(from)..at(from + words), at(to));
                }
                Instruction::Not { to, from, width } => slots[at(to)] = slots[at(from)] ^ mask(width.into()),
                Instruction::Parity { to, from } => slots[at(to)] = (slots[at(from)].count_ones() & 1).into(),
                Instruction::Slice { to, from, shift, width } => {
                    slots[at(to)] = slots[at(from)] >> shift & mask(width.into());
                }
                Instruction::Join { to, low, high, shift } => {
                    slots[at(to)] = slots[at(low)] | slots[at(high)] << shift;
                }
                Instruction::Add { to, a, b, width } => {
                    slots[at(to)] = slots[at(a)].wrapping_add(slots[at(b)]) & mask(width.into());
                }
                Instruction::Binary { operator, to, a, b, width } => {
                    slots[at(to)] = operator.on_words(slots[at(a)], slots[at(b)]) & mask(width.into());
                }
                Instruction::Select { to, bit, then, otherwise } => {
                    slots[at(to)] = slots[at(if slots[at(bit)] != 0 { then } else { otherwise })];
                }
                Instruction::Extract { to, from, from_width, offset, width } => {
                    let part = overlap(from_width, slots[at(offset)] as i64, width.into());
                    slots[at(to)] = part.map_or(0, |part| {
                        words::read(&slots[at(from)..], part.in_vector, part.width) << part.in_field
                    });
                }
                Instruction::Wide { node, to, operands } => wide::compute(program, slots, node, to, operands),

                Instruction::Write { to, from } => {
                    self.queue.push(Write { slot: to, mask: u64::MAX, value: slots[at(from)] });
                }
                Instruction::WriteField { to, from } => self.queue_field(to, from, 0),
                Instruction::WriteAt { within, offset, from, width } => {
                    let whole = code.fields[within as usize];
                    if let Some(part) = overlap(whole.width, slots[at(offset)] as i64, width) {
                        let field =
                            Field { offset: whole.offset + part.in_vector, width: part.width, ..whole };
                        self.queue_field(field, from, part.in_field);
                    }
                }
                Instruction::Commit => {
                    self.commit(program, observer);
                    self.epoch += 1;
                }
                Instruction::ReadForeign => self.awake |= wakes::FOREIGN | wakes::STOP,

                Instruction::Jump { to } => next = to,
                Instruction::JumpOnBit { bit, when, to } => {
                    if (slots[at(bit)] != 0) == when {
                        next = to;
                    }
                }
                Instruction::JumpOnEqual { a, b, when, to } => {
                    if (slots[at(a)] == slots[at(b)]) == when {
                        next = to;
                    }
                }
                Instruction::JumpOnLess { a, b, when, to } => {
                    if (slots[at(a)] < slots[at(b)]) == when {
                        next = to;
                    }
                }
                Instruction::Switch { on, table } => {
                    let cases = &code.switches[table as usize];
                    if let Ok(index) = find_case(cases, slots[at(on)]) {
                        next = cases[index].1;
                    }
                }
                Instruction::Call { routine } => {
                    if core::mem::replace(&mut self.stamps[routine as usize], self.epoch) != self.epoch {
                        self.returns.push(next);
                        next = code.routines[routine as usize];
                    }
                }
                Instruction::Recall { memo } => {
                    let memo = &code.memos[memo as usize];
                    if memo.recall(slots) && observer.accepts(memo) {
                        next = self.returns.pop().unwrap_or(next);
                    }
                }
                Instruction::Return => match self.returns.pop() {
                    Some(address) => next = address,
                    None => return,
                },
            }
            observer.executed(*instruction, &self.slots, self.queue.len(), program);
        }
    }

    fn queue_field(&mut self, field: Field, from: Slot, from_offset: u32) {
        for chunk in chunks(field.offset, field.width) {
            let value = words::read(&self.slots[from as usize..], from_offset + chunk.skipped, chunk.width);
            self.queue.push(Write {
                slot: field.slot + chunk.word as Slot,
                mask: mask(chunk.width) << chunk.shift,
                value: value << chunk.shift,
            });
        }
    }
}

/// As a binary search does. Most tables count up from 0, and need none.
#[inline]
pub(crate) fn find_case(cases: &[(u64, Address)], value: u64) -> Result<usize, usize> {
    match cases.get(value as usize) {
        Some(case) if case.0 == value => Ok(value as usize),
        _ => cases.binary_search_by_key(&value, |case| case.0),
    }
}
