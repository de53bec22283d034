//! The first screen: what this is, and the jobs that people come for. `index.html` has a copy, to show until the
//! wasm arrives, and a journey holds the two together.

use crate::words::words;
use lcdlab_content::Picture;
use lcdlab_controllers::Design;
use lcdlab_messages::{Code, text};
use yew::prelude::*;

use crate::actions::documents::{self, Opening};
use crate::components::parts::thumbnail;
use crate::hooks::use_lab;
use crate::lab::Lab;
use crate::model::own::files::fresh;
use crate::model::pictures::showing;
use crate::model::shell::Tab;
use crate::model::work::Merge;

struct Job {
    title: Code,
    detail: Code,
    /// Two characters' worth of dots.
    icon: [u16; 7],
    design: &'static str,
    tab: Tab,
}

const JOBS: [Job; 6] = [
    Job {
        title: Code::JobMessage,
        detail: Code::JobMessageDetail,
        icon: [0x444, 0x440, 0x44C, 0x7C4, 0x444, 0x444, 0x44E],
        design: "message-rom",
        tab: Tab::Messages,
    },
    Job {
        title: Code::JobCharacter,
        detail: Code::JobCharacterDetail,
        icon: [0x18C, 0x3DE, 0x3FE, 0x1FC, 0x0F8, 0x070, 0x020],
        design: "message-rom",
        tab: Tab::Glyphs,
    },
    Job {
        title: Code::JobPicture,
        detail: Code::JobPictureDetail,
        icon: [0x006, 0x006, 0x080, 0x1C0, 0x3E8, 0x7FC, 0x7FE],
        design: "pet-nokia",
        tab: Tab::Sprites,
    },
    Job {
        title: Code::JobCode,
        detail: Code::JobCodeDetail,
        icon: [0x010, 0x114, 0x222, 0x421, 0x222, 0x144, 0x040],
        design: "own",
        tab: Tab::Source,
    },
    Job {
        title: Code::JobWaveform,
        detail: Code::JobWaveformDetail,
        icon: [0x000, 0x1E3, 0x122, 0x122, 0x122, 0x73E, 0x000],
        design: "trace-hd44780",
        tab: Tab::Trace,
    },
    Job {
        title: Code::JobClass,
        detail: Code::JobClassDetail,
        icon: [0x002, 0x006, 0x00C, 0x318, 0x1B0, 0x0E0, 0x040],
        design: "own",
        tab: Tab::Tests,
    },
];

#[component]
pub fn StartTab() -> Html {
    let lab = use_lab();
    let button = |job: &'static Job| {
        let icon = Picture::from_fn(11, 7, |x, y| job.icon[y] >> (10 - x) & 1 != 0);
        let [title, detail] = [job.title, job.detail].map(|code| words().label(code));
        html! {
            <button type="button" aria-label={title} aria-description={detail} onclick={lab.on(move |lab, _| begin(lab, job))}>
                { thumbnail(&icon) }<strong>{ title }</strong><small>{ detail }</small>
            </button>
        }
    };
    html! {
        <div class="start">
            <p>{ text!(AboutLcdlab) }</p>
            { JOBS.iter().map(button).collect::<Html>() }
        </div>
    }
}

fn begin(lab: &Lab, job: &Job) {
    let Some(design) = Design::named(job.design) else { return };
    let opening = if job.tab == Tab::Trace {
        Opening::unsaved(fresh(design))
    } else {
        Opening::resuming(&lab.library, design)
    };
    // The last sprite is the one that fills the glass.
    let focus =
        design.fields().filter(|field| job.tab == Tab::Sprites && Tab::of(field) == Some(job.tab)).last();
    let inputs = focus.map_or(Vec::new(), |field| showing(&opening.settings, field));
    documents::open(lab, Opening { tab: Some(job.tab), focus, ..opening });
    lab.edit(inputs, Merge::Never);
}
