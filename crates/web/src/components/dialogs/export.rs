use lcdlab_bench::{Glass, lettering_notices};
use lcdlab_controllers::{SourceFile, own};
use lcdlab_export::{Board, File, Target};
use lcdlab_hd44780::BusWidth;
use lcdlab_signal::Chip;
use yew::prelude::*;

use crate::browser::{dom, files};
use crate::components::parts::{button, heading, in_order, labelled, paragraph, row, select, styled_button};
use crate::hooks::use_lab;
use crate::lab::Lab;
use crate::model::own::is_own;
use crate::model::trace::recording_as_vcd;

const BUSES: [Option<BusWidth>; 3] = [None, Some(BusWidth::Four), Some(BusWidth::Eight)];

#[component]
pub fn ExportDialog() -> Html {
    let lab = use_lab();
    let has_project = lab.shell.trace.is_none();
    let name = if has_project { lab.settings().design().name } else { "trace" };
    let project = lab.on(|lab, _| files::download_project(lab.settings()));
    let vcd = lab.on(move |lab, _| {
        files::download(&format!("{name}.vcd"), &recording_as_vcd(&lab.player.engine().bench, lab.settings()))
    });
    let png = lab.on(move |lab, _| {
        let engine = lab.player.engine();
        files::download_png(
            &format!("{name}.png"),
            &Glass::snapshot(engine.run().rig(), engine.now(), lab.settings()),
        );
    });
    let saves = has_project
        .then(|| button("Project file", project))
        .into_iter()
        .chain([button("Screen as PNG", png), button("Recording as VCD", vcd)]);
    let has_sources = is_own(lab.settings());
    let sources = has_sources.then(|| button("Source files as zip", lab.on(|lab, _| download_sources(lab))));
    html! { <>{ row(saves.chain(sources)) }if has_project && !has_sources { <Code /> }</> }
}

/// The names may come from a stranger's link, so none may lead out of the folder that it is unpacked in.
fn download_sources(lab: &Lab) {
    let inside = |file: &SourceFile| {
        let parts = file.name.split(['/', '\\']).filter(|part| !part.trim_matches(['.', ' ']).is_empty());
        File { name: parts.collect::<Vec<_>>().join("/").replace(':', "_"), text: file.text.to_string() }
    };
    download_zip(lab, &lab.settings().files(&own::FILES).iter().map(inside).collect::<Vec<_>>());
}

fn download_zip(lab: &Lab, all: &[File]) {
    match files::zip(all) {
        Ok(zip) => files::download("lcd.zip", &zip),
        Err(error) => lab.complain(error.to_string()),
    }
}

#[component]
fn Code() -> Html {
    let (lab, target, clock, bus, shown) = (
        use_lab(),
        use_state(|| 0),
        use_state(|| String::from("50MHz")),
        use_state(|| 0),
        use_state(|| None),
    );
    let is_nokia = lab.settings().design().chip == Chip::Pcd8544;
    let targets: Vec<Target> =
        Target::all().filter(|&target| !is_nokia || target != Target::ArduinoI2c).collect();
    let chosen = targets[*target % targets.len()];
    let exported = use_memo(
        (lab.work.settings.clone(), chosen, (*clock).clone(), *bus),
        |(settings, target, clock, bus)| {
            let mut board = Board::default();
            board.bus = BUSES[bus % BUSES.len()];
            board.clock = clock.parse().map_err(|error| format!("The clock: {error}."))?;
            target.export(settings, board).map_err(|error| format!("Nothing was exported: {error}."))
        },
    );

    let setting = |handle: &UseStateHandle<usize>| {
        let setter = handle.setter();
        Callback::from(move |index| setter.set(index))
    };
    let title = |target: &Target| {
        if let Target::Tables(_) = target {
            format!("Tables: {}", target.title())
        } else {
            target.title().into()
        }
    };
    let titles: Vec<String> = targets.iter().map(title).collect();
    let mut controls = vec![select(
        "Format",
        &titles.iter().map(String::as_str).collect::<Vec<_>>(),
        *target,
        setting(&target),
    )];
    let (is_hdl, setter) = (matches!(chosen, Target::Verilog | Target::Vhdl), clock.setter());
    let oninput = move |event: InputEvent| setter.set(dom::value_of(&event));
    controls.extend(is_hdl.then(|| {
        labelled("Clock", html! { <input type="text" size="8" value={(*clock).clone()} {oninput} /> })
    }));
    controls.extend(
        ((is_hdl || chosen == Target::Arduino) && !is_nokia)
            .then(|| select("Bus", &["usual", "4-bit", "8-bit"], *bus, setting(&bus))),
    );

    let output = exported
        .as_ref()
        .as_ref()
        .map_or_else(|problem| paragraph("problem", problem), |files| listing(&lab, files, &shown));
    let caution =
        is_hdl.then(|| paragraph("note", "The controller is verified in simulation, not on a board."));
    let losses = lettering_notices(lab.settings()).into_iter().map(|loss| paragraph("caution", &loss));
    in_order([heading("Code"), row(controls), output].into_iter().chain(caution).chain(losses).collect())
}

fn listing(lab: &Lab, files: &[File], shown: &UseStateHandle<Option<usize>>) -> Html {
    let in_hand = lab
        .work
        .focus
        .and_then(|focus| files.iter().position(|file| file.name.split('.').next() == Some(focus.name)));
    let index = shown.or(in_hand).filter(|&index| index < files.len()).unwrap_or(0);
    let Some(file) = files.get(index) else { return Html::default() };
    let (names, setter) = (files.iter().map(|file| file.name.as_str()).collect::<Vec<_>>(), shown.setter());
    let (copied, saved, all) = (file.text.clone(), file.clone(), files.to_vec());
    let zip = lab.on(move |lab, _| download_zip(lab, &all));
    let controls = [
        select("File", &names, index, Callback::from(move |index| setter.set(Some(index)))),
        button("Copy", lab.on(move |lab, _| lab.copy(copied.clone(), "the file"))),
        button(
            "Download",
            Callback::from(move |_| {
                files::download(saved.name.rsplit('/').next().unwrap_or_default(), saved.text.as_bytes())
            }),
        ),
        styled_button("primary", "Download all as zip", zip),
    ];
    html! { <>{ row(controls) }<textarea class="code" aria-label="Exported code" readonly=true rows="16" wrap="off" value={file.text.clone()} /></> }
}
