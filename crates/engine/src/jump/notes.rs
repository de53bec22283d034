//! What the registers have done since an output last moved, with loops folded up.

use alloc::vec::Vec;

use super::proven::Proven;
use super::spans::LEVELS;
use crate::Map;
use crate::program::code::Slot;
use crate::sorted::SortedMap;

/// The most notes in the body of a loop.
const MAX_BODY: usize = 64;
const MAX_NOTES: usize = 8 * MAX_BODY;
const MAX_STRETCHES: usize = 8192;
const MAX_KNOWN_LOOPS: usize = 8;

/// How far a slot moved.
pub(super) type Delta = (Slot, i64);

/// A stretch, run `count` times over.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Note {
    pub stretch: usize,
    pub count: u64,
}

/// One tick, or a run of notes.
#[derive(Debug, Default)]
pub(super) struct Stretch {
    /// Empty for one tick.
    pub body: Vec<Note>,
    /// Sorted by slot.
    pub deltas: Vec<Delta>,
    pub ticks: u64,
    /// How many ticks it takes to prove.
    pub cost: u64,
    /// How deeply loops nest inside it.
    pub depth: usize,
    pub failures: u32,
    /// How many sightings to pass over before it is tried again.
    pub rest: u32,
    /// Stretches that end in this one and have looped. One sighting of those is reason to try.
    known_loops: Vec<usize>,
}

#[derive(Debug, Default)]
pub(super) struct Notebook {
    pub stretches: Vec<Stretch>,
    pub proven: Proven,
    notes: Vec<Note>,
    ticks: Map<Vec<Delta>, usize>,
    bodies: Map<Vec<Note>, usize>,
}

impl Notebook {
    pub fn turn_page(&mut self) {
        self.notes.clear();
    }

    pub fn is_blank(&self) -> bool {
        self.notes.is_empty()
    }

    pub fn has_one_note(&self) -> bool {
        self.notes.len() == 1
    }

    pub fn open_with(&mut self, note: Note) {
        self.notes.push(note);
    }

    /// Notes a tick, by its changes in the order that they were made.
    pub fn note_tick(&mut self, changes: &[Delta]) {
        if self.stretches.len() > MAX_STRETCHES {
            *self = Self::default();
        }
        if self.notes.len() > MAX_NOTES {
            self.notes.drain(..MAX_NOTES / 2);
        }
        let stretch = self.ticks.get(changes).copied().unwrap_or_else(|| {
            let deltas = summed(changes.iter().copied());
            self.stretches.push(Stretch { deltas, ticks: 1, cost: 1, ..Stretch::default() });
            self.ticks.insert(changes.to_vec(), self.stretches.len() - 1);
            self.stretches.len() - 1
        });
        self.notes.push(Note { stretch, count: 1 });
    }

    /// Puts in `found` the stretches that the notes end with and that may repeat within `room` ticks, shortest first.
    pub fn find_repeats(&mut self, room: u64, found: &mut Vec<usize>) {
        found.clear();
        let Some(&last) = self.notes.last() else { return };
        let known = &self.stretches[last.stretch].known_loops;
        let fits =
            |stretch: usize| self.stretches[stretch].ticks <= room && self.ends_with(&self.notes, stretch);
        found.extend(known.iter().copied().filter(|&stretch| fits(stretch)));

        let end = self.notes.len();
        let mut ticks: u64 = 0;
        for length in 1..=MAX_BODY.min(end / 2) {
            let first = self.notes[end - length];
            ticks = ticks.saturating_add(self.stretches[first.stretch].ticks.saturating_mul(first.count));
            if ticks > room {
                break;
            }
            let (earlier, later) = self.notes[end - 2 * length..].split_at(length);
            if earlier[length - 1] == last && earlier == later && !is_periodic(later) {
                let stretch = self.stretch_of_last(length);
                if !found.contains(&stretch) && self.stretches[stretch].depth < LEVELS {
                    found.push(stretch);
                }
            }
        }
        // The shortest goes first. There are only a few.
        for next in 1..found.len() {
            let length = self.length(found[next]);
            let position = found[..next].partition_point(|&stretch| self.length(stretch) <= length);
            let stretch = found.remove(next);
            found.insert(position, stretch);
        }
    }

    /// How many times in a row the notes end with `stretch`.
    pub fn repetitions(&self, stretch: usize) -> u64 {
        let (mut notes, mut count) = (&self.notes[..], 0);
        while self.ends_with(notes, stretch) {
            notes = &notes[..notes.len() - self.length(stretch)];
            count += 1;
        }
        count
    }

    /// Replaces the last `seen` repetitions by a note of the whole loop.
    pub fn fold(&mut self, seen: u64, whole: Note) {
        let last = self.notes[self.notes.len() - 1].stretch;
        let known = &mut self.stretches[last].known_loops;
        if !known.contains(&whole.stretch) {
            if known.len() == MAX_KNOWN_LOOPS {
                known.remove(0);
            }
            known.push(whole.stretch);
        }
        self.notes.truncate(self.notes.len() - seen as usize * self.length(whole.stretch));
        self.notes.push(whole);
    }

    fn length(&self, stretch: usize) -> usize {
        self.stretches[stretch].body.len().max(1)
    }

    fn ends_with(&self, notes: &[Note], stretch: usize) -> bool {
        match &self.stretches[stretch].body[..] {
            [] => notes.last() == Some(&Note { stretch, count: 1 }),
            body => notes.ends_with(body),
        }
    }

    fn stretch_of_last(&mut self, length: usize) -> usize {
        let body = &self.notes[self.notes.len() - length..];
        if let [Note { stretch, count: 1 }] = body {
            return *stretch;
        }
        if let Some(&known) = self.bodies.get(body) {
            return known;
        }
        let mut whole = Stretch { body: body.to_vec(), ..Stretch::default() };
        let mut deltas = Vec::new();
        for note in body {
            let part = &self.stretches[note.stretch];
            let times = note.count as i64;
            deltas.extend(part.deltas.iter().map(|&(slot, delta)| (slot, delta.wrapping_mul(times))));
            whole.ticks += part.ticks * note.count;
            whole.cost += part.cost;
            whole.depth = whole.depth.max(part.depth + usize::from(note.count > 1));
        }
        whole.deltas = summed(deltas.into_iter());
        self.bodies.insert(whole.body.clone(), self.stretches.len());
        self.stretches.push(whole);
        self.stretches.len() - 1
    }
}

/// Whether it is itself several repetitions, more than are worth trying as one.
fn is_periodic(body: &[Note]) -> bool {
    let repeats_every =
        |length: usize| body.len().is_multiple_of(length) && body[length..] == body[..body.len() - length];
    (1..=body.len() / 5).any(repeats_every)
}

fn summed(deltas: impl Iterator<Item = Delta>) -> Vec<Delta> {
    let mut sums = SortedMap::<Slot, i64>::default();
    for (slot, delta) in deltas {
        let sum = sums.entry(slot);
        *sum = sum.wrapping_add(delta);
    }
    sums.into_vec().into_iter().filter(|&(_, sum)| sum != 0).collect()
}
