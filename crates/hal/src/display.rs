use std::cell::RefCell;
use std::rc::Rc;

use lcdlab_bench::{Circumstances, Device, Diagnosis, Glass, Problem, Rig};
use lcdlab_hd44780::Config;
use lcdlab_messages::{Catalogue, Interface};
use lcdlab_signal::{Chip, Pin, Pins, Severity, Time};

#[derive(Debug)]
struct Shared {
    rig: Rig,
    now: Time,
    driven: Pins,
    pin_time: Time,
}

/// A simulated display. Its clones, and the pins and buses that it hands out, share one chip and one clock.
#[derive(Clone, Debug)]
pub struct Display(Rc<RefCell<Shared>>);

impl Display {
    /// A character display. R/W is tied low unless a pin is taken for it.
    pub fn hd44780(config: Config) -> Self {
        Self::new(Device::new(Chip::Hd44780, config), Pins::UNKNOWN.with(Pin::Rw, false))
    }

    /// A Nokia 5110. SCE is tied low unless a pin is taken for it.
    pub fn pcd8544() -> Self {
        Self::new(Device::new(Chip::Pcd8544, Config::default()), Pins::UNKNOWN.with(Pin::Sce, false))
    }

    fn new(device: Device, driven: Pins) -> Self {
        Self(Rc::new(RefCell::new(Shared {
            rig: Rig::new(device),
            now: Time::ZERO,
            driven,
            pin_time: Time::ns(500),
        })))
    }

    /// Sets how long each access to a pin takes; 500 ns at first. A short time shows up a driver that
    /// works only on slow processors.
    pub fn set_pin_time(&self, time: Time) {
        self.0.borrow_mut().pin_time = time.max(Time::ps(1));
    }

    /// The simulated time.
    pub fn now(&self) -> Time {
        self.0.borrow().now
    }

    /// A copy of the chip as it stands.
    pub fn device(&self) -> Device {
        self.0.borrow().rig.device().clone()
    }

    /// The text of each row of a character display.
    pub fn rows(&self) -> Vec<String> {
        self.device().rows()
    }

    /// The dots of either display, as rows of `#` and `.`.
    pub fn art(&self) -> Vec<String> {
        Glass::of(&self.0.borrow().rig, self.now(), 50).art()
    }

    /// Every rule broken so far, root cause first.
    pub fn problems(&self) -> Vec<Problem> {
        self.0.borrow().rig.problems(self.now())
    }

    /// The warnings and errors so far, in words: empty for a good driver.
    pub fn complaints(&self) -> Vec<String> {
        let diagnoses = self.0.borrow().rig.examine(self.now(), Circumstances::default());
        let in_words = |it: &Diagnosis| {
            let words = Catalogue::english(Interface::CommandLine);
            format!("{}: {} {}", it.rule().name(), words.paragraph(&it.explanation), words.paragraph(&it.fix))
        };
        diagnoses.iter().filter(|verdict| verdict.severity() > Severity::Hint).map(in_words).collect()
    }

    pub(crate) fn wait(&self, time: Time) {
        self.0.borrow_mut().now += time;
    }

    pub(crate) fn set_pin(&self, pin: Pin, high: bool) {
        self.drive(|pins| pins.with(pin, high));
        self.access_pin();
    }

    pub(crate) fn access_pin(&self) {
        let time = self.0.borrow().pin_time;
        self.wait(time);
    }

    /// The host is taken to let go of the data lines whenever R/W is high.
    pub(crate) fn drive(&self, change: impl FnOnce(Pins) -> Pins) {
        let shared = &mut *self.0.borrow_mut();
        shared.driven = change(shared.driven);
        shared.rig.drive(
            shared.now,
            if shared.driven.is_high(Pin::Rw) { shared.driven.without_data() } else { shared.driven },
        );
    }

    pub(crate) fn driven(&self) -> Pins {
        self.0.borrow().driven
    }

    /// What the chip drives on the data lines.
    pub(crate) fn output(&self) -> Option<u8> {
        match self.0.borrow().rig.device() {
            Device::Hd44780(lcd) => lcd.output(self.now()),
            Device::Pcd8544(_) => None,
        }
    }
}
