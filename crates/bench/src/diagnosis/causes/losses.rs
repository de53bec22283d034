//! Weighs lost writes by what came of them. From a loss on, a twin of the chip takes every write.

use lcdlab_hd44780::{Hd44780, Registers};
use lcdlab_messages::message;
use lcdlab_signal::{Detail, Events, Fate, Frequency, Pin, Pins, Rule, Severity, Time};

use crate::Device;
use crate::diagnosis::case::Case;

const FASTEST_OSCILLATOR: Frequency = Frequency::khz(350);
/// A twin that still differs after this many writes never will agree.
const PATIENCE: u32 = 4096;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Losses {
    /// With the writes that it has taken. It is dropped once the two agree again.
    twin: Option<(Box<Hd44780>, u32)>,
    did_harm: bool,
}

impl Losses {
    pub const NEW: Self = Self { twin: None, did_harm: false };

    #[inline]
    pub fn hear(&mut self, now: Time, [before, pins]: [Pins; 2], events: &Events, device: &Device) {
        let is_loss =
            || events.transfer.is_some_and(|it| matches!(it.fate, Fate::LostBusy | Fate::LostShortPulse));
        if !self.did_harm
            && (self.twin.is_some() || is_loss())
            && let Device::Hd44780(lcd) = device
        {
            self.follow(now, [before, pins], events, lcd);
        }
    }

    fn follow(&mut self, now: Time, [before, pins]: [Pins; 2], events: &Events, lcd: &Hd44780) {
        let (twin, writes) = self.twin.get_or_insert_with(|| {
            let mut twin = Box::new(lcd.ignoring_timing());
            twin.set_pins(now, before.with(Pin::E, true));
            (twin, 0)
        });
        twin.set_pins(now, pins);
        let Some(transfer) = events.transfer.filter(|transfer| transfer.fate != Fate::Read) else { return };
        *writes += 1;
        let (real, meant) = (lcd.registers(), twin.registers());
        let is_misplaced =
            transfer.fate == Fate::Written && real.modes() == meant.modes() && !hold_the_same(real, meant);
        self.did_harm =
            transfer.word.is_data() && (transfer.fate.is_lost() || is_misplaced) || *writes > PATIENCE;
        let is_in_step = real.address_counter() == meant.address_counter()
            && lcd.is_between_nibbles() == twin.is_between_nibbles();
        if self.did_harm || is_in_step && show_the_same(real, meant) && !lcd.is_between_nibbles() {
            self.twin = None;
        }
    }

    fn were_harmless(&self, lcd: &Hd44780) -> bool {
        !self.did_harm
            && self.twin.as_ref().is_none_or(|(twin, _)| show_the_same(lcd.registers(), twin.registers()))
    }
}

fn hold_the_same(a: &Registers, b: &Registers) -> bool {
    a.cgram() == b.cgram() && a.ddram_addresses().all(|address| a.ddram(address) == b.ddram(address))
}

fn show_the_same(a: &Registers, b: &Registers) -> bool {
    a.modes() == b.modes() && a.shift() == b.shift() && hold_the_same(a, b)
}

impl Losses {
    pub fn examine(&self, case: &mut Case) {
        let Some(lcd) = case.characters() else { return };
        let (were_harmless, mut cause) = (self.were_harmless(lcd), None);
        let is_loss = |rule| matches!(rule, Rule::WriteWhileBusy | Rule::EPulseWidth);
        for diagnosis in case
            .diagnoses
            .iter_mut()
            .filter(|it| is_loss(it.rule()) && it.severity() == Severity::Error && it.follows.is_none())
        {
            if were_harmless {
                diagnosis.set_severity(Severity::Warning);
                diagnosis.explanation.push(message!(OnlyInstructionsLost));
                continue;
            }
            cause = cause.or(Some(diagnosis.rule()));
            if let Detail::Busy(Some(_), span) = diagnosis.problem.example.detail
                && span.measured
                    >= span.required / FASTEST_OSCILLATOR.as_hz() * lcd.config().oscillator.as_hz()
            {
                diagnosis.explanation.push(message!(WorksOnFastModules));
            }
        }

        let could_follow = |rule: Rule, at| {
            !is_loss(rule)
                && !matches!(rule, Rule::ShortSimulation | Rule::NoTransfers | Rule::I2cNack)
                && case.evidence.tape.reaches(at)
        };
        let suspects: Vec<Rule> = case
            .diagnoses
            .iter()
            .filter(|it| !it.is_about_wiring())
            .filter(|it| it.problem.example.span().is_none() && could_follow(it.rule(), it.problem.first_at))
            .map(|it| it.rule())
            .collect();
        if let Some(cause) = cause.filter(|_| !suspects.is_empty()) {
            let anyway = case.as_meant().broken.clone();
            case.blame(cause, |diagnosis| {
                suspects.contains(&diagnosis.rule()) && !anyway.contains(&diagnosis.rule())
            });
        }
    }
}
