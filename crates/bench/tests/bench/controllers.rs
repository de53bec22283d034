use lcdlab_bench::{Advice, Bench, Device};
use lcdlab_controllers::Preset::{Published, Safe};
use lcdlab_controllers::{DESIGNS, Settings, fields};
use lcdlab_hd44780::Layout;
use lcdlab_signal::{Pin, Time, Word};

use crate::support::*;

const CLEAN: [&str; 0] = [];

#[test]
fn every_safe_preset_is_clean_on_the_slowest_cold_module() {
    for design in DESIGNS {
        let mut settings = Settings::new(design, Safe);
        if design.field("cold").is_some() {
            settings.set_text("cold", "1").and(settings.set_text("oscillator", "190kHz")).unwrap();
        }
        assert_eq!(ran(&settings, 5000).run().problems(), [], "{design:?}");
    }
}

#[test]
fn every_default_reads_and_every_name_is_unique() {
    for (design, field) in DESIGNS.iter().flat_map(|design| design.fields().map(move |field| (design, field)))
    {
        for value in [field.default(Safe), field.default(Published)] {
            assert_eq!(field.kind.parse(&field.kind.write(&value)), Ok(value));
        }
        assert_eq!(design.fields().filter(|other| other.name == field.name).count(), 1);
        let mentioned =
            field.shown_by.iter().map(|input| input.0).chain(field.only_if.map(|switch| switch.0));
        assert!(mentioned.into_iter().all(|name| design.field(name).is_some()));
    }
}

#[test]
fn message_rom_sends_its_entries_and_loops_from_the_fifth() {
    let bench = ran(&settings("message-rom", Published, &[("message1", "ABCDEFGHIJKLMNOP\nab")]), 8);
    assert_eq!(words(&bench), spelled("38 0C 06 01 80 'ABCDEFGHIJKLMNOP' C0 'ab              ' 80 'A'"));
    assert_eq!(phases(&bench), ["SET_UP", "ROW_1", "ROW_2", "ROW_1"]);
}

#[test]
fn clear_swallows_seven_entries_or_ten_on_a_slow_module() {
    for (oscillator, lost) in [("270kHz", 7), ("190kHz", 10)] {
        let bench = ran(&settings("message-rom", Published, &[("oscillator", oscillator)]), 20);
        let problem = bench.run().problems()[0];
        assert_eq!((problem.count, problem.first_at), (lost, Time::ns(900_100)));
        assert_eq!(faults(&bench), ["write-while-busy", "power-on-wait", "rs-setup"]);
    }
}

#[test]
fn the_fix_counts_clock_cycles() {
    let settings = settings("message-rom", Published, &[]);
    let bench = ran(&settings, 20);
    let advice = Advice::about(&bench.run().problems()[0], bench.run().rig().device(), settings.clock());
    assert!(advice.fix.starts_with("Clear needs 1.52 ms: wait 75,926 cycles at 50 MHz, not 10,001."));
    assert!(advice.message.ends_with("Sent in state ROW_1 #5."));
}

#[test]
fn the_switches_are_one_hot() {
    let mut bench = ran(&settings("message-rom", Safe, &[("message2", "two")]), 60);
    for (switch, level, row) in
        [("sw2", "1", "Seleccionar"), ("sw1", "0", "two"), ("sw2", "0", "Seleccionar")]
    {
        set(&mut bench, switch, level);
        wait(&mut bench, 15);
        assert_eq!(rows(&bench)[0], row);
    }
    assert_eq!(faults(&bench), CLEAN);
}

#[test]
fn message_rom_fills_every_glass_and_loads_glyphs_as_they_are_typed() {
    for layout in Layout::ALL {
        let mut bench = ran(&settings("message-rom", Safe, &[("size", layout.name())]), 70);
        set(&mut bench, "message1", "0123456á9\nb\nc\nd");
        wait(&mut bench, 40);
        let first = if layout.columns() == 8 { "0123456▯" } else { "0123456▯9" };
        assert_eq!(rows(&bench), [first, "b", "c", "d"][..layout.rows()]);
        assert_eq!(faults(&bench), CLEAN);
    }
}

