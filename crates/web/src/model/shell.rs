//! What the page shows around the document: the tab, a dialog, a notice, a trace.

use std::rc::Rc;
use std::sync::Arc;

use lcdlab_content::Photo;
use lcdlab_controllers::{Design, Field, Kind};
use yew::Reducible;

use super::own::Spot;
use super::trace::TraceFile;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tab {
    Trace,
    Source,
    Wiring,
    Messages,
    Glyphs,
    Faces,
    Sprites,
    Script,
    Machine,
    Memory,
    Lessons,
}

impl Tab {
    pub const fn name(self) -> &'static str {
        [
            "Trace", "Source", "Wiring", "Messages", "Glyphs", "Faces", "Sprites", "Script", "Machine",
            "Memory", "Lessons",
        ][self as usize]
    }

    /// The tab that edits `field`.
    pub const fn of(field: &Field) -> Option<Self> {
        match field.kind {
            Kind::Message | Kind::Line | Kind::Words => Some(Self::Messages),
            Kind::Glyph => Some(Self::Glyphs),
            Kind::Cells { .. } => Some(Self::Faces),
            Kind::Sprite { .. } => Some(Self::Sprites),
            Kind::Script => Some(Self::Script),
            Kind::Files => Some(Self::Source),
            Kind::List => Some(Self::Wiring),
            _ => None,
        }
    }

    pub fn all_for(design: &Design, has_trace: bool) -> Vec<Self> {
        if has_trace {
            return vec![Self::Trace, Self::Memory];
        }
        let mut tabs: Vec<Self> = design
            .fields()
            .filter_map(Self::of)
            .chain([Self::Machine, Self::Memory, Self::Lessons])
            .collect();
        tabs.dedup();
        tabs
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Dialog {
    Open,
    /// With the code to start from.
    Import(Rc<str>),
    Export,
    Help,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Notice {
    /// It goes away by itself.
    Done(String),
    Problem(String),
    Link {
        url: String,
        is_copied: bool,
    },
}

/// Why a place in the source is shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Visit {
    /// To see it, leaving the keyboard where it is.
    Look,
    /// To type there.
    Edit,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Shell {
    /// The tab last asked for, which the open design may lack.
    pub tab: Option<Tab>,
    pub dialog: Option<Dialog>,
    pub notice: Option<Notice>,
    pub trace: Option<TraceFile>,
    /// An image that is being turned into a sprite.
    pub photo: Option<Rc<Photo>>,
    /// The name of the source file in the editor.
    pub file: Option<Arc<str>>,
    /// The place last asked for, and a count, so that asking again goes there again.
    pub visit: Option<(Spot, Visit, u32)>,
}

pub enum Show {
    Tab(Option<Tab>),
    Dialog(Option<Dialog>),
    Notice(Option<Notice>),
    Trace(Option<TraceFile>),
    Photo(Option<Rc<Photo>>),
    File(Arc<str>),
    Source(Spot, Visit),
}

impl Reducible for Shell {
    type Action = Show;

    fn reduce(mut self: Rc<Self>, show: Show) -> Rc<Self> {
        let shell = Rc::make_mut(&mut self);
        match show {
            Show::Tab(tab) => (shell.tab, shell.visit) = (tab, None),
            Show::Dialog(dialog) => shell.dialog = dialog,
            Show::Notice(notice) => shell.notice = notice,
            Show::Trace(trace) => shell.trace = trace,
            Show::Photo(photo) => shell.photo = photo,
            Show::File(name) => (shell.file, shell.visit) = (Some(name), None),
            Show::Source(spot, visit) => {
                let count = shell.visit.as_ref().map_or(0, |last| last.2 + 1);
                (shell.tab, shell.file) = (Some(Tab::Source), Some(spot.file.clone()));
                shell.visit = Some((spot, visit, count));
            }
        }
        self
    }
}
