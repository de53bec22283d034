//! The column of a CSV that holds the time.

use lcdlab_messages::message;
use lcdlab_signal::{Frequency, Time};
use time::OffsetDateTime;
use time::format_description::well_known::Rfc3339;

use crate::TraceError;
use crate::error::{printable, quoted};

const PS_PER_SECOND: f64 = 1e12;

pub(super) struct Times {
    /// Picoseconds in a unit. Samples have none unless their rate is known.
    unit: Option<f64>,
    origin: Option<f64>,
    first_date: Option<OffsetDateTime>,
}

impl Times {
    /// Nothing, if `heading` is a channel's name.
    pub fn under(heading: &str, rate: Option<Frequency>) -> Option<Self> {
        const UNITS: [(&[&str], f64); 5] = [
            (&["pico", "[ps]", "(ps)"], 1.0),
            (&["nano", "[ns]", "(ns)"], 1e3),
            (&["micro", "[us]", "(us)"], 1e6),
            (&["milli", "[ms]", "(ms)"], 1e9),
            (&["second", "[s]", "(s)"], PS_PER_SECOND),
        ];
        let heading = heading.to_ascii_lowercase();
        let stated = UNITS.iter().find(|(words, _)| words.iter().any(|word| heading.contains(word)));
        let unit = match (stated, rate) {
            (Some(&(_, unit)), _) => Some(unit),
            _ if heading.contains("sample") => rate.map(|rate| PS_PER_SECOND / rate.as_hz() as f64),
            (_, Some(rate)) if heading.contains("time") => Some(sigrok_unit(rate)),
            _ if heading.contains("time") || heading.contains("date") => Some(PS_PER_SECOND),
            _ => return None,
        };
        Some(Self { unit, origin: None, first_date: None })
    }

    /// Away from the first column, a heading such as `timer` or `sample` is more likely a channel's.
    pub fn is_plainly(heading: &str) -> bool {
        let word = heading.split([' ', '[', '(']).next().unwrap_or_default();
        ["time", "timestamp"].iter().any(|name| word.eq_ignore_ascii_case(name))
    }

    /// Times before a trigger are negative, and dates are large; then the first row becomes time 0.
    pub fn read(&mut self, cell: &[u8], earliest: Time) -> Result<Time, TraceError> {
        let text = printable(cell).replace(',', ".");
        let ps = if let Some(number) = text.parse::<f64>().ok().filter(|number| number.is_finite()) {
            let unit = self.unit.ok_or_else(|| TraceError::new(message!(CsvWithoutRate)))?;
            ((number - *self.origin.get_or_insert(number.min(0.0))) * unit).round()
        } else {
            let date =
                date_in(&text).ok_or_else(|| TraceError::new(message!(CsvTime, text = quoted(cell))))?;
            (date - *self.first_date.get_or_insert(date)).whole_nanoseconds() as f64 * 1e3
        };
        if ps < earliest.as_ps() as f64 || ps >= u64::MAX as f64 {
            return Err(TraceError::new(message!(CsvTimeOutOfOrder, text = quoted(cell))));
        }
        Ok(Time::ps(ps as u64))
    }
}

/// sigrok counts in the smallest power of 1000 that is at or above the sample rate.
fn sigrok_unit(rate: Frequency) -> f64 {
    let per_second = (0..5).map(|power| 1000u64.pow(power)).find(|&count| count >= rate.as_hz());
    per_second.map_or(1.0, |count| PS_PER_SECOND / count as f64)
}

fn date_in(text: &str) -> Option<OffsetDateTime> {
    let text = text.replacen(' ', "T", 1);
    OffsetDateTime::parse(&text, &Rfc3339)
        .or_else(|_| OffsetDateTime::parse(&format!("{text}Z"), &Rfc3339))
        .ok()
}