#[test]
fn message_rom_takes_its_own_commands_and_whole_roms() {
    let cursor = ran(&settings("message-rom", Safe, &[("message1_commands", "038 00E")]), 60);
    assert_eq!(words(&cursor)[..5], spelled("38 0E 06 01 80"));
    let imported = ran(&settings("message-rom", Safe, &[("message1_rom", "038 00C 0C1 148 169")]), 60);
    assert_eq!(rows(&imported), ["", " Hi"]);
}

#[test]
fn four_bit_walks_its_55_states() {
    let bench = ran(&settings("four-bit", Published, &[("line1", "HELLO"), ("line2", "FOUR BIT")]), 3000);
    assert_eq!(words(&bench), spelled("3F 3F 3F 2F 28 08 01 06 0F 80 'HELLO' C0 'FOUR BIT' 01 0F"));
    let states = bench.history().states().range(0..usize::MAX).map(|entry| entry.1.step.unwrap());
    assert!(states.eq(0..55));
    let nodes = bench.run().machine().diagram().nodes;
    assert!(nodes.iter().map(|node| node.steps.start).eq([0, 1, 7, 17, 20, 30, 34, 50]));
    assert_eq!(faults(&bench), ["power-on-wait"]);
}

#[test]
fn four_bit_with_bare_addresses_writes_its_second_row_into_cgram() {
    let bench = ran(&settings("four-bit", Safe, &[("bare_addresses", "1")]), 500);
    assert_eq!(
        (rows(&bench), faults(&bench)),
        (vec!["Hello".into(), String::new()], vec!["text-into-cgram"])
    );
}

#[test]
fn four_bit_survives_a_reset_around_every_edge() {
    let settings = settings("four-bit", Safe, &[("line1", "Müde")]);
    let edges: Vec<Time> =
        ran(&settings, 3000).history().pins().range(0..usize::MAX).map(|entry| entry.0).collect();
    for at in edges.iter().flat_map(|&edge| [edge, edge + Time::ns(300), edge + Time::us(50)]) {
        let mut bench = Bench::new(&settings);
        bench.advance(at, usize::MAX);
        set(&mut bench, "nrst", "0");
        bench.advance(at + Time::ns(10), usize::MAX);
        set(&mut bench, "nrst", "1");
        wait(&mut bench, 500);
        assert_eq!(rows(&bench), ["Müde", "4-bit ok"], "reset at {at}");
        assert_eq!(faults(&bench), CLEAN, "reset at {at}");
    }
}

#[test]
fn pi_countdown_initialises_and_counts() {
    let bench = ran(&settings("pi-countdown", Safe, &[("start", "10")]), 1500);
    assert_eq!(words(&bench), spelled("3F 3F 3F 2F 28 08 01 06 0F 80 '10' 80 '09'"));
    assert_eq!(phases(&bench), ["BOOT", "INIT", "SHOW", "SLEEP", "READ_BUTTONS", "SHOW", "SLEEP"]);
    assert_eq!(
        ran(&settings("pi-countdown", Safe, &[]), 10).run().rig().pins().level(Pin::E),
        lcdlab_signal::Level::Unknown
    );
}

#[test]
fn only_the_safe_countdown_has_three_digits_and_keeps_time() {
    let shown =
        |preset, start, ms| rows(&ran(&settings("pi-countdown", preset, &[("start", start)]), ms)).remove(0);
    assert_eq!(
        [shown(Safe, "100", 500), shown(Safe, "100", 1500), shown(Published, "100", 500)],
        ["100", "99", ":0"]
    );
    assert_eq!(
        [shown(Safe, "99", 90_500), shown(Published, "99", 90_500), shown(Safe, "2", 9000)],
        ["09", "10", "00"]
    );
}

