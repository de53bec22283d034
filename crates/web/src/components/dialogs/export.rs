use crate::words::{self, words};
use lcdlab_bench::{Glass, losses_in_settings};
use lcdlab_controllers::{SourceFile, own};
use lcdlab_export::{Kit, Target};
use lcdlab_messages::text;
use lcdlab_signal::{Chip, Frequency};
use lcdlab_worker::exporting::{Answer, File, Hardware, Request};
use lcdlab_worker::{ForTools, Packed, encode};
use yew::prelude::*;

use crate::actions::sharing::{self, download_zip};
use crate::browser::files;
use crate::browser::helper::TOOLS;
use crate::components::control::TextField;
use crate::components::parts::{
    button, heading, in_order, paragraph, row, select, styled_button, while_working,
};
use crate::hooks::{Answered, use_answer, use_lab};
use crate::lab::Lab;
use crate::model::own::is_own;
use crate::model::trace::{is_trace, recording_as_vcd};

#[component]
pub fn ExportDialog() -> Html {
    let lab = use_lab();
    let project = lab.on(|lab, _| sharing::download_project(lab));
    let vcd = lab.on(move |lab, _| {
        files::download(&sharing::file_name(lab, "vcd"), &recording_as_vcd(&lab.player.engine()))
    });
    let png = lab.on(move |lab, _| {
        let engine = lab.player.engine();
        files::download_png(
            &sharing::file_name(lab, "png"),
            &Glass::snapshot(engine.run().rig(), engine.now(), lab.settings()),
        );
    });
    let saves = [
        button(text!(ProjectFile), project),
        button(text!(ScreenAsPng), png),
        button(text!(RecordingAsVcd), vcd),
    ];
    let has_sources = is_own(lab.settings());
    let sources =
        has_sources.then(|| button(text!(SourceFilesAsZip), lab.on(|lab, _| download_sources(lab))));
    html! { <>{ row(saves.into_iter().chain(sources)) }if !is_trace(lab.settings()) && !has_sources { <Code /> }</> }
}

/// The names may come from a stranger's link, so none may lead out of the folder that it is unpacked in.
fn download_sources(lab: &Lab) {
    let inside = |file: &SourceFile| {
        let parts = file.name.split(['/', '\\']).filter(|part| !part.trim_matches(['.', ' ']).is_empty());
        (parts.collect::<Vec<_>>().join("/").replace(':', "_"), file.to_bytes())
    };
    download_zip(lab, lab.settings().files(&own::FILES).iter().map(inside).collect());
}

#[component]
fn Code() -> Html {
    let (lab, chosen, hardware, shown) =
        (use_lab(), use_state(|| 0), use_state(Hardware::default), use_state(|| None));
    let is_nokia = lab.settings().design().chip == Chip::Pcd8544;
    let targets: Vec<Target> =
        Target::all().filter(|&target| !is_nokia || target != Target::ArduinoI2c).collect();
    let target = targets[*chosen % targets.len()];
    let Answered::<Answer> { answer, is_current, cancel, .. } = use_answer(
        (lab.work.settings.clone(), target, (*hardware).clone()),
        |(settings, target, hardware)| {
            let request = Request {
                work: Packed::of(settings),
                target: target.name().into(),
                hardware: hardware.clone(),
            };
            Some((TOOLS, encode(&ForTools::Export(request))))
        },
    );
    let exported = answer.as_deref().map(|answer| answer.as_ref().and_then(Result::as_ref));

    let title = |target: &Target| {
        if let Target::Tables(_) = target {
            text!(TablesAs, label = target.title())
        } else {
            words::name(target.title()).into()
        }
    };
    let titles: Vec<String> = targets.iter().map(title).collect();
    let format = select(
        text!(Format),
        &titles.iter().map(String::as_str).collect::<Vec<_>>(),
        *chosen,
        Callback::from(move |index| chosen.set(index)),
    );
    let in_force = exported.and_then(Result::ok).map_or(&*hardware, |exported| &exported.hardware);
    let controls = [format].into_iter().chain(hardware_controls(&hardware, in_force, target, is_nokia));
    let output = match exported {
        None => Html::default(),
        Some(Err(problem)) => paragraph("problem", &text!(NothingWasExported, problem)),
        Some(Ok(exported)) => {
            html! { <>{ paragraph("success", words::name(&exported.about)) }{ listing(&lab, &exported.files, &shown) }</> }
        }
    };
    let losses =
        losses_in_settings(lab.settings()).into_iter().map(|loss| paragraph("caution", &words().text(&loss)));
    in_order(
        [heading(text!(Code)), row(controls), while_working(is_current, cancel, output)]
            .into_iter()
            .chain(losses)
            .collect(),
    )
}

