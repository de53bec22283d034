mod lessons;
mod machine;
mod memory;
mod seen_states;
mod state_diagram;
mod trace;

use lcdlab_controllers::Role;
use yew::prelude::*;

use self::lessons::Lessons;
use self::machine::{MachineTab, settings_form};
use self::memory::MemoryTab;
use self::seen_states::SeenStates;
use self::trace::TraceTab;
use super::editors::{Messages, Pictures, ScriptEditor};
use super::own::{Signals, SourceTab, WiringTab};
use crate::browser::dom;
use crate::hooks::use_lab;
use crate::model::own::is_own;
use crate::model::shell::{Show, Tab};

pub use self::lessons::LessonCard;

#[component]
pub fn Tabs() -> Html {
    let (lab, list) = (use_lab(), use_node_ref());
    let tabs = Tab::all_for(lab.settings().design(), lab.shell.trace.is_some());
    let open = lab.shell.tab.filter(|tab| tabs.contains(tab)).unwrap_or(tabs[0]);
    let handle = |&tab: &Tab| {
        let onclick = lab.on(move |lab, _| lab.show(Show::Tab(Some(tab))));
        html! {
            <button type="button" role="tab" aria-selected={(tab == open).to_string()} tabindex={if tab == open { "0" } else { "-1" }} {onclick}>
                { tab.name() }
            </button>
        }
    };
    let node = list.clone();
    let onkeydown =
        move |event: KeyboardEvent| dom::rove(&node, &event).into_iter().for_each(|tab| tab.click());
    let panel = match open {
        Tab::Messages => html! { <Messages /> },
        Tab::Glyphs | Tab::Faces | Tab::Sprites => html! { <Pictures tab={open} /> },
        Tab::Script => html! { <ScriptEditor /> },
        Tab::Source => html! { <SourceTab /> },
        Tab::Wiring => html! { <><WiringTab />{ settings_form(&lab, "Display module", Role::Module) }</> },
        Tab::Machine if is_own(lab.settings()) => html! { <><SeenStates /><Signals /></> },
        Tab::Machine => html! { <MachineTab /> },
        Tab::Memory => html! { <MemoryTab /> },
        Tab::Lessons => html! { <Lessons /> },
        Tab::Trace => Html::default(),
    };
    // The trace's panel stays alive behind the other tab, because it holds what was read.
    let trace = lab.shell.trace.clone().map(|file| html! { <div hidden={open != Tab::Trace} class="stack"><TraceTab key={lab.work.opening} {file} /></div> });
    html! {
        <section class="tabs card" aria-label="Editors and inspectors">
            <h2 class="unseen">{ open.name() }</h2>
            <div ref={list} role="tablist" {onkeydown}>{ for tabs.iter().map(handle) }</div>
            <div role="tabpanel" class="scroll stack" tabindex="0" aria-label={open.name()}>
                { trace.unwrap_or_default() }
                <div key={format!("{}{}", lab.work.opening, open.name())} class="stack">{ panel }</div>
            </div>
        </section>
    }
}
