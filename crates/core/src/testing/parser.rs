//! Reads a test, a step to a line.

use lcdlab_circuit::NamedValue;
use lcdlab_messages::{Message, message};
use lcdlab_parts::{Keypad, Presses, Sonar};
use lcdlab_signal::Time;

use super::test::{Action, Check, Expected, Step, Test};
use super::words::Words;
use crate::expectation::Expectation;
use crate::phrase::Phrase;

const MAX_BYTES: usize = 64 << 10;
const MAX_CHECKS: usize = 200;
const MAX_COUNT: u32 = 1000;
const USUAL_PATIENCE: Time = Time::secs(2);

/// How each step is written. The words in small letters at its start are what names it.
const FORMS: &[&str] = &[
    "title TEXT",
    "task TEXT",
    "name ALIAS PORT...",
    "check \"NAME\" [POINTS]",
    "wait TIME",
    "set NAME=VALUE",
    "distance 25cm",
    "press NAME [N times] [for TIME] [bouncing]",
    "hold NAME",
    "release NAME",
    "keys 1590#",
    "expect text \"TEXT\" [within TIME]",
    "expect row N \"TEXT\" [within TIME]",
    "expect row N number K [within TIME]",
    "expect screen \"ROW\"... [within TIME]",
    "expect digits \"0012\" [within TIME]",
    "expect no errors",
    "expect NAME=VALUE [within TIME]",
];

impl Test {
    /// An error has its place in `text`, as file 0.
    pub fn read(text: &str) -> Result<Self, Message> {
        if text.len() > MAX_BYTES {
            return Err(message!(TestTooLong, kibibytes = MAX_BYTES >> 10));
        }
        let mut test = Self { text: text.replace("\r\n", "\n").replace('\r', "\n"), ..Self::default() };
        for (number, line) in (1..).zip(test.text.clone().lines()) {
            let mut words = Words::new(line, number);
            if words.is_empty() || words.peek().starts_with('#') {
                continue;
            }
            let start = words.range();
            if test.add_line(&mut words, number)?.is_none()
                || !words.is_empty() && !words.peek().starts_with('#')
            {
                let is_known = FORMS.iter().any(|form| form.split(' ').next() == Some(&first_words(line, 1)));
                let error = if is_known {
                    message!(TestBadStep).at(words.range())
                } else {
                    message!(TestUnknownStep, word = first_words(line, 1)).at(start)
                };
                return Err(error.with_help(message!(TestNearestStep, form = nearest_form(line))));
            }
            if test.checks.len() > MAX_CHECKS {
                return Err(message!(TestTooManyChecks, limit = MAX_CHECKS).at(start));
            }
        }
        if test.checks.is_empty() {
            let line = test.opening.first().ok_or_else(|| message!(TestEmpty))?.line;
            let name = if test.title.is_empty() { "test".into() } else { test.title.clone() };
            test.checks.push(Check { name, points: 1, line, steps: std::mem::take(&mut test.opening) });
        }
        Ok(test)
    }

    /// Nothing, if the line has no form that is known.
    fn add_line(&mut self, words: &mut Words, line: u32) -> Result<Option<()>, Message> {
        if words.keyword("title") {
            self.title = words.rest().into();
        } else if words.keyword("task") {
            self.task.push(words.rest().into());
        } else if words.keyword("name") {
            let names: Vec<String> = words
                .rest()
                .split_whitespace()
                .take_while(|it| !it.starts_with('#'))
                .map(String::from)
                .collect();
            let [alias, ports @ ..] = &names[..] else { return Ok(None) };
            self.aliases.push((alias.clone(), ports.to_vec()));
            return Ok((!ports.is_empty()).then_some(()));
        } else if words.keyword("check") {
            let Some(name) = words.text() else { return Ok(None) };
            let points = count(words, 0)?.unwrap_or(1);
            self.checks.push(Check { name, points, line, steps: Vec::new() });
        } else {
            let Some(action) = action(words)? else { return Ok(None) };
            self.checks
                .last_mut()
                .map_or(&mut self.opening, |check| &mut check.steps)
                .push(Step { line, action });
        }
        Ok(Some(()))
    }
}

