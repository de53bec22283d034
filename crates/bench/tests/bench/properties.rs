use lcdlab_controllers::{Design, Kind, Machine, Preset, Role, Settings, Value};
use lcdlab_signal::Pins;
use proptest::prelude::*;

use crate::support::stimulus;

/// Each delay is cut to a few clocks, so that stepping gets through whole sequences.
fn shrunk(design: &'static Design, preset: Preset, seeds: &[u64]) -> Settings {
    let mut settings = Settings::new(design, preset);
    for (field, seed) in design.fields().zip(seeds.iter().cycle()) {
        let value = match field.kind {
            Kind::Clocks { min } if matches!(field.name, "second" | "pet_beat") => {
                Value::Number(min + seed % 900)
            }
            Kind::Clocks { min } => Value::Number(min + seed % 7),
            Kind::Script => Value::Text("pulse 3ps\ngap 0\ndata 1 2".into()),
            _ => continue,
        };
        settings.set(field, &value).unwrap();
    }
    settings
}

type Seen = Vec<(u64, Pins, lcdlab_controllers::State)>;

fn note(machine: &dyn Machine, clock: u64, seen: &mut Seen) {
    if seen.last().is_none_or(|last| (last.1, last.2) != (machine.pins(), machine.state())) {
        seen.push((clock, machine.pins(), machine.state()));
    }
}

fn step(machine: &mut dyn Machine, clocks: u64) -> Seen {
    let mut seen = Seen::new();
    note(machine, 0, &mut seen);
    for clock in 1..=clocks {
        machine.tick();
        note(machine, clock, &mut seen);
    }
    seen
}

fn jump(machine: &mut dyn Machine, clocks: u64) -> Seen {
    let (mut seen, mut clock) = (Seen::new(), 0);
    note(machine, 0, &mut seen);
    while clock < clocks {
        let idle = machine.idle_clocks().min(clocks - clock);
        machine.skip(idle);
        clock += idle;
        if clock < clocks {
            machine.tick();
            clock += 1;
            note(machine, clock, &mut seen);
        }
    }
    seen
}

fn compare(
    name: &str,
    published: bool,
    seeds: &[u64],
    stimuli: &[(u64, u64)],
    scale: u64,
) -> Result<(), TestCaseError> {
    let design = Design::named(name).unwrap();
    let mut settings = shrunk(design, if published { Preset::Published } else { Preset::Safe }, seeds);
    let mut machines = [settings.build(), settings.build()];
    for &(clocks, seed) in stimuli {
        let [stepped, jumped] = &mut machines;
        let clocks = if clocks % 3 == 0 { clocks % 10 } else { clocks * scale + seed % scale };
        prop_assert_eq!(step(&mut **stepped, clocks), jump(&mut **jumped, clocks));
        prop_assert_eq!(stepped.modules(), jumped.modules());
        prop_assert!(jumped.diagram().nodes.iter().any(|node| node.name == jumped.state().name));

        let (field, text) = stimulus(design, seed);
        match settings.parse(field.name, &text).unwrap().1 {
            Value::Number(argument) if field.role == Role::Action => {
                machines.iter_mut().for_each(|machine| machine.act(field, argument));
            }
            value => {
                settings.set(field, &value).unwrap();
                machines.iter_mut().for_each(|machine| machine.load(&settings));
            }
        }
    }
    Ok(())
}

macro_rules! jumping_equals_stepping {
    ($($test:ident $design:literal $cases:literal $scale:literal,)*) => {$(
        proptest! {
            #![proptest_config(lcdlab_testing::seeded($cases))]
            #[test]
            fn $test(published: bool, seeds: [u64; 13], stimuli in prop::collection::vec((0..400u64, any::<u64>()), 1..16)) {
                compare($design, published, &seeds, &stimuli, $scale)?;
            }
        }
    )*};
}

jumping_equals_stepping! {
    message_rom_jumps_as_it_steps "message-rom" 96 1,
    four_bit_jumps_as_it_steps "four-bit" 192 2,
    pi_countdown_jumps_as_it_steps "pi-countdown" 96 3,
    pet_lcd_jumps_as_it_steps "pet-lcd" 96 4,
    pet_nokia_jumps_as_it_steps "pet-nokia" 48 60,
    the_free_bench_jumps_as_it_steps "free-hd44780" 2 3000,
}
