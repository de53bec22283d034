//! Unicode text on a character ROM.

use lcdlab_content::{Picture, Typeface};
use lcdlab_hd44780::Rom;
use proptest::prelude::*;

#[test]
fn composed_and_decomposed_text_letter_alike() {
    for rom in [Rom::A00, Rom::A02] {
        let codes = |text| Typeface::plain(rom).letter(text, 16, 1).codes(0);
        assert_eq!(codes("añoração"), codes("an\u{303}orac\u{327}a\u{303}o"));
    }
    assert_eq!(Typeface::plain(Rom::A00).letter("ñ21°ガ", 16, 1).codes(0), b"\xEE21\xDF\xB6\xDE");
}

#[test]
fn every_spanish_and_portuguese_character_has_dots_of_its_own() {
    let typeface = Typeface::plain(Rom::A00);
    let mut seen = Vec::new();
    for character in "áàâãéêíóôõúüçñÁÀÂÃÉÊÍÓÔÕÚÜÇÑ¿¡ªº«»€\\~".chars() {
        let message = typeface.letter(&character.to_string(), 1, 1);
        let dots = typeface.dots(&message, &message.rows[0][0]);
        assert!(message.undrawable.is_empty() && !seen.contains(&dots), "{character}");
        seen.push(dots);
    }
}

#[test]
#[rustfmt::skip]
fn accents_sit_on_the_roms_own_letters() {
    assert_eq!(Typeface::render("aáÉç").to_string().lines().collect::<Vec<_>>(), [
        ".........#.....#........",
        "........#.....#....###..",
        ".###...###..#####.#.....",
        "....#.....#.#.....#.....",
        ".####..####.####..#...#.",
        "#...#.#...#.#......###..",
        ".####..####.#####...#...",
        "...................##...",
    ]);
}

#[test]
fn borrowing_spares_drawn_and_mentioned_slots_and_names_what_does_not_fit() {
    let mut drawn = [[0; 11]; 8];
    drawn[0][0] = 1;
    let message = Typeface::new(Rom::A00, drawn, false).letter("①áéíóúãáõç漢", 16, 1);
    assert_eq!(message.codes(0), b"\x01\x02\x03\x04\x05\x06\x07\x02oc?");
    assert_eq!((message.unfitted, message.undrawable), (vec!["õ".into(), "ç".into()], vec!["漢".into()]));
}

#[test]
fn the_tall_font_has_four_slots_of_sixteen_bytes() {
    let typeface = Typeface::new(Rom::A00, [[1; 11]; 8], true);
    let message = typeface.letter("③④", 8, 1);
    assert_eq!((message.codes(0), message.unfitted.len()), (vec![6, b'?'], 1));
    assert_eq!(typeface.cgram(&message, 1), [[1; 11].as_slice(), &[0; 5]].concat());
}

#[test]
fn every_code_can_be_typed() {
    for typeface in [Typeface::plain(Rom::A00), Typeface::new(Rom::A02, [[0; 11]; 8], true)] {
        for code in 0..=255 {
            assert_eq!(typeface.letter(&typeface.text_for(code), 2, 1).codes(0), [code]);
        }
    }
}

proptest! {
    #![proptest_config(lcdlab_testing::seeded(256))]

    #[test]
    fn any_text_fits_the_grid(text in "(.|\n|[á-ÿ]|\u{301}){0,60}") {
        let message = Typeface::plain(Rom::A00).letter(&text, 16, 2);
        prop_assert!(message.rows.len() <= 2 && message.rows.iter().all(|row| row.len() <= 16));
    }

    #[test]
    fn pictures_survive_text_and_banks(dots in prop::collection::vec(any::<bool>(), 7 * 13)) {
        let picture = Picture::from_fn(7, 13, |x, y| dots[y * 7 + x]);
        prop_assert_eq!(&Picture::parse(7, 13, &picture.to_string()).unwrap(), &picture);
        prop_assert_eq!(Picture::from_banks(7, 13, &picture.banks()), picture);
    }
}
