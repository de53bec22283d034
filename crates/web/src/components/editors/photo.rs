use lcdlab_messages::text;
use std::rc::Rc;

use lcdlab_content::{Fit, Halftone, Photo, Picture};
use yew::prelude::*;

use crate::actions::opening;
use crate::browser::dom;
use crate::components::parts::{button, file_button, paragraph, row, select, slider, switch};
use crate::hooks::use_lab;
use crate::model::shell::Show;
use crate::model::work::Merge;

const FITS: [Fit; 4] = [Fit::Contain, Fit::Cover, Fit::Stretch, Fit::ActualSize];

#[derive(Properties, PartialEq)]
pub struct Props {
    pub picture: Picture,
    pub onchange: Callback<(Picture, Merge)>,
}

/// What the image last came to, and the dots that have been set or cleared by hand since it was opened.
struct Retouching {
    photo: Rc<Photo>,
    last: Picture,
    by_hand: Picture,
}

impl Retouching {
    /// `last` becomes `made`, but for the dots of `present` that are the user's.
    fn redraw(&mut self, made: &Picture, present: &Picture) {
        let (width, height) = (made.width(), made.height());
        self.by_hand = Picture::from_fn(width, height, |x, y| {
            self.by_hand.get(x, y) || self.last.get(x, y) != present.get(x, y)
        });
        self.last = Picture::from_fn(width, height, |x, y| {
            if self.by_hand.get(x, y) { present.get(x, y) } else { made.get(x, y) }
        });
    }
}

/// While an image is in hand, each change of fit or threshold draws it into the sprite again.
#[component]
pub fn PhotoTools(Props { picture, onchange }: &Props) -> Html {
    let (lab, options) = (use_lab(), use_state(|| (None, Halftone { threshold: 128, dither: true })));
    let (width, height) = (picture.width(), picture.height());
    let (chosen, halftone) = *options;
    let is_small = lab.shell.photo.as_ref().is_some_and(|photo| photo.fits_in(width, height));
    let fit = chosen.unwrap_or(if is_small { FITS.len() - 1 } else { 0 });
    let (present, onchange, retouching) =
        (picture.clone(), onchange.clone(), use_mut_ref(|| None::<Retouching>));
    use_effect_with((lab.shell.photo.clone(), *options), move |(photo, _)| {
        let Some(photo) = photo else { return };
        let mut retouching = retouching.borrow_mut();
        retouching.take_if(|earlier| !Rc::ptr_eq(&earlier.photo, photo));
        let start = || Retouching {
            photo: Rc::clone(photo),
            last: present.clone(),
            by_hand: Picture::blank(width, height),
        };
        let retouching = retouching.get_or_insert_with(start);
        retouching.redraw(&photo.to_picture(width, height, FITS[fit % FITS.len()], halftone), &present);
        onchange.emit((retouching.last.clone(), Merge::Burst(dom::now_ms())));
    });
    // Leaving the tab lets go of the image, so that coming back does not draw it over later work.
    let shell = lab.shell.dispatcher();
    use_effect_with((), move |()| move || shell.dispatch(Show::Photo(None)));

    let setter = options.setter();
    let set = Callback::from(move |options| setter.set(options));
    if lab.shell.photo.is_none() {
        return row([
            file_button(text!(FromAnImage), lab.on(opening::open_file)),
            paragraph("note", text!(DropAnImage)),
        ]);
    }
    row([
        select(
            text!(Fit),
            &[text!(WholeImage), text!(FillAndCrop), text!(Stretch), text!(ActualSize)],
            fit,
            set.reform(move |fit| (Some(fit), halftone)),
        ),
        slider(
            text!(Threshold),
            halftone.threshold.into(),
            [0, 255],
            set.reform(move |level| (chosen, Halftone { threshold: level as u8, ..halftone })),
        ),
        switch(
            text!(Dither),
            halftone.dither,
            set.reform(move |dither| (chosen, Halftone { dither, ..halftone })),
        ),
        button(text!(Done), lab.on(|lab, _| lab.show(Show::Photo(None)))),
    ])
}
