use anyhow::{Result, anyhow};
use lcdlab_signal::Time;

/// One `--set NAME=VALUE[@TIME]`.
pub struct Set<'a> {
    pub name: &'a str,
    pub text: String,
    /// With none, it holds from the start.
    pub at: Option<Time>,
}

impl<'a> Set<'a> {
    pub fn parse(set: &'a str) -> Result<Self> {
        let (name, text) = set.split_once('=').ok_or_else(|| anyhow!("expected NAME=VALUE, not {set:?}"))?;
        let timed = text.rsplit_once('@').and_then(|(text, time)| Some((text, time.parse::<Time>().ok()?)));
        let text = timed.map_or(text, |timed| timed.0);
        // Two backslashes before an n keep one backslash and the n.
        let text = text.split("\\\\n").map(|part| part.replace("\\n", "\n")).collect::<Vec<_>>().join("\\n");
        Ok(Self { name, text, at: timed.map(|timed| timed.1).filter(|&at| at > Time::ZERO) })
    }
}
