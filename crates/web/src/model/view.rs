//! Which stretch of time the timeline shows.

use std::ops::Range;

use lcdlab_bench::History;
use lcdlab_signal::Time;

use super::sorting::sorted_by_key;

const NARROWEST: Time = Time::ns(10);
const WIDEST: Time = Time::secs(3600);
const TRANSFERS_IN_VIEW: usize = 14;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct View {
    /// None while the view follows the run.
    start: Option<Time>,
    /// None while the zoom suits itself to the transfers.
    span: Option<Time>,
    pub cursors: [Option<Time>; 2],
}

impl View {
    pub const fn is_following(&self) -> bool {
        self.start.is_none()
    }

    pub const fn follow(&mut self) {
        self.start = None;
    }

    /// While following, it rests on the last activity, so that a quiet bus does not scroll it away.
    pub fn window(&self, history: &History, now: Time) -> Range<Time> {
        let span = self.span.unwrap_or_else(|| natural_span(history, now));
        let start = self.start.unwrap_or_else(|| {
            let last_change = history.pins().get(history.pins().count_until(now).saturating_sub(1));
            now.min(last_change.map_or(now, |change| change.0 + span / 10)) + span / 20 - span
        });
        start..start + span
    }

    pub fn hold_still(&mut self, history: &History, now: Time) {
        self.show(self.window(history, now));
    }

    pub fn keep_in_sight(&mut self, history: &History, now: Time) {
        if !self.window(history, now).contains(&now) {
            self.centre(history, now, self.span);
        }
    }

    pub fn centre(&mut self, history: &History, on: Time, span: Option<Time>) {
        let span = span.unwrap_or_else(|| natural_span(history, on)).clamp(NARROWEST, WIDEST);
        self.show(on - span / 2..on - span / 2 + span);
    }

    pub fn show(&mut self, window: Range<Time>) {
        (self.start, self.span) =
            (Some(window.start), Some((window.end - window.start).clamp(NARROWEST, WIDEST)));
    }

    /// Widens `window` by `factor`, keeping `anchor` where it is.
    pub fn zoom(&mut self, window: &Range<Time>, factor: f64, anchor: Time) {
        let span = scaled(window.end - window.start, factor).clamp(NARROWEST, WIDEST);
        let share = fraction(window, anchor).clamp(0.0, 1.0);
        (self.start, self.span) =
            (self.start.map(|_| time_at(window, share) - scaled(span, share)), Some(span));
    }

    /// Moves `window` later by a share of its width.
    pub fn pan(&mut self, window: &Range<Time>, share: f64) {
        let start = time_at(window, share);
        self.show(start..start + (window.end - window.start));
    }
}

/// How far across `window` a time is. It may be outside 0 to 1.
pub fn fraction(window: &Range<Time>, time: Time) -> f64 {
    (i128::from(time.as_ps()) - i128::from(window.start.as_ps())) as f64
        / (window.end - window.start).as_ps() as f64
}

pub fn time_at(window: &Range<Time>, share: f64) -> Time {
    let offset = scaled(window.end - window.start, share.abs());
    if share < 0.0 { window.start - offset } else { window.start + offset }
}

/// The least 1, 2 or 5 times a power of ten that is at least `time`.
pub fn round_up(time: Time) -> Time {
    let decade = Time::ps(10u64.pow(time.as_ps().max(1).ilog10()));
    [1, 2, 5].into_iter().map(|step| decade * step).find(|&round| round >= time).unwrap_or(decade * 10)
}

/// The edge nearest to `time`, if one is within `reach`.
pub fn snapped(history: &History, time: Time, reach: Time) -> Time {
    let next = history.pins().count_until(time);
    let distance = |edge: &Time| (*edge - time).max(time - *edge);
    let edges = history.pins().range(next.saturating_sub(1)..next + 1).map(|change| change.0);
    edges.filter(|edge| distance(edge) <= reach).min_by_key(distance).unwrap_or(time)
}

fn scaled(time: Time, factor: f64) -> Time {
    Time::ps((time.as_ps() as f64 * factor) as u64)
}

fn natural_span(history: &History, now: Time) -> Time {
    let transfers = history.transfers();
    let end = transfers.count_until(now).max(TRANSFERS_IN_VIEW);
    let times: Vec<Time> = transfers.range(end - TRANSFERS_IN_VIEW..end).map(|entry| entry.0).collect();
    let gaps = sorted_by_key(times.windows(3).map(|three| (three[2] - three[0]) / 2), |&gap| gap);
    gaps.get(gaps.len() / 2).map_or(Time::ms(100), |&gap| round_up(gap * 9)).clamp(NARROWEST, WIDEST)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn zooming_keeps_the_anchor_in_place_and_stays_in_range() {
        let (mut view, window) = (View::default(), Time::us(100)..Time::us(200));
        view.show(window.clone());
        view.zoom(&window, 0.5, Time::us(120));
        assert_eq!((view.start, view.span), (Some(Time::us(110)), Some(Time::us(50))));
        view.zoom(&window, 1e-9, Time::us(120));
        assert_eq!(view.span, Some(NARROWEST));
    }

    #[test]
    fn panning_stops_at_time_zero() {
        let mut view = View::default();
        view.pan(&(Time::us(10)..Time::us(110)), -0.5);
        assert_eq!((view.start, view.span), (Some(Time::ZERO), Some(Time::us(100))));
    }

    #[test]
    fn ticks_are_round() {
        assert_eq!(
            [1, 101, 200, 499, 501].map(|ns| round_up(Time::ns(ns)).as_ns()),
            [1, 200, 200, 500, 1000]
        );
    }
}
