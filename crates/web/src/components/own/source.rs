use lcdlab_controllers::{SourceFile, own};
use lcdlab_messages::text;
use lcdlab_source::SourceRange;
use yew::prelude::*;

use super::debugging::{line_buttons, use_never_run};
use super::editor::Editor;
use super::file_menu::FileMenu;
use super::status::spot_link;
use crate::actions::{inputs, sources};
use crate::components::parts::{boxed, choice, group, paragraph, prose, styled_button};
use crate::hooks::{use_engine, use_lab};
use crate::lab::Lab;
use crate::model::own::{Compiled, Remark, values};
use crate::model::shell::{Show, Tab, Visit};

/// With more files, the bar has only the open one and those with errors. The tree has them all.
const MAX_FILES_IN_THE_BAR: usize = 6;

#[component]
pub fn SourceTab() -> Html {
    let (lab, shows_menu) = (use_lab(), use_state(|| false));
    let (remarks, good) =
        &*use_engine(|engine| (engine.build.remarks(engine.run()), engine.build.good.clone()));
    let is_compiling = *use_engine(|engine| engine.is_compiling());
    let never_run = use_never_run();
    let all = lab.settings().files(&own::FILES);
    let named = |name: &str| all.iter().position(|file| &*file.name == name);
    let top = good.as_ref().and_then(|good| good.spot(good.circuit.top_place));
    let troubled = || remarks.iter().find_map(|remark| named(&remark.spot.as_ref()?.file));
    let index = lab
        .shell
        .file
        .as_deref()
        .and_then(named)
        .or_else(|| named(&top?.file))
        .or_else(troubled)
        .unwrap_or(0);
    let file = all.get(index).cloned().unwrap_or_else(|| SourceFile::new("top.v", ""));

    let is_here = |remark: &&Remark, name: &str| remark.spot.as_ref().is_some_and(|spot| &*spot.file == name);
    let handle = |(position, each): (usize, &SourceFile)| {
        let has_error = remarks.iter().any(|remark| remark.is_error && is_here(&remark, &each.name));
        let (label, name) = (
            format!("{}{}", SourceFile::base_name(&each.name), if has_error { " ✖" } else { "" }),
            each.name.clone(),
        );
        let is_shown = all.len() <= MAX_FILES_IN_THE_BAR || position == index || has_error;
        let open = lab.on(move |lab, _| lab.show(Show::File(name.clone())));
        is_shown.then(|| choice(&each.name, label.into(), position == index, open))
    };

    let (edited, is_open) = (file.clone(), *shows_menu);
    let onchange = lab.on(move |lab, text: String| sources::type_into(lab, &edited, &text));
    let here: Vec<Remark> = remarks.iter().filter(|remark| is_here(remark, &file.name)).cloned().collect();
    // Ranges are of the source that runs, so they are shown only while that is the one in the editor.
    let running = good.as_ref().map_or(&[][..], |good| good.settings.files(&own::FILES));
    let position = running.iter().position(|running| *running == file).map(|position| position as u32);
    let in_this_file = |ranges: &[SourceRange]| {
        ranges.iter().copied().filter(|it| Some(it.file) == position).collect::<Vec<_>>()
    };
    let marks = in_this_file(&lab.shell.annotations.marks);
    let never_run = in_this_file(&never_run);
    let tooltip = tooltip(&lab, &file, position);
    let summary = good
        .as_ref()
        .filter(|_| remarks.iter().all(|remark| !remark.is_error))
        .map(|good| if is_compiling { paragraph("", text!(Compiling)) } else { summary(&lab, good) });
    let overrides: Html =
        lab.settings().entries(&own::PARAMETERS).into_iter().map(|entry| overriding(&lab, entry)).collect();
    let menu_label = if all.len() > MAX_FILES_IN_THE_BAR {
        text!(FilesCount, count = all.len())
    } else {
        text!(FilesEllipsis).into()
    };
    html! {
        <div class="source">
            <div class="file-bar">
                { group("files", text!(FileBar), all.iter().enumerate().filter_map(handle).collect()) }
                { position.map(|file| line_buttons(&lab, file)).unwrap_or_default() }
                <button type="button" aria-expanded={is_open.to_string()} onclick={move |_| shows_menu.set(!is_open)}>{ menu_label }</button>
            </div>
            { if is_open { html! { <FileMenu file={file.clone()} /> } } else { Html::default() } }
            <div class="editors">
                <Editor key={index} file={file.clone()} remarks={here} {marks} {never_run} {tooltip} visit={lab.shell.visit.clone()} {onchange} />
            </div>
            <div class="compiler-log" role="log" aria-label={text!(Compiler)} tabindex="0">
                { summary.unwrap_or_default() }
                { overrides }
                { remarks.iter().map(|it| remark(&lab, it)).collect::<Html>() }
            </div>
        </div>
    }
}

/// The value of a name, while the run is paused. `position` is that of `file` among those that run.
fn tooltip(lab: &Lab, file: &SourceFile, position: Option<u32>) -> Callback<(u32, usize), String> {
    let (lab, text) = (lab.clone(), file.text.clone());
    let describe = move |line: u32, column: usize| {
        let engine = lab.player.engine();
        let board = engine.run().board().filter(|_| !engine.is_playing())?;
        let name = values::name_at(text.lines().nth(line as usize - 1)?, column)?;
        Some(values::describe(board, lab.shell.radix, name, position?, line))
    };
    Callback::from(move |(line, column)| describe(line, column).unwrap_or_default())
}

/// Says that a parameter does not have the value that the source gives it.
fn overriding(lab: &Lab, (name, value): (&str, &str)) -> Html {
    let text = text!(ParameterOverridden, name, value);
    let name = name.to_owned();
    let forget = lab.on(move |lab, _| inputs::set_entry(lab, &own::PARAMETERS, &name, None));
    boxed(
        "found",
        [paragraph("caution", &text), styled_button("link", text!(UseTheSourcesValue), forget)]
            .into_iter()
            .collect(),
    )
}

fn summary(lab: &Lab, Compiled { circuit, .. }: &Compiled) -> Html {
    let (top, clock) = (&circuit.top, &circuit.clock.name);
    let running = if clock.is_empty() {
        text!(RunningWithNoClock, top)
    } else {
        text!(RunningOnAClock, top, clock, rate = circuit.rate())
    };
    let sentence = match &circuit.reset {
        Some(reset) if reset.level => text!(RunningWithResetHigh, running, name = reset.name),
        Some(reset) => text!(RunningWithResetLow, running, name = reset.name),
        None => running + ".",
    };
    let change =
        styled_button("link", text!(ChangeWiring), lab.on(|lab, _| lab.show(Show::Tab(Some(Tab::Wiring)))));
    boxed("found", [paragraph("", &sentence), change].into_iter().collect())
}

fn remark(lab: &Lab, Remark { spot, message, help, is_error }: &Remark) -> Html {
    html! {
        <p class={if *is_error { "problem" } else { "note" }}>
            <b>{ if *is_error { text!(ErrorLead) } else { text!(NoteLead) } }{ " " }</b>
            { spot.as_ref().map(|spot| spot_link(lab, spot, Visit::Edit)).unwrap_or_default() }
            { prose(&format!(" {message}")) }
            { help.as_ref().map(|help| html! { <span class="help">{ prose(help) }</span> }).unwrap_or_default() }
        </p>
    }
}
