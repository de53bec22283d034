use lcdlab_content::{Fit, Halftone, Picture};
use yew::prelude::*;

use crate::actions::opening;
use crate::browser::dom;
use crate::components::parts::{button, file_button, paragraph, row, select, slider, switch};
use crate::hooks::use_lab;
use crate::model::shell::Show;
use crate::model::work::Merge;

const FITS: [Fit; 3] = [Fit::Contain, Fit::Cover, Fit::Stretch];

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The picture's width and height.
    pub size: (usize, usize),
    pub onchange: Callback<(Picture, Merge)>,
}

/// While an image is in hand, each change of fit or threshold draws it into the sprite again.
#[component]
pub fn PhotoTools(Props { size, onchange }: &Props) -> Html {
    let (lab, options) = (use_lab(), use_state(|| (0, Halftone { threshold: 128, dither: true })));
    let (fit, halftone) = *options;
    let ((width, height), onchange) = (*size, onchange.clone());
    use_effect_with((lab.shell.photo.clone(), *options), move |(photo, _)| {
        if let Some(photo) = photo {
            let picture = photo.to_picture(width, height, FITS[fit % FITS.len()], halftone);
            onchange.emit((picture, Merge::Burst(dom::now_ms())));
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
