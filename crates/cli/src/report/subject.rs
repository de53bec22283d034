use lcdlab_bench::{Rig, Verdict};
use lcdlab_circuit::Circuit;
use lcdlab_controllers::Settings;
use lcdlab_repair::Remedies;
use lcdlab_signal::Time;
use lcdlab_trace::Hookup;

pub struct Report<'a> {
    pub rig: &'a Rig,
    pub now: Time,
    pub settings: &'a Settings,
    pub verdicts: Vec<Verdict>,
    pub remedies: Remedies,
    pub circuit: Option<&'a Circuit>,
    pub hookup: Option<&'a Hookup>,
    pub notices: Vec<String>,
}
