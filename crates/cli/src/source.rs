//! From SOURCE and its flags to settings.

use std::path::Path;
use std::sync::Arc;

use anyhow::{Context, Result, anyhow, bail, ensure};
use lcdlab_circuit::{Circuit, NamedValue};
use lcdlab_controllers::{DESIGNS, Design, Field, Kind, Preset, Role, Script, Settings, Value, own};
use lcdlab_core::{Action, Stimulus, Test};
use lcdlab_formats::decode_text;
use lcdlab_messages::message;
use lcdlab_project::{Link, is_project_file, misnamed_source, read_file};
use lcdlab_signal::Time;

use crate::gather::{Naming, gather};
use crate::own_design::{self, OwnDesign};
use crate::set::Set;
use crate::words::words;
use crate::{args, files, test_file};

const MAX_PROJECT_BYTES: u64 = 32 << 20;

pub struct Work {
    pub settings: Settings,
    /// In order of time.
    pub stimuli: Vec<Stimulus>,
    /// The text or picture that was set last.
    pub focus: Option<&'static Field>,
    /// The user's own design, compiled.
    pub circuit: Option<Arc<Circuit>>,
    /// The test that it was compiled for, with the inputs that the flags set.
    pub test: Option<(Test, Vec<NamedValue>)>,
}

impl Work {
    /// With no `--test`, one that the source keeps is taken if `takes_its_own_test`.
    pub fn of(args: &args::Source, takes_its_own_test: bool, naming: Naming) -> Result<Self> {
        let mut work = match gather(&args.source, naming)? {
            Some(settings) => Self::new(settings),
            None => open(&args.source[0])?,
        };
        if let Some(preset) = args.preset {
            work.settings.set_preset(preset);
        }
        args.module.apply_to(&mut work.settings)?;
        args.own.apply_to(&mut work.settings)?;
        let sets: Vec<Set> =
            args.sets.iter().map(|set| Set::parse(set)).collect::<Result<_>>().context("--set")?;
        let is_own = work.settings.design() == &own::DESIGN;
        let (of_source, of_fields): (Vec<Set>, Vec<Set>) =
            sets.into_iter().partition(|set| is_own && !own_design::is_field(set.name));
        for set in of_fields {
            let hint = if is_own {
                format!("--set (for the design's own {0}, write TOP.{0})", set.name)
            } else {
                "--set".into()
            };
            work.set(set).context(hint)?;
        }
        ensure!(is_own || args.own.test.is_none(), "--test: {}", words().text(&message!(TestNeedsOwnDesign)));
        if is_own {
            let kept = work.settings.text(&own::TEST);
            let test = match &args.own.test {
                Some(path) => Some(test_file::load(path, &mut work.settings)?),
                None if takes_its_own_test && !kept.trim().is_empty() => {
                    Some(test_file::read("the project's test", &kept)?)
                }
                None => None,
            };
            let OwnDesign { circuit, later, inputs } =
                own_design::compile(&mut work.settings, of_source, test.as_ref())?;
            work.test = test.map(|test| (test, inputs));
            work.circuit = Some(circuit);
            work.stimuli.extend(later);
        }
        work.stimuli.sort_by_key(|stimulus| stimulus.at);
        Script::of(&work.settings).with_context(|| format!("{:.80}", args.source[0]))?;
        Ok(work)
    }

    /// For the commands that do not run.
    pub fn without_stimuli(args: &args::Source) -> Result<Self> {
        let work = Self::of(args, true, Naming::ForSharing)?;
        match work.stimuli.first() {
            Some(stimulus) => {
                bail!("--set {}: actions and @TIME belong to `lcdlab run`", stimulus.name())
            }
            None => Ok(work),
        }
    }

    fn new(settings: Settings) -> Self {
        Self { settings, stimuli: Vec::new(), focus: None, circuit: None, test: None }
    }

    fn set(&mut self, Set { name, text, at }: Set) -> Result<()> {
        let (field, value) = self.settings.parse(name, &text)?;
        let later = |at, value| Stimulus { at, action: Action::Field(field, value) };
        match (field.role, at) {
            (Role::Action, _) if field.kind == Kind::Trigger && value == Value::Number(0) => {}
            (Role::Action, at) => self.stimuli.push(later(at.unwrap_or(Time::ZERO), value)),
            (Role::Parameter | Role::Module, Some(_)) => {
                bail!("{name} is fixed for the whole run, so it takes no @TIME")
            }
            (_, Some(at)) => self.stimuli.push(later(at, value)),
            (role, None) => {
                self.settings.set(field, &value)?;
                if role == Role::Content {
                    self.focus = Some(field);
                }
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

    let text = decode_text(&files::read_up_to(path, MAX_PROJECT_BYTES)?);
    let work = match text.trim_start() {
        "" => Err(anyhow!("the file is empty")),
        _ if is_project_file(&text) => read_file(&text).map(Work::new).map_err(Into::into),
        url if is_link(url) => linked(url),
        _ if let Some(problem) = misnamed_source(source) => Err(anyhow!(problem)),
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
