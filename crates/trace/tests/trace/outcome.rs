//! Reads a file into a chip.

use lcdlab_bench::{Device, Rig};
use lcdlab_hd44780::Config;
use lcdlab_messages::Code;
use lcdlab_signal::Change;
use lcdlab_trace::{Hookup, Options, Reader, Recording, Summary, TraceError};

#[derive(Debug, PartialEq)]
pub struct Outcome {
    pub hookup: Hookup,
    pub changes: Vec<Change>,
    pub summary: Summary,
}

/// From flags such as `--pin e=tb.en --pin rs=tb.rs`.
pub fn pins(flags: &str) -> Options {
    let pairs = flags.split(' ').filter_map(|word| word.trim_matches('\'').split_once('='));
    let mut options = Options::default();
    options.pins = pairs.map(|(role, signal)| (role.into(), signal.into())).collect();
    options
}

pub fn read_pieces<'a>(
    pieces: impl IntoIterator<Item = &'a [u8]>,
    options: Options,
) -> Result<Outcome, TraceError> {
    let mut reader = Reader::new(options, Recording::default());
    pieces.into_iter().try_for_each(|piece| reader.feed(piece))?;
    let (recording, summary) = reader.finish()?;
    Ok(Outcome { hookup: recording.hookup.unwrap(), changes: recording.changes, summary })
}

pub fn read_with(file: impl AsRef<[u8]>, options: Options) -> Result<Outcome, TraceError> {
    read_pieces(file.as_ref().chunks(4999), options)
}

#[track_caller]
pub fn read(file: impl AsRef<[u8]>) -> Outcome {
    read_with(file, Options::default()).map_err(|error| error.to_string()).unwrap()
}

#[track_caller]
pub fn refusal(file: impl AsRef<[u8]>) -> TraceError {
    read_with(file, Options::default()).map(|outcome| outcome.hookup).unwrap_err()
}

impl Outcome {
    fn rig(&self) -> Rig {
        let mut config = Config::default();
        config.timing = self.hookup.timing;
        let mut rig = Rig::for_trace(Device::new(self.hookup.chip, config), None);
        self.changes.iter().for_each(|change| rig.drive(change.at, change.pins));
        rig
    }

    pub fn rules(&self) -> Vec<&'static str> {
        self.rig().problems(self.summary.end).iter().map(|problem| problem.example.rule.name()).collect()
    }

    pub fn signal(&self, role: &str) -> Option<&str> {
        self.hookup.pins.iter().find(|pin| pin.0 == role).map(|pin| pin.1.as_str())
    }

    pub fn has_notice(&self, code: Code) -> bool {
        self.summary.messages.iter().any(|notice| notice.code == code)
    }

    pub fn notices(&self) -> String {
        self.summary.notices.join("\n")
    }

    /// The top row, with no finding at all.
    #[track_caller]
    pub fn assert_shows(&self, text: &str) {
        let shown = (self.rig().device().rows()[0].trim_end().to_owned(), self.rules());
        assert_eq!(shown, (text.into(), vec![]), "{}", self.hookup.flags());
    }

    #[track_caller]
    pub fn assert_is_filled_with(&self, column: u8) {
        let rig = self.rig();
        let Device::Pcd8544(lcd) = rig.device() else { panic!("{}", self.hookup.flags()) };
        assert!(lcd.registers().ram().iter().all(|&byte| byte == column), "{}", self.hookup.flags());
        assert_eq!(self.rules(), [""; 0]);
    }
}