#[test]
fn a_short_press_is_missed_as_published_and_caught_in_safe() {
    for (preset, press_ms, count) in [(Published, 50, "27"), (Published, 1000, "30"), (Safe, 50, "30")] {
        let mut bench = ran(&settings("pi-countdown", preset, &[]), 500);
        set(&mut bench, "pause", "1");
        wait(&mut bench, press_ms);
        set(&mut bench, "pause", "0");
        wait(&mut bench, 3000);
        assert_eq!(rows(&bench)[0], count, "{preset:?}, {press_ms} ms");
    }
}

#[test]
fn brief_pauses_all_count_and_cost_only_their_own_time() {
    for (first_press_ms, count) in [(10, "27"), (1900, "25")] {
        let mut bench = ran(&settings("pi-countdown", Safe, &[]), first_press_ms);
        for level in ["1", "0", "1", "0"] {
            set(&mut bench, "pause", level);
            wait(&mut bench, 10);
        }
        wait(&mut bench, 3400);
        assert_eq!(rows(&bench)[0], count);
    }
}

#[test]
fn a_reset_held_between_two_nibbles_is_no_error() {
    let mut bench = Bench::new(&settings("four-bit", Safe, &[]));
    (0..9).for_each(|_| _ = bench.step_forward());
    set(&mut bench, "nrst", "0");
    wait(&mut bench, 1000);
    assert_eq!(bench.run().problems()[0].example.rule.name(), "nibble-sync");
    assert_eq!(faults(&bench), CLEAN);
}

#[test]
fn counts_that_leave_no_room_for_a_pulse_are_found_out() {
    assert_eq!(faults(&ran(&settings("message-rom", Safe, &[("e_high", "2")]), 100))[0], "e-pulse-width");
}

#[test]
fn a_held_reset_acts_once_and_library_calls_reach_the_glass() {
    let mut bench = ran(&settings("pi-countdown", Safe, &[]), 5500);
    for (name, text) in [
        ("reset", "1"),
        ("move_cursor", "1,2"),
        ("write_char", "x"),
        ("write_number", "7"),
        ("shift_display", "right"),
    ] {
        set(&mut bench, name, text);
    }
    wait(&mut bench, 2500);
    assert_eq!(rows(&bench), [" 28", "   x7"]);
}

#[test]
fn pet_lcd_paints_in_order() {
    let settings = settings("pet-lcd", Safe, &[("face0", "#")]);
    let mut bench = ran(&settings, 2000);
    let glyphs = format!("\x10{}", "\0".repeat(47));
    let first = format!(
        "38 0C 01 40 '{glyphs}' 80 '\0\x01\x02' C0 '\x03\x04\x05' 89 '5' 8F '5' CB '5' 84 'FOOD' 8B 'JOY' C4 'ENERGY'"
    );
    assert_eq!(words(&bench), spelled(&first));
    set(&mut bench, "joy", "2");
    wait(&mut bench, 2000);
    let initial = ["IDLE", "INIT_CONFIG", "INITIAL_PAINT_CARA", "INITIAL_PAINT_VALUES", "INITIAL_PAINT_TEXT"];
    assert_eq!(
        phases(&bench),
        [&initial[..], &["CHECK_UPDATES", "PAINT_CARA", "PAINT_VALUES", "CHECK_UPDATES"]].concat()
    );
}

#[test]
fn pet_lcd_keeps_a_change_that_arrives_during_a_paint() {
    for delay in (0..1300).step_by(16) {
        let mut bench = ran(&settings("pet-lcd", Published, &[("food", "1")]), 1400 + delay);
        set(&mut bench, "energy", "3");
        wait(&mut bench, 3000);
        assert_eq!(rows(&bench), ["▯▯▯ FOOD 1 JOY 5", "▯▯▯ ENERGY 3"]);
    }
}

#[test]
fn the_pet_gets_hungry_and_can_be_fed() {
    let mut bench = ran(&settings("pet-lcd", Safe, &[("pet", "1")]), 29_000);
    assert!(rows(&bench)[0].contains("FOOD 2"));
    set(&mut bench, "feed", "1");
    wait(&mut bench, 2500);
    assert!(rows(&bench)[0].contains("FOOD 4"));
}

