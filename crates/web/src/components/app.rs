use lcdlab_messages::text;
use std::cell::RefCell;
use std::rc::Rc;

use lcdlab_project::Link;
use wasm_bindgen::JsCast;
use yew::prelude::*;

use super::bench::Bench;
use super::dialogs::Dialogs;
use super::findings::Findings;
use super::header::Header;
use super::notice::NoticeBar;
use super::splitter::{Divides, Splitter};
use super::tabs::Tabs;
use super::timeline::Analyser;
use crate::actions::documents::Opening;
use crate::actions::{language, opening};
use crate::browser::folders::Handed;
use crate::browser::helper::Helper;
use crate::browser::storage::LocalStore;
use crate::browser::{dom, history};
use crate::hooks::{use_compiling, use_persistence, use_shortcuts, use_window_event};
use crate::lab::{Lab, Parts};
use crate::late::Part;
use crate::model::engine::Engine;
use crate::model::library::Library;
use crate::model::shell::Shell;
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

    let page = if dom::is_embedded() {
        let href = dom::url_with(&Link::to(lab.settings(), None).fragment());
        html! {
            <main class="embedded">
                <h1 class="unseen">{ "lcdlab" }</h1>
                <Bench />
                <a {href} target="_blank" rel="noopener">{ text!(OpenInLcdlab) }</a>
            </main>
        }
    } else {
        html! {
            <>
                <Header />
                <main class="workspace">
                    <div class="column"><Bench /><Findings /></div>
                    <Splitter label={text!(WidthOfTheBench)} divides={Divides::Columns} />
                    <div class="column"><Tabs /><Analyser /></div>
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
        language::follow_the_document();
        let library = Rc::new(RefCell::new(Library::new(LocalStore::open())));
        let (opening, notice) = Opening::from_address(&library);
        library.borrow_mut().attach(opening.key.as_deref());
        history::replace(&dom::fragment(), opening.key.as_deref());
        let shell = Shell { tab: opening.tab, notice, ..Shell::default() };
        let work = Work::new(opening.settings, opening.focus);
        (Player::new(Engine::new(Rc::clone(&work.settings))), library, work, shell, <[Helper; 2]>::default())
    });
    let (player, library, work, shell, [compiler, tools]) = &*start;
    Lab(Rc::new(Parts {
        work: use_reducer(|| work.clone()),
        shell: use_reducer(|| shell.clone()),
        player: player.clone(),
        library: Rc::clone(library),
        compiler: compiler.clone(),
        tools: tools.clone(),
    }))
}

#[hook]
fn use_engine_following(lab: &Lab) {
    let (player, opened) = (lab.player.clone(), use_mut_ref(|| 0));
    let replayer = player.clone();
    use_effect_with(Part::Details.is_loaded(), move |&is_loaded| {
        replayer.change(|engine| engine.can_replay = is_loaded);
    });
    use_effect_with((Rc::clone(&lab.work.settings), lab.work.opening), move |(settings, opening)| {
        if opened.replace(*opening) == *opening {
            player.change(|engine| engine.follow(Rc::clone(settings)));
        } else {
            player.change(|engine| engine.open(Rc::clone(settings)));
        }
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
                opening::open_files(lab, Handed::dropped(&transfer));
            }
        }),
    );
}
