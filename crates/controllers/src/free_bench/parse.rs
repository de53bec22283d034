//! From a script's text to a flat list of bus operations.

use alloc::format;
use alloc::vec::Vec;

use lcdlab_content::Typeface;
use lcdlab_signal::{Chip, Time, Word};

use super::ScriptError;
use super::tokens::{self, Token};
use crate::field::parse_integer;

/// The most operations that a script may unroll to.
const MAX_OPERATIONS: usize = 50_000;
const MAX_SPAN: Time = Time::secs(300);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Operation {
    Bus { four_bit: bool },
    Pulse(Time),
    Gap(Time),
    Wait(Time),
    Write(Word),
    Nibble(Word),
    Read { rs: bool },
    Reset,
}

struct Parser<'a> {
    chip: Chip,
    typeface: &'a Typeface,
    /// Each with its line.
    operations: Vec<(usize, Operation)>,
    /// Each `repeat` that is open, with its count and where its body starts.
    open: Vec<(Token, u64, usize)>,
}

pub(super) fn operations(
    source: &str,
    chip: Chip,
    typeface: &Typeface,
) -> Result<Vec<(usize, Operation)>, ScriptError> {
    let mut parser = Parser { chip, typeface, operations: Vec::new(), open: Vec::new() };
    for (line, text) in (1..).zip(source.lines()) {
        if let Some((keyword, arguments)) = tokens::split(line, text)?.split_first() {
            parser.statement(keyword, arguments)?;
        }
    }
    parser
        .open
        .last()
        .map_or(Ok(parser.operations), |(repeat, ..)| Err(repeat.error("this repeat has no end")))
}

/// The chip named by the first `chip` statement.
pub(super) fn declared_chip(source: &str) -> Option<Chip> {
    let mut lines = source.lines().filter_map(|text| tokens::split(0, text).ok());
    chip_named(lines.find(|tokens| tokens.first().is_some_and(|keyword| keyword.is("chip")))?.get(1)?)
}

fn chip_named(name: &Token) -> Option<Chip> {
    [Chip::Hd44780, Chip::Pcd8544].into_iter().find(|chip| name.is(chip.name()))
}