fn hardware_controls(
    chosen: &UseStateHandle<Hardware>,
    in_force: &Hardware,
    target: Target,
    is_nokia: bool,
) -> Vec<Html> {
    let (handle, mut controls) = (chosen.clone(), Vec::new());
    let change = Callback::from(move |change: Box<dyn FnOnce(&mut Hardware)>| {
        let mut hardware = (*handle).clone();
        change(&mut hardware);
        handle.set(hardware);
    });
    let is_hdl = matches!(target, Target::Verilog | Target::Vhdl);
    if is_hdl {
        let titles: Vec<&str> = Kit::ALL.iter().map(|kit| kit.title()).collect();
        let choose = change
            .reform(|index| Box::new(move |it: &mut Hardware| (it.kit, it.clock) = (Some(index), None)) as _);
        controls.push(select(text!(Board), &titles, chosen.kit.or(in_force.kit).unwrap_or(0), choose));
        let check =
            Callback::from(|text: String| text.parse::<Frequency>().err().map(|error| error.to_string()));
        let onchange = change.reform(|text| Box::new(move |it: &mut Hardware| it.clock = Some(text)) as _);
        controls.push(html! { <TextField label={text!(Clock)} {check} text={in_force.clock.clone().unwrap_or_default()} {onchange} /> });
    }
    if (is_hdl || target == Target::Arduino) && !is_nokia {
        let choose = change
            .reform(|index| Box::new(move |it: &mut Hardware| it.has_four_wires = Some(index == 0)) as _);
        controls.push(select(
            text!(Bus),
            &[text!(FourBit), text!(EightBit)],
            usize::from(chosen.has_four_wires.or(in_force.has_four_wires) != Some(true)),
            choose,
        ));
    }
    controls
}

fn listing(lab: &Lab, files: &[File], shown: &UseStateHandle<Option<usize>>) -> Html {
    let in_hand = lab
        .work
        .focus
        .and_then(|focus| files.iter().position(|file| file.name.split('.').next() == Some(focus.name)));
    let index = shown.or(in_hand).filter(|&index| index < files.len()).unwrap_or(0);
    let Some(file) = files.get(index) else { return Html::default() };
    let (names, setter) = (files.iter().map(|file| file.name.as_str()).collect::<Vec<_>>(), shown.setter());
    let (copied, saved) = (file.text.clone(), file.clone());
    let all: Vec<_> = files.iter().map(|file| (file.name.clone(), file.text.clone().into_bytes())).collect();
    let zip = lab.on(move |lab, _| download_zip(lab, all.clone()));
    let controls = [
        select(text!(File), &names, index, Callback::from(move |index| setter.set(Some(index)))),
        button(text!(Copy), lab.on(move |lab, _| sharing::copy(lab, copied.clone(), text!(CopiedTheFile)))),
        button(
            text!(Download),
            Callback::from(move |_| {
                files::download(saved.name.rsplit('/').next().unwrap_or_default(), saved.text.as_bytes())
            }),
        ),
        styled_button("primary", text!(DownloadAllAsZip), zip),
    ];
    html! { <>{ row(controls) }<textarea class="code" aria-label={text!(ExportedCode)} readonly=true rows="14" wrap="off" value={file.text.clone()} /></> }
}
