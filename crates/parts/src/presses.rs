//! When the contacts of buttons close and open.

use alloc::string::String;
use alloc::vec::Vec;

use lcdlab_signal::Time;

const BOUNCE: Time = Time::us(300);
const BOUNCING_EDGES: u64 = 5;
/// A run that stands still must not gather presses without end.
const MAX_WAITING: usize = 128;

/// The edges of a contact that closes or opens, each with its delay and whether the contact is then closed.
pub fn contact_edges(closes: bool, bounces: bool) -> impl Iterator<Item = (Time, bool)> {
    let edges = if bounces { BOUNCING_EDGES } else { 1 };
    (0..edges).map(move |edge| (BOUNCE * edge, closes == (edge % 2 == 0)))
}

/// Turns a person's presses into simulated time. However slowly the run goes, each lasts long enough, and one that
/// came after another still does.
#[derive(Clone, Debug, Default)]
pub struct Presses {
    /// In order of time, each with whether the button goes down.
    waiting: Vec<(Time, String, bool)>,
    /// What the person holds, and since when the design sees that.
    held: Vec<(String, Time)>,
    free_at: Time,
}

impl Presses {
    /// The least time for which a button is down, and then up.
    pub const SHORTEST: Time = Time::ms(100);

    /// The person puts a finger on `button`.
    pub fn press(&mut self, button: &str, now: Time) {
        if self.waiting.len() < MAX_WAITING && !self.is_held(button) {
            let start = now.max(self.free_at);
            self.held.push((button.into(), start));
            self.add(start, button.into(), true);
        }
    }

    /// The person lets `button` go.
    pub fn release(&mut self, button: &str, now: Time) {
        let Some(position) = self.held.iter().position(|(held, _)| held == button) else { return };
        let (button, start) = self.held.remove(position);
        let end = now.max(start + Self::SHORTEST);
        self.free_at = self.free_at.max(end + Self::SHORTEST);
        self.add(end, button, false);
    }

    /// When a contact next moves.
    pub fn next_wake(&self) -> Time {
        self.waiting.first().map_or(Time::NEVER, |change| change.0)
    }

    /// The next contact that moves by `now`, with whether it closes.
    pub fn take_due(&mut self, now: Time) -> Option<(String, bool)> {
        if self.next_wake() > now {
            return None;
        }
        let (_, button, closes) = self.waiting.remove(0);
        Some((button, closes))
    }

    /// Whether the person holds `button`.
    pub fn is_held(&self, button: &str) -> bool {
        self.held.iter().any(|(held, _)| held == button)
    }

    fn add(&mut self, at: Time, button: String, closes: bool) {
        let position = self.waiting.partition_point(|change| change.0 <= at);
        self.waiting.insert(position, (at, button, closes));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn changes(mut presses: Presses) -> Vec<(u64, char, bool)> {
        let mut changes = Vec::new();
        while presses.next_wake() < Time::NEVER {
            let at = presses.next_wake();
            let (button, closes) = presses.take_due(at).unwrap();
            changes.push((at.as_ns() / 1_000_000, button.parse().unwrap(), closes));
        }
        changes
    }

    #[test]
    fn taps_on_a_run_that_hardly_moves_come_whole_and_in_order() {
        let mut presses = Presses::default();
        for button in ["1", "5"] {
            presses.press(button, Time::ms(1));
            presses.release(button, Time::ms(1));
        }
        assert_eq!(
            changes(presses),
            [(1, '1', true), (101, '1', false), (201, '5', true), (301, '5', false)]
        );
    }

    #[test]
    fn several_can_be_held_at_once() {
        let mut presses = Presses::default();
        presses.press("a", Time::ZERO);
        presses.press("b", Time::ms(10));
        presses.release("a", Time::ms(500));
        assert_eq!(changes(presses), [(0, 'a', true), (10, 'b', true), (500, 'a', false)]);
    }

    #[test]
    fn a_bounce_is_five_edges_and_ends_at_the_new_level() {
        let edges: Vec<(u64, bool)> =
            contact_edges(false, true).map(|(at, it)| (at.as_ns() / 1000, it)).collect();
        assert_eq!(edges, [(0, false), (300, true), (600, false), (900, true), (1200, false)]);
    }
}
