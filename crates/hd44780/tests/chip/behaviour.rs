use lcdlab_hd44780::{Backpack, Config, Layout, Ram, Rom, Wiring};
use lcdlab_signal::{Frequency, Pin, Time};

use crate::host::{Host, config};

#[test]
#[rustfmt::skip]
fn rom_glyphs_cgram_glyphs_and_the_cursor_show_as_dots() {
    for mut host in [Host::ready("16x2"), Host::ready_on_four_bits()] {
        host.commands(&[0x48]).data(&[0x00, 0x0A, 0xFF, 0x1F, 0x0E, 0x04, 0x00, 0x00]);
        host.commands(&[0x80, 0x0E]).data(b"H\x01\x09");
        assert_eq!(host.art(4), [
            "#...# ..... ..... .....",
            "#...# .#.#. .#.#. .....",
            "#...# ##### ##### .....",
            "##### ##### ##### .....",
            "#...# .###. .###. .....",
            "#...# ..#.. ..#.. .....",
            "#...# ..... ..... .....",
            "..... ..... ..... #####",
        ]);
        assert_eq!(host.rules(), [""; 0]);
    }
}

#[test]
#[rustfmt::skip]
fn the_tall_font_has_descenders_and_four_glyphs() {
    let mut host = Host::ready("8x1");
    host.commands(&[0x34, 0x50]).data(&[1, 2, 4, 8, 16, 8, 4, 2, 1, 2, 4]);
    host.commands(&[0x80, 0x0E]).data(b"\xE2\x03");
    assert_eq!(host.art(3), [
        "..... ....# .....",
        "..... ...#. .....",
        ".###. ..#.. .....",
        "#...# .#... .....",
        "####. #.... .....",
        "#...# .#... .....",
        "####. ..#.. .....",
        "#.... ...#. .....",
        "#.... ....# .....",
        "#.... ...#. .....",
        "..... ..#.. #####",
    ]);
    assert_eq!(host.commands(&[0x3C]).art(1).len(), 8, "N = 1 overrides F");
}

#[test]
fn instructions_move_text_as_the_datasheet_says() {
    type Bytes = &'static [u8];
    let scenarios: [(&str, Bytes, Bytes, [&str; 2]); 11] = [
        ("clear", &[0x01], b"x", ["x       ", "        "]),
        ("home keeps the text", &[0x18, 0x02], b"x", ["xbc     ", "        "]),
        ("clear sets I/D", &[0x04, 0x01], b"xy", ["xy      ", "        "]),
        ("home keeps I/D", &[0x04, 0x02, 0x14], b"xy", ["yxc     ", "        "]),
        ("cursor left", &[0x10], b"x", ["abx     ", "        "]),
        ("both lines shift together", &[0xC1, 0x18], b"x", ["bc      ", "x       "]),
        ("each line is a ring", &[0xA7, 0x1C], b"x", ["xabc    ", "        "]),
        ("entry shift", &[0x07], b"xy", ["cxy     ", "        "]),
        ("27 wraps to 40", &[0xA7], b"xy", ["abc     ", "y       "]),
        ("67 wraps to 00", &[0xE7], b"xy", ["ybc     ", "        "]),
        ("display off", &[0x08], b"x", ["        ", "        "]),
    ];
    for (name, commands, text, rows) in scenarios {
        assert_eq!(Host::ready("8x2").data(b"abc").commands(commands).data(text).rows(), rows, "{name}");
    }
}

#[test]
fn the_address_counter_wraps_in_every_mode() {
    for (commands, counter) in [
        (&[0x38, 0xC0, 0x10][..], (Ram::Ddram, 0x27)),
        (&[0x38, 0x80, 0x10], (Ram::Ddram, 0x67)),
        (&[0x30, 0xCF, 0x14], (Ram::Ddram, 0x00)),
        (&[0x30, 0x80, 0x10], (Ram::Ddram, 0x4F)),
        (&[0x7F, 0x14], (Ram::Cgram, 0x00)),
        (&[0x38, 0xA8], (Ram::Ddram, 0x40)),
        (&[0x38, 0xFF], (Ram::Ddram, 0x17)),
    ] {
        assert_eq!(Host::ready("8x2").commands(commands).lcd.registers().address_counter(), counter);
    }
}

