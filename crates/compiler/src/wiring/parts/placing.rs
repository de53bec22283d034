//! Which part is on which ports: the user's choices first, then by name, and then by use.

use lcdlab_circuit::{PartKind, Placement};
use lcdlab_messages::{Message, message};
use lcdlab_parts::Encoding;

use super::constants;
use super::scanning::level_that_stands_out;
use crate::elaborate::Flat;
use crate::wiring::bundle::{self, Bundle, PortBit};
use crate::wiring::names::{self, Vocabulary};

const MAX_SELECTS: usize = 16;
const MAX_DIGIT_GROUPS: usize = 16;

pub struct Placed {
    pub kind: PartKind,
    /// As in a [`Placement`].
    pub ports: Vec<Vec<PortBit>>,
}

#[derive(Default)]
pub struct Layout {
    pub(super) placed: Vec<Placed>,
    pub(super) bundles: Vec<Bundle>,
    pub(super) display: Vec<PortBit>,
    /// Whether the LEDs and the digits are wanted too.
    pub(super) is_whole: bool,
    /// The name of each bit that the user has made a button, a switch or nothing.
    pub(super) controls: Vec<(String, PartKind)>,
}

impl Layout {
    /// With the parts that the user has chosen.
    pub fn new(flat: &Flat, chosen: &[Placement]) -> Result<Self, Message> {
        let mut layout = Self { bundles: bundle::all(flat), ..Self::default() };
        // A later choice for a port overrules an earlier one.
        for Placement { kind, ports } in chosen.iter().rev() {
            let ports: Vec<Vec<PortBit>> =
                ports.iter().map(|text| bundle::read(flat, text)).collect::<Result<_, _>>()?;
            check(flat, *kind, &ports)?;
            if ports.iter().all(|bits| layout.is_free(bits)) || ports.len() == 1 && *kind != PartKind::Digits
            {
                layout
                    .controls
                    .extend(ports[0].iter().map(|bit| (flat.ports[bit.port].bit_name(bit.offset), *kind)));
                layout.placed.insert(0, Placed { kind: *kind, ports });
            }
        }
        Ok(layout)
    }

    /// The outputs that a search for a display with no telling names need not try.
    pub fn taken_by_other_parts(&self) -> Vec<PortBit> {
        let is_of_a_part = |bundle: &&Bundle| {
            let vocabularies = [names::LEDS, names::SEGMENTS, names::ROWS, names::COLUMNS, names::TRIGGER];
            !bundle.is_inner && vocabularies.iter().any(|vocabulary| vocabulary.matches(&bundle.name))
        };
        let named = self.bundles.iter().filter(is_of_a_part).flat_map(|bundle| &bundle.bits);
        named.chain(self.placed.iter().flat_map(|placed| placed.ports.iter().flatten())).copied().collect()
    }

    /// Finds the parts among the ports that are left by the user and by the display.
    pub fn find(&mut self, flat: &mut Flat, display: Vec<PortBit>, is_whole: bool) {
        self.display = display;
        self.is_whole = is_whole;
        if !self.has(PartKind::Keypad) {
            let pairs = [
                (names::ROWS, names::COLUMNS),
                (names::COLUMNS, names::ROWS),
                (names::KEYPAD, names::KEYPAD),
            ];
            let keypad =
                pairs.iter().find_map(|(outputs, inputs)| self.pair(flat, PartKind::Keypad, outputs, inputs));
            let keypad = keypad.or_else(|| self.keypad_by_initials(flat));
            self.placed.extend(keypad);
        }
        if !self.has(PartKind::Sonar) {
            self.placed.extend(self.pair(flat, PartKind::Sonar, &names::TRIGGER, &names::ECHO));
        }
        if is_whole {
            self.find_digits(flat);
        }
    }

    pub(super) fn placements(&self, flat: &Flat) -> Vec<Placement> {
        let is_listed =
            |placed: &&Placed| matches!(placed.kind, PartKind::Keypad | PartKind::Sonar | PartKind::Digits);
        let placement = |placed: &Placed| Placement {
            kind: placed.kind,
            ports: placed.ports.iter().map(|bits| bundle::label(flat, bits)).collect(),
        };
        self.placed.iter().filter(is_listed).map(placement).collect()
    }

