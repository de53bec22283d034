//! The single changes that are tried on a recording.

use lcdlab_hd44780::Wiring;
use lcdlab_signal::{Change, Chip, Level, Pin, Pins};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rewiring {
    /// The sender expects `meant`, and the backpack is wired as `actual`.
    Backpack {
        actual: Wiring,
        meant: Wiring,
    },
    Inverted(Pin),
    Swapped(Pin, Pin),
    /// The top this many data lines are in the opposite order.
    BusReversed(usize),
    /// DB0 to DB3 have changed places with DB4 to DB7.
    BusHalvesSwapped,
    LowNibbleFirst(Scope),
    LeastBitFirst,
}

/// Which strobes are halves of bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scope {
    Data,
    AllButTheWakeUp,
    All,
}

impl Rewiring {
    /// Every change that could apply to these pins.
    pub fn all(chip: Chip, is_connected: impl Fn(Pin) -> bool, backpack: Option<Wiring>) -> Vec<Self> {
        let own = match chip {
            Chip::Hd44780 => [&[Pin::E, Pin::Rs, Pin::Rw], &Pin::DATA[..]].concat(),
            Chip::Pcd8544 => vec![Pin::Sclk, Pin::Din, Pin::Dc, Pin::Sce, Pin::Rst],
        };
        let pins: Vec<Pin> = own.into_iter().filter(|&pin| is_connected(pin)).collect();
        let mut all = Vec::new();
        if let Some(actual) = backpack.filter(|actual| !actual.has_registers()) {
            let others = Wiring::ALL.iter().filter(|&&meant| meant != actual);
            all.extend(others.map(|&meant| Self::Backpack { actual, meant }));
        }
        for (index, &pin) in pins.iter().enumerate() {
            all.push(Self::Inverted(pin));
            all.extend(pins[index + 1..].iter().map(|&other| Self::Swapped(pin, other)));
        }
        match chip {
            Chip::Hd44780 if is_connected(Pin::D0) => {
                all.extend([Self::BusReversed(8), Self::BusHalvesSwapped])
            }
            Chip::Hd44780 => all.push(Self::BusReversed(4)),
            Chip::Pcd8544 => all.push(Self::LeastBitFirst),
        }
        if chip == Chip::Hd44780 {
            all.extend([Scope::Data, Scope::AllButTheWakeUp, Scope::All].map(Self::LowNibbleFirst));
        }
        all
    }

    pub fn applied_to<'a>(self, changes: &'a [Change]) -> Box<dyn Iterator<Item = Change> + 'a> {
        match self {
            Self::LowNibbleFirst(scope) => {
                Box::new(reordered(changes, &nibbles(changes, scope), 2, &Pin::DATA[4..]))
            }
            Self::LeastBitFirst => Box::new(reordered(changes, &bits(changes), 8, &[Pin::Din])),
            Self::Backpack { actual, meant } if meant.has_registers() => {
                // Between the port's bytes come those that choose its register, which are 0x0A or odd.
                let bytes = changes.iter().map(move |change| (change.at, actual.byte_for(change.pins)));
                let uses_olat = 3 * bytes.clone().filter(|&(_, byte)| byte == 0x0A).count() > changes.len();
                let of_the_port =
                    bytes.filter(move |&(_, byte)| byte % 2 == 0 && !(uses_olat && byte == 0x0A));
                Box::new(of_the_port.map(move |(at, byte)| Change { at, pins: meant.pins_for(byte) }))
            }
            _ => Box::new(
                changes.iter().map(move |change| Change { pins: self.rewired(change.pins), ..*change }),
            ),
        }
    }

    fn rewired(self, pins: Pins) -> Pins {
        let swapped = |pins: Pins, (a, b): (Pin, Pin)| pins.with(a, pins.level(b)).with(b, pins.level(a));
        match self {
            Self::Backpack { actual, meant } => meant.pins_for(actual.byte_for(pins)),
            Self::Inverted(pin) if pins.level(pin) != Level::Unknown => pins.with(pin, pins.is_low(pin)),
            Self::Swapped(a, b) => swapped(pins, (a, b)),
            Self::BusReversed(width) => {
                (0..width / 2).map(|bit| (Pin::DATA[8 - width + bit], Pin::DATA[7 - bit])).fold(pins, swapped)
            }
            Self::BusHalvesSwapped => {
                (0..4).map(|bit| (Pin::DATA[bit], Pin::DATA[bit + 4])).fold(pins, swapped)
            }
            _ => pins,
        }
    }
}

/// The positions of the changes whose levels a write latches.
fn nibbles(changes: &[Change], scope: Scope) -> Vec<usize> {
    let is_latched = |&at: &usize| {
        let (before, after) = (changes[at].pins, changes[at + 1].pins);
        before.is_high(Pin::E) && after.is_low(Pin::E) && before.is_low(Pin::Rw)
    };
    let mut strobes: Vec<usize> = (0..changes.len().saturating_sub(1)).filter(is_latched).collect();
    match scope {
        Scope::Data => strobes.retain(|&at| changes[at].pins.is_high(Pin::Rs)),
        Scope::AllButTheWakeUp => {
            let last_alone = strobes.iter().position(|&at| changes[at].pins.data() >> 4 == 2);
            strobes.drain(..last_alone.map_or(0, |position| position + 1));
        }
        Scope::All => {}
    }
    strobes
}

fn bits(changes: &[Change]) -> Vec<usize> {
    let mut clocks = Vec::new();
    for (at, pair) in changes.windows(2).enumerate() {
        let (before, after) = (pair[0].pins, pair[1].pins);
        if before.is_low(Pin::Sclk) && after.is_high(Pin::Sclk) && before.is_low(Pin::Sce) {
            clocks.push(at);
        }
        if after.is_high(Pin::Sce) || after.is_low(Pin::Rst) {
            clocks.truncate(clocks.len() / 8 * 8);
        }
    }
    clocks
}

/// Reverses what `lines` hold within each `group` of the changes at `positions`.
fn reordered(
    changes: &[Change],
    positions: &[usize],
    group: usize,
    lines: &[Pin],
) -> std::vec::IntoIter<Change> {
    let mut reordered = changes.to_vec();
    for byte in positions.chunks_exact(group) {
        for (&to, &from) in byte.iter().zip(byte.iter().rev()) {
            for &line in lines {
                reordered[to].pins = reordered[to].pins.with(line, changes[from].pins.level(line));
            }
        }
    }
    reordered.into_iter()
}
