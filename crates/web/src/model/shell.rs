//! What the page shows around the document: the tab, a dialog, a notice, a trace.

use lcdlab_messages::text;
use std::rc::Rc;
use std::sync::Arc;

use lcdlab_circuit::Radix;
use lcdlab_content::{Photo, Picture};
use lcdlab_controllers::{Field, Kind, Role, Settings};
use lcdlab_core::{Arrow, Question};
use lcdlab_source::SourceRange;
use web_sys::File;
use yew::Reducible;

use super::expected;
use super::own::Spot;
use super::trace::{TraceFile, is_trace};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tab {
    Start,
    Trace,
    Source,
    Wiring,
    Tests,
    Expected,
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
    pub fn name(self) -> &'static str {
        match self {
            Self::Start => text!(TabStart),
            Self::Trace => text!(TabTrace),
            Self::Source => text!(TabSource),
            Self::Wiring => text!(TabWiring),
            Self::Tests => text!(TabTests),
            Self::Expected => text!(TabExpected),
            Self::Messages => text!(TabMessages),
            Self::Glyphs => text!(TabGlyphs),
            Self::Faces => text!(TabFaces),
            Self::Sprites => text!(TabSprites),
            Self::Script => text!(TabScript),
            Self::Machine => text!(TabMachine),
            Self::Memory => text!(TabMemory),
            Self::Lessons => text!(TabLessons),
        }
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
            Kind::List if !matches!(field.role, Role::Look) => Some(Self::Wiring),
            Kind::Test => Some(Self::Tests),
            _ => None,
        }
    }

    pub fn all_for(settings: &Settings) -> Vec<Self> {
        let design = settings.design();
        if is_trace(settings) {
            return vec![Self::Trace, Self::Memory];
        }
        let mut tabs: Vec<Self> = design
            .fields()
            .filter_map(Self::of)
            .chain(expected::is_a_picture(settings).then_some(Self::Expected))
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
    /// With a zip of submissions.
    Grade(File),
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
    /// The work is too large for a link.
    TooLarge,
}

/// Why a place in the source is shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Visit {
    /// To see it, leaving the keyboard where it is.
    Look,
    /// To type there.
    Edit,
}

/// What the findings have to show outside their own panel.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Annotations {
    /// The source that they name as a cause.
    pub marks: Vec<SourceRange>,
    pub arrows: Vec<Arrow>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Shell {
    /// The tab last asked for, which the open design may lack.
    pub tab: Option<Tab>,
    pub dialog: Option<Dialog>,
    pub notice: Option<Notice>,
    /// The file that the open trace is read from, until the page is left.
    pub trace: Option<TraceFile>,
    pub shows_timeline: bool,
    /// A picture that has been copied, which outlasts its design.
    pub copied: Option<Picture>,
    /// An image that is being turned into a sprite.
    pub photo: Option<Rc<Photo>>,
    /// The name of the source file in the editor.
    pub file: Option<Arc<str>>,
    /// The place last asked for, and a count, so that asking again goes there again.
    pub visit: Option<(Spot, Visit, u32)>,
    /// What has been asked about the run.
    pub question: Option<Rc<Question>>,
    pub annotations: Rc<Annotations>,
    pub radix: Radix,
}

pub enum Show {
    /// Another document, on this tab. Whatever was said of the last one goes.
    Opened(Option<Tab>),
    /// The document has changed, so a link to it is out of date.
    Edited,
    /// A late part has arrived, so whatever waited for it is drawn again.
    Loaded,
    Timeline(bool),
    Copied(Picture),
    Tab(Option<Tab>),
    Dialog(Option<Dialog>),
    Notice(Option<Notice>),
    Trace(Option<TraceFile>),
    Photo(Option<Rc<Photo>>),
    File(Arc<str>),
    Source(Spot, Visit),
    Question(Option<Rc<Question>>),
    Annotations(Annotations),
    Radix(Radix),
}

impl Reducible for Shell {
    type Action = Show;

    fn reduce(mut self: Rc<Self>, show: Show) -> Rc<Self> {
        let shell = Rc::make_mut(&mut self);
        match show {
            Show::Opened(tab) => {
                *shell = Self {
                    tab,
                    shows_timeline: shell.shows_timeline,
                    copied: shell.copied.take(),
                    ..Self::default()
                }
            }
            Show::Edited => _ = shell.notice.take_if(|notice| matches!(notice, Notice::Link { .. })),
            Show::Loaded => {}
            Show::Timeline(is_shown) => shell.shows_timeline = is_shown,
            Show::Copied(picture) => shell.copied = Some(picture),
            Show::Tab(tab) => (shell.tab, shell.visit) = (tab, None),
            Show::Dialog(dialog) => shell.dialog = dialog,
            Show::Notice(notice) => shell.notice = notice,
            Show::Trace(trace) => shell.trace = trace,
            Show::Photo(photo) => shell.photo = photo,
            Show::Question(question) => shell.question = question,
            Show::Annotations(annotations) => shell.annotations = annotations.into(),
            Show::Radix(radix) => shell.radix = radix,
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
