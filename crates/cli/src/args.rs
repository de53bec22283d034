use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, Parser, Subcommand};
use lcdlab_circuit::PartKind;
use lcdlab_controllers::Preset;
use lcdlab_export::{Kit, Target};
use lcdlab_formats::{Kind, Packing, RsRule};
use lcdlab_hd44780::{BusWidth, Rom, Wiring};
use lcdlab_messages::Language;
use lcdlab_signal::{Frequency, Time};

const EXAMPLES: &str = r#"Examples:
  lcdlab run top.v lcd.v --for 100ms
  lcdlab run message-rom --for 100ms --set 'message1=Hello\nworld'
  lcdlab check lcd.vcd --expect screen.txt
  lcdlab export message-rom --as verilog --out rtl

Exit status: 0 if all is well, 1 for an error-level finding or a wrong screen, 2 for unusable input."#;

/// Runs LCD controllers and checks waveforms against pin-level models of the HD44780 and PCD8544.
#[derive(Parser)]
#[command(version, after_help = EXAMPLES)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Command,
    /// The language of findings and of errors in your files: en, es or pt-BR
    #[arg(long, global = true, value_name = "LANG", default_value = "en", value_parser = language)]
    pub lang: Language,
}

#[derive(Subcommand)]
pub enum Command {
    /// Run your own Verilog or VHDL, a controller, project, script or link, and show the screen and findings
    #[command(after_help = "Examples:
  lcdlab run rtl/ --for 2s --set clock=27MHz --set 'KEY[1]=1@1s'
  lcdlab run rtl/ --for 2s --why 2,5
  lcdlab run rtl/ --test lock.test
  lcdlab run message-rom --for 20ms --preset published
  lcdlab run pi-countdown --for 5s --set pause=1@2s --set pause=0@2.1s
  lcdlab run pet-nokia --for 3s --png rabbit.png --vcd rabbit.vcd")]
    Run(Run),
    /// Show the screen and findings of a simulation or capture
    #[command(after_help = "Examples:
  lcdlab check lcd.vcd --size 20x4 --expect screen.txt --strict
  lcdlab check capture.sr --pin e=D1 --pin rs=D0 --start 4bit
  ghdl -r lcd_tb --vcd=- | lcdlab check - --json")]
    Check(Check),
    /// Read glyphs, a message ROM or a bitmap out of source code
    #[command(after_help = "Examples:
  lcdlab import sketch.ino
  lcdlab import rom.vhd --as message --table info2 --json")]
    Import(Import),
    /// Write a controller, a sketch or tables
    #[command(after_help = "Examples:
  lcdlab export message-rom --as vhdl --clock 100MHz --bus 4 --out rtl
  lcdlab export project.json --as c --out include")]
    Export(Export),
    /// Print a link that opens the page on this work
    #[command(after_help = "Example:
  lcdlab link four-bit --set line1=Hola --base https://example.org/lcdlab/")]
    Link(Link),
    /// Score each submission in a folder by a test
    #[command(after_help = "Example:
  lcdlab grade counter.test submissions/ --csv grades.csv")]
    Grade(Grade),
    /// List the controllers, or what one of them lets you set
    Designs {
        /// The controller to describe
        name: Option<String>,
    },
}

#[derive(Args)]
pub struct Source {
    /// Verilog or VHDL files, a folder or a zip; or a controller's name, a project file, a script or a share link
    #[arg(required = true)]
    pub source: Vec<String>,
    /// The parameters to start from
    #[arg(long, ignore_case = true, value_parser = one_of([Preset::Safe, Preset::Published].map(|preset| (preset.name(), preset))))]
    pub preset: Option<Preset>,
    /// Set a value; in a run, inputs and texts can wait until TIME. In a text, \n starts the next row
    #[arg(long = "set", value_name = "NAME=VALUE[@TIME]")]
    pub sets: Vec<String>,
    #[command(flatten)]
    pub own: Own,
    #[command(flatten)]
    pub module: Module,
}

#[derive(Args)]
#[command(next_help_heading = "Your own design")]
pub struct Own {
    /// The top module. Write FILE:NAME where several have that name
    #[arg(long, value_name = "NAME")]
    pub top: Option<String>,
    /// Choose a pin's port. Roles: clock reset, e rs rw data d0..d7, sda scl, sclk din dc sce rst
    #[arg(long = "pin", value_name = "ROLE=PORT", value_parser = pair)]
    pub pins: Vec<(String, String)>,
    /// The level at which the reset is active
    #[arg(long, value_parser = ["0", "1"])]
    pub reset_level: Option<String>,
    /// Choose a part's ports: keypad=OUTPUTS,INPUTS; digits=SEGMENTS or SEGMENTS,SELECTS; sonar=TRIGGER,ECHO; or button, switch, leds or none=PORT
    #[arg(long = "part", value_name = "KIND=PORTS", value_parser = part)]
    pub parts: Vec<(PartKind, String)>,
    /// The level of an input while nobody presses it
    #[arg(long = "rest", value_name = "NAME=LEVEL", value_parser = rest)]
    pub rests: Vec<(String, String)>,
    /// A test: run does its steps and checks, and a link or a project keeps it, as an assignment
    #[arg(long, value_name = "FILE")]
    pub test: Option<PathBuf>,
    /// The I2C backpack's address, such as 0x27
    #[arg(long, value_parser = address)]
    pub address: Option<u8>,
    /// The I2C backpack's wiring
    #[arg(long, ignore_case = true, value_parser = wirings())]
    pub wiring: Option<Wiring>,
}

