//! A test, once it is read.

use std::collections::BTreeSet;

use lcdlab_circuit::NamedValue;
use lcdlab_compiler::Choices;
use lcdlab_signal::Time;

use crate::expectation::Expectation;
use crate::phrase::Phrase;

/// Checks that each start from power-on.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Test {
    pub(super) text: String,
    pub(super) title: String,
    pub(super) task: Vec<String>,
    /// Each with the ports that it may stand for.
    pub(super) aliases: Vec<(String, Vec<String>)>,
    /// The steps that every check starts with.
    pub(super) opening: Vec<Step>,
    /// At least one.
    pub(super) checks: Vec<Check>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Check {
    pub name: String,
    pub points: u32,
    pub line: u32,
    pub steps: Vec<Step>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Step {
    pub line: u32,
    pub action: Action,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Action {
    Wait(Time),
    Set(NamedValue),
    /// In centimetres.
    Distance(u32),
    Press {
        name: String,
        times: u32,
        length: Time,
        bounces: bool,
    },
    Hold(String),
    Release(String),
    Keys(String),
    Expect {
        what: Expected,
        within: Time,
    },
    ExpectNoErrors,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Expected {
    Screen(Expectation),
    Phrase(Phrase),
    Digits(String),
    Value(NamedValue),
}

impl Test {
    /// Adds what a design must be compiled with for this test.
    pub fn add_needs_to(&self, choices: &mut Choices) {
        choices.allows_no_display = true;
        choices.has_whole_board |= self.looks_at_digits();
        let ports = self.steps().filter_map(Step::port).flat_map(|name| self.meanings_of(name));
        let ports: BTreeSet<&str> = ports.filter_map(|port| port.split(['[', '(']).next()).collect();
        choices.wanted_ports = ports.into_iter().map(String::from).collect();
        for expected in self.expectations() {
            if let Expected::Value(signal) = expected {
                for name in self.meanings_of(&signal.name) {
                    if !choices.watched.contains(name) {
                        choices.watched.push(name.clone());
                    }
                }
            }
        }
    }

    pub(super) fn looks_at_digits(&self) -> bool {
        self.expectations().any(|expected| matches!(expected, Expected::Digits(_)))
    }

    /// The ports that a name may stand for, in order.
    pub(super) fn meanings_of<'a>(&'a self, name: &'a String) -> &'a [String] {
        let alias = self.aliases.iter().rfind(|(alias, _)| alias.eq_ignore_ascii_case(name));
        alias.map_or(std::slice::from_ref(name), |(_, ports)| ports)
    }

    fn expectations(&self) -> impl Iterator<Item = &Expected> {
        self.steps()
            .filter_map(|step| if let Action::Expect { what, .. } = &step.action { Some(what) } else { None })
    }

    fn steps(&self) -> impl Iterator<Item = &Step> {
        self.opening.iter().chain(self.checks.iter().flat_map(|check| &check.steps))
    }
}

impl Step {
    /// The name that it sets, presses or looks at.
    const fn port(&self) -> Option<&String> {
        match &self.action {
            Action::Set(NamedValue { name, .. })
            | Action::Press { name, .. }
            | Action::Hold(name)
            | Action::Expect { what: Expected::Value(NamedValue { name, .. }), .. } => Some(name),
            _ => None,
        }
    }
}
