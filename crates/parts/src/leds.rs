//! Outputs as the eye and the ear take them.

use alloc::vec;
use alloc::vec::Vec;
use core::ops::RangeInclusive;

use lcdlab_signal::Time;

const AUDIBLE_HZ: RangeInclusive<u64> = 20..=20_000;

/// How one output looks.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Glow {
    /// For how much of the time it is high. One that has changed only once is simply on or off.
    pub percent: u8,
    /// Its rate, if it swings steadily at one that can be heard.
    pub tone_hz: Option<u32>,
}

#[derive(Clone, Copy, Debug, Default)]
struct Tally {
    high: Time,
    last_rise: Option<Time>,
    edges: u64,
    periods: u64,
    shortest: Time,
    longest: Time,
}

/// Up to 64 outputs, watched for a stretch of time.
#[derive(Clone, Debug)]
pub struct Leds {
    start: Time,
    changed_at: Time,
    levels: u64,
    tallies: Vec<Tally>,
}

impl Leds {
    /// The stretch over which brightness is taken.
    pub const WINDOW: Time = Time::ms(20);

    /// It starts to watch `count` of them at `now`.
    pub fn new(count: u32, now: Time, levels: u64) -> Self {
        Self { start: now, changed_at: now, levels, tallies: vec![Tally::default(); count.min(64) as usize] }
    }

    /// Takes the levels on its pins.
    pub fn hear(&mut self, now: Time, levels: u64) {
        for (pin, tally) in self.tallies.iter_mut().enumerate() {
            tally.edges += (self.levels ^ levels) >> pin & 1;
            if self.levels >> pin & 1 != 0 {
                tally.high += now - self.changed_at;
            } else if levels >> pin & 1 != 0 {
                tally.add_rise(now);
            }
        }
        self.levels = levels;
        self.changed_at = now;
    }

    /// How each has looked since the start.
    pub fn glows(mut self, now: Time) -> Vec<Glow> {
        // So that even a stretch of no length has the present levels.
        let end = now + Time::ps(1);
        self.hear(end, self.levels);
        let glow = |(pin, tally): (usize, &Tally)| tally.glow(end - self.start, self.levels >> pin & 1 != 0);
        self.tallies.iter().enumerate().map(glow).collect()
    }
}

impl Tally {
    fn add_rise(&mut self, now: Time) {
        if let Some(last) = self.last_rise.replace(now) {
            let period = now - last;
            self.shortest = if self.periods == 0 { period } else { self.shortest.min(period) };
            self.longest = self.longest.max(period);
            self.periods += 1;
        }
    }

    fn glow(&self, length: Time, is_high: bool) -> Glow {
        if self.edges < 2 {
            return Glow { percent: if is_high { 100 } else { 0 }, tone_hz: None };
        }
        let percent = (100 * self.high.as_ps() / length.as_ps()).clamp(1, 99) as u8;
        let is_steady = self.periods >= 2 && self.longest * 10 <= self.shortest * 11;
        let period = (self.shortest + self.longest).as_ps() / 2;
        let hz = (Time::secs(1).as_ps() + period / 2) / period.max(1);
        Glow { percent, tone_hz: (is_steady && AUDIBLE_HZ.contains(&hz)).then_some(hz as u32) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn brightness_is_the_duty_and_a_steady_swing_is_a_tone() {
        let mut leds = Leds::new(3, Time::ZERO, 0b010);
        for period in 0..20 {
            leds.hear(Time::ms(period), 0b110);
            leds.hear(Time::ms(period) + Time::us(255), 0b010);
        }
        let glows: Vec<_> = leds.glows(Time::ms(20)).iter().map(|it| (it.percent, it.tone_hz)).collect();
        assert_eq!(glows, [(0, None), (100, None), (25, Some(1000))]);
    }
}