#[derive(Args)]
#[command(next_help_heading = "HD44780 module")]
pub struct Module {
    /// The screen's size, such as 16x2 or 20x4
    #[arg(long)]
    pub size: Option<String>,
    /// The character set: a00 or a02
    #[arg(long)]
    pub rom: Option<String>,
    /// The supply in volts, which sets the timing limits: 5 or 3.3
    #[arg(long)]
    pub supply: Option<String>,
    /// The chip's oscillator; real ones run at 190kHz to 350kHz
    #[arg(long)]
    pub oscillator: Option<String>,
    /// Power arrives at time 0, and the chip is busy for 10 ms
    #[arg(long)]
    pub cold: bool,
}

#[derive(Args)]
#[command(next_help_heading = "Output")]
pub struct Output {
    /// Print JSON
    #[arg(long)]
    pub json: bool,
    /// Save a picture of the screen
    #[arg(long, value_name = "FILE")]
    pub png: Option<PathBuf>,
    /// Fail unless the screen shows the rows in this file; for your own design, search for a fix
    #[arg(long, value_name = "FILE")]
    pub expect: Option<PathBuf>,
    /// Fail on a warning too
    #[arg(long)]
    pub strict: bool,
}

#[derive(Args)]
pub struct Run {
    /// How long to run, such as 40us or 2.5s. A test needs none
    #[arg(long = "for", value_name = "TIME")]
    pub duration: Option<Time>,
    /// Save the pins as a waveform
    #[arg(long, value_name = "FILE")]
    pub vcd: Option<PathBuf>,
    /// Follow a cell or a signal back to where its value came from, or say why a line does not run
    #[arg(long, value_name = "ROW,COLUMN|SIGNAL|FILE:LINE")]
    pub why: Option<String>,
    /// Do not search for a repair
    #[arg(long)]
    pub no_repair: bool,
    #[command(flatten)]
    pub source: Source,
    #[command(flatten)]
    pub output: Output,
}

#[derive(Args)]
pub struct Check {
    /// VCD (plain or gzipped), FST, GHW, a sigrok session or CSV; - reads standard input
    pub trace: PathBuf,
    /// Choose a pin's signal. Roles: e rs rw data d0..d7, sda scl, sclk din dc sce rst
    #[arg(long = "pin", value_name = "ROLE=SIGNAL", value_parser = pair)]
    pub pins: Vec<(String, String)>,
    /// Stop at this time, and not at the end
    #[arg(long, value_name = "TIME")]
    pub at: Option<Time>,
    /// Accept every strobe, for a simulation with shortened delays
    #[arg(long)]
    pub ignore_timing: bool,
    /// The capture starts after the display was set up: for this bus, or for a Nokia, ready
    #[arg(long, ignore_case = true, value_parser = one_of([("4bit", BusWidth::Four), ("8bit", BusWidth::Eight), ("ready", BusWidth::Eight)]))]
    pub start: Option<BusWidth>,
    /// The I2C backpack's address, such as 0x27
    #[arg(long, value_parser = address)]
    pub address: Option<u8>,
    /// The I2C backpack's wiring
    #[arg(long, ignore_case = true, value_parser = wirings())]
    pub wiring: Option<Wiring>,
    #[command(flatten)]
    pub module: Module,
    #[command(flatten)]
    pub output: Output,
}

#[derive(Args)]
pub struct Import {
    /// C, Arduino, Python, Rust, assembler, VHDL, Verilog, .mem, .mif, .coe or Intel HEX; - reads standard input
    pub file: PathBuf,
    /// What the table holds
    #[arg(long = "as", ignore_case = true, value_parser = one_of(Kind::ALL.map(|kind| (kind.name(), kind))))]
    pub kind: Option<Kind>,
    /// Which table, if there are several
    #[arg(long, value_name = "NAME")]
    pub table: Option<String>,
    /// How to tell a message's commands from its characters
    #[arg(long, ignore_case = true, value_parser = one_of(RsRule::ALL.iter().copied()))]
    pub rs: Option<RsRule>,
    /// How a bitmap's dots are packed
    #[arg(long, ignore_case = true, value_parser = one_of(Packing::ALL.iter().copied()))]
    pub packing: Option<Packing>,
    /// A bitmap's size, such as 84x48; or 5x10 for tall glyphs
    #[arg(long, value_name = "WxH", value_parser = size)]
    pub size: Option<(usize, usize)>,
    /// The character set that a string's letters are looked up in
    #[arg(long, default_value = "a00", ignore_case = true, value_parser = one_of([("a00", Rom::A00), ("a02", Rom::A02)]))]
    pub rom: Rom,
    /// Print JSON
    #[arg(long)]
    pub json: bool,
}

