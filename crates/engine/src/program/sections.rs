//! Code that does a section's jobs.

use alloc::vec::Vec;

use super::code::{Address, Field, Instruction};
use super::order::readers_first;
use super::plan::Job;
use super::values::{Emitter, Target};
use crate::{NodeId, RegisterId};

impl Emitter<'_> {
    /// With `one_by_one`, each job sees what the last one wrote, so that cross-coupled gates settle.
    pub fn section(&mut self, jobs: &[Job], one_by_one: bool) -> Address {
        let start = self.code.here();
        let size = if one_by_one { 1 } else { jobs.len().max(1) };
        for (index, together) in jobs.chunks(size).enumerate() {
            if index > 0 {
                self.code.push(Instruction::Commit);
            }
            self.on_one_path(|emitter| emitter.jobs(together));
        }
        self.code.push(Instruction::Return);
        start
    }

    fn jobs(&mut self, jobs: &[Job]) {
        let mut level_updates = Vec::new();
        for job in jobs {
            match *job {
                Job::Update(register, value) => level_updates.push((register, value)),
                Job::Output(to, node) => {
                    let from = self.value(node);
                    self.code.push(Instruction::Write { to, from });
                }
                Job::Edge { clock, last_level, ref updates } => {
                    let level = self.value(clock);
                    self.code.push(Instruction::Write { to: last_level, from: level });
                    let no_rise = Instruction::JumpOnLess { a: last_level, b: level, when: false, to: 0 };
                    let no_rise = self.code.push(no_rise);
                    self.on_one_path(|emitter| emitter.update(updates));
                    self.code.land([no_rise]);
                }
            }
        }
        self.update(&level_updates);
    }

    fn update(&mut self, updates: &[(RegisterId, NodeId)]) {
        // Where a register has several updates, the later must be written later.
        let mut rounds: Vec<Vec<(RegisterId, NodeId)>> = Vec::new();
        for of_one_register in updates.chunk_by(|a, b| a.0 == b.0) {
            rounds.resize(rounds.len().max(of_one_register.len()), Vec::new());
            for (round, &update) in rounds.iter_mut().zip(of_one_register) {
                round.push(update);
            }
        }
        for mut round in rounds {
            if self.eagerness.is_some() {
                round = readers_first(self.netlist, &round);
            }
            self.assign(round.into_iter().map(|(register, value)| (self.whole(register), value)).collect());
        }
    }

    fn whole(&self, register: RegisterId) -> Target {
        let slot = self.register_slots[register.0 as usize];
        let field = Field { slot, offset: 0, width: self.netlist[register].initial.width() };
        Target::Register { field, is_whole: true }
    }
}
