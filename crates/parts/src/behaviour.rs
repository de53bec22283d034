use lcdlab_signal::Time;

/// What a board needs of a part. Its pins are the bits of a word.
pub trait Behaviour {
    /// Takes the levels on its pins. It is called when they change while it listens, and when it asked to wake.
    fn hear(&mut self, now: Time, levels: u64);

    /// The level that it puts on a pin, if it drives that pin.
    fn drive(&self, pin: u32) -> Option<bool>;

    /// When it next changes by itself.
    fn next_wake(&self) -> Time {
        Time::NEVER
    }

    /// Whether its pins matter to it now. While they do not, the simulator can jump over their changes.
    fn is_listening(&self) -> bool {
        false
    }

    /// Takes what the user does to it. `value_of` gives a setting by its name.
    fn adjust<'a>(&mut self, _value_of: &dyn Fn(&str) -> Option<&'a str>) {}
}
