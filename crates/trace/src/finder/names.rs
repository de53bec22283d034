//! How much a signal's name sounds like a role.

use lcdlab_signal::Pin;

pub(super) type Synonyms = &'static [(&'static str, i32)];

pub(super) const DATA: Synonyms = &[
    ("data", 10),
    ("db", 10),
    ("d", 9),
    ("dat", 9),
    ("dados", 9),
    ("datos", 9),
    ("dq", 7),
    ("bus", 7),
    ("nibble", 7),
    ("dout", 7),
];

const DISPLAY_WORDS: &[&str] = &["lcd", "glcd", "disp", "display", "nokia", "pcd"];
const IDLE_WORDS: &[&str] =
    &["o", "out", "output", "pin", "pad", "io", "n", "b", "spi", "i", "c", "tb", "port"];
const DISPLAY_BONUS: i32 = 6;
/// Below this a name is as likely to be the system's own clock or reset.
pub(super) const STRONG: i32 = 7;
pub(super) const NAMES_THE_DISPLAY: i32 = STRONG + DISPLAY_BONUS;

pub(super) const fn synonyms(pin: Pin) -> Synonyms {
    match pin {
        Pin::E => &[("e", 10), ("en", 10), ("enable", 10), ("ena", 9), ("enb", 8), ("strobe", 7)],
        Pin::Rs => &[("rs", 10), ("registerselect", 10), ("regsel", 9), ("di", 5)],
        Pin::Rw => &[("rw", 10), ("rnw", 10), ("readwrite", 10), ("wr", 2)],
        Pin::Sclk => &[("sclk", 10), ("sck", 10), ("scl", 7), ("clk", 4), ("clock", 4)],
        Pin::Din => &[
            ("din", 10),
            ("sdin", 10),
            ("mosi", 10),
            ("copi", 9),
            ("sdi", 9),
            ("sdo", 8),
            ("dn", 8),
            ("sdata", 8),
            ("sdout", 8),
            ("sda", 7),
            ("dout", 6),
            ("data", 4),
            ("do", 3),
        ],
        Pin::Dc => &[
            ("dc", 10),
            ("dnc", 10),
            ("dcx", 9),
            ("cd", 8),
            ("datacommand", 9),
            ("a0", 5),
            ("rs", 4),
            ("mode", 4),
        ],
        Pin::Sce => &[
            ("sce", 10),
            ("ce", 9),
            ("cs", 9),
            ("ncs", 9),
            ("csn", 9),
            ("ss", 8),
            ("nss", 8),
            ("ssel", 8),
            ("chipselect", 9),
            ("chipenable", 9),
        ],
        Pin::Rst => &[("res", 10), ("rst", 9), ("nrst", 8), ("rstn", 8), ("reset", 7)],
        Pin::Sda => &[("sda", 10), ("sdat", 8)],
        Pin::Scl => &[("scl", 10), ("sclk", 6), ("sck", 6)],
        // A bare `light` is as likely to be a sensor.
        Pin::Light => &[("light", 1), ("lcdlight", 13), ("backlight", 10), ("bl", 8)],
        _ => &[],
    }
}

/// Whether an optional pin of this name is the display's own. A bare `rst` may be the system's.
pub(super) fn leaves_no_doubt(pin: Pin, likeness: &Likeness) -> bool {
    let is_an_output = likeness.rest.iter().any(|word| ["o", "out", "output"].contains(&word.as_str()));
    match pin {
        Pin::Rw | Pin::Sce => likeness.score >= 9,
        Pin::Rst => likeness.score >= NAMES_THE_DISPLAY || is_an_output && likeness.score >= STRONG,
        _ => false,
    }
}

/// A name that mentions a role.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct Likeness {
    pub score: i32,
    /// The rest of the name, which the pins of one port have in common.
    pub rest: Vec<String>,
}

/// The parts of a name, split at underscores, capitals and digits: `oLCD_db4` is `o lcd db 4`.
pub(super) fn words(name: &str) -> Vec<String> {
    let mut words: Vec<String> = Vec::new();
    let mut previous = '_';
    for character in name.chars().take(80) {
        let continues = previous.is_alphanumeric()
            && previous.is_ascii_digit() == character.is_ascii_digit()
            && !(previous.is_lowercase() && character.is_uppercase());
        match words.last_mut() {
            _ if !character.is_alphanumeric() => {}
            Some(word) if continues && word != "lcd" => word.extend(character.to_lowercase()),
            _ => words.push(character.to_lowercase().collect()),
        }
        previous = character;
    }
    words.into_iter().flat_map(|word| unglued(&word).unwrap_or_else(|| vec![word])).collect()
}

/// Some simulators write every name in lower case, so `rstOut` arrives as `rstout`.
fn unglued(word: &str) -> Option<Vec<String>> {
    const LONGEST: usize = 20;
    let is_known = |word: &str| {
        let mut known = Pin::all().flat_map(synonyms).chain(DATA);
        word.len() > 1 && (DISPLAY_WORDS.contains(&word) || known.any(|(synonym, _)| *synonym == word))
    };
    if word.len() > LONGEST {
        return None;
    } else if is_known(word) {
        return Some(vec![word.into()]);
    }
    for &prefix in ["o", "out", "spi"].iter().chain(DISPLAY_WORDS) {
        let Some(rest) = word.strip_prefix(prefix) else { continue };
        let is_a_letter = rest.len() == 1 && DISPLAY_WORDS.contains(&prefix);
        if let Some(words) = if is_a_letter { Some(vec![rest.into()]) } else { unglued(rest) } {
            return Some([vec![prefix.into()], words].concat());
        }
    }
    ["out", "o", "n", "pin", "lcd"].into_iter().find_map(|suffix| {
        let core = word.strip_suffix(suffix).filter(|core| is_known(core))?;
        Some(vec![core.into(), suffix.into()])
    })
}

pub(super) fn likeness(words: &[String], synonyms: Synonyms) -> Option<Likeness> {
    let spans = (1..=2).flat_map(|length| {
        (0..(words.len() + 1).saturating_sub(length)).map(move |start| start..start + length)
    });
    let mentions = spans.filter_map(|span| {
        let joined = words[span.clone()].concat();
        let (_, weight) = synonyms.iter().find(|(synonym, _)| *synonym == joined)?;
        let rest = [&words[..span.start], &words[span.end..]].concat();
        let least = if rest.iter().any(|word| word == "spi") { STRONG } else { 0 };
        Some(Likeness { score: least.max(*weight) + context(&rest), rest })
    });
    mentions.max_by_key(|likeness| likeness.score)
}

/// What the other words of a name add or take away.
pub(super) fn context(words: &[String]) -> i32 {
    let is_display = |word: &String| DISPLAY_WORDS.contains(&word.as_str());
    let is_idle =
        |word: &String| IDLE_WORDS.contains(&word.as_str()) || word.starts_with(|c: char| c.is_ascii_digit());
    let strangers = words.iter().filter(|word| !is_display(word) && !is_idle(word)).count() as i32;
    DISPLAY_BONUS * i32::from(words.iter().any(is_display)) - 3 * strangers
}