fn action(words: &mut Words) -> Result<Option<Action>, Message> {
    Ok(match words.word().unwrap_or_default().to_lowercase().as_str() {
        "wait" => Some(Action::Wait(words.time()?)),
        "set" => words.assignment().map(|(name, value)| Action::Set(NamedValue::new(name, &value))),
        "distance" => Some(Action::Distance(distance(words)?)),
        "press" => press(words)?,
        "hold" => words.word().map(|name| Action::Hold(name.into())),
        "release" => words.word().map(|name| Action::Release(name.into())),
        "keys" => keys(words)?,
        "expect" => expect(words)?,
        _ => None,
    })
}

fn count(words: &mut Words, least: u32) -> Result<Option<u32>, Message> {
    let range = words.range();
    if !words.peek().starts_with(|it: char| it.is_ascii_digit()) {
        return Ok(None);
    }
    let count = words.number().filter(|count| (least..=MAX_COUNT).contains(count));
    count.map(Some).ok_or_else(|| message!(TestBadCount, least, most = MAX_COUNT).at(range))
}

fn distance(words: &mut Words) -> Result<u32, Message> {
    let range = words.range();
    Sonar::read_distance(&words.quantity()).ok_or_else(|| message!(BadDistance).at(range))
}

fn press(words: &mut Words) -> Result<Option<Action>, Message> {
    let Some(name) = words.word() else { return Ok(None) };
    let (mut times, mut length, mut bounces) = (1, Presses::SHORTEST, false);
    loop {
        if let Some(count) = count(words, 1)? {
            times = count;
            if !words.keyword("times") && !words.keyword("time") {
                return Ok(None);
            }
        } else if words.keyword("for") {
            length = words.time()?;
        } else if words.keyword("bouncing") {
            bounces = true;
        } else {
            return Ok(Some(Action::Press { name: name.into(), times, length, bounces }));
        }
    }
}

/// They may be set apart by spaces, so this step takes no comment.
fn keys(words: &mut Words) -> Result<Option<Action>, Message> {
    let range = words.range();
    let keys =
        words.text().unwrap_or_else(|| words.rest().into()).to_uppercase().replace(char::is_whitespace, "");
    match keys.chars().find(|&key| Keypad::new(4, true).legends().all(|legend| legend != key)) {
        Some(key) => Err(message!(TestBadKey, key).at(range)),
        None => Ok((!keys.is_empty()).then_some(Action::Keys(keys))),
    }
}

fn expect(words: &mut Words) -> Result<Option<Action>, Message> {
    let what = if words.keyword("no") {
        return Ok((words.keyword("errors") || words.keyword("error")).then_some(Action::ExpectNoErrors));
    } else if words.keyword("text") {
        phrase(words, None)
    } else if words.keyword("row") {
        count(words, 1)?.and_then(|row| phrase(words, Some(row as usize - 1)))
    } else if words.keyword("screen") {
        let rows: Vec<String> = std::iter::from_fn(|| words.text()).collect();
        (!rows.is_empty()).then(|| Expected::Screen(Expectation::read(&rows.join("\n"))))
    } else if words.keyword("digits") {
        words.text().map(Expected::Digits)
    } else {
        let signal = words.assignment().filter(|(name, _)| !name.contains(char::is_whitespace));
        signal.map(|(name, value)| Expected::Value(NamedValue::new(name, &value)))
    };
    let within = if words.keyword("within") { words.time()? } else { USUAL_PATIENCE };
    Ok(what.map(|what| Action::Expect { what, within }))
}

fn phrase(words: &mut Words, row: Option<usize>) -> Option<Expected> {
    let is_a_number = words.keyword("number");
    let text = if is_a_number {
        words.number()?.to_string()
    } else {
        words.text().filter(|text| !text.is_empty())?
    };
    Some(Expected::Phrase(Phrase { row, text, is_a_number }))
}

fn first_words(line: &str, count: usize) -> String {
    format!("{:.40}", line.split_whitespace().take(count).collect::<Vec<_>>().join(" ").to_lowercase())
}

fn nearest_form(line: &str) -> &'static str {
    let distance = |form: &&str| {
        let of_words = |count| strsim::osa_distance(&first_words(form, count), &first_words(line, count));
        let has = |text: &str, piece: &str| text.to_lowercase().contains(piece);
        let differences = ["=", "num"].iter().filter(|piece| has(form, piece) != has(line, piece)).count();
        (of_words(1), differences, of_words(2))
    };
    FORMS.iter().copied().min_by_key(distance).unwrap_or_default()
}
