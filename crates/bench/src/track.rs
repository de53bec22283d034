use std::collections::VecDeque;
use std::ops::Range;

use lcdlab_signal::Time;

/// Values in order of time: one lane of a recording.
#[derive(Clone, Debug)]
pub struct Track<T> {
    entries: VecDeque<(Time, T)>,
}

/// What a lane holds over part of a view: one entry, or a crowd too close together to tell apart.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Stretch {
    /// The indices of its entries.
    pub entries: Range<usize>,
    /// From its first entry to the one after its last, or to [`Time::NEVER`].
    pub time: Range<Time>,
}

impl<T> Track<T> {
    pub(crate) const fn new() -> Self {
        Self { entries: VecDeque::new() }
    }

    /// How many entries there are.
    pub fn len(&self) -> usize {
        self.entries.len()
    }

    /// Whether there are none.
    pub fn is_empty(&self) -> bool {
        self.entries.is_empty()
    }

    /// The entry at `index`, with its time.
    pub fn get(&self, index: usize) -> Option<&(Time, T)> {
        self.entries.get(index)
    }

    /// The entries at these indices, as far as they exist.
    pub fn range(&self, indices: Range<usize>) -> impl DoubleEndedIterator<Item = &(Time, T)> {
        let end = indices.end.min(self.len());
        self.entries.range(indices.start.min(end)..end)
    }

    /// How many entries are at or before `time`.
    pub fn count_until(&self, time: Time) -> usize {
        self.entries.partition_point(|entry| entry.0 <= time)
    }

    /// The entries in force during `view`, with those closer than `pixel` merged. There are at most
    /// about two stretches for each pixel, and each costs one binary search.
    pub fn stretches(&self, view: Range<Time>, pixel: Time) -> impl Iterator<Item = Stretch> {
        let mut index = self.count_until(view.start).saturating_sub(1);
        std::iter::from_fn(move || {
            let start = self.get(index).filter(|entry| entry.0 <= view.end)?.0;
            // The last entry within the pixel outlasts it, so it starts the next stretch.
            let is_crowded = self.get(index + 2).is_some_and(|entry| entry.0 <= start + pixel);
            let next = if is_crowded { self.count_until(start + pixel) - 1 } else { index + 1 };
            let entries = std::mem::replace(&mut index, next)..next;
            Some(Stretch { entries, time: start..self.get(next).map_or(Time::NEVER, |entry| entry.0) })
        })
    }

    pub(crate) fn last(&self) -> Option<&T> {
        self.entries.back().map(|entry| &entry.1)
    }

    #[inline]
    pub(crate) fn push(&mut self, time: Time, value: T) {
        self.entries.push_back((time, value));
    }

    /// Keeps the entry in force at `time`, and those after it.
    pub(crate) fn forget_before(&mut self, time: Time) {
        self.entries.drain(..self.count_until(time).saturating_sub(1));
    }

    pub(crate) fn forget_after(&mut self, time: Time) {
        self.entries.truncate(self.count_until(time));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn track(times: impl Iterator<Item = u64>) -> Track<()> {
        Track { entries: times.map(|ns| (Time::ns(ns), ())).collect() }
    }

    #[test]
    fn stretches_follow_the_pixels_and_cover_every_entry() {
        let view = Time::ZERO..Time::ms(1);
        let stretches: Vec<_> = track(0..1_000_000).stretches(view, Time::us(10)).collect();
        assert!(stretches.len() <= 202);
        assert_eq!(stretches.iter().map(|stretch| stretch.entries.len()).sum::<usize>(), 1_000_000);
    }

    #[test]
    fn a_quiet_time_after_a_crowd_is_a_stretch_of_its_own() {
        let track = track([0, 100, 101, 102, 103, 900].into_iter());
        let stretches = track.stretches(Time::ns(50)..Time::ns(500), Time::ns(10));
        assert_eq!(stretches.map(|stretch| stretch.entries).collect::<Vec<_>>(), [0..1, 1..4, 4..5]);
    }
}
