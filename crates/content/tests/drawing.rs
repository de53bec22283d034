//! The editors' tools.

use lcdlab_content::{Fit, Halftone, Photo, Picture};

fn art(picture: &Picture) -> String {
    picture.to_string().replace('\n', "/")
}

#[test]
fn whole_picture_tools() {
    let picture = Picture::parse(3, 2, "##./..").unwrap();
    assert_eq!(art(&picture.inverted()), "..#/###");
    assert_eq!(art(&picture.mirrored()), ".##/...");
    assert_eq!(art(&picture.flipped()), ".../##.");
    assert_eq!(art(&picture.shifted(-1, 1)), ".../#.#");
}

#[test]
fn a_fill_stops_at_lines_and_outlines() {
    let mut picture = Picture::blank(6, 4);
    picture.rectangle((3, 3), (0, 0), true);
    picture.line((5, 0), (4, 1), true);
    assert_eq!(art(&picture), "####.#/#..##./#..#../####..");
    picture.fill((5, 3));
    assert_eq!(art(&picture), "####.#/#..###/#..###/######");
}

#[test]
fn bad_art_names_its_place() {
    let error = |text| Picture::parse(2, 2, text).unwrap_err().to_string();
    assert_eq!(error("../.x"), "row 2, column 2: expected # or . but found 'x'");
    assert_eq!(error("..."), "row 1, column 3 is outside the 2x2 picture");
}

#[test]
fn photos_are_fitted_and_dithered() {
    let plain = Halftone { threshold: 128, dither: false };
    let black = Photo::from_rgba(1, &[0, 0, 0, 255]).unwrap();
    assert_eq!(art(&black.to_picture(4, 2, Fit::Contain, plain)), ".##./.##.");
    assert_eq!(art(&black.to_picture(4, 2, Fit::Cover, plain)), "####/####");
    assert!(Photo::from_rgba(1, &[0, 0, 0, 0]).unwrap().to_picture(4, 2, Fit::Stretch, plain).is_blank());

    let grey = Photo::from_rgba(1, &[191, 191, 191, 255]).unwrap();
    let dithered = grey.to_picture(20, 20, Fit::Stretch, Halftone { dither: true, ..plain });
    assert!((85..=115).contains(&art(&dithered).matches('#').count()), "a quarter of the dots");
}
