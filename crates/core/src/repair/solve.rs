//! Finds the value of a knob that makes a wait long enough, from a few measurements.

use super::literal::{LARGEST, width_of};

const MAX_STEPS: usize = 8;

/// A knob's value, and the wait that it gives in picoseconds.
pub type Point = (u64, u64);

/// Turns the knob by an eighth, without needing another bit if that can be helped.
pub fn nudged(value: u64) -> u64 {
    let step = (value / 8).max(1);
    if value >= 4 && width_of(value + step) > width_of(value) { value - step } else { value + step }
}

/// About the nearest value to `start` that gives `target`. `measure` gives nothing for a value that breaks the design.
pub fn enough(
    start: Point,
    nudge: Point,
    target: u64,
    mut measure: impl FnMut(u64) -> Option<u64>,
) -> Option<u64> {
    let is_rising = (nudge.0 > start.0) == (nudge.1 > start.1);
    let (mut short, mut other) = if nudge.1 > start.1 { (nudge, start) } else { (start, nudge) };
    let (mut beyond, mut found) = (None, None);
    if short.1 >= target {
        (beyond, found, short, other) = (Some(short.0), Some(short.0), other, short);
    }
    for _ in 0..MAX_STEPS {
        let mut value =
            if is_rising { rounded_up(along(short, other, target)?) } else { by_division(short, target) };
        if let Some(beyond) = beyond {
            if short.0.abs_diff(beyond) <= 1 {
                break;
            } else if !(short.0.min(beyond) + 1..short.0.max(beyond)).contains(&value)
                || short.0.abs_diff(beyond) <= 32
            {
                value = short.0.midpoint(beyond);
            }
        }
        match measure(value) {
            Some(wait) if (target..=target + target / 8).contains(&wait) => return Some(value),
            Some(wait) if wait >= target => {
                beyond = Some(value);
                found = Some(value);
                other = (value, wait);
            }
            Some(wait) if wait > short.1 => other = std::mem::replace(&mut short, (value, wait)),
            _ => beyond = Some(value),
        }
    }
    found
}

/// Where the line through two points meets `target`.
fn along(short: Point, other: Point, target: u64) -> Option<u64> {
    let (run, rise) = (u128::from(short.0.abs_diff(other.0)), u128::from(short.1.abs_diff(other.1)));
    let steps = (u128::from(target - short.1) * run).div_ceil(rise.max(1));
    Some(short.0 + u64::try_from(steps).ok().filter(|&steps| steps <= LARGEST)?.max(1))
}

/// A knob that shortens the wait is mostly a divisor.
fn by_division(short: Point, target: u64) -> u64 {
    (u128::from(short.0) * u128::from(short.1) / u128::from(target)) as u64
}

/// To three figures.
fn rounded_up(value: u64) -> u64 {
    value.next_multiple_of(10u64.pow(value.ilog10().saturating_sub(2)))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn solved(start: u64, target: u64, wait: impl Fn(u64) -> Option<u64>) -> Option<u64> {
        let point = |value| (value, wait(value).unwrap());
        enough(point(start), point(nudged(start)), target, &wait)
    }

    #[test]
    fn counts_divisors_and_bit_numbers_are_all_solved() {
        assert_eq!(solved(50_000, 2_277_779, |clocks| Some(20 * clocks + 1200)), Some(114_000));
        assert_eq!(solved(1, 450, |clocks| Some(20 * clocks)), Some(23));
        assert_eq!(solved(10, 2_277_779, |bit| (bit < 24).then(|| 20 << bit)), Some(17));
        assert_eq!(solved(1000, 2_277_779, |hz| 1_000_000_000u64.checked_div(hz)), Some(439));
    }

    #[test]
    fn a_knob_that_runs_out_gives_nothing() {
        assert_eq!(solved(100, 5000, |clocks| Some(clocks.min(255))), None);
    }
}