#[derive(Args)]
pub struct Export {
    /// What to write
    #[arg(long = "as", value_name = "FORMAT", ignore_case = true, value_parser = one_of(formats()))]
    pub format: Format,
    /// The folder to write into
    #[arg(long, value_name = "DIR")]
    pub out: PathBuf,
    /// The FPGA board whose pins are assigned
    #[arg(long, ignore_case = true, default_value = "de10-lite", value_parser = one_of(Kit::ALL.iter().map(|&kit| (kit.name(), kit))))]
    pub board: Kit,
    /// The FPGA's clock; by default the board's, which is 50MHz or on the Basys 3 100MHz
    #[arg(long)]
    pub clock: Option<Frequency>,
    /// The HD44780's bus; by default 8 for an FPGA and 4 for an Arduino
    #[arg(long, value_parser = one_of([("4", BusWidth::Four), ("8", BusWidth::Eight)]))]
    pub bus: Option<BusWidth>,
    #[command(flatten)]
    pub source: Source,
}

#[derive(Args)]
pub struct Link {
    #[command(flatten)]
    pub page: Page,
    #[command(flatten)]
    pub source: Source,
}

#[derive(Args)]
pub struct Page {
    /// Where the page is hosted
    #[arg(long, value_name = "URL", env = "LCDLAB_URL", default_value = "http://127.0.0.1:8080/")]
    pub base: String,
}

#[derive(Args)]
pub struct Grade {
    /// The test
    pub test: PathBuf,
    /// A folder or a zip, in which each folder, zip, source file or project file is one submission
    pub folder: PathBuf,
    /// Save the grades for a spreadsheet
    #[arg(long, value_name = "FILE")]
    pub csv: Option<PathBuf>,
    /// Print JSON
    #[arg(long)]
    pub json: bool,
    /// The rate of every submission's clock, if it is not to be found from each
    #[arg(long)]
    pub clock: Option<Frequency>,
    #[command(flatten)]
    pub page: Page,
    #[command(flatten)]
    pub module: Module,
}

#[derive(Clone, Copy)]
pub enum Format {
    Code(Target),
    Png,
    Project,
}

fn formats() -> impl Iterator<Item = (&'static str, Format)> {
    Target::all()
        .map(|target| (target.name(), Format::Code(target)))
        .chain([("png", Format::Png), ("project", Format::Project)])
}

fn wirings() -> impl TypedValueParser<Value = Wiring> {
    one_of(Wiring::ALL.iter().map(|&wiring| (wiring.name(), wiring)))
}

fn one_of<T: Copy + Send + Sync + 'static>(
    choices: impl IntoIterator<Item = (&'static str, T)>,
) -> impl TypedValueParser<Value = T> {
    let choices: Vec<_> = choices.into_iter().collect();
    PossibleValuesParser::new(choices.iter().map(|choice| choice.0)).try_map(move |name| {
        choices
            .iter()
            .find(|choice| choice.0.eq_ignore_ascii_case(&name))
            .map(|choice| choice.1)
            .ok_or("not a choice")
    })
}

fn pair(text: &str) -> Result<(String, String), &'static str> {
    text.split_once('=')
        .map(|(role, signal)| (role.into(), signal.into()))
        .ok_or("expected ROLE=SIGNAL, such as e=tb.lcd_en")
}

fn part(text: &str) -> Result<(PartKind, String), &'static str> {
    let part =
        text.split_once('=').and_then(|(kind, ports)| Some((PartKind::named(kind.trim())?, ports.into())));
    part.ok_or("expected keypad, digits, sonar, button, switch, leds or none, and its ports, such as keypad=rows,cols")
}

fn rest(text: &str) -> Result<(String, String), &'static str> {
    pair(text).map_err(|_| "expected NAME=LEVEL, such as btn=1")
}

fn address(text: &str) -> Result<u8, &'static str> {
    let address = u8::from_str_radix(text.to_ascii_lowercase().trim_start_matches("0x"), 16);
    address.ok().filter(|&address| address < 0x80).ok_or("expected a 7-bit address in hex, such as 0x27")
}

fn size(text: &str) -> Result<(usize, usize), &'static str> {
    let side = |text: &str| text.parse().ok().filter(|side| (1..=1024).contains(side));
    let sides = text.split_once(['x', 'X']).and_then(|(width, height)| side(width).zip(side(height)));
    sides.ok_or("expected a size of up to 1024x1024, such as 84x48")
}

fn language(tag: &str) -> Result<Language, &'static str> {
    Language::of_tag(tag).ok_or("expected en, es or pt-BR")
}
