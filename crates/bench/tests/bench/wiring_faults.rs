//! Every wiring fault, on every built-in design's pins, gets its own cause or no claim.

use lcdlab_bench::{Circumstances, Device, Diagnosis, Rig, Run};
use lcdlab_controllers::{DESIGNS, Design, Preset, Settings};
use lcdlab_messages::{Argument, Code, message};
use lcdlab_signal::{Chip, Level, Pin, Pins, Time};
use proptest::prelude::RngExt;
use proptest::test_runner::TestRunner;

#[derive(Clone, Copy, Debug)]
enum Fault {
    Stuck(Pin, bool),
    Inverted(Pin),
    Swapped(Pin, Pin),
    /// The top this many data lines.
    Reversed(usize),
}

impl Fault {
    fn all(pins: &[Pin]) -> Vec<Self> {
        let mut all = Vec::new();
        for (index, &pin) in pins.iter().enumerate() {
            all.extend([Self::Stuck(pin, false), Self::Stuck(pin, true), Self::Inverted(pin)]);
            all.extend(pins[index + 1..].iter().map(|&other| Self::Swapped(pin, other)));
        }
        let width = pins.iter().filter(|pin| Pin::DATA.contains(pin)).count();
        all.extend((width > 0).then_some(Self::Reversed(width)));
        all
    }

    fn on(self, pins: Pins) -> Pins {
        match self {
            Self::Stuck(pin, level) => pins.with(pin, level),
            Self::Inverted(pin) if pins.level(pin) == Level::Unknown => pins,
            Self::Inverted(pin) => pins.with(pin, pins.is_low(pin)),
            Self::Swapped(a, b) => pins.with(a, pins.level(b)).with(b, pins.level(a)),
            Self::Reversed(width) => (0..width / 2).fold(pins, |pins, bit| {
                Self::Swapped(Pin::DATA[8 - width + bit], Pin::DATA[7 - bit]).on(pins)
            }),
        }
    }

    /// A pin that ought to rest, and is inverted or swapped, is also one that is stuck.
    fn is_named_by(self, diagnosis: &Diagnosis) -> bool {
        let said = &diagnosis.explanation[0];
        let name = |pin: Pin| Argument::symbol(&pin);
        let stays = |pin: Pin| {
            matches!(said.code, Code::StaysHigh | Code::StaysLow | Code::StaysUnknown)
                && said.arguments == [name(pin)]
        };
        let swapped = |a: Pin, b: Pin| *said == message!(PinsSwapped, a = name(a), b = name(b));
        match self {
            Self::Stuck(pin, _) => stays(pin),
            Self::Inverted(Pin::Sclk) => matches!(said.code, Code::SclkInverted | Code::DinOnWrongEdge),
            Self::Inverted(pin) => stays(pin) || *said == message!(PinInverted, pin = name(pin)),
            Self::Swapped(a, b) => stays(a) || stays(b) || swapped(a, b) || swapped(b, a),
            Self::Reversed(_) => said.code == Code::BusReversed,
        }
    }
}

fn claim(
    settings: &Settings,
    changes: &[(Time, Pins)],
    end: Time,
    fault: Option<Fault>,
) -> Option<Diagnosis> {
    let mut rig = Rig::for_trace(Device::new(settings.design().chip, settings.module()), Some(end));
    for &(at, pins) in changes {
        let pins = fault.map_or(pins, |fault| fault.on(pins));
        if pins != rig.pins() {
            rig.drive(at, pins);
        }
    }

    let mut diagnoses = rig.examine(end, Circumstances::default());
    let place = diagnoses.iter().position(Diagnosis::is_about_wiring)?;
    assert_eq!((place, diagnoses[place].follows), (0, None), "{fault:?}: {diagnoses:#?}");
    Some(diagnoses.remove(place))
}

fn pins_of(design: &Design, changes: &[(Time, Pins)]) -> Vec<Pin> {
    let all = match design.chip {
        Chip::Hd44780 => [&[Pin::E, Pin::Rs, Pin::Rw], &Pin::DATA[..]].concat(),
        Chip::Pcd8544 => vec![Pin::Sclk, Pin::Din, Pin::Dc, Pin::Sce, Pin::Rst],
    };
    all.into_iter()
        .filter(|&pin| changes.iter().any(|change| change.1.level(pin) != Level::Unknown))
        .collect()
}

#[test]
fn a_fault_is_named_rightly_or_not_at_all() {
    let mut rng = TestRunner::new(lcdlab_testing::seeded(1)).new_rng();
    let (mut faults, mut named, mut wrong) = (0, 0, Vec::new());
    for design in DESIGNS {
        let (settings, mut changes) = (Settings::new(design, Preset::Safe), Vec::new());
        let end = Time::ms(if design.chip == Chip::Pcd8544 { 3000 } else { 1400 } + rng.random_range(0..400));
        Run::new(&settings).run_watching(end, |at, pins| changes.push((at, pins)));
        assert_eq!(claim(&settings, &changes, end, None), None, "{design:?}");
        for fault in Fault::all(&pins_of(design, &changes)) {
            faults += 1;
            match claim(&settings, &changes, end, Some(fault)) {
                Some(diagnosis) if fault.is_named_by(&diagnosis) => named += 1,
                Some(diagnosis) => wrong.push(format!("{design:?}, {fault:?}: {}", diagnosis.explanation[0])),
                None if matches!(
                    fault,
                    Fault::Swapped(Pin::Rs, Pin::Rw) | Fault::Swapped(Pin::Dc, Pin::Sce)
                ) =>
                {
                    wrong.push(format!("{design:?}, {fault:?} hides all the data, and was not named"));
                }
                None => {}
            }
        }
    }
    println!("{named} of {faults} faults were named");
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
    assert!(2 * named > faults, "only {named} of {faults} were named");
}
