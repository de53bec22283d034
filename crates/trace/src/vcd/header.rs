use lcdlab_messages::message;
use lcdlab_signal::{Frequency, Time};

use super::body::{Body, Timescale};
use super::codes::Codes;
use crate::decoder::{Decoder, Sampling};
use crate::error::{printable, quoted};
use crate::signal::Signal;
use crate::writer::MODULE_COMMENT;
use crate::{Options, TraceError};

const MAX_SIGNALS: usize = 200_000;
/// The most that all the signals' paths may add up to.
const MAX_PATH_BYTES: usize = 12 << 20;
const LONGEST_NAME: usize = 1024;
const WORDS_KEPT: usize = 32;
const NOT_WIRES: &[&str] =
    &["real", "realtime", "shortreal", "real_parameter", "string", "event", "parameter"];

pub(super) struct Header {
    options: Options,
    /// The command being read, from its `$` word on.
    command: Vec<Vec<u8>>,
    scope: String,
    scope_starts: Vec<usize>,
    signals: Vec<Signal>,
    path_bytes: usize,
    codes: Codes,
    timescale: Option<Timescale>,
    is_from_sigrok: bool,
    sample_period: Option<Time>,
    module: Vec<(String, String)>,
}

impl Header {
    pub fn new(options: Options) -> Self {
        Self {
            options,
            command: Vec::new(),
            scope: String::new(),
            scope_starts: Vec::new(),
            signals: Vec::new(),
            path_bytes: 0,
            codes: Codes::new(),
            timescale: None,
            is_from_sigrok: false,
            sample_period: None,
            module: Vec::new(),
        }
    }

    /// Takes the next word, and gives the body's reader after the last.
    pub fn word(&mut self, word: &[u8]) -> Result<Option<Body>, TraceError> {
        if !word.eq_ignore_ascii_case(b"$end") {
            if self.command.len() < WORDS_KEPT && (word[0] == b'$' || !self.command.is_empty()) {
                self.command.push(word[..word.len().min(LONGEST_NAME)].into());
            }
            return Ok(None);
        }
        let command = std::mem::take(&mut self.command);
        let words: Vec<String> = command.iter().map(|word| printable(word)).collect();
        let Some((keyword, arguments)) = words.split_first() else { return Ok(None) };
        match (keyword.to_ascii_lowercase().as_str(), arguments) {
            ("$enddefinitions", _) => return self.body().map(Some),
            ("$timescale", _) => {
                let text = arguments.concat();
                let error = || TraceError::new(message!(VcdTimescale, text = quoted(&text)));
                self.timescale = Some(Timescale::parse(&text).ok_or_else(error)?);
            }
            ("$scope", _) => self.enter(arguments.get(1).map_or("", String::as_str))?,
            ("$upscope", _) => self.scope.truncate(self.scope_starts.pop().unwrap_or(0)),
            ("$var", [kind, ..]) if kind.eq_ignore_ascii_case("port") => {
                return Err(TraceError::new(message!(VcdExtended)));
            }
            ("$var", [kind, width, _, name @ ..]) if !name.is_empty() => {
                self.declare(kind, width, &command[3], name)?
            }
            ("$var", _) => return Err(TraceError::new(message!(VcdIncompleteVar))),
            ("$version" | "$comment", _) => self.note(arguments),
            _ => {}
        }
        Ok(None)
    }

    fn enter(&mut self, name: &str) -> Result<(), TraceError> {
        if self.scope.len() > 8 * LONGEST_NAME {
            return Err(TraceError::new(message!(VcdScopesTooDeep)));
        }
        self.scope_starts.push(self.scope.len());
        self.scope.extend([name, "."]);
        Ok(())
    }

    fn declare(&mut self, kind: &str, width: &str, code: &[u8], name: &[String]) -> Result<(), TraceError> {
        let width: u32 =
            width.parse().map_err(|_| TraceError::new(message!(VcdWidth, text = quoted(width))))?;
        let path = format!("{}{}", self.scope, name.join(" ").trim_start_matches('\\'));
        self.path_bytes += path.len() + code.len();
        let id = self.codes.declare(code);
        if id as usize >= MAX_SIGNALS || self.signals.len() >= MAX_SIGNALS || self.path_bytes > MAX_PATH_BYTES
        {
            let problem = message!(VcdTooManySignals, limit = MAX_SIGNALS);
            return Err(TraceError::new(problem));
        }
        let is_wire = !NOT_WIRES.iter().any(|other| kind.eq_ignore_ascii_case(other));
        if is_wire && width > 0 {
            self.signals.push(Signal::new(&path, id, width));
        }
        Ok(())
    }

    /// sigrok says "Acquisition with 6/8 channels at 200 kHz"; we say which module was on the bench.
    fn note(&mut self, words: &[String]) {
        let text = words.join(" ").to_lowercase();
        self.is_from_sigrok |= text.contains("libsigrok");
        if let Some((_, rate)) = text.split_once(" channels at ") {
            self.sample_period = rate.parse().ok().map(Frequency::period);
        }
        if let Some(settings) = text.strip_prefix(MODULE_COMMENT) {
            let pairs = settings.split_whitespace().filter_map(|pair| pair.split_once('='));
            self.module = pairs.map(|(name, value)| (name.into(), value.into())).collect();
        }
    }

    fn body(&mut self) -> Result<Body, TraceError> {
        let timescale = self.timescale.unwrap_or(Timescale::NANOSECOND);
        let tick = timescale.time(1).filter(|_| self.is_from_sigrok);
        let sampling = self.sample_period.or(tick).map_or(Sampling::Exact, Sampling::Period);
        let mut decoder = Decoder::new(&std::mem::take(&mut self.signals), self.options.clone(), sampling)?;
        decoder.module = std::mem::take(&mut self.module);
        let notice = match self.timescale {
            None => Some(message!(VcdWithoutTimescale)),
            Some(Timescale::SECOND) => Some(message!(VcdInSeconds)),
            Some(_) => None,
        };
        decoder.notices.extend(notice);
        Ok(Body::new(decoder, std::mem::replace(&mut self.codes, Codes::new()), timescale))
    }
}
