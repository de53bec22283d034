//! The first screen: what this is, and the jobs that people come for. `index.html` has a copy, to show until the
//! wasm arrives, and a journey holds the two together.

use lcdlab_content::Picture;
use lcdlab_controllers::Design;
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
    title: &'static str,
    detail: &'static str,
    /// Two characters' worth of dots.
    icon: [u16; 7],
    design: &'static str,
    tab: Tab,
}

const JOBS: [Job; 6] = [
    Job {
        title: "Write a message",
        detail: "Accents and all, on any size of module",
        icon: [0x444, 0x440, 0x44C, 0x7C4, 0x444, 0x444, 0x44E],
        design: "message-rom",
        tab: Tab::Messages,
    },
    Job {
        title: "Draw a character",
        detail: "See it on the display, and copy its code",
        icon: [0x18C, 0x3DE, 0x3FE, 0x1FC, 0x0F8, 0x070, 0x020],
        design: "message-rom",
        tab: Tab::Glyphs,
    },
    Job {
        title: "Put a picture on a Nokia",
        detail: "From a photo, or drawn dot by dot",
        icon: [0x006, 0x006, 0x080, 0x1C0, 0x3E8, 0x7FC, 0x7FE],
        design: "pet-nokia",
        tab: Tab::Sprites,
    },
    Job {
        title: "Run my code",
        detail: "Paste Verilog or VHDL, and be told why its screen is wrong",
        icon: [0x010, 0x114, 0x222, 0x421, 0x222, 0x144, 0x040],
        design: "own",
        tab: Tab::Source,
    },
    Job {
        title: "Check a waveform",
        detail: "From a simulator or a logic analyser",
        icon: [0x000, 0x1E3, 0x122, 0x122, 0x122, 0x73E, 0x000],
        design: "trace-hd44780",
        tab: Tab::Trace,
    },
    Job {
        title: "Teach a class",
        detail: "Set an assignment as one link, and grade what comes back",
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
        html! {
            <button type="button" aria-label={job.title} aria-description={job.detail} onclick={lab.on(move |lab, _| begin(lab, job))}>
                { thumbnail(&icon) }<strong>{ job.title }</strong><small>{ job.detail }</small>
            </button>
        }
    };
    html! {
        <div class="start">
            <p>{ "lcdlab runs your design on a simulated HD44780 or Nokia 5110 display, pin by pin, and tells you why the screen is wrong." }</p>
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
