//! What the user can decide about a design, and how that is read from stored settings.

use lcdlab_circuit::{NamedValue, PartKind, Placement};
use lcdlab_controllers::{Settings, own};
use lcdlab_hd44780::Wiring;
use lcdlab_messages::{Message, message};
use lcdlab_signal::Frequency;
use lcdlab_trace::Options;

const FASTEST_CLOCK: Frequency = Frequency::mhz(1000);

/// Whatever is left open is found from the source.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Choices {
    /// The module or entity at the top.
    pub top: Option<String>,
    /// The input that gets the clock.
    pub clock: PortChoice,
    /// How fast that is.
    pub clock_rate: Option<Frequency>,
    /// The input that is pulsed at power-on.
    pub reset: PortChoice,
    /// The level at which it resets.
    pub reset_level: Option<bool>,
    /// The ports for the display's pins, and its backpack.
    pub display: Options,
    /// Whether `display` is all that there is to know of a backpack, so that no run has to find it out.
    pub is_backpack_known: bool,
    /// Values for the parameters of the top. Those that it does not have are ignored.
    pub parameters: Vec<NamedValue>,
    /// Values for its inputs, during the short runs that find its pins and its reset.
    pub inputs: Vec<NamedValue>,
    /// Signals to simulate even if they cannot reach the display.
    pub probes: Vec<String>,
    /// The same for signals or bits of them that a test looks at. The circuit's panel lists those that are found.
    pub watched: Vec<String>,
    /// The names that a test uses. Of the outermost modules, the one with most of these as ports is the top.
    pub wanted_ports: Vec<String>,
    /// The parts that are not left to be found.
    pub parts: Vec<Placement>,
    /// The levels of inputs while nobody touches them.
    pub rests: Vec<NamedValue>,
    /// Whether to wire the LEDs, the digits and every other part, and not only what the display needs.
    pub has_whole_board: bool,
    /// Whether a design in which no display is found runs all the same, on a whole board.
    pub allows_no_display: bool,
}

/// Which input has a role.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum PortChoice {
    /// Whichever is found.
    #[default]
    Automatic,
    /// None of them.
    Unconnected,
    /// An input of one bit, or one bit of an input, such as `KEY[0]`.
    Named(String),
}

impl Choices {
    /// Reads those that are stored in `settings`, which are of [`own::DESIGN`].
    pub fn stored_in(settings: &Settings) -> Result<Self, Message> {
        let stored = |name| settings.entry(&own::CHOICES, name);
        let mut choices = Self {
            top: stored("top").map(String::from),
            clock_rate: stored("rate").map(clock_rate).transpose()?,
            reset_level: stored("reset_level").map(level).transpose()?,
            parameters: NamedValue::parameters_in(settings),
            inputs: NamedValue::inputs_in(settings),
            probes: settings.entries(&own::PROBES).into_iter().map(|(name, _)| name.into()).collect(),
            rests: NamedValue::stored_in(settings, &own::RESTS),
            ..Self::default()
        };
        choices.display.address = stored("address").map(i2c_address).transpose()?;
        choices.display.wiring = stored("wiring").map(backpack).transpose()?;
        for (role, port) in settings.entries(&own::PINS) {
            match role {
                "clock" => choices.clock = port_choice(port),
                "reset" => choices.reset = port_choice(port),
                _ => choices.display.pins.push((role.into(), port.into())),
            }
        }
        for (ports, kind) in settings.entries(&own::PARTS) {
            let kind = PartKind::named(kind).ok_or_else(|| message!(BadPart))?;
            choices
                .parts
                .push(Placement { kind, ports: ports.split(',').map(|port| port.trim().into()).collect() });
        }
        choices.has_whole_board = !choices.parts.is_empty();
        choices.allows_no_display = choices.has_whole_board;
        Ok(choices)
    }
}

fn port_choice(text: &str) -> PortChoice {
    if text.eq_ignore_ascii_case("none") { PortChoice::Unconnected } else { PortChoice::Named(text.into()) }
}

fn clock_rate(text: &str) -> Result<Frequency, Message> {
    match text.parse() {
        Ok(rate) if rate <= FASTEST_CLOCK => Ok(rate),
        _ => Err(message!(BadClockRate)),
    }
}

fn level(text: &str) -> Result<bool, Message> {
    match text {
        "0" => Ok(false),
        "1" => Ok(true),
        _ => Err(message!(BadResetLevel)),
    }
}

fn i2c_address(text: &str) -> Result<u8, Message> {
    match u8::from_str_radix(text.to_ascii_lowercase().trim_start_matches("0x"), 16) {
        Ok(address) if address < 0x80 => Ok(address),
        _ => Err(message!(BadI2cAddress)),
    }
}

fn backpack(name: &str) -> Result<Wiring, Message> {
    Wiring::named(name).ok_or_else(|| message!(NoSuchBackpack, name))
}