#[test]
fn a_reset_brings_a_dead_pet_back() {
    for design in ["pet-lcd", "pet-nokia"] {
        let state = |bench: &Bench| bench.run().machine().modules().pop().unwrap().state.unwrap();
        let mut bench = ran(&settings(design, Safe, &[("pet", "1")]), 120_000);
        assert_eq!(state(&bench), "dead");
        for level in ["1", "0"] {
            set(&mut bench, "reset", level);
            wait(&mut bench, 100);
        }
        assert_eq!(state(&bench), "awake");
    }
}

fn ram(bench: &Bench) -> Vec<u8> {
    let Device::Pcd8544(lcd) = bench.run().rig().device() else { panic!("not a Nokia") };
    lcd.registers().ram().to_vec()
}

#[test]
fn pet_nokia_starts_up_in_order_with_its_published_flaws() {
    let bench = ran(&settings("pet-nokia", Published, &[("rest", "2")]), 4000);
    assert_eq!(words(&bench)[..510], [spelled("21 90 20 0C 80 40"), vec![Word::data(0); 504]].concat());
    assert_eq!(phases(&bench), ["INIT", "CLEAR_RAM", "STATUS_ICONS", "RABBIT", "STANDBY", "BARS", "STANDBY"]);
    assert_eq!(ram(&bench)[39..48], [0x7E, 0x7E, 0, 0x7E, 0x7E, 0, 0, 0, 0]);
    assert_eq!(faults(&bench), ["no-reset", "sce-timing"]);
}

#[test]
fn pet_nokia_clears_the_zone_before_a_new_icon() {
    let mut bench = ran(&settings("pet-nokia", Safe, &[]), 3000);
    let drawn = |bench: &Bench, x: usize| ram(bench)[3 * 84 + x..][..16].iter().any(|&byte| byte != 0);
    for (drawing, icons) in [("feed", [true, false]), ("5", [false, true]), ("clear-zone", [false, false])] {
        set(&mut bench, "draw", drawing);
        wait(&mut bench, 1000);
        assert_eq!([drawn(&bench, 10), drawn(&bench, 60)], icons);
    }
}

#[test]
fn pet_nokia_sends_only_the_edited_part_of_a_picture() {
    let mut bench = ran(&settings("pet-nokia", Safe, &[("show_picture", "1"), ("picture", "")]), 3000);
    let sent = words(&bench).len();
    set(&mut bench, "picture", "../.#");
    wait(&mut bench, 100);
    assert_eq!(words(&bench)[sent..], spelled("81 40 '\x02'"));
    assert!(art(&bench)[1].starts_with(".#."));
}

#[test]
fn every_size_on_offer_is_a_layout() {
    let lcdlab_controllers::Kind::Choice(names) = fields::SIZE.kind else { panic!("not a choice") };
    assert!(Layout::ALL.iter().map(|layout| layout.name()).eq(names.iter().copied()));
}

#[test]
fn the_marquee_shifts_its_text_and_rewrites_one_glyph() {
    let mut bench =
        ran(&settings("marquee", Safe, &[("line1", "ab⓪"), ("line2", "é"), ("direction", "right")]), 1500);
    assert_eq!((rows(&bench), faults(&bench)), (vec!["  ab▯".to_string(), "  ▯".into()], vec![]));
    set(&mut bench, "direction", "still");
    let frames = [0; 5].map(|_| {
        wait(&mut bench, 200);
        art(&bench)
    });
    assert!(frames[0] == frames[4] && frames[..4].windows(2).all(|pair| pair[0] != pair[1]));
    assert_eq!(rows(&bench)[0], "  ab▯");
}

#[test]
fn a_delay_is_read_as_a_finding_writes_it_or_as_a_time() {
    let read = |text| {
        settings("four-bit", Safe, &[])
            .parse("hold", text)
            .ok()
            .map(|(field, value)| field.kind.write(&value))
    };
    assert_eq!(
        ["75,926", "75,926 cycles", "1.6ms", "1,6"].map(read),
        [Some("75926".into()), Some("75926".into()), Some("160000".into()), None]
    );
}
