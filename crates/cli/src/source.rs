//! From SOURCE and its flags to settings.

use std::path::Path;

use anyhow::{Context, Result, anyhow, bail};
use lcdlab_controllers::{DESIGNS, Design, Field, Kind, Preset, Role, Script, Settings, Value};
use lcdlab_formats::decode_text;
use lcdlab_project::{Link, read_file};
use lcdlab_signal::Time;

use crate::{args, files};

/// Something that happens during a run.
pub struct Stimulus {
    pub at: Time,
    pub field: &'static Field,
    pub value: Value,
}

pub struct Work {
    pub settings: Settings,
    /// In order of time.
    pub stimuli: Vec<Stimulus>,
    /// The text or picture that was set last.
    pub focus: Option<&'static Field>,
}

impl Work {
    pub fn of(args: &args::Source) -> Result<Self> {
        let mut work = open(&args.source)?;
        args.preset.into_iter().for_each(|preset| work.settings.set_preset(preset));
        args.module.apply_to(&mut work.settings)?;
        for set in &args.sets {
            work.set(set).context("--set")?;
        }
        work.stimuli.sort_by_key(|stimulus| stimulus.at);
        Script::of(&work.settings).with_context(|| format!("{:.80}", args.source))?;
        Ok(work)
    }

    /// For the commands that do not run.
    pub fn without_stimuli(args: &args::Source) -> Result<Self> {
        let work = Self::of(args)?;
        match work.stimuli.first() {
            Some(stimulus) => {
                bail!("--set {}: actions and @TIME belong to `lcdlab run`", stimulus.field.name)
            }
            None => Ok(work),
        }
    }

    fn new(settings: Settings) -> Self {
        Self { settings, stimuli: Vec::new(), focus: None }
    }

    fn set(&mut self, set: &str) -> Result<()> {
        let (name, text) = set.split_once('=').ok_or_else(|| anyhow!("expected NAME=VALUE, not {set:?}"))?;
        let timed = text.rsplit_once('@').and_then(|(text, time)| Some((text, time.parse::<Time>().ok()?)));
        let text = timed.map_or(text, |timed| timed.0);
        // Two backslashes before an n keep one backslash and the n.
        let text = text.split("\\\\n").map(|part| part.replace("\\n", "\n")).collect::<Vec<_>>().join("\\n");
        let (field, value) = self.settings.parse(name, &text)?;
        match (field.role, timed.map(|timed| timed.1).filter(|&at| at > Time::ZERO)) {
            (Role::Action, _) if field.kind == Kind::Trigger && value == Value::Number(0) => {}
            (Role::Action, at) => self.stimuli.push(Stimulus { at: at.unwrap_or(Time::ZERO), field, value }),
            (Role::Parameter | Role::Module, Some(_)) => {
                bail!("{name} is fixed for the whole run, so it takes no @TIME")
            }
            (_, Some(at)) => self.stimuli.push(Stimulus { at, field, value }),
            (role, None) => {
                self.settings.set(field, &value)?;
                self.focus = Some(field).filter(|_| role == Role::Content).or(self.focus);
            }
        }
        Ok(())
    }
}

fn open(source: &str) -> Result<Work> {
    let is_link = |text: &str| {
        ["http://", "https://", "file://", "#p", "#design="].iter().any(|start| text.starts_with(start))
            && !text.trim().contains(char::is_whitespace)
    };
    let linked = |url: &str| {
        let link = Link::read(url).context("cannot open the link")?;
        Ok(Work { focus: link.focus, ..Work::new(link.settings) })
    };
    let path = Path::new(source);
    if let Some(design) = Design::named(source) {
        return Ok(Work::new(Settings::new(design, Preset::Safe)));
    } else if is_link(source) {
        return linked(source);
    } else if !path.exists() && !files::is_standard_input(path) {
        let names: Vec<&str> = DESIGNS.iter().map(|design| design.name).collect();
        bail!("{source:.80} is not a file, a link or a controller; the controllers are {}", names.join(", "));
    }

    let text = decode_text(&files::read_small(path)?);
    let work = match text.trim_start() {
        "" => Err(anyhow!("the file is empty")),
        json if json.starts_with('{') => read_file(json).map(Work::new).map_err(Into::into),
        url if is_link(url) => linked(url),
        _ => {
            let mut settings = Settings::new(Script::bench_for(&text), Preset::Safe);
            settings.set_text("script", &text).map(|()| Work::new(settings)).map_err(Into::into)
        }
    };
    work.with_context(|| files::name_of(path))
}

impl args::Module {
    /// A Nokia has none of these settings; they are still checked, so that one command line suits both chips.
    pub fn apply_to(&self, settings: &mut Settings) -> Result<()> {
        let supply =
            self.supply.as_deref().map(|volts| volts.trim_end_matches(['v', 'V']).trim_end_matches(".0"));
        let flags = [
            ("size", self.size.as_deref()),
            ("rom", self.rom.as_deref()),
            ("supply", supply),
            ("oscillator", self.oscillator.as_deref()),
            ("cold", self.cold.then_some("1")),
        ];
        for (name, text) in flags.into_iter().filter_map(|(name, text)| Some((name, text?))) {
            let mut spare = Settings::for_trace();
            let target = if settings.design().field(name).is_some() { &mut *settings } else { &mut spare };
            target.set_text(name, text).map_err(|error| anyhow!("--{error}, not {text:?}"))?;
        }
        Ok(())
    }
}
