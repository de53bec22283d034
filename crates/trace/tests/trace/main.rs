//! The reader, from the bytes of a file to the screen and findings of the chip behind it.

mod against_wellen;
mod captures;
mod damage;
mod faults;
mod finding_pins;
mod i2c;
mod odd_pins;
mod outcome;
mod quirks;
mod senders;
mod wave;