    pub(super) fn is_free(&self, bits: &[PortBit]) -> bool {
        let mut taken =
            self.placed.iter().flat_map(|placed| placed.ports.iter().flatten()).chain(&self.display);
        !taken.any(|bit| bits.contains(bit))
    }

    /// Whether these very bits have such a name anywhere.
    pub(super) fn are_called(&self, bits: &[PortBit], vocabulary: &Vocabulary) -> bool {
        self.bundles.iter().any(|bundle| bundle.bits == bits && vocabulary.matches(&bundle.name))
    }

    fn has(&self, kind: PartKind) -> bool {
        self.placed.iter().any(|placed| placed.kind == kind)
    }

    fn free(&self, is_output: bool) -> impl Iterator<Item = &Bundle> {
        self.bundles.iter().filter(move |bundle| bundle.is_output == is_output && self.is_free(&bundle.bits))
    }

    fn pair(&self, flat: &Flat, kind: PartKind, outputs: &Vocabulary, inputs: &Vocabulary) -> Option<Placed> {
        // Terasic's KEY are buttons, whatever else is called a key.
        let inputs: Vec<&Bundle> = self
            .free(false)
            .filter(|it| inputs.matches(&it.name) && !it.name.eq_ignore_ascii_case("key"))
            .collect();
        for output in self.free(true).filter(|bundle| outputs.matches(&bundle.name)) {
            for input in &inputs {
                let ports = vec![output.bits.clone(), input.bits.clone()];
                if check(flat, kind, &ports).is_ok() {
                    return Some(Placed { kind, ports });
                }
            }
        }
        None
    }

    fn keypad_by_initials(&self, flat: &mut Flat) -> Option<Placed> {
        let (rows, columns) = (&names::PERHAPS_ROWS, &names::PERHAPS_COLUMNS);
        let keypad = self.pair(flat, PartKind::Keypad, rows, columns);
        let keypad = keypad.or_else(|| self.pair(flat, PartKind::Keypad, columns, rows))?;
        is_scanned(flat, &keypad.ports[0]).then_some(keypad)
    }

    fn find_digits(&mut self, flat: &mut Flat) {
        let chosen = self.placed.len();
        let had_digits = self.has(PartKind::Digits);
        let mut found: Vec<(Option<u32>, Vec<PortBit>)> = Vec::new();
        for bundle in self.free(true) {
            let is_new = found.iter().all(|(_, bits)| bits.iter().all(|bit| !bundle.bits.contains(bit)));
            if is_new && !had_digits {
                let place = names::place_of_digit(&bundle.name);
                found.extend(digits_in(flat, bundle).into_iter().rev().map(|bits| (place, bits)));
            }
        }
        if found.is_empty() && !had_digits {
            found.extend(self.single_segments().map(|bits| (None, bits)));
        }
        // Where the names do not say, the port that is declared first is on the left.
        found.reverse();
        found.sort_by_key(|(place, _)| *place);
        for (_, bits) in found.into_iter().take(MAX_DIGIT_GROUPS) {
            self.placed.push(Placed { kind: PartKind::Digits, ports: vec![bits] });
        }
        if self.placed.len() == chosen + 1 {
            let point = self
                .free(true)
                .find(|it| it.bits.len() == 1 && names::POINT.matches(&it.name))
                .map(|it| it.bits[0]);
            let segments = &mut self.placed[chosen].ports[0];
            if segments.len() == 7 {
                segments.extend(point);
            }
            let selects = self.selects(flat);
            if !selects.is_empty() {
                self.placed[chosen].ports.push(selects);
            }
        }
    }

    /// Seven ports whose names differ only in ending with `a` to `g`.
    fn single_segments(&self) -> Option<Vec<PortBit>> {
        let singles: Vec<(String, PortBit)> = self
            .free(true)
            .filter(|it| it.bits.len() == 1)
            .map(|it| (it.name.to_lowercase(), it.bits[0]))
            .collect();
        let named = |name: String| singles.iter().find(|single| single.0 == name).map(|single| single.1);
        let mut stems = singles.iter().filter_map(|(name, _)| name.strip_suffix('a'));
        stems.find_map(|stem| ('a'..='g').map(|letter| named(format!("{stem}{letter}"))).collect())
    }

