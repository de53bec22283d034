//! What the tests of several crates share.

use proptest::test_runner::{Config, RngSeed};

/// Settings for a property test that draws the same `cases` on every run.
///
/// Set `PROPTEST_RNG_SEED` to draw others.
pub fn seeded(cases: u32) -> Config {
    let defaults = Config::default();
    let rng_seed = match defaults.rng_seed {
        RngSeed::Random => RngSeed::Fixed(44780),
        chosen => chosen,
    };
    Config { cases, rng_seed, failure_persistence: None, ..defaults }
}
