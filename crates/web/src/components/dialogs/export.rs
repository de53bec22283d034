use lcdlab_bench::{Glass, lettering_notices};
use lcdlab_export::{Board, File, Target};
use lcdlab_hd44780::BusWidth;
use lcdlab_project::write_file;
use lcdlab_signal::Chip;
use yew::prelude::*;

use crate::browser::{dom, files};
use crate::components::parts::{button, heading, in_order, labelled, paragraph, row, select, styled_button};
use crate::hooks::use_lab;
use crate::lab::Lab;
use crate::model::trace::recording_as_vcd;

const BUSES: [Option<BusWidth>; 3] = [None, Some(BusWidth::Four), Some(BusWidth::Eight)];

#[component]
pub fn ExportDialog() -> Html {
    let lab = use_lab();
    let has_project = lab.shell.trace.is_none();
    let name = if has_project { lab.settings().design().name } else { "trace" };
    let project =
        lab.on(move |lab, _| files::download(&format!("{name}.json"), write_file(lab.settings()).as_bytes()));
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
    html! { <>{ row(saves) }if has_project { <Code /> }</> }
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
    let zip = lab.on(move |lab, _| {
        files::zip(&all)
            .map_or_else(|error| lab.complain(error.to_string()), |zip| files::download("lcd.zip", &zip))
    });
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
