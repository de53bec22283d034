use std::cell::RefCell;
use std::rc::Rc;

use lcdlab_project::Link;
use wasm_bindgen::JsCast;
use yew::prelude::*;

use super::board::Board;
use super::dialogs::Dialogs;
use super::findings::Findings;
use super::header::Header;
use super::notice::NoticeBar;
use super::own::RunStatus;
use super::screen::Screen;
use super::tabs::Tabs;
use super::timeline::Timeline;
use super::transfers::Transfers;
use super::transport::Transport;
use crate::browser::compiler::Compiler;
use crate::browser::dom;
use crate::browser::folders::Handed;
use crate::browser::storage::LocalStore;
use crate::hooks::{use_compiling, use_persistence, use_shortcuts, use_window_event};
use crate::lab::{Lab, Opening, Parts};
use crate::model::engine::Engine;
use crate::model::library::Library;
use crate::model::own::is_own;
use crate::model::shell::{Shell, Tab};
use crate::model::work::Work;
use crate::player::Player;

/// The whole page.
#[component]
pub fn App() -> Html {
    let lab = use_new_lab();
    use_engine_following(&lab);
    use_compiling(&lab);
    use_persistence(&lab);
    use_shortcuts(&lab);
    use_dropped_files(&lab);

    let bench = html! { <section class="bench card" aria-label="Bench"><Screen /><RunStatus /><Transport /><Board /></section> };
    let page = if dom::is_embedded() {
        let href = dom::url_with(&Link::to(lab.settings(), None).fragment());
        html! {
            <main class="embedded">
                <h1 class="unseen">{ "lcdlab" }</h1>
                { bench }
                <a {href} target="_blank" rel="noopener">{ "Open in lcdlab" }</a>
            </main>
        }
    } else {
        html! {
            <>
                <Header />
                <main class={classes!("workspace", is_own(lab.settings()).then_some("with-source"))}>
                    { bench }
                    <Tabs />
                    <Findings />
                    <section class="analyser card" aria-label="Timeline"><Timeline /><Transfers /></section>
                </main>
                <Dialogs />
            </>
        }
    };
    html! { <ContextProvider<Lab> context={lab}>{ page }<NoticeBar /></ContextProvider<Lab>> }
}

#[hook]
fn use_new_lab() -> Lab {
    let start = use_memo((), |()| {
        let library = Rc::new(RefCell::new(Library::new(LocalStore::open())));
        let (opening, notice) = Opening::from_address(&library);
        library.borrow_mut().attach(opening.key.as_deref());
        let shell = Shell { tab: opening.focus.and_then(Tab::of), notice, ..Shell::default() };
        let work = Work::new(opening.settings, opening.focus);
        (Player::new(Engine::new(Rc::clone(&work.settings))), library, work, shell, Compiler::default())
    });
    let (player, library, work, shell, compiler) = &*start;
    Lab(Rc::new(Parts {
        work: use_reducer(|| work.clone()),
        shell: use_reducer(|| shell.clone()),
        player: player.clone(),
        library: Rc::clone(library),
        compiler: compiler.clone(),
    }))
}

#[hook]
fn use_engine_following(lab: &Lab) {
    let (player, opened, has_trace) = (lab.player.clone(), use_mut_ref(|| 0), lab.shell.trace.is_some());
    use_effect_with((Rc::clone(&lab.work.settings), lab.work.opening), move |(settings, opening)| {
        player.change(|engine| match opened.replace(*opening) == *opening {
            true => engine.follow(Rc::clone(settings)),
            false if has_trace => engine.stand_by(Rc::clone(settings)),
            false => engine.open(Rc::clone(settings), None),
        });
    });
}

#[hook]
fn use_dropped_files(lab: &Lab) {
    fn files_in(event: &Event) -> Option<web_sys::DataTransfer> {
        let transfer = event.dyn_ref::<DragEvent>()?.data_transfer()?;
        transfer.types().includes(&"Files".into(), 0).then(|| event.prevent_default())?;
        Some(transfer)
    }
    use_window_event("dragover", Callback::from(|event| _ = files_in(&event)));
    use_window_event(
        "drop",
        lab.on(|lab, event| {
            if let Some(transfer) = files_in(&event) {
                lab.open_files(Handed::dropped(&transfer));
            }
        }),
    );
}
