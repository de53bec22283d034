/// How much a finding matters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Severity {
    /// Worth knowing.
    Hint,
    /// Outside the datasheet, or suspicious, yet it often works.
    Warning,
    /// The chip did not do what the sender meant.
    Error,
}

impl Severity {
    /// The name used in JSON.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Hint => "hint",
            Self::Warning => "warning",
            Self::Error => "error",
        }
    }
}

macro_rules! rules {
    ($($variant:ident $name:literal $severity:ident,)*) => {
        /// A way to get a display wrong.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[non_exhaustive]
        pub enum Rule {
            $(#[doc = concat!("`", $name, "`")] $variant,)*
        }

        impl Rule {
            /// Every rule, in order of declaration.
            pub const ALL: &[Self] = &[$(Self::$variant,)*];

            /// The name used in JSON.
            pub const fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => $name,)*
                }
            }

            /// The level of an ordinary violation.
            pub const fn severity(self) -> Severity {
                match self {
                    $(Self::$variant => Severity::$severity,)*
                }
            }
        }
    };
}

rules! {
    WriteWhileBusy "write-while-busy" Error,
    NibbleSync "nibble-sync" Error,
    UnknownLevel "unknown-level" Error,
    NoTransfers "no-transfers" Error,
    DisplayOff "display-off" Error,
    OneLineMode "one-line-mode" Error,
    EPulseWidth "e-pulse-width" Warning,
    ECycle "e-cycle" Warning,
    RsSetup "rs-setup" Warning,
    RsHold "rs-hold" Warning,
    DataSetup "data-setup" Warning,
    DataHold "data-hold" Warning,
    PowerOnWait "power-on-wait" Warning,
    TextIntoCgram "text-into-cgram" Warning,
    UndefinedGlyph "undefined-glyph" Warning,
    Utf8Text "utf8-text" Warning,
    AddressGap "address-gap" Warning,
    OffScreenText "off-screen-text" Hint,
    UndefinedInstruction "undefined-instruction" Hint,
    ShortSimulation "short-simulation" Hint,
    ExtendedMode "extended-mode" Error,
    AddressRange "address-range" Error,
    PartialByte "partial-byte" Error,
    NoReset "no-reset" Warning,
    UnwrittenRam "unwritten-ram" Warning,
    SclkTiming "sclk-timing" Warning,
    SpiSetupHold "spi-setup-hold" Warning,
    SceTiming "sce-timing" Warning,
    Contrast "contrast" Hint,
    StuckPin "stuck-pin" Error,
    Miswired "miswired" Error,
    I2cNack "i2c-nack" Error,
    NeverReached "never-reached" Error,
    ControlCharacter "control-character" Warning,
    BlankScreen "blank-screen" Hint,
    Flicker "flicker" Hint,
    GlyphOverwritten "glyph-overwritten" Hint,
    LeftoverText "leftover-text" Hint,
    RowOrder "row-order" Hint,
    FrameWraps "frame-wraps" Hint,
    NotAsExpected "not-as-expected" Error,
    NeverRuns "never-runs" Warning,
    Latch "latch" Warning,
    NotSynthesizable "not-synthesizable" Warning,
    RepeatedWrites "repeated-writes" Hint,
    WaitingForInput "waiting-for-input" Hint,
}

impl Rule {
    /// The rule with this JSON name.
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|rule| rule.name() == name)
    }
}