#[test]
fn every_glass_starts_its_rows_where_the_table_says() {
    let starts = |name| {
        let layout = Layout::named(name).unwrap();
        (0..layout.rows()).map(|row| layout.address(row, 0)).collect::<Vec<_>>()
    };
    assert_eq!(starts("16x4"), [0x00, 0x40, 0x10, 0x50]);
    assert_eq!(starts("20X4"), [0x00, 0x40, 0x14, 0x54]);
    assert_eq!(
        Host::ready("16x1").data(b"0123456789").commands(&[0xC0]).data(b"x").rows(),
        ["01234567x       "]
    );
    assert_eq!(Host::ready("16x1-linear").data(b"0123456789").rows(), ["0123456789      "]);
}

#[test]
fn reads_come_from_the_prefetch_register() {
    for mut host in [Host::ready("16x2"), Host::ready_on_four_bits()] {
        host.data(b"abc").commands(&[0x07, 0x80]);
        assert_eq!([host.read(true), host.read(true)], *b"ab");
        assert_eq!(host.lcd.registers().shift(), 0, "reads never shift");
        host.commands(&[0x06, 0x80]).data(b"X");
        assert_eq!([host.read(true), host.read(true)], *b"Xc", "the first read after a write is stale");
        assert_eq!(host.read(false), 3);
    }
}

#[test]
fn the_status_shows_busy_then_the_old_address_then_the_new() {
    let mut host = Host::ready("16x2");
    host.pause = Time::ZERO;
    let written = host.data(b"a").now;
    for (after_us, status) in [(10, 0x80), (37, 0x00), (45, 0x01)] {
        host.now = written + Time::us(after_us);
        assert_eq!(host.read(false), status, "{after_us} us");
    }
}

#[test]
fn busy_time_scales_with_the_oscillator() {
    for (khz, clear_ns) in [(190, 2_157_895), (270, 1_518_519), (350, 1_171_429)] {
        let mut host = Host::powered(config(|config| config.oscillator = Frequency::khz(khz)));
        host.pause = Time::ZERO;
        host.commands(&[0x01]);
        assert_eq!(host.lcd.busy_for(host.now).as_ns(), clear_ns);
    }
}

#[test]
fn blink_alternates_with_a_solid_cell() {
    let mut host = Host::ready("16x2");
    host.commands(&[0x0D]);
    let top_row = |ms| host.lcd.cell(0, 0, Time::ms(ms)).dots[0];
    assert_eq!([top_row(378), top_row(380), top_row(759)], [0x1F, 0, 0x1F]);
}

#[test]
fn a_module_that_was_never_set_up_shows_one_row_of_blocks() {
    let host = Host::powered(Config::default());
    assert!(host.lcd.shades(50).off > 200);
    assert_eq!(host.lcd.cell(1, 0, host.now).address, None);
}

#[test]
fn contrast_runs_from_blank_through_good_to_blocks() {
    let lcd = Host::ready("16x2").lcd;
    assert_eq!((lcd.shades(0).on, lcd.shades(100).off), (0, 255));
    assert!(lcd.shades(50).on > 220 && lcd.shades(50).off < 20);
}

#[test]
fn the_roms_differ_beyond_ascii() {
    assert_eq!([0x5C, 0xE9, 0xFF].map(|code| Rom::A00.text(code)), ["¥", "⁻¹", "█"]);
    assert_eq!([0x5C, 0xE9, 0xFF].map(|code| Rom::A02.text(code)), ["\\", "é", "ÿ"]);
}

#[test]
fn a_backpack_routes_its_port_by_its_wiring() {
    for (name, byte) in [("usual", 0xA9), ("lcm1602", 0xA1), ("mjkdz", 0x4A), ("lcdxio", 0x1A)] {
        let mut backpack = Backpack::new(Wiring::named(name).unwrap());
        backpack.write(byte);
        let pins = backpack.pins();
        let control = [Pin::Rs, Pin::Rw, Pin::E, Pin::Light].map(|pin| pins.is_high(pin));
        assert_eq!((pins.data(), control), (0xA0, [true, false, false, true]), "{name}");
    }
    assert_eq!(Backpack::new(Wiring::USUAL).read(Some(0x50)), 0x5F);
}
