use lcdlab_content::{Fit, Halftone};
use lcdlab_controllers::Field;
use yew::prelude::*;

use super::drawing::draw;
use crate::actions::opening;
use crate::browser::dom;
use crate::components::parts::{button, file_button, paragraph, row, select, slider, switch};
use crate::hooks::use_lab;
use crate::model::shell::Show;
use crate::model::work::Merge;

const FITS: [Fit; 3] = [Fit::Contain, Fit::Cover, Fit::Stretch];

#[derive(Properties, PartialEq)]
pub struct Props {
    pub field: &'static Field,
}

/// While an image is in hand, each change of fit or threshold draws it into the sprite again.
#[component]
pub fn PhotoTools(&Props { field }: &Props) -> Html {
    let (lab, options) = (use_lab(), use_state(|| (0, Halftone { threshold: 128, dither: true })));
    let (drawer, (fit, halftone)) = (lab.clone(), *options);
    use_effect_with((lab.shell.photo.clone(), *options), move |(photo, _)| {
        if let Some((photo, (width, height))) = photo.as_ref().zip(field.kind.size()) {
            draw(
                &drawer,
                field,
                &photo.to_picture(width, height, FITS[fit % FITS.len()], halftone),
                Merge::Burst(dom::now_ms()),
            );
        }
    });
    // Leaving the tab lets go of the image, so that coming back does not draw it over later work.
    let shell = lab.shell.dispatcher();
    use_effect_with((), move |()| move || shell.dispatch(Show::Photo(None)));

    let setter = options.setter();
    let set = Callback::from(move |options| setter.set(options));
    if lab.shell.photo.is_none() {
        return row([
            file_button("From an image…", lab.on(opening::open_file)),
            paragraph("note", "or drop a PNG or JPEG on the page"),
        ]);
    }
    row([
        select(
            "Fit",
            &["Whole image", "Fill and crop", "Stretch"],
            fit,
            set.reform(move |fit| (fit, halftone)),
        ),
        slider(
            "Threshold",
            halftone.threshold.into(),
            [0, 255],
            set.reform(move |level| (fit, Halftone { threshold: level as u8, ..halftone })),
        ),
        switch("Dither", halftone.dither, set.reform(move |dither| (fit, Halftone { dither, ..halftone }))),
        button("Done", lab.on(|lab, _| lab.show(Show::Photo(None)))),
    ])
}
