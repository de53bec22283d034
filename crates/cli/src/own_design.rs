//! The user's own design: from its files and flags to a circuit.

use std::sync::Arc;

use anyhow::{Context, Result, anyhow, bail, ensure};
use lcdlab_circuit::{Circuit, Input, NamedValue, PartKind};
use lcdlab_compiler::{Choices, compile_sources};
use lcdlab_controllers::{Field, Role, Settings, fields, own};
use lcdlab_core::{Action, Analysis, Stimulus, Test};
use lcdlab_messages::message;
use lcdlab_parts::Sonar;

use crate::args;
use crate::set::Set;
use crate::words::{source_errors, words};

pub struct OwnDesign {
    pub circuit: Arc<Circuit>,
    /// Inputs that change during the run.
    pub later: Vec<Stimulus>,
    /// Those that the flags set from the start.
    pub inputs: Vec<NamedValue>,
}

/// Whether a name in `--set` is one of the display's, and not the design's.
pub fn is_field(name: &str) -> bool {
    let is_of_the_page =
        |field: &Field| [own::PROBES, own::EXPECTED, own::TEST, fields::LESSON].contains(field);
    let field = own::DESIGN.fields().find(|field| field.name == name && !is_of_the_page(field));
    field.is_some_and(|field| matches!(field.role, Role::Module | Role::Look))
}

/// Only compiling shows whether a name is a parameter or an input, so each is first offered as both.
pub fn compile(settings: &mut Settings, mut sets: Vec<Set>, test: Option<&Test>) -> Result<OwnDesign> {
    for rate in sets.extract_if(.., |set| set.name.eq_ignore_ascii_case("clock")) {
        ensure!(rate.at.is_none(), "--set: clock is fixed for the whole run, so it takes no @TIME");
        settings.set_entry(&own::CHOICES, "rate", Some(&rate.text))?;
    }
    let files = settings.files(&own::FILES);
    let mut choices = Choices::stored_in(settings).map_err(|error| source_errors(&[error], files))?;
    if let Some(test) = test {
        choices.inputs.clear();
        test.add_needs_to(&mut choices);
    }
    // A port that is named, even with no value, starts at 0 and has no part on it.
    choices.inputs.splice(..0, sets.iter().map(|set| NamedValue::new(without_top(set.name), "")));
    for set in sets.iter().filter(|set| set.at.is_none()) {
        let offer = NamedValue { name: without_top(set.name).into(), value: set.text.replace('\n', "\\n") };
        choices.parameters.push(offer.clone());
        choices.inputs.push(offer);
    }
    let analysis = Analysis::compile_with(settings.clone().into(), &choices, &compile_sources)
        .map_err(|refusal| source_errors(&refusal.errors, files))?;
    let circuit = analysis.circuit().cloned().context("the design has no circuit")?;

    let mut later = Vec::new();
    for set in &sets {
        apply(&circuit, settings, set, &mut later).with_context(|| format!("--set {}", set.name))?;
    }
    let mut inputs = NamedValue::inputs_in(settings);
    inputs.retain(|input| {
        sets.iter()
            .any(|set| [without_top(set.name), &format!("sonar {}", set.name)].contains(&input.name.as_str()))
    });
    Ok(OwnDesign { circuit, later, inputs })
}

fn without_top(name: &str) -> &str {
    name.split_once('.').map_or(name, |(_, name)| name)
}

fn apply(circuit: &Circuit, settings: &mut Settings, set: &Set, later: &mut Vec<Stimulus>) -> Result<()> {
    let name = without_top(set.name);
    if let Some((top, _)) = set.name.split_once('.') {
        ensure!(
            top.eq_ignore_ascii_case(&circuit.top) || top.eq_ignore_ascii_case("top"),
            "the top is {}",
            circuit.top
        );
    }
    let parameter =
        circuit.parameters.iter().filter(|it| it.0.eq_ignore_ascii_case(name)).min_by_key(|it| it.0 != name);
    let is_exactly_a_parameter = circuit.parameters.iter().any(|parameter| parameter.0 == name);
    match (circuit.input_named(name).filter(|_| !is_exactly_a_parameter), parameter, set.at) {
        (Some(_), ..) if name.eq_ignore_ascii_case(&circuit.clock.name) => {
            bail!("this is the clock; its rate is --set clock=50MHz")
        }
        (Some((_, width)), _, at) => {
            Input::read_value(&set.text, width).map_err(|error| anyhow!(words().text(&error)))?;
            match at {
                Some(at) => {
                    let action = Action::Input(NamedValue { name: name.into(), value: set.text.clone() });
                    later.push(Stimulus { at, action });
                    if settings.entry(&own::INPUTS, name).is_none() {
                        settings.set_entry(&own::INPUTS, name, Some(""))?;
                    }
                }
                None => settings.set_entry(&own::INPUTS, name, Some(&set.text))?,
            }
        }
        (None, Some(_), Some(_)) => bail!("a parameter is fixed for the whole run, so it takes no @TIME"),
        (None, Some((name, _)), None) => settings.set_entry(&own::PARAMETERS, name, Some(&set.text))?,
        (None, None, at) if name == "distance" && circuit.panel.has(PartKind::Sonar) => {
            ensure!(Sonar::read_distance(&set.text).is_some(), words().text(&message!(BadDistance)));
            match at {
                Some(at) => later.push(Stimulus {
                    at,
                    action: Action::Input(NamedValue::new(Sonar::DISTANCE, &set.text)),
                }),
                None => settings.set_entry(&own::INPUTS, Sonar::DISTANCE, Some(&set.text))?,
            }
        }
        (None, None, _) => {
            let inputs = circuit.inputs.iter().map(|input| input.name.as_str());
            let known: Vec<&str> =
                inputs.chain(circuit.parameters.iter().map(|it| it.0.as_str())).take(40).collect();
            bail!("{} has no such input or parameter; it has {}", circuit.top, known.join(", "));
        }
    }
    Ok(())
}

impl args::Own {
    pub fn apply_to(&self, settings: &mut Settings) -> Result<()> {
        let choices = [
            ("top", self.top.clone()),
            ("reset_level", self.reset_level.clone()),
            ("address", self.address.map(|address| format!("{address:#04X}"))),
            ("wiring", self.wiring.map(|wiring| wiring.name().into())),
        ];
        let choices =
            choices.into_iter().filter_map(|(name, value)| Some((&own::CHOICES, name.to_owned(), value?)));
        let pins = self.pins.iter().map(|(role, port)| (&own::PINS, role.to_lowercase(), port.clone()));
        let parts = self.parts.iter().map(|(kind, ports)| (&own::PARTS, ports.clone(), kind.name().into()));
        let rests = self.rests.iter().map(|(name, level)| (&own::RESTS, name.clone(), level.clone()));
        for (field, name, value) in choices.chain(pins).chain(parts).chain(rests) {
            ensure!(
                settings.design() == &own::DESIGN,
                "{name} can be chosen only for your own design, and this is {}",
                settings.design().name
            );
            settings.set_entry(field, &name, Some(&value))?;
        }
        Ok(())
    }
}
