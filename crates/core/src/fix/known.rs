//! Repairs that need no expected screen, since their finding knows the right byte or the right width.

use lcdlab_bench::Diagnosis;
use lcdlab_signal::{Rule, Severity, Time};

use super::baseline::diagnoses_of;
use super::edits::{Candidates, byte_edits};
use super::outline::Outline;
use super::suspicion::Suspicion;
use super::wanted::Swap;
use crate::checks::SourceFault;
use crate::names::Names;
use crate::repair::{Edit, Repair, Trial, Trials, widening};
use crate::why::Cause;

const MAX_TRIED: usize = 12;
/// Enough for an initialization, eight glyphs and a full screen, on four wires.
const STROBES_CONFIRMED: usize = 400;

pub fn repairs(
    trials: &mut Trials,
    names: &Names,
    causes: &[Cause],
    faults: &[SourceFault],
    until: Time,
) -> Vec<(Rule, Repair)> {
    let design = trials.original.clone();
    let mut options: Vec<(Rule, Vec<Vec<Edit>>)> = Vec::new();
    for cause in causes {
        if let Some((rule, (sent, meant))) = Rule::named(&cause.rule).zip(cause.correction) {
            options.push((rule, swapping(names, cause, Swap { sent, meant, is_data: false, cost: 0 })));
        }
    }
    for narrow in faults.iter().filter_map(|fault| fault.narrow.as_ref()) {
        let edit = widening(&design, &narrow.name, narrow.declaration, narrow.needed_width);
        options.push((Rule::NeverReached, edit.into_iter().map(|edit| vec![edit]).collect()));
    }
    if options.is_empty() {
        return Vec::new();
    }

    let Some(original) = trials.run(&[], STROBES_CONFIRMED, until) else { return Vec::new() };
    let before = diagnoses_of(trials, &design, &original);
    let mut repairs = Vec::new();
    for (rule, all) in options.into_iter().filter(|(rule, _)| before.iter().any(|it| it.rule() == *rule)) {
        let edits = all
            .into_iter()
            .take(MAX_TRIED)
            .find(|edits| is_confirmed(trials, edits, rule, &original, &before));
        repairs.extend(edits.map(|edits| (rule, Repair { edits })));
    }
    repairs
}

/// Only on the lines that the byte was followed back to.
fn swapping(names: &Names, cause: &Cause, swap: Swap) -> Vec<Vec<Edit>> {
    let (outline, suspicion) = (Outline::new(names), Suspicion::default());
    let mut candidates = Candidates::new(&outline, &suspicion);
    byte_edits(&mut candidates, &[swap]);
    let is_followed_back = |edit: &Edit| {
        let mut lines = cause.range.iter().chain(&cause.suspects);
        edit.place()
            .is_some_and(|place| lines.any(|it| it.file == place.file && it.line.abs_diff(place.line) <= 1))
    };
    let all = candidates.into_list().into_iter().map(|candidate| candidate.edits);
    all.filter(|edits| edits.iter().any(is_followed_back)).collect()
}

/// The finding must go, no error may come, and a new byte must leave the text that is sent as it was.
fn is_confirmed(
    trials: &mut Trials,
    edits: &[Edit],
    rule: Rule,
    original: &Trial,
    before: &[Diagnosis],
) -> bool {
    let Some(design) = trials.build_as_the_user_would(edits) else { return false };
    let Some(mut trial) = trials.start(&design) else { return false };
    trials.go_on(&mut trial, original.now(), trials.left() / 8, &mut |_| false);
    let after = diagnoses_of(trials, &design, &trial);
    let is_new =
        |it: &Diagnosis| it.severity() > Severity::Hint && before.iter().all(|old| old.rule() != it.rule());
    let text = |trial: &Trial| trial.sent.iter().copied().filter(|word| word.is_data()).collect::<Vec<_>>();
    let keeps_the_text = rule == Rule::NeverReached || text(&trial) == text(original);
    trial.is_whole && keeps_the_text && !after.iter().any(|it| it.rule() == rule || is_new(it))
}
