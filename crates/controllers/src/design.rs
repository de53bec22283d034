//! A design, its settings and its machine, each of which is defined by way of the others.

use alloc::boxed::Box;
use alloc::vec::Vec;
use core::any::Any;
use core::fmt::{self, Debug};

use lcdlab_hd44780::BackpackReport;
use lcdlab_signal::{Chip, Pins, Time};

use crate::changed::Changed;
use crate::{Diagram, Field, Module, Motion, Preset, SourceLine, State};

/// A controller's description of itself.
#[non_exhaustive]
pub struct Design {
    /// The name used in flags, files and links.
    pub name: &'static str,
    /// A few words for a menu.
    pub title: &'static str,
    /// What it is and what it teaches.
    pub about: &'static str,
    /// How the presets differ, and why. Empty if they do not.
    pub presets: &'static str,
    /// The chip that it drives.
    pub chip: Chip,
    pub(crate) field_groups: &'static [&'static [Field]],
    pub(crate) build: fn(&Settings) -> Box<dyn Machine>,
}

impl Design {
    /// Everything that can be set.
    pub fn fields(&self) -> impl Iterator<Item = &'static Field> + use<> {
        self.field_groups.iter().copied().flatten()
    }

    /// The field called `name`, in any letter case.
    pub fn field(&self, name: &str) -> Option<&'static Field> {
        self.fields().find(|field| field.name.eq_ignore_ascii_case(name))
    }
}

impl PartialEq for Design {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

impl Eq for Design {}

impl fmt::Debug for Design {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(self.name)
    }
}

/// A built-in design at work: it drives pins one clock at a time, and describes itself. The first clock edge
/// is at time 0.
pub trait Machine: Any + Debug + CloneMachine {
    /// The time from one clock edge to the next.
    fn period(&self) -> Time;

    /// One clock edge.
    fn tick(&mut self);

    /// How many of the coming edges will only count, leaving pins and state as they are.
    fn idle_clocks(&self) -> u64 {
        0
    }

    /// The same as that many ticks, at once. `clocks` is at most [`Self::idle_clocks`].
    fn skip(&mut self, clocks: u64) {
        for _ in 0..clocks {
            self.tick();
        }
    }

    /// Runs up to `limit` edges, and stops after the first that does more than count. Says how many
    /// edges that took, or nothing if all of them only counted.
    #[inline]
    fn advance(&mut self, limit: u64) -> Option<u64> {
        let idle = self.idle_clocks();
        self.skip(idle.min(limit));
        if idle >= limit {
            return None;
        }
        self.tick();
        Some(idle + 1)
    }

    /// Whether it reads the data bus, and so needs [`Self::sense`].
    fn listens(&self) -> bool {
        false
    }

    /// Takes what the chip now drives on the data bus.
    fn sense(&mut self, _answer: Option<u8>) {}

    /// The levels that it drives.
    fn pins(&self) -> Pins;

    /// Where it is in its diagram.
    fn state(&self) -> State {
        State::named("")
    }

    /// The state that put the present word on the bus, which a registered output outlives.
    fn sender(&self) -> State {
        self.state()
    }

    /// The statement that last drove the strobe, if it runs someone's source code.
    fn strobe_line(&self) -> Option<SourceLine> {
        None
    }

    /// The I2C backpack that its pins come through, if there is one.
    fn backpack(&self) -> Option<BackpackReport> {
        None
    }

    /// What it does for ever, if an export can do the same.
    fn motion(&self) -> Option<Motion> {
        None
    }

    /// About how many bytes a copy takes, where that can be a lot.
    fn footprint(&self) -> usize {
        0
    }

    /// Takes the inputs and content of `settings`, without stopping.
    fn load(&mut self, settings: &Settings);

    /// Does one of the design's actions.
    fn act(&mut self, _action: &Field, _argument: u64) {}

    /// Its parts, with their registers as they stand.
    fn modules(&self) -> Vec<Module> {
        Vec::new()
    }

    /// Its states and transitions.
    fn diagram(&self) -> Diagram {
        Diagram::default()
    }
}

/// Lets a boxed machine be copied for a checkpoint.
pub trait CloneMachine {
    fn clone_machine(&self) -> Box<dyn Machine>;
}

impl<M: Machine + Clone + 'static> CloneMachine for M {
    fn clone_machine(&self) -> Box<dyn Machine> {
        Box::new(self.clone())
    }
}

impl Clone for Box<dyn Machine> {
    fn clone(&self) -> Self {
        (**self).clone_machine()
    }
}

/// A design, a preset, and whatever differs from that preset.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Settings {
    pub(crate) design: &'static Design,
    pub(crate) preset: Preset,
    pub(crate) changed: Changed,
}