impl Parser<'_> {
    fn statement(&mut self, keyword: &Token, arguments: &[Token]) -> Result<(), ScriptError> {
        let parallel = self.chip == Chip::Hd44780;
        let one = || exactly::<1>(keyword, arguments).map(|[argument]| argument);
        let bare = |operation| exactly::<0>(keyword, arguments).map(|_| operation);
        let operation = match keyword.text.to_ascii_lowercase().as_str() {
            _ if keyword.is_quoted => return Err(keyword.error("put `text` in front of this")),
            "cmd" | "command" => {
                return self.each(keyword, arguments, 255, |byte| Operation::Write(Word::command(byte)));
            }
            "data" => return self.each(keyword, arguments, 255, |byte| Operation::Write(Word::data(byte))),
            "nibble" if parallel => {
                let rs = arguments.first().is_some_and(|first| first.is("data"));
                return self.each(keyword, &arguments[usize::from(rs)..], 15, |n| {
                    Operation::Nibble(Word::new(rs, n))
                });
            }
            "text" => return self.bytes(keyword, self.lettered(quoted(one()?)?)?),
            "utf8" if parallel => return self.bytes(keyword, quoted(one()?)?.text.clone().into_bytes()),
            "repeat" => {
                self.open.push((keyword.clone(), number(one()?, u64::MAX)?, self.operations.len()));
                return Ok(());
            }
            "end" => return exactly::<0>(keyword, arguments).and_then(|_| self.end_repeat(keyword)),
            "chip" => return self.check_chip(one()?),
            "wait" => Operation::Wait(time(keyword, arguments)?),
            "pulse" => Operation::Pulse(time(keyword, arguments)?),
            "gap" => Operation::Gap(time(keyword, arguments)?),
            "bus" if parallel => match one()? {
                width if width.is("4") || width.is("8") => Operation::Bus { four_bit: width.is("4") },
                width => return Err(width.error("the bus is 4 or 8")),
            },
            "status" if parallel => bare(Operation::Read { rs: false })?,
            "read" if parallel => bare(Operation::Read { rs: true })?,
            "reset" if !parallel => bare(Operation::Reset)?,
            _ => {
                let own = if parallel { "utf8, nibble, status, read, bus" } else { "reset" };
                let known = format!("cmd, data, text, {own}, wait, pulse, gap, repeat, end and chip");
                return Err(keyword
                    .error(format!("`{}` is not a statement; this chip has {known}", keyword.excerpt())));
            }
        };
        self.push(keyword, operation)
    }

    fn push(&mut self, keyword: &Token, operation: Operation) -> Result<(), ScriptError> {
        if self.operations.len() == MAX_OPERATIONS {
            return Err(
                keyword.error(format!("the script is longer than the limit of {MAX_OPERATIONS} steps"))
            );
        }
        self.operations.push((keyword.line, operation));
        Ok(())
    }

    fn each(
        &mut self,
        keyword: &Token,
        values: &[Token],
        max: u8,
        make: impl Fn(u8) -> Operation,
    ) -> Result<(), ScriptError> {
        if values.is_empty() {
            return Err(keyword.error(format!("`{}` needs at least one number", keyword.text)));
        }
        values.iter().try_for_each(|value| self.push(keyword, make(number(value, max.into())? as u8)))
    }

    fn bytes(&mut self, keyword: &Token, bytes: Vec<u8>) -> Result<(), ScriptError> {
        bytes.into_iter().try_for_each(|byte| self.push(keyword, Operation::Write(Word::data(byte))))
    }

    fn lettered(&self, text: &Token) -> Result<Vec<u8>, ScriptError> {
        if self.chip == Chip::Pcd8544 {
            return Ok(Typeface::render(&text.text).banks());
        }
        let code = |cell: &alloc::string::String| {
            let problem =
                || format!("this ROM has no {cell:?}; load it into CGRAM and send its code with `data`");
            self.typeface.code_for(cell).ok_or_else(|| text.error(problem()))
        };
        self.typeface.cells(&text.text).iter().map(code).collect()
    }

    fn end_repeat(&mut self, end: &Token) -> Result<(), ScriptError> {
        let (repeat, count, start) = self.open.pop().ok_or_else(|| end.error("this end has no repeat"))?;
        let body = start..self.operations.len();
        let steps = count.saturating_mul(body.len() as u64);
        if steps > (MAX_OPERATIONS - start) as u64 {
            return Err(repeat
                .error(format!("this repeat takes the script past the limit of {MAX_OPERATIONS} steps")));
        }
        // The body stays where it is, so that nesting costs nothing but the copies that it asks for.
        self.operations.truncate(start + steps as usize);
        while self.operations.len() < start + steps as usize {
            self.operations.extend_from_within(body.clone());
        }
        Ok(())
    }

    fn check_chip(&self, name: &Token) -> Result<(), ScriptError> {
        match chip_named(name) {
            Some(chip) if chip == self.chip => Ok(()),
            Some(chip) => Err(name.error(format!(
                "this script is for the {}, but the bench has the {}",
                chip.name(),
                self.chip.name()
            ))),
            None => Err(name.error("the chip is hd44780 or pcd8544")),
        }
    }
}

fn exactly<'a, const N: usize>(
    keyword: &Token,
    arguments: &'a [Token],
) -> Result<&'a [Token; N], ScriptError> {
    arguments.try_into().map_err(|_| match arguments.get(N) {
        Some(extra) => extra.error(format!("`{}` does not take this", keyword.text)),
        None => keyword.error(format!("`{}` needs a value after it", keyword.text)),
    })
}

fn quoted(token: &Token) -> Result<&Token, ScriptError> {
    if token.is_quoted { Ok(token) } else { Err(token.error("put the text in double quotes")) }
}

fn number(token: &Token, max: u64) -> Result<u64, ScriptError> {
    match parse_integer(&token.text).filter(|_| !token.is_quoted) {
        Some(number) if number <= max => Ok(number),
        Some(number) => Err(token.error(format!("{number} is too large; the most is {max}"))),
        None => {
            Err(token.error(format!("`{}` is not a number; write 0x41, 0b01000001 or 65", token.excerpt())))
        }
    }
}

/// The unit may stand apart from its number.
fn time(keyword: &Token, arguments: &[Token]) -> Result<Time, ScriptError> {
    let text = arguments.iter().map(|token| token.text.as_str()).collect::<Vec<_>>().join(" ");
    let place = arguments.first().unwrap_or(keyword);
    match text.parse::<Time>() {
        Ok(time) if time <= MAX_SPAN => Ok(time),
        Ok(_) => Err(place.error(format!("the longest time is {MAX_SPAN}"))),
        Err(error) => Err(place.error(format!("{error}"))),
    }
}
