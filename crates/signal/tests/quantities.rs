//! Times and frequencies as people type and read them.

use lcdlab_signal::{Frequency, QuantityError, Span, Stopwatch, Time, Timing};
use proptest::prelude::*;

#[test]
fn times_read_in_any_unit_and_case() {
    for (text, time) in [
        ("40us", Time::us(40)),
        ("40 µs", Time::us(40)),
        ("2.5s", Time::ms(2500)),
        (".5MS", Time::us(500)),
        ("1_000ns", Time::us(1)),
        ("1h", Time::secs(3600)),
        ("0", Time::ZERO),
    ] {
        assert_eq!(text.parse(), Ok(time), "{text}");
    }
}

#[test]
fn bad_quantities_are_refused() {
    for text in ["", "40", "ms", "-1s", "1.2.3s", "4 parsecs", ".s"] {
        assert!(matches!(text.parse::<Time>(), Err(QuantityError::Malformed(_))), "{text}");
    }
    for text in ["0.1ps", "99999999999999999999999999999999999999999999h"] {
        assert!(matches!(text.parse::<Time>(), Err(QuantityError::OutOfRange(_))), "{text}");
    }
    assert!("0Hz".parse::<Frequency>().is_err());
}

#[test]
fn precision_counts_significant_digits() {
    assert_eq!(format!("{:.3}", Frequency::khz(270).cycles(410)), "1.52 ms");
    assert_eq!(format!("{:.3}", Time::ns(999_960)), "1 ms");
    assert_eq!(format!("{} {}", Time::ns(200_020), Time::ZERO), "200.02 µs 0 ns");
}

#[test]
fn a_sampled_span_is_short_only_if_no_sampling_error_explains_it() {
    let stopwatch = Stopwatch::new(Timing::Sampled(Time::us(5)));
    let span = |us| Span { measured: Time::us(us), required: Time::us(37) };
    assert!(!stopwatch.is_short(span(35)));
    assert!(stopwatch.is_short(span(30)));
}

proptest! {
    #![proptest_config(lcdlab_testing::seeded(512))]

    #[test]
    fn written_quantities_read_back(ps: u64, hz in 1..10_000_000_000u64) {
        prop_assert_eq!(Time::ps(ps).to_string().parse(), Ok(Time::ps(ps)));
        prop_assert_eq!(Frequency::hz(hz).to_string().parse(), Ok(Frequency::hz(hz)));
    }

    #[test]
    fn whatever_reads_as_a_time_starts_like_a_number(text in "[0-9._ µa-z-]{0,40}") {
        if text.parse::<Time>().is_ok() {
            prop_assert!(text.trim().starts_with(|c: char| c.is_ascii_digit() || "._".contains(c)));
        }
    }
}
