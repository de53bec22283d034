//! The `expect` steps. Each passes as soon as it holds.

use lcdlab_bench::{Device, Run};
use lcdlab_circuit::{Board, Input, NamedValue};
use lcdlab_engine::{Bits, NodeId, Op, Operator};
use lcdlab_messages::{Argument, Message, message};
use lcdlab_signal::{Severity, Time};

use super::player::Player;
use super::test::Expected;
use super::words::quoted;
use crate::expectation::Expectation;
use crate::listener::Listener;
use crate::phrase::Phrase;

const TIME_FOR_ERRORS: Time = Time::ms(200);
/// Quicker than an eye.
const DIGITS_INTERVAL: Time = Time::ms(10);
/// A look at the digits runs their last moments again.
const WORK_PER_LOOK: u64 = 50_000;

impl Player<'_> {
    pub fn expect(&mut self, what: &Expected, within: Time) -> Result<(), Message> {
        let end = (self.run.now() + within).min(Run::END_OF_TIME);
        match what {
            Expected::Screen(screen) => self.expect_screen(screen, end),
            Expected::Phrase(phrase) => self.expect_phrase(phrase, end),
            Expected::Digits(digits) => self.expect_digits(digits, end),
            Expected::Value(signal) => self.expect_value(signal, end),
        }
    }

    pub fn expect_no_errors(&mut self) -> Result<(), Message> {
        self.device()?;
        self.run_until(self.run.now() + TIME_FOR_ERRORS)?;
        let diagnoses = self.run.examine(self.analysis.circumstances());
        match diagnoses.iter().find(|diagnosis| diagnosis.severity() == Severity::Error) {
            Some(error) => Err(message!(
                CheckHasAnError,
                rule = error.rule().name(),
                time = format!("{:.4}", error.problem.first_at)
            )),
            None => Ok(()),
        }
    }

    fn device(&self) -> Result<&Device, Message> {
        if self.circuit.has_display() { Ok(self.run.rig().device()) } else { Err(message!(CheckNoDisplay)) }
    }

    /// Says whether the screen came to be right.
    fn wait_for_the_screen(
        &mut self,
        end: Time,
        is_right: &dyn Fn(&Device) -> bool,
    ) -> Result<bool, Message> {
        while !is_right(self.run.rig().device()) {
            while !self.step(end)? {
                if self.run.now() >= end {
                    return self.run_until(end).map(|()| false);
                }
            }
        }
        Ok(true)
    }

    fn expect_screen(&mut self, screen: &Expectation, end: Time) -> Result<(), Message> {
        let cells = screen.cells(self.device()?);
        self.wait_for_the_screen(end, &|device| cells.are_right(device))?;
        screen
            .mismatch(self.device()?)
            .and_then(|mismatch| mismatch.rows.into_iter().next())
            .map_or(Ok(()), Err)
    }

    fn expect_phrase(&mut self, phrase: &Phrase, end: Time) -> Result<(), Message> {
        let Device::Hd44780(lcd) = self.device()? else { return Err(message!(CheckTextOnANokia)) };
        let pattern = phrase.pattern(lcd);
        if self.wait_for_the_screen(end, &|device| pattern.is_shown_on(device))? {
            return Ok(());
        }
        let rows: Vec<String> = self.device()?.rows().iter().map(|row| quoted(row.trim_end())).collect();
        let expected = if phrase.is_a_number { phrase.text.clone() } else { quoted(&phrase.text) };
        Err(match phrase.row {
            Some(row) if row >= rows.len() => message!(CheckNoSuchRow, row = row + 1, rows = rows.len()),
            Some(row) => message!(CheckRowLacks, row = row + 1, expected, shown = &rows[row]),
            None => message!(CheckScreenLacks, expected, shown = rows),
        })
    }

    fn expect_digits(&mut self, expected: &str, end: Time) -> Result<(), Message> {
        loop {
            let shown = self.run.board().and_then(Board::digits_text);
            let shown = shown.ok_or_else(|| message!(CheckNoDigits).with_help(message!(ChooseThePart)))?;
            if look_alike(expected, &shown) {
                return Ok(());
            } else if self.run.now() >= end {
                return Err(message!(CheckDigitsDiffer, expected, shown));
            }
            self.other_work += WORK_PER_LOOK;
            self.run_until(end.min(self.run.now() + DIGITS_INTERVAL))?;
        }
    }

    fn expect_value(&mut self, NamedValue { name, value }: &NamedValue, end: Time) -> Result<(), Message> {
        let circuit = self.circuit;
        let names = self.test.meanings_of(name);
        let Some((name, node)) =
            names.iter().find_map(|name| circuit.panel.watched.iter().find(|it| it.0 == *name))
        else {
            let known: Vec<&str> = circuit.panel.outputs.iter().take(12).map(|it| it.0.as_str()).collect();
            return Err(message!(
                CheckNoSignal,
                count = known.len(),
                known,
                names = Argument::either(names.iter().take(12).map(|name| format!("`{name}`")))
            ));
        };
        let width = circuit.netlist[*node].width;
        let labels =
            || circuit.signals.iter().filter(|signal| signal.node == *node).flat_map(|signal| &signal.labels);
        let wanted = match labels().find(|(_, label)| label.eq_ignore_ascii_case(value)) {
            Some(&(number, _)) => Bits::new(width, number),
            None => Input::read_value(value, width)?,
        };
        if self.value_of(*node) != wanted {
            self.wait_for_the_value(*node, &wanted, end)?;
        }
        let shown = match self.value_of(*node) {
            found if found == wanted => return Ok(()),
            found if width > 64 => format!("0x{found:X}"),
            found => labels()
                .find(|label| label.0 == found.low())
                .map_or(found.low().to_string(), |label| label.1.clone()),
        };
        Err(message!(CheckValueDiffers, name, expected = value, shown))
    }

    /// The run stops only when the comparison changes, so it misses no pulse and still jumps over a counter.
    fn wait_for_the_value(&mut self, node: NodeId, wanted: &Bits, end: Time) -> Result<(), Message> {
        let mut listener = Listener::new(self.circuit);
        let constant = listener.add(Op::Constant(wanted.clone()), wanted.width());
        let is_it = listener.add(Op::Binary(Operator::Equal, node, constant), 1);
        let output = listener.interest.outputs.len();
        listener.interest.outputs.push(is_it);
        self.run_until(self.run.now())?;
        self.other_work += self.run.work();
        listener.take_over(&mut self.run).ok_or_else(|| message!(SimulatorMemory))?;
        while self.run.now() < end
            && self.run.board().is_some_and(|board| board.simulator().output(output) == 0)
        {
            self.step(end)?;
        }
        self.run_until(self.run.now())
    }

    fn value_of(&self, node: NodeId) -> Bits {
        self.run.board().map_or(Bits::zeros(1), |board| board.simulator().values(&[node]).remove(0))
    }
}

/// Dark digits at the ends do not count, nor do points unless one is expected.
fn look_alike(expected: &str, shown: &str) -> bool {
    let plain = |text: &str| {
        let text = if expected.contains('.') { text.into() } else { text.replace('.', "") };
        text.trim().to_lowercase().replace('o', "0").replace('s', "5").replace('i', "1")
    };
    plain(expected) == plain(shown)
}