    /// The outputs that are named like selects, or else one that is scanned like them.
    fn selects(&self, flat: &mut Flat) -> Vec<PortBit> {
        let is_likely = |it: &&Bundle| it.bits.len() <= MAX_SELECTS && !names::LEDS.matches(&it.name);
        let candidates: Vec<&Bundle> = self.free(true).filter(is_likely).collect();
        let mut named: Vec<&Bundle> =
            candidates.iter().copied().filter(|it| names::SELECTS.matches(&it.name)).collect();
        // A lone `enable` or `cs` is for something else, unless it is all that there is and says what it is for.
        named.retain(|it| {
            it.bits.len() > 1
                || ["an", "cat", "dig", "seg", "ssd"]
                    .iter()
                    .any(|start| it.name.to_lowercase().starts_with(start))
        });
        let mut selects: Vec<PortBit> = Vec::new();
        for bundle in &named {
            let is_of_the_family = names::words(&bundle.name).first() == names::words(&named[0].name).first();
            let is_new = bundle.bits.iter().all(|bit| !selects.contains(bit));
            if is_of_the_family && is_new && selects.len() + bundle.bits.len() <= MAX_SELECTS {
                selects.extend(&bundle.bits);
            }
        }
        if selects.is_empty()
            && let Some(scanned) = candidates.into_iter().find(|bundle| is_scanned(flat, &bundle.bits))
        {
            selects.extend(&scanned.bits);
        }
        selects
    }
}

/// The segments of each digit on an output, from the right.
fn digits_in(flat: &mut Flat, bundle: &Bundle) -> Vec<Vec<PortBit>> {
    let Some(width) = [7, 8].into_iter().find(|&width| bundle.bits.len().is_multiple_of(width)) else {
        return Vec::new();
    };
    let node = bundle::nodes(flat, &bundle.bits[..width]).0;
    let is_named =
        names::SEGMENTS.matches(&bundle.name) || width == 7 && names::PERHAPS_SEGMENTS.matches(&bundle.name);
    // Eight selects may be called `seg_sel`, and a digit that is never lit needs no room.
    let is_certain = is_named && !bundle.is_inner && width == 7;
    let values =
        if is_certain && flat.logic.value(node).is_none() { Vec::new() } else { constants::of(flat, node) };
    let is_legible = Encoding::likeliest(width as u32, &values).is_shown_by(&values);
    let is_a_select = level_that_stands_out(&values, width as u32).is_some()
        || width == 8 && names::SELECTS.matches(&bundle.name) && !bundle.name.to_lowercase().contains("cat");
    let is_dark = matches!(values[..], [0 | 0x7F | 0xFF]) && flat.logic.value(node).is_some();
    if is_legible || is_named && !bundle.is_inner && !is_a_select && !is_dark {
        bundle.bits.chunks(width).map(<[PortBit]>::to_vec).collect()
    } else {
        Vec::new()
    }
}

/// Whether each of its lines takes a turn.
fn is_scanned(flat: &mut Flat, bits: &[PortBit]) -> bool {
    let node = bundle::nodes(flat, bits).0;
    let values = constants::of(flat, node);
    values.len() >= bits.len() && level_that_stands_out(&values, bits.len() as u32).is_some()
}

/// Whether the ports suit the part.
fn check(flat: &Flat, kind: PartKind, ports: &[Vec<PortBit>]) -> Result<(), Message> {
    let widths: Vec<usize> = ports.iter().map(Vec::len).collect();
    let is_output = |position: usize| ports[position].iter().all(|bit| flat.ports[bit.port].value.is_some());
    let is_input =
        |position: usize| ports[position].iter().all(|bit| flat.ports[bit.port].register.is_some());
    let (suits, error) = match kind {
        PartKind::Keypad => {
            (matches!(widths[..], [4, 3 | 4] | [3, 4]) && is_output(0) && is_input(1), message!(BadKeypad))
        }
        PartKind::Sonar => (widths == [1, 1] && is_output(0) && is_input(1), message!(BadSonar)),
        PartKind::Digits => (
            matches!(widths[..], [7 | 8] | [7 | 8, 1..=MAX_SELECTS]) && (0..ports.len()).all(is_output),
            message!(BadDigits),
        ),
        PartKind::Button | PartKind::Switch => {
            (matches!(widths[..], [1..=64]) && is_input(0), message!(BadControl))
        }
        PartKind::Leds => (matches!(widths[..], [1..=64]) && is_output(0), message!(BadLeds)),
        _ => (widths.len() == 1, message!(BadPart)),
    };
    if suits { Ok(()) } else { Err(error) }
}
