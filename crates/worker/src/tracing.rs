//! Reads a waveform, a piece at a time, into settings that hold the display's pins.

use std::sync::Arc;

use lcdlab_controllers::{Preset, Role, Settings, Value, recorded};
use lcdlab_hd44780::Wiring;
use lcdlab_messages::{Catalogue, Interface, Message, message};
use lcdlab_signal::{Chip, Timing};
use lcdlab_trace::{Hookup, Options, Reader, Recording, Summary, TraceError};
use serde::{Deserialize, Serialize};

use crate::packed::Packed;

/// What the user has decided about the pins.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Chosen {
    pub pins: Vec<(String, String)>,
    pub address: Option<u8>,
    /// By its position in [`Wiring::ALL`].
    pub wiring: Option<usize>,
}

#[derive(Serialize, Deserialize)]
pub enum Request {
    Begin(Chosen),
    /// The page puts the piece straight after this, since the encoding would copy it byte by byte.
    Feed,
    Finish {
        file: String,
    },
}

#[derive(Serialize, Deserialize)]
pub enum Answer {
    More,
    /// It holds all that it can.
    Enough,
    Read {
        work: Packed,
        signals: Vec<String>,
    },
    Failed(Failure),
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Failure {
    pub problem: Message,
    /// Each way to connect the display, with its pins as text.
    pub candidates: Vec<(String, Chosen)>,
    pub signals: Vec<String>,
}

#[derive(Default)]
pub struct Reading(Option<Reader<Recording>>);

impl Failure {
    pub const fn new(problem: Message) -> Self {
        Self { problem, candidates: Vec::new(), signals: Vec::new() }
    }
}

impl Reading {
    pub(crate) fn answer(&mut self, request: Request, piece: &[u8]) -> Answer {
        let answer = match (request, self.0.take()) {
            (Request::Begin(chosen), _) => {
                self.0 = Some(Reader::new(options(chosen), Recording::default()));
                Ok(Answer::More)
            }
            (Request::Feed, Some(reader)) => {
                let reader = self.0.insert(reader);
                reader.feed(piece).map(|()| if reader.sink().is_full { Answer::Enough } else { Answer::More })
            }
            (Request::Finish { file }, Some(reader)) => {
                reader.finish().map(|(recording, summary)| read(&file, recording, summary))
            }
            (_, None) => Ok(failed(message!(OtherRelease))),
        };
        answer.unwrap_or_else(|error| Answer::Failed(failure(error)))
    }
}

fn options(chosen: Chosen) -> Options {
    let mut options = Options::default();
    options.pins = chosen.pins;
    options.address = chosen.address;
    options.wiring = chosen.wiring.and_then(|index| Wiring::ALL.get(index).copied());
    options
}

fn failed(problem: Message) -> Answer {
    Answer::Failed(Failure::new(problem))
}

fn failure(error: TraceError) -> Failure {
    let candidate = |hookup: &Hookup| {
        let pins = hookup.pins.iter().map(|(role, signal)| (role.to_string(), signal.clone())).collect();
        let (address, wiring) = hookup.backpack.unzip();
        (
            label(hookup),
            Chosen { pins, address, wiring: Wiring::ALL.iter().position(|&it| Some(it) == wiring) },
        )
    };
    Failure {
        problem: match error.line {
            Some(line) => message!(AtLine, line, problem = *error.message),
            None => *error.message,
        },
        candidates: error.candidates.iter().map(candidate).collect(),
        signals: error.signals,
    }
}

fn label(hookup: &Hookup) -> String {
    let mut parts: Vec<String> =
        hookup.pins.iter().map(|(role, signal)| format!("{role}={signal}")).collect();
    parts.extend(hookup.backpack.map(|(address, wiring)| format!("I2C {address:#04X} {}", wiring.name())));
    parts.join(", ")
}

fn read(file: &str, recording: Recording, mut summary: Summary) -> Answer {
    let Some(hookup) = &recording.hookup else { return failed(message!(TraceHasNoPins)) };
    if let Some(last) = recording.changes.last().filter(|_| recording.is_full) {
        summary.end = last.at;
        summary.messages = vec![message!(TraceTruncated, end = format!("{:.4}", last.at))];
    }
    let design = if hookup.chip == Chip::Hd44780 { &recorded::HD44780 } else { &recorded::PCD8544 };
    let mut settings = Settings::new(design, Preset::Safe);
    for (name, text) in
        hookup.module.iter().filter(|(name, _)| design.field(name).is_some_and(|it| it.role == Role::Module))
    {
        _ = settings.set_text(name, text);
    }
    let facts = Value::Text(facts(file, hookup, &summary));
    let stored = settings
        .set(&recorded::FACTS, &facts)
        .and(settings.set(&recorded::RECORDING, &Value::Recording(Arc::new(recording.changes))));
    stored.map_or_else(
        |error| failed(message!(Problem, problem = error.to_string())),
        |()| Answer::Read { work: Packed::of(&settings), signals: summary.signals },
    )
}

fn facts(file: &str, hookup: &Hookup, summary: &Summary) -> String {
    let mut facts = vec![("file", file.into()), ("end", summary.end.as_ps().to_string())];
    if let Timing::Sampled(period) = hookup.timing {
        facts.push(("sampled", period.as_ps().to_string()));
    }
    if let Some((address, wiring)) = hookup.backpack {
        facts.extend([("address", format!("{address:#04X}")), ("wiring", wiring.name().into())]);
    }
    facts.extend(hookup.unanswered.map(|address| ("unanswered", address.to_string())));
    facts.extend(hookup.pins.iter().cloned());
    facts.extend(
        summary.messages.iter().map(|notice| ("notice", Catalogue::english(Interface::Page).text(notice))),
    );
    facts
        .iter()
        .map(|(name, text)| format!("{name}={}", text.replace('\n', " ")))
        .collect::<Vec<_>>()
        .join("\n")
}
