//! Finds the backpacks on an I2C bus.

use std::collections::BTreeSet;

use lcdlab_hd44780::{Backpack, I2cListener, Wiring};
use lcdlab_messages::message;
use lcdlab_signal::{Pin, Time};

use super::guess::Guess;
use super::options::Options;
use crate::signal::Event;

const USUAL_ADDRESS: u8 = 0x27;
/// Makes up for having two names to score with, where the other ports have three or more.
const NAME_HANDICAP: i32 = 12;

/// What passed on one bus.
pub(super) struct Traffic {
    /// Those to or from which data went.
    addresses: BTreeSet<u8>,
    /// Each that was called, and whether it answered.
    calls: Vec<(u8, bool)>,
    pub last_idle: Time,
}

impl Traffic {
    pub fn on(bus: &Guess, events: &[Event]) -> Self {
        let mut traffic = Self { addresses: BTreeSet::new(), calls: Vec::new(), last_idle: Time::ZERO };
        let (mut lines, mut listener) = (bus.mapper(), I2cListener::default());
        for change in events.iter().filter_map(|event| lines.push(event)) {
            traffic.addresses.extend(listener.hear(change.pins).map(|byte| byte.address));
            if listener.is_idle() {
                traffic.last_idle = change.at;
            }
        }
        traffic.calls = listener.calls().collect();
        traffic
    }

    pub fn backpacks(&self, options: &Options) -> Vec<u8> {
        let is_wanted =
            |&address: &u8| options.address.map_or(Backpack::is_address(address), |it| it == address);
        self.addresses.iter().copied().filter(is_wanted).collect()
    }

    /// The backpack's `address` if that is called in vain; or if it is never called, another that is.
    fn unanswered(&self, address: u8) -> Option<u8> {
        const LENGTH_OF_A_SCAN: usize = 8;
        let own = self.calls.iter().find(|call| call.0 == address);
        let other = self.calls.iter().find(|call| !call.1).filter(|_| self.calls.len() < LENGTH_OF_A_SCAN);
        own.or(other).filter(|call| !call.1).map(|call| call.0)
    }

    /// `bus`, once for each backpack in use and each wiring. A silent bus gets the likeliest address.
    pub fn guesses(&self, bus: &Guess, options: &Options) -> Vec<Guess> {
        let (mut addresses, mut notice) = (self.backpacks(options), None);
        if addresses.is_empty() {
            addresses.push(options.address.unwrap_or(USUAL_ADDRESS));
            let heard: Vec<String> = self.addresses.iter().map(|address| format!("{address:#04X}")).collect();
            notice = (!heard.is_empty()).then(|| message!(OtherI2cAddresses, addresses = heard));
        }
        let wirings = options.wiring.as_ref().map_or(Wiring::ALL, std::slice::from_ref);
        let backpacks = addresses.iter().flat_map(|&address| wirings.iter().map(move |&it| (address, it)));
        let unusual = |wiring: Wiring| {
            let unlit = |wiring: Wiring, byte| wiring.pins_for(byte).with(Pin::Light, false);
            let differs = wiring.has_registers()
                || (0..8).any(|bit| unlit(wiring, 1 << bit) != unlit(Wiring::USUAL, 1 << bit));
            let is_news = options.wiring.is_none() && differs && !self.addresses.is_empty();
            is_news.then(|| message!(UnusualBackpack, wiring = wiring.name()))
        };
        let guess = |(address, wiring)| Guess {
            backpack: Some((address, wiring)),
            unanswered: self.unanswered(address),
            is_addressed: self.addresses.contains(&address)
                || self.calls.iter().any(|call| call.0 == address),
            name_score: bus.name_score + NAME_HANDICAP + i32::from(wiring == Wiring::USUAL),
            notices: notice.clone().or_else(|| unusual(wiring)).map_or(bus.notices.clone(), |it| vec![it]),
            ..bus.clone()
        };
        backpacks.map(guess).collect()
    }
}
