//! The rules about what is sent, as opposed to when.

use core::ops::RangeInclusive;

use lcdlab_signal::{Detail, Finding, Findings, Rule, Time};

use crate::{BANKS, DisplayMode, Instruction, Modes, Registers, WIDTH};

/// 6.0 V to 8.5 V.
const RATED_VOP: RangeInclusive<u8> = 49..=90;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Usage {
    first_data: Option<Time>,
    switched_on: Option<Time>,
    has_drawn: bool,
    vop_was_set: bool,
    vop_set_since_h_rose: bool,
    /// A second Vop in one visit to the extended set. If data follows, it was meant as Set X.
    suspected_set_x: Option<Finding>,
}

impl Usage {
    pub fn initialised() -> Self {
        Self { switched_on: Some(Time::ZERO), vop_was_set: true, ..Self::default() }
    }

    /// Called once `instruction` has run, leaving `modes`.
    pub fn instruction(&mut self, now: Time, instruction: Instruction, modes: Modes, out: &mut Findings) {
        if !modes.power_down && modes.display != DisplayMode::Blank {
            self.switched_on.get_or_insert(now);
        }
        match instruction {
            Instruction::FunctionSet { .. } => {
                (self.vop_set_since_h_rose, self.suspected_set_x) = (false, None)
            }
            Instruction::SetX(x) if usize::from(x) >= WIDTH => {
                out.report(Rule::AddressRange, now, Detail::Byte(0x80 | x));
            }
            Instruction::SetY(y) if usize::from(y) >= BANKS => {
                out.report(Rule::AddressRange, now, Detail::Byte(0x40 | y));
            }
            Instruction::SetVop(vop) => self.vop(now, vop, out),
            Instruction::Reserved(byte) => {
                let is_basic = !matches!(Instruction::decode(byte, false), Instruction::Reserved(_));
                let rule = if is_basic { Rule::ExtendedMode } else { Rule::UndefinedInstruction };
                out.report(rule, now, Detail::Byte(byte));
            }
            _ => {}
        }
    }

    pub fn data(&mut self, now: Time, byte: u8, modes: Modes, out: &mut Findings) {
        self.has_drawn |= byte != 0;
        self.first_data.get_or_insert(now);
        if let Some(lost) = self.suspected_set_x.take().filter(|_| modes.extended) {
            out.push(lost);
        }
    }

    pub fn review(&self, registers: &Registers, bus_is_active: bool, out: &mut Findings) {
        let Some(switched_on) = self.switched_on else {
            if let Some(at) = self.first_data {
                out.report(Rule::DisplayOff, at, Detail::None);
            }
            return;
        };
        let unwritten = registers.unwritten_bytes();
        let still_clearing = bus_is_active && !self.has_drawn;
        if registers.modes.shows_ram() && unwritten > 0 && !still_clearing {
            out.report(Rule::UnwrittenRam, switched_on, Detail::Count(unwritten as u16));
        }
        if !self.vop_was_set {
            out.report(Rule::Contrast, switched_on, Detail::None);
        }
    }

    fn vop(&mut self, now: Time, vop: u8, out: &mut Findings) {
        if !RATED_VOP.contains(&vop) {
            out.report(Rule::Contrast, now, Detail::Byte(vop));
        }
        if self.vop_set_since_h_rose && usize::from(vop) < WIDTH {
            self.suspected_set_x = Some(Finding::new(Rule::ExtendedMode, now, Detail::Byte(0x80 | vop)));
        }
        (self.vop_was_set, self.vop_set_since_h_rose) = (true, true);
    }
}
