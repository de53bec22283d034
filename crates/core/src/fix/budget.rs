//! How the work of one search is shared out. The unit is that of `Trials`.

/// About three seconds of a native build.
pub const WHOLE: u64 = 1_000_000_000;
/// What may still be spent once there is a fix, on a better one and on others.
pub const FOR_RIVALS: u64 = WHOLE / 10;
/// For each of the many runs that are only worth a quick look.
pub const SMALL_PART: u64 = WHOLE / 256;

/// For a run until it settles, of a design whose own run took `baseline`.
pub fn for_a_run(baseline: u64) -> u64 {
    (2 * baseline).clamp(WHOLE / 64, WHOLE / 5)
}

/// For a run to the end of the user's, which confirms a fix.
pub fn for_a_whole_run(baseline: u64) -> u64 {
    for_a_run(baseline).max(WHOLE / 16)
}
