mod lessons;
mod machine;
mod memory;
mod seen_states;
mod start;
mod state_diagram;
mod trace;

use lcdlab_export::Target;
use lcdlab_messages::text;
use yew::prelude::*;

pub use self::lessons::assignments;
use self::lessons::{LessonCard, Lessons};
use self::machine::MachineTab;
use self::memory::MemoryTab;
use self::seen_states::OwnMachineTab;
use self::start::StartTab;
use self::trace::TraceTab;
use super::editors::{GlyphTab, Messages, Pictures, ScriptEditor};
use super::expected::ExpectedPicture;
use super::loading::{circuit_view, details_view};
use super::own::{SourceTab, WiringTab};
use super::parts::{boxed, styled_button};
use super::testing::{Tested, TestsTab, task_card, use_test};
use crate::actions::documents;
use crate::browser::dom;
use crate::hooks::use_lab;
use crate::lab::Lab;
use crate::model::own::is_own;
use crate::model::shell::{Show, Tab};
use crate::model::trace::is_trace;

#[component]
pub fn Tabs() -> Html {
    let (lab, list) = (use_lab(), use_node_ref());
    let tested = use_test(&lab);
    let mut tabs = Tab::all_for(lab.settings());
    if lab.shell.tab == Some(Tab::Start) {
        tabs.insert(0, Tab::Start);
    }
    let open = lab.shell.tab.filter(|tab| tabs.contains(tab)).unwrap_or(tabs[0]);
    let handle = |&tab: &Tab| {
        let onclick = lab.on(move |lab, _| lab.show(Show::Tab(Some(tab))));
        html! {
            <button key={tab as u8} type="button" role="tab" aria-selected={(tab == open).to_string()} tabindex={if tab == open { "0" } else { "-1" }} {onclick}>
                { [tab.name(), &tested.tally().filter(|_| tab == Tab::Tests).unwrap_or_default()].concat() }
            </button>
        }
    };
    let node = list.clone();
    let onkeydown = move |event: KeyboardEvent| {
        if let Some(tab) = dom::rove(&node, &event) {
            tab.click();
        }
    };
    let open_as = |(language, label): (Target, &str)| {
        styled_button("link", label, lab.on(move |lab, _| documents::open_as_source(lab, language)))
    };
    let has_source = !is_own(lab.settings()) && !is_trace(lab.settings()) && open != Tab::Start;
    let sources = [(Target::Verilog, text!(OpenAsVerilog)), (Target::Vhdl, text!(OpenAsVhdl))]
        .into_iter()
        .filter(|_| has_source);
    let panel = match open {
        Tab::Start => html! { <StartTab /> },
        Tab::Trace => Html::default(),
        _ if is_own(lab.settings()) => circuit_view(|| own_panel(&lab, open, &tested)),
        _ => details_view(|| built_in_panel(open)),
    };
    // The trace's panel stays alive behind the other tabs, because it may be reading.
    let trace = is_trace(lab.settings())
        .then(|| html! { <div hidden={open != Tab::Trace} class="stack">{ circuit_view(|| html! { <TraceTab /> }) }</div> });
    html! {
        <section class="tabs card" aria-label={text!(EditorsAndInspectors)}>
            <h2 class="unseen">{ open.name() }</h2>
            <div ref={list} role="tablist" {onkeydown}>{ for tabs.iter().map(handle) }</div>
            <div role="tabpanel" class="scroll stack" tabindex="0" aria-label={open.name()}>
                { trace.unwrap_or_default() }
                <div key={format!("{} {}", lab.work.opening, open as u8)} class="stack">{ panel }</div>
            </div>
            { boxed("row open-as", sources.map(open_as).collect()) }
        </section>
    }
}

fn built_in_panel(tab: Tab) -> Html {
    match tab {
        Tab::Messages => html! { <Messages /> },
        Tab::Glyphs => html! { <GlyphTab /> },
        Tab::Faces | Tab::Sprites => html! { <Pictures {tab} /> },
        Tab::Script => html! { <><LessonCard /><ScriptEditor /></> },
        Tab::Machine => html! { <MachineTab /> },
        Tab::Memory => html! { <MemoryTab /> },
        Tab::Lessons => html! { <Lessons /> },
        Tab::Start | Tab::Trace | Tab::Source | Tab::Wiring | Tab::Tests | Tab::Expected => Html::default(),
    }
}

fn own_panel(lab: &Lab, tab: Tab, tested: &Tested) -> Html {
    match tab {
        Tab::Source => html! { <><LessonCard />{ task_card(lab, tested) }<SourceTab /></> },
        Tab::Expected => html! { <ExpectedPicture /> },
        Tab::Tests => html! { <TestsTab tested={tested.clone()} /> },
        Tab::Wiring => html! { <WiringTab /> },
        Tab::Machine => html! { <OwnMachineTab /> },
        _ => built_in_panel(tab),
    }
}
