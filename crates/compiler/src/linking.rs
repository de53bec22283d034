//! How a design in one language uses a unit of another.

use std::collections::BTreeSet;

use lcdlab_engine::NodeId;
use lcdlab_messages::{Message, message};
use lcdlab_source::SourceRange;

use crate::elaborate::{Direction, Draft, NetId};
use crate::suggest::suggest;

/// A port of a unit that has been elaborated.
pub struct Terminal {
    pub name: String,
    pub direction: Direction,
    pub read: NetId,
    /// The same net, except for an `inout`.
    pub written: NetId,
}

/// A request for one copy of a unit.
pub struct Order<'o> {
    pub name: &'o str,
    /// Where it is asked for. The nearest unit of that name is taken.
    pub place: SourceRange,
    /// What its signals' names start with. It is empty for the top, and with none they are not shown.
    pub path: Option<String>,
    /// Each as text, by name, or by position with an empty name. Those that it does not have are passed over.
    pub parameters: &'o [(String, String)],
    /// The ports that something is connected to, by name, or by position with an empty name.
    pub ports: &'o [&'o str],
    /// How deep the elaboration already is.
    pub depth: u32,
}

impl Order<'_> {
    /// Going into another language takes as much stack as this many levels of nesting.
    pub const CROSSING: u32 = 8;

    pub fn is_top(&self) -> bool {
        self.path.as_deref() == Some("")
    }

    /// The text for the parameter at `position`. `is_taken` says whether a name is exactly something else's.
    pub fn parameter(&self, name: &str, position: usize, is_taken: impl Fn(&str) -> bool) -> Option<&str> {
        let is_meant = |given: &str| given == name || given.eq_ignore_ascii_case(name) && !is_taken(given);
        let by_name = self.parameters.iter().rfind(|(given, _)| is_meant(given));
        by_name
            .or(self.parameters.get(position).filter(|(given, _)| given.is_empty()))
            .map(|(_, text)| text.as_str())
    }
}

pub type Built = Result<Vec<Terminal>, Vec<Message>>;

/// What suggests that a unit is a test bench.
pub struct BenchSigns {
    /// Whether it has a process that runs once, as a stimulus does.
    pub has_a_script: bool,
    /// Whether it makes its own clock, lets time pass or ends the simulation.
    pub controls_time: bool,
    pub has_inputs: bool,
}

impl BenchSigns {
    pub fn are_enough(&self, name: &str) -> bool {
        let name = name.to_lowercase();
        let is_named =
            name.starts_with("tb") || name.ends_with("tb") || name.replace('_', "").contains("testbench");
        // A design that tries out a display is often called a test too.
        let may_be_named = is_named || name.contains("test") || name.contains("sim");
        is_named && self.has_a_script || self.controls_time && (may_be_named || !self.has_inputs)
    }
}

/// A unit that could be the top, as far as that can be told without elaborating it.
pub struct Candidate {
    pub name: String,
    pub place: SourceRange,
    pub port_names: Vec<String>,
    /// Every word in it, once.
    pub words: Vec<String>,
    /// What it seems to make instances of, in lower case.
    pub uses: BTreeSet<String>,
    pub is_empty: bool,
    pub is_test_bench: bool,
}

/// The units of one language.
pub trait FrontEnd {
    /// Those with outputs.
    fn candidates(&self) -> Box<dyn Iterator<Item = Candidate> + '_>;

    /// The names of all the units that the user gave.
    fn names(&self) -> Vec<String>;

    /// Adds a copy of a unit to `draft`, if there is a unit of that name.
    fn build(&self, order: &Order, draft: &mut Draft, linker: &Linker) -> Option<Built>;

    /// The error in a design that uses the unit `name`, in lower case, and is too broken to be a candidate.
    fn unreadable_user_of(&self, name: &str) -> Option<Message>;

    /// For when nothing could be the top: the first thing that is wrong with the files.
    fn first_fault(&self) -> Option<Message>;
}

/// Every language's units.
pub struct Linker<'l>(pub Vec<&'l dyn FrontEnd>);

impl Linker<'_> {
    pub fn build(&self, order: &Order, draft: &mut Draft) -> Option<Built> {
        self.0.iter().find_map(|front_end| front_end.build(order, draft, self))
    }

    /// Whether the user gave a unit of this name, in any letter case.
    pub fn declares(&self, name: &str) -> bool {
        self.0.iter().flat_map(|front_end| front_end.names()).any(|known| known.eq_ignore_ascii_case(name))
    }

    /// A stand-in for the outputs of a unit that was not given. If the name looks like a slip, it must not reach the display.
    pub fn stand_in(&self, name: &str, place: SourceRange, draft: &mut Draft) -> NodeId {
        let known: Vec<String> = self.0.iter().flat_map(|front_end| front_end.names()).collect();
        draft.logic.effort += 16 * known.len() as u64;
        let error = suggest(message!(ModuleMissing, name).at(place), name, known.iter().map(String::as_str));
        if error.help.is_none() {
            return draft.add_absent_unit(name, place);
        }
        draft.notice(message!(UnusedModuleMissing, name).at(place));
        draft.add_fault(error)
    }
}
